package wallctl.driver.d6000;

import static wallctl.api.driver.Operation.Flag.REPEATABLE;
import static wallctl.api.driver.Operation.Flag.RESETS;
import static wallctl.api.driver.Operation.Flag.SETTING;
import static wallctl.driver.d6000.Table.RELOADING;
import static wallctl.driver.d6000.Table.broken;
import static wallctl.driver.d6000.Table.command;
import static wallctl.driver.d6000.Table.each;
import static wallctl.driver.d6000.Table.keeping;
import static wallctl.driver.d6000.Table.optional;
import static wallctl.driver.d6000.Table.page;

import java.util.ArrayList;
import java.util.List;
import wallctl.api.Rect;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;

/** The four input cards. Only a and b have PIP and picture settings. */
final class Inputs {
  static final List<String> CARDS = List.of("a", "b", "c", "d");
  static final List<String> PIP_CARDS = CARDS.subList(0, 2);

  /** The sources of each card, with their codes. */
  private static final List<List<String>> SOURCES =
      List.of(
          List.of("cvbs1=1", "hdmi1|vga1=3", "sdi1=4"),
          List.of("cvbs2=1", "hdmi4|vga2=3", "sdi2=4"),
          List.of("hdmi2=5", "hdmi3=6", "dp1=7"),
          List.of("hdmi5=5", "hdmi6=6", "dp2=7"));

  private static final Field CARD = Field.of("card", Type.choice("a", "b")).orElse("a").selector();
  private static final Type LEVEL = Type.level(0, 100);
  private static final Bounds PICTURE = new Bounds(1920, 1080, "the input card's picture");
  private static final String WAITS = "Unless `ack=off`, it ends when the unit is idle again.";

  /** What page 01 and opcode 40 hold of one card. */
  private static final List<Field> SETTINGS =
      List.of(
          Field.of("input-black-level", LEVEL).at(0),
          Field.of("input-brightness", LEVEL).at(1),
          Field.of("input-saturation", LEVEL).at(2),
          Field.of("pip-window.main", Type.rect()).at(3),
          Field.of("pip-window.sub", Type.rect()).at(11));

  static final List<Field> IMPORTED =
      each(
          PIP_CARDS,
          7,
          19,
          (card, at) -> optional(Field.block(name -> name + suffix(card), at, SETTINGS)));

  static final List<Operation> OPERATIONS =
      List.of(
          // Not a setting, nor is pip-input: a source of one card must not replace another card's.
          command(0x01, 10, "input", "Switches an input card to one of its sources")
              .takes(source(CARDS))
              .flag(REPEATABLE)
              .outdating("input", "signal", "socket")
              .needs(Switching.MODE)
              .note("`route` says which card each window shows.")
              .note(WAITS)
              .runs(Switching::input),
          command(0x02, 10, "pip", "Turns an input card's PIP on or off")
              .takes(Field.of("state", Type.onOff()).at(8), CARD.at(7))
              .flag(SETTING)
              .note(WAITS)
              .runs(Switching::pip),
          command(0x03, 10, "pip-input", "Chooses the source of an input card's PIP")
              .takes(source(PIP_CARDS))
              .flag(REPEATABLE)
              .outdating("pip-input", "pip-signal")
              .note(WAITS)
              .runs(Switching::pipInput),
          command(0x06, 17, "pip-window", "Places the main or the sub picture of an input card")
              .takes(
                  Field.of("picture", Type.choice("main=1", "sub=0")).at(7).bit(0).selector(),
                  Field.of("rect", Type.rect()).at(8).about("even numbers, within 1920x1080"),
                  CARD.at(7).bits(2, 1))
              .flag(SETTING)
              .runs(Inputs::pipWindow),
          level(0x08, "input-black-level", "Sets an input card's black level"),
          level(0x09, "input-brightness", "Sets an input card's brightness"),
          level(0x0A, "input-saturation", "Sets an input card's saturation"),
          command(0x0D, 9, "vga-auto", "Adjusts an input card to its VGA signal")
              .takes(CARD.at(7))
              .lasts(RELOADING)
              .needs(Switching.MODE)
              .note(WAITS)
              .runs(Switching::vgaAuto),
          command(
                  0x40,
                  46,
                  "import-inputs",
                  "Loads and applies the settings of input cards a and b")
              .takes(IMPORTED)
              .flag(REPEATABLE, RESETS)
              .lasts(RELOADING)
              .note("It takes the values of `read input`, with `.b` after the names of card b.")
              .shownAs("input-brightness=50", "input-brightness.b=60")
              .runs(Inputs::importInputs),
          page(0x01, 29, "input", "The picture settings of an input card", CARD.at(8))
              .returns(Field.block("", 9, SETTINGS)));

  private Inputs() {}

  static Type sourcesOf(String card) {
    return Type.choice(SOURCES.get(CARDS.indexOf(card)).toArray(String[]::new));
  }

  static String cardOf(String source) {
    return CARDS.stream().filter(card -> sourcesOf(card).defines(source)).findFirst().orElseThrow();
  }

  /** Whether two names mean one socket of a card. */
  static boolean isSameSource(String card, String one, String other) {
    return sourcesOf(card).parse(one).equals(sourcesOf(card).parse(other));
  }

  /** What follows the name of a card's value: nothing for card a, which is the default. */
  static String suffix(String card) {
    return card.equals("a") ? "" : "." + card;
  }

  static void requirePipWindow(String parameter, Rect rect) {
    if ((rect.x() | rect.y() | rect.width() | rect.height()) % 2 != 0) {
      throw broken(parameter, rect, "all four numbers must be even");
    }
    PICTURE.require(parameter, rect);
  }

  /** A source names its card, so it fills two bytes: the card, then its own code. */
  private static Field source(List<String> cards) {
    List<String> choices = new ArrayList<>();
    List<String> help = new ArrayList<>();
    for (String card : cards) {
      int index = CARDS.indexOf(card);
      SOURCES.get(index).forEach(source -> choices.add(source.replace("=", "=0x" + index + "0")));
      help.add("card " + card + " has " + String.join(" ", sourcesOf(card).choices()));
    }
    return Field.of("source", Type.choice(choices.toArray(String[]::new)))
        .at(7, 2)
        .about(String.join("; ", help));
  }

  private static Operation level(int opcode, String name, String summary) {
    return command(opcode, 10, name, summary)
        .takes(Field.of("level", LEVEL).at(8), CARD.at(7))
        .flag(SETTING);
  }

  private static Values pipWindow(Exchange unit, Values arguments) {
    Bounds.requireNotEmpty("rect", arguments.rect("rect"));
    requirePipWindow("rect", arguments.rect("rect"));
    return unit.transmit(arguments);
  }

  private static Values importInputs(Exchange unit, Values arguments) {
    for (String name : arguments.asMap().keySet()) {
      if (name.startsWith("pip-window.")) {
        requirePipWindow(name, arguments.rect(name));
      }
    }
    unit.transmit(
        keeping(IMPORTED, arguments, () -> settings(unit, "a").with(settings(unit, "b"))));
    Bounds.adviseOfEmpty(unit, arguments.only(name -> name.startsWith("pip-window.")));
    return Values.none();
  }

  private static Values settings(Exchange unit, String card) {
    return unit.lookUp("input", Values.of("card", card)).renamed(name -> name + suffix(card));
  }
}
