package wallctl.driver.d6000;

import static wallctl.api.driver.Operation.Flag.REPEATABLE;
import static wallctl.api.driver.Operation.Flag.RESETS;
import static wallctl.api.driver.Operation.Flag.SETTING;
import static wallctl.driver.d6000.Table.LIVE_PRESET;
import static wallctl.driver.d6000.Table.OUTPUT_BANK;
import static wallctl.driver.d6000.Table.PRESET;
import static wallctl.driver.d6000.Table.WINDOWS;
import static wallctl.driver.d6000.Table.broken;
import static wallctl.driver.d6000.Table.command;

import java.util.List;
import java.util.Optional;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;

/**
 * Presets, which the manual calls display modes. The window card and the output cards each have a
 * bank.
 */
final class Presets {
  private static final Field BANK =
      Field.of("bank", Type.choice(WINDOWS, OUTPUT_BANK)).at(7).bit(7).orElse(WINDOWS).selector();

  static final List<Operation> OPERATIONS =
      List.of(
          command(0x11, 10, "preset-recall", "Recalls a preset")
              .takes(Field.of("preset", LIVE_PRESET).at(8), BANK)
              .flag(SETTING, RESETS)
              .lasts(Windows.LONGEST_FADE)
              .note("Presets 13 to 15 are spares: copy one to a lower number to use it.")
              .shownAs("3"),
          command(0x12, 11, "preset-copy", "Copies one preset over another")
              .takes(
                  Field.of("from", PRESET).at(8),
                  Field.of("to", PRESET).at(9).about("not the current one"),
                  BANK)
              .flag(REPEATABLE, RESETS)
              .shownAs("0", "13")
              .runs(Presets::copy));

  private Presets() {}

  /** The name under which the status gives the current preset of a bank, or of a card's bank. */
  static String current(String bankOrCard) {
    return bankOrCard.equals(WINDOWS) ? "preset-recall" : "preset-recall.outputs";
  }

  static void requireNotCurrent(Values copy, Status status) {
    if (status.preset(copy.text("bank")).equals(Optional.of(copy.number("to")))) {
      throw broken("to", copy.get("to"), "a copy must not go onto the current preset");
    }
  }

  private static Values copy(Exchange unit, Values arguments) {
    requireNotCurrent(arguments, Status.of(unit));
    return unit.transmit(arguments);
  }
}
