package wallctl.driver.lvp86xx;

import static wallctl.api.driver.Operation.Flag.DESTRUCTIVE;
import static wallctl.api.driver.Operation.Flag.REPEATABLE;
import static wallctl.api.driver.Operation.Flag.RESETS;
import static wallctl.api.driver.Operation.Flag.SETTING;
import static wallctl.api.driver.Operation.Flag.UNVERIFIED;
import static wallctl.api.driver.Operation.command;
import static wallctl.driver.lvp86xx.Types.four;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;

/** The table of commands, by opcode. Numbers are decimal, as in the manual. */
final class Commands {
  private static final Duration LONGEST_FADE = Duration.ofSeconds(5);
  private static final Duration RESETTING = Duration.ofSeconds(5);
  private static final Duration WORKING = Duration.ofSeconds(2);

  private static final Field SYNC =
      Field.of("sync", Type.choice("now", "line"))
          .orElse("now")
          .about("line waits for the hardware sync line");

  /** A plain {@code off} has no code, so the frame holds what a procedure makes of these. */
  private static final Type ROUTE_OR_OFF =
      Type.text(
          "1 to 4, 1-off to 4-off, or off",
          "[1-4](-off)?|off",
          Types.ROUTE.choices().toArray(String[]::new));

  private static final String KEEPS = "Channels that are left out keep their values.";
  private static final String ONE_COMMAND =
      "With `sync=line`, give all changes for one line in one command: what is left out is read before the line, so a second command undoes the first.";

