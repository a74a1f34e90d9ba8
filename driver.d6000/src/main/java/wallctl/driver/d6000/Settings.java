package wallctl.driver.d6000;

import static wallctl.api.driver.Operation.Flag.DESTRUCTIVE;
import static wallctl.api.driver.Operation.Flag.REPEATABLE;
import static wallctl.api.driver.Operation.Flag.RESETS;
import static wallctl.driver.d6000.Table.RELOADING;
import static wallctl.driver.d6000.Table.WINDOWS;
import static wallctl.driver.d6000.Table.command;
import static wallctl.driver.d6000.Table.keeping;
import static wallctl.driver.d6000.Table.optional;
import static wallctl.driver.d6000.Table.page;

import java.util.List;
import java.util.stream.Stream;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;

/** The settings of the window card and the output cards as a whole: read, imported or erased. */
final class Settings {
  /** Page 09, whose bytes opcode 41 takes two places earlier. */
  static final List<Field> PAGE =
      Stream.of(
              Levels.ofCard(WINDOWS, 9),
              Windows.borders(24),
              Windows.presets(44),
              Levels.ofOutputs(204))
          .flatMap(List::stream)
          .toList();

  static final List<Operation> OPERATIONS =
      List.of(
          command(0x30, 8, "factory-reset", "Erases every setting and every preset")
              .flag(DESTRUCTIVE)
              .lasts(RELOADING.multipliedBy(2)),
          // The row prints byte 6 as 67; it is 68.
          command(
                  0x41,
                  360,
                  "import-settings",
                  "Loads levels, borders and routes, for `import-commit` to apply")
              .takes(optional(Field.block("", -2, PAGE)))
              .flag(REPEATABLE, RESETS)
              .note("It takes the values of `read settings`, and keeps those that are left out.")
              .note(
                  "Give all changes in one call: a second call before the commit may undo the first.")
              .shownAs("route.win1.3=d", "transition.3=1s")
              .runs(
                  (unit, given) ->
                      unit.transmit(
                          keeping(PAGE, given, () -> unit.lookUp("settings", Values.none())))),
          command(
                  0x43,
                  8,
                  "import-commit",
                  "Applies what `import-settings` and `import-geometry` have loaded")
              .flag(REPEATABLE, RESETS)
              .lasts(RELOADING),
          page(0x09, 362, "settings", "The levels, the borders, and the windows of each preset")
              .returns(PAGE)
              .note(
                  "Levels are named as in `read levels`. A border's name ends with its window, and the others end with their preset."));

  private Settings() {}
}
