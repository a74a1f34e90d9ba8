package wallctl.driver.d6000;

import static wallctl.api.driver.Operation.Flag.REPEATABLE;
import static wallctl.api.driver.Operation.Flag.SETTING;
import static wallctl.driver.d6000.Table.CHANNEL;
import static wallctl.driver.d6000.Table.CHANNELS;
import static wallctl.driver.d6000.Table.PRESETS;
import static wallctl.driver.d6000.Table.WINDOWS;
import static wallctl.driver.d6000.Table.card;
import static wallctl.driver.d6000.Table.command;
import static wallctl.driver.d6000.Table.each;
import static wallctl.driver.d6000.Table.keeping;
import static wallctl.driver.d6000.Table.optional;
import static wallctl.driver.d6000.Table.page;
import static wallctl.driver.d6000.Table.requireAny;
import static wallctl.driver.d6000.Table.unexplained;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Procedure;
import wallctl.api.driver.Type;

/** The window card: what its four windows show, their borders and their fades. */
final class Windows {
  static final Type A_OR_B = Type.choice("a", "b");
  static final Type C_OR_D = Type.choice("c=2", "d");
  static final Type TRANSITION = Type.choice("cut", "1s", "2s", "3s");
  static final Duration LONGEST_FADE = Duration.ofSeconds(3);

  private static final String KEEPS =
      "It acts on the current preset, and keeps the windows that are not named.";

  private static final List<Field> ROUTES =
      List.of(
          Field.of("win1", C_OR_D).at(0).about("an input card"),
          Field.of("win2", C_OR_D).at(1).about("an input card"),
          Field.of("win3", A_OR_B).at(2).about("an input card"),
          Field.of("win4", A_OR_B).at(3).about("an input card"));
  private static final List<Field> SWITCHES =
      CHANNELS.stream().map(n -> Field.of("win" + n, Type.onOff()).at(0).bit(n - 1)).toList();
  private static final List<Field> LOOK =
      List.of(Field.of("color", Type.color()).at(1), Field.of("size", Type.number(3, 127)).at(4));
  private static final Field BORDER_STATE = Field.of("state", Type.onOff()).at(0);
  private static final Field TIME = Field.of("time", TRANSITION).at(8);

  static final List<Operation> OPERATIONS =
      List.of(
          // The note under 10 gives the opcode as 0D.
          command(
                  0x10,
                  10,
                  "select",
                  "Selects the window for `fade`, or the output for `panel` and `auto-splice`")
              .takes(card(7), Field.of("channel", CHANNEL).at(8).selector())
              .flag(REPEATABLE)
              .outdating("select"),
          command(0x13, 12, "route", "Chooses the input card that each window shows")
              .takes(optional(Field.block("", 7, ROUTES)))
              .flag(SETTING)
              .lasts(LONGEST_FADE)
              .note(KEEPS)
              .shownAs("win1=d")
              .runs(keepingOthers("route", ROUTES)),
          command(0x14, 9, "windows", "Shows or hides windows")
              .takes(optional(Field.block("", 7, SWITCHES)))
              .flag(SETTING)
              .lasts(LONGEST_FADE)
              .note(KEEPS)
              .shownAs("win3=on")
              .runs(keepingOthers("windows", SWITCHES)),
          command(0x18, 14, "border", "Sets a window's border")
              .takes(Field.of("channel", CHANNEL).at(7).selector())
              .takes(Field.block("", 8, border(optional(LOOK))))
              .flag(SETTING)
              .note("A colour or size that is left out is kept.")
              .shownAs("2", "on", "ff8000", "8")
              .runs(Windows::sendBorder),
          command(0x1D, 10, "fade", "Fades a window in or out")
              .takes(
                  Field.of("direction", Type.choice("in=0x80", "out=0x81")).at(7),
                  TIME.optional().about("also becomes the `transition`"),
                  Field.of("channel", CHANNEL)
                      .optional()
                      .selector()
                      .about("the window to select first"))
              .outdating("fade", "transition")
              .lasts(LONGEST_FADE)
              .shownAs("out", "2s", "1")
              .runs(Windows::fade),
          command(0x1D, 10, "transition", "Sets how long windows take to change")
              .takes(Field.constant(7, 0), TIME)
              .flag(SETTING),
          // Bytes 24 to 28 are labelled as window 3 again; they are window 4.
          page(0x08, 30, "borders", "The border of each window").returns(borders(9)));

  private Windows() {}

  /** The four borders, as pages 08 and 09 hold them. */
  static List<Field> borders(int start) {
    return each(
        CHANNELS,
        start,
        5,
        (n, at) -> Field.block(name -> "border." + name + "." + n, at, border(LOOK)));
  }

  /** What page 09 holds of each preset. A name ends with the preset's number. */
  static List<Field> presets(int start) {
    List<Field> preset = new ArrayList<>(Field.block("route.", 0, ROUTES));
    preset.addAll(each(CHANNELS, 4, 1, (n, at) -> List.of(unexplained("layer.win" + n).at(at))));
    preset.add(unexplained("overlay").at(8));
    preset.add(Field.of("transition", TRANSITION).at(9).bits(7, 4));
    preset.addAll(Field.block("windows.", 9, SWITCHES));
    return each(PRESETS, start, 10, (n, at) -> Field.block(name -> name + "." + n, at, preset));
  }

  private static List<Field> border(List<Field> look) {
    return Stream.concat(Stream.of(BORDER_STATE), look.stream()).toList();
  }

  private static Procedure keepingOthers(String command, List<Field> windows) {
    return (unit, arguments) -> {
      requireAny(arguments, command, "of win1, win2, win3 and win4");
      return unit.transmit(
          keeping(windows, arguments, () -> Status.of(unit).values().under(command + ".")));
    };
  }

  private static Values sendBorder(Exchange unit, Values arguments) {
    String window = "." + arguments.get("channel");
    Supplier<Values> present =
        () ->
            unit.lookUp("borders", Values.none())
                .under("border.")
                .renamed(name -> name.replace(window, ""));
    return unit.transmit(keeping(LOOK, arguments, present));
  }

  private static Values fade(Exchange unit, Values arguments) {
    Supplier<Values> present =
        () -> Status.of(unit).values().only("transition"::equals).renamed(name -> "time");
    Values fade = keeping(List.of(TIME), arguments, present);
    if (arguments.has("channel")) {
      unit.send("select", Values.of("card", WINDOWS).with("channel", arguments.get("channel")));
    }
    return unit.transmit(fade);
  }
}