  static final List<Operation> TABLE =
      table(
          command(26, "route", "Gives each channel an input port, and shows or hides it")
              .takes(four(n -> Field.of("ch" + n, ROUTE_OR_OFF).optional()))
              .takes(four("map", Types.ROUTE, 3).stream().map(Field::internal).toList())
              // Byte 8 is listed both as unused and as the sync flag.
              .takes(Card.PRESET.at(7), SYNC.at(8).since("1.30"), Card.OR_FIRST)
              .flag(SETTING)
              .note(KEEPS)
              .note(
                  "`3-off` hides a channel on port 3, and `off` hides it on the port that it has.")
              .note(ONE_COMMAND)
              .shownAs("1", "2", "3-off", "4")
              .derives(frame -> frame.under("map").renamed(n -> "ch" + n))
              .runs(Procedures::route),
          command(28, "layers", "Stacks the channels")
              .takes(
                  Field.of("order", Types.ORDER).at(3).about("top first"),
                  Field.of("transition", Types.TRANSITION).at(5).optional().about("else kept"),
                  Card.PRESET.at(4),
                  SYNC.at(7).since("1.25"),
                  Field.of("mode", Types.CONFIG_MODE)
                      .at(6)
                      .optional()
                      .about("must be the card's config mode"),
                  Card.OR_FIRST)
              .flag(SETTING)
              .lasts(LONGEST_FADE)
              .runs(Procedures::layers),
          command(34, "set-id", "Changes the unit's address")
              .takes(Field.of("id", Type.number(1, 255)).at(3), Card.OR_ALL)
              .flag(DESTRUCTIVE, REPEATABLE)
              .needs("no other unit is on the line, since it goes to address 0")
              .note("The device's `address` follows.")
              .note("One card of several can only be given the address that the others have.")
              .shownAs("2")
              .runs(Procedures::setId),
          // The range is printed as 1 to 6, above a list of seven modes.
          command(36, "config-mode", "Resets a card to another layout of channels and outputs")
              .takes(Field.of("mode", Types.CONFIG_MODE).at(3), Card.OR_FIRST)
              .flag(DESTRUCTIVE, SETTING)
              .lasts(RESETTING)
              .note("Only the format and the address are kept.")
              .note("Mode 1 splices one input over four outputs, and 2 two inputs over two each.")
              .note("Mode 3 stacks three channels on output 1 and previews the fourth on output 2.")
              .note("Modes 4 and 7 put two channels on each of two outputs; 4 blends them.")
              .note("Mode 5 passes four inputs through, and 6 stacks four channels on output 1.")
              .shownAs("6")
              .runs(Card::transmitToOne),
          command(38, "resolution", "Resets a card to another output format")
              .takes(Field.of("format", Types.FORMAT).at(3), Card.OR_FIRST)
              .flag(DESTRUCTIVE, SETTING)
              .lasts(RESETTING)
              .note("Only the config mode and the address are kept.")
              .shownAs("1920x1080@60")
              .runs(Card::transmitToOne),
          command(40, "preset-recall", "Switches to a preset")
              .takes(
                  Field.of("preset", Types.PRESET).at(3),
                  Field.of("layers", Type.choice("first", "last"))
                      .at(4)
                      .bit(0)
                      .orElse("first")
                      .since("1.26")
                      .about("whether the layers change before or after routes and windows"),
                  // Printed as a second byte 4.
                  Field.of("cut", Type.onOff())
                      .at(5)
                      .orElse("off")
                      .since("1.35")
                      .about("on skips the preset's fade"),
                  SYNC.at(4).bit(1).since("1.26"),
                  Card.OR_ALL)
              .flag(SETTING, RESETS)
              .lasts(LONGEST_FADE)
              .note("Cards switch one after another; `sync=line` makes them switch together.")
              .note(
                  "Until the line comes, other commands still take the earlier preset as the current one.")
              .shownAs("3")
              .runs(Procedures::presetRecall),
          window(48, "output-window", "Places a channel on its output", "now", "line", "staged")
              .note(
                  "With `sync=line` it waits for the hardware sync line, and shows the channel's staged crop too."),
          window(
              52,
              "input-crop",
              "Chooses the part of its input that a channel shows",
              "now",
              "staged"),
          command(58, "sync-phase", "Sets a channel's delay under frame sync")
              .takes(
                  Field.of("channel", Types.CHANNEL).at(3).selector(),
                  Field.of("phase", Types.BYTE).at(5),
                  Card.OR_FIRST)
              .flag(SETTING)
              .shownAs("1", "96")
              .runs(Card::transmitToOne),
          command(62, "blend", "Sets the blending band of an input port")
              .takes(
                  Field.of("port", Types.PORT).at(3).selector(),
                  Field.of("start", Types.WORD).at(4).lowByteFirst(),
                  Field.of("ramp", Types.RAMP).at(6).about("up is for the left or the top edge"),
                  Field.of("axis", Types.AXIS).at(7),
                  Field.of("adjust", Type.onOff())
                      .at(8)
                      .orElse("off")
                      .about("on moves the present band to start, and off builds it anew"),
                  Card.OR_FIRST)
              .flag(SETTING, UNVERIFIED)
              .note("It is meant for config mode 4. It is read back, and a mismatch is an error.")
              .shownAs("1", "1600", "down", "horizontal")
              .runs(Procedures::blend),
          command(64, "clock", "Chooses the source of a card's clock")
              .takes(Field.of("source", Types.CLOCK).at(3), Card.OR_FIRST)
              .flag(SETTING)
              .note("An input that is chosen needs a stable signal; see `clock-fallback`.")
              .runs(Card::transmitToOne),
          command(66, "clock-fallback", "Uses the crystal while the clock's input has no signal")
              .takes(Field.of("state", Type.onOff()).at(3), Card.OR_FIRST)
              .flag(SETTING)
              .since("1.35")
              .note("It has no effect while `auto-check` is off, and the result then says so.")
              .shownAs("on")
              .runs(Procedures::clockFallback),
          command(68, "frame-sync", "Locks each channel to the frames of an input port")
              .takes(four("ch", Types.FRAME_SYNC, 3).stream().map(Field::optional).toList())
              .takes(Card.OR_FIRST)
              .flag(SETTING)
              .note(KEEPS)
              .note("It has no effect while `clock` is the crystal, and the result then says so.")
              .note("The manual advises leaving it off in config mode 6.")
              .shownAs("1", "1", "off", "off")
              .runs(Procedures::frameSync),
          command(80, "hdmi-reset", "Resets the HDMI receiver of an input port")
              .takes(Field.of("port", Types.PORT).at(3).selector(), Card.OR_FIRST)
              .lasts(WORKING)
              .runs(Card::transmitToOne),
          command(82, "auto-check", "Watches the input ports, and resets one that is unstable")
              .takes(Field.of("state", Type.onOff()).at(3), Card.OR_FIRST)
              .flag(SETTING)
              .since("1.28")
              .shownAs("on")
              .runs(Card::transmitToOne),
          command(84, "border", "Draws a border around a channel")
              .takes(
                  Field.of("channel", Type.number(2, 4)).at(3).selector().about("1 has no border"),
                  Field.of("state", Type.onOff()).at(8),
                  Field.of("color", Type.color()).at(4).optional(),
                  Field.of("size", Type.number(0, 64)).at(7).optional(),
                  Field.of("look", Type.choice("given", "stored")).at(9).internal(),
                  Card.OR_FIRST)
              .flag(SETTING)
              .note("Give both color and size, or neither to keep the stored ones.")
              .shownAs("2", "on", "ff8000", "8")
              .runs(Procedures::border),
          command(88, "preview", "Shows the inputs side by side")
              .takes(
                  Field.of("mode", Types.PREVIEW_MODE).at(3).about("0 is off, and 1 is two by two"),
                  Field.of("offsets", Type.choice("stored", "given")).at(4).internal(),
                  Field.of("x", Types.BYTE).at(5).optional(),
                  Field.of("y", Types.BYTE).at(6).optional(),
                  Field.of("color", Type.color()).at(7).orElse("808080").about("of the dividers"),
                  Field.of("size", Types.BYTE).at(10).orElse("4").about("of the dividers"),
                  Card.OR_FIRST)
              .flag(SETTING)
              .since("1.25")
              .needs("the card is in config mode 6")
              .note("Give both offsets x and y, or neither to use the stored ones.")
              .shownAs("1")
              .runs(Procedures::preview),
          command(92, "apply-windows", "Shows the staged windows and crops of a card at once")
              .takes(four("ch", Type.onOff(), 3).stream().map(ch -> ch.orElse("on")).toList())
              .takes(Card.PRESET.at(7).about("must be the current one"), SYNC.at(8), Card.OR_FIRST)
              .flag(REPEATABLE, RESETS)
              .since("1.31")
              .runs(Procedures::applyWindows),
          // The formats are printed as 1 to 6 here, and as 0 to 6 everywhere else.
          command(94, "initialize", "Resets a card to a format and a config mode")
              .takes(
                  Field.of("format", Types.FORMAT).at(3),
                  Field.of("mode", Types.CONFIG_MODE).at(4),
                  Card.OR_FIRST)
              .flag(DESTRUCTIVE, REPEATABLE)
              .since("1.36")
              .lasts(RESETTING)
              .note("Only the address is kept.")
              .shownAs("1920x1080@60", "6")
              .runs(Card::transmitToOne),
          command(96, "preset-copy", "Copies a preset's routes, layers, windows and crops")
              .takes(
                  Field.of("from", Types.PRESET).at(3),
                  Field.of("to", Types.PRESET).at(4),
                  Card.OR_ALL)
              .flag(REPEATABLE, RESETS)
              .since("1.38")
              .lasts(WORKING)
              .note("The two presets must differ.")
              .shownAs("0", "1")
              .runs(Procedures::presetCopy),
          command(98, "brightness", "Sets the brightness of the channels")
              .takes(
                  Field.of("level", Types.BRIGHTNESS)
                      .optional()
                      .about("for every channel that is not named; 0 is black"))
              // All four channels are printed as byte 3.
              .takes(four("ch", Types.BRIGHTNESS, 3).stream().map(Field::optional).toList())
              .takes(SYNC.at(7), Card.OR_ALL)
              .flag(SETTING)
              .since("1.39")
              .note("With no level, channels that are left out keep their values.")
              .note(ONE_COMMAND)
              .shownAs("50%")
              .derives(frame -> Reads.shared("level", frame.only(Types.CHANNELS::contains)))
              .runs(Procedures::brightness));

  private Commands() {}

  /** Whatever may wait for the sync line changes the wait that read 3 gives. */
  private static List<Operation> table(Operation... rows) {
    return Stream.of(rows)
        .map(
            row ->
                row.parameters().stream().anyMatch(field -> field.name().equals(SYNC.name()))
                    ? row.outdating("sync-wait")
                    : row)
        .toList();
  }

  private static Operation window(int opcode, String name, String summary, String... syncs) {
    return command(opcode, name, summary)
        .takes(
            Field.of("channel", Type.number(1, 4, 0)).at(11).bits(1, 0).selector(),
            Field.of("rect", Type.rect()).at(3),
            Card.PRESET.at(11).bits(7, 4),
            Field.of("sync", Type.choice(syncs))
                .at(11)
                .bits(3, 2)
                .orElse("now")
                .since("1.31")
                .about("staged waits for `apply-windows`"),
            Card.OR_FIRST)
        .flag(SETTING)
        .note(Rules.WINDOW)
        .runs(Procedures::window);
  }
}
