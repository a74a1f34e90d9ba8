package wallctl.driver.lvp100;

import static wallctl.api.driver.Operation.Flag.REPEATABLE;
import static wallctl.api.driver.Operation.Flag.RESETS;
import static wallctl.api.driver.Operation.Flag.SETTING;
import static wallctl.api.driver.Operation.Flag.UNVERIFIED;
import static wallctl.api.driver.Operation.command;
import static wallctl.api.driver.Operation.read;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Rect;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.ShortFrameProtocol;
import wallctl.api.driver.Simulator;
import wallctl.api.driver.Type;

/** The LVP100's table, in the order of its manual. */
@Component
public final class Lvp100Driver implements DeviceDriver {
  /** How long the unit must be left alone after a change of resolution. */
  static final Duration SETTLING = Duration.ofSeconds(10);

  private static final int READ = 0x17;
  private static final Type SOURCE = Type.choice("cvbs", "vga=3", "dvi=4", "hdmi=5");
  private static final Type PICTURE = Type.choice("main", "sub");
  private static final Type LAYOUT = Type.number(1, 3, 0);
  private static final Type TRANSITION = Type.choice("cut", "0.5s", "1s", "1.5s");
  private static final Type SHARPNESS = Type.choice("smooth", "sharp");
  private static final Type LEVEL = Type.level(0, 100);
  private static final Type COARSE_LEVEL = Type.level(0, 64);
  private static final Type SCALE = Type.choice("0-64", "0-100");
  private static final Type CODE = Type.number(0, 255);
  private static final Type DISPLAY_MODE =
      Type.choice("switch", "pre-pip", "pip", "pre-text", "text", "pre-take=7", "take=8");
  private static final Type FORMAT =
      Type.choice(
          "1024x768@60",
          "1024x768@75",
          "1280x1024@60",
          "1280x1024@75",
          "1600x1200@60",
          "1920x1080@50",
          "1920x1080@60",
          "1366x768@60",
          "1440x900@60",
          "2048x1152@60",
          "2560x816@60=0x10",
          "2304x1152@60=0x0A",
          "1920x1200@60",
          "1200x1600@60",
          "1080x1920@60",
          // Printed for both 0E and 0F. The first of these is sent, and either is read.
          "1536x1536@60=0x0F",
          "1536x1536@60=0x0E");

  /** Code 10 is printed between 09 and 0A, so these may each be one code off. */
  private static final List<String> DOUBTFUL_FORMATS =
      List.of("2560x816@60", "2304x1152@60", "1920x1200@60", "1200x1600@60", "1080x1920@60");

  private static final Duration LONGEST_FADE = Duration.ofMillis(1500);
  private static final String SWITCHING = "the unit is idle and in switching mode";
  private static final String IDLE = "the unit is idle";
  private static final String WITHIN_OUTPUT = "It must lie within the current resolution.";

  private static final List<Operation> COMMANDS =
      List.of(
          setting(0x00, "input", value("source", SOURCE), "Takes a source to the output")
              .outdating("input-signal")
              .lasts(LONGEST_FADE)
              .needs(SWITCHING),
          // No setting: on alone cannot stand for off and then on, which ends a PIP that is shown.
          command(0x01, "pip", "Prepares or ends PIP")
              .takes(value("state", Type.onOff()).about("after on, pip-input shows the picture"))
              .flag(REPEATABLE)
              .outdating("pip", "display-mode")
              .needs(SWITCHING + ", or PIP is being prepared")
              .note("`pip off` is also sent while a PIP is shown, as nothing else ends one."),
          setting(0x02, "pip-input", value("source", SOURCE), "Shows a source as the sub picture")
              .outdating("display-mode", "pip-input-signal")
              .lasts(LONGEST_FADE)
              .needs(IDLE + ", and PIP is being prepared or is on"),
          setting(0x05, "bypass", value("state", Type.onOff()), "Shows the source unscaled")
              .needs(SWITCHING),
          // No setting either: off and then on holds a newer picture than on alone.
          command(0x07, "freeze", "Holds the picture still")
              .takes(value("state", Type.onOff()))
              .flag(REPEATABLE)
              .outdating("freeze")
              .needs(SWITCHING),
          command(0x08, "vga-auto", "Adjusts to the VGA signal")
              .lasts(Duration.ofSeconds(5))
              .needs(SWITCHING + ", on the VGA source"),
          command(0x09, "resolution", "Sets the output's format")
              .takes(value("format", FORMAT))
              .flag(RESETS, UNVERIFIED)
              .lasts(SETTLING)
              .needs(IDLE)
              .note("Only these formats are in doubt: " + String.join(", ", DOUBTFUL_FORMATS) + ".")
              .note("They are read back, unless `ack=off`.")
              .note("The command ends after a wait of 10s, in which the unit is sent nothing.")
              .shownAs("1920x1080@60")
              .runs(Lvp100Driver::resolution),
          setting(0x0A, "output-window", window("rect"), "Places the picture on the output")
              .note(WITHIN_OUTPUT)
              .runs(Lvp100Driver::place),
          command(0x0B, "pip-window", "Places a picture of a PIP layout")
              .takes(
                  Field.of("layout", Type.number(1, 3, 0x0B))
                      .at(2)
                      .selector()
                      .about("opcodes 0B to 0D"),
                  value("picture", PICTURE).selector(),
                  window("rect"))
              .flag(SETTING)
              .needs(IDLE)
              .note(WITHIN_OUTPUT)
              .runs(Lvp100Driver::place),
          setting(0x11, "brightness", value("level", LEVEL), "Sets the picture's brightness")
              .note("Where the unit's `brightness-scale` is 0-64, the level ends at 64.")
              .note("A percentage follows that scale.")
              .runs(Lvp100Driver::brightness),
          setting(0x12, "saturation", value("level", LEVEL), "Sets the picture's saturation"),
          // Its row and its notes print 11, which is brightness. Its heading has 13.
          setting(0x13, "sharpness", value("style", SHARPNESS), "Sets the picture's sharpness"),
          setting(0x18, "pip-layout", value("layout", LAYOUT), "Chooses a PIP layout"),
          setting(0x19, "transition", value("time", TRANSITION), "Sets how sources change"));

  private static final List<Operation> READS =
      List.of(
          page(Field.constant(3, 0x00), "status", "The display mode and the sources")
              .returns(
                  Field.of("busy", Type.onOff()).at(3).about("a busy unit takes no commands"),
                  Field.of("display-mode", DISPLAY_MODE).at(4).about("pre means being prepared"),
                  Field.of("pip", Type.onOff()).about("on while PIP is being prepared or is shown"),
                  Field.of("transition", TRANSITION).at(5),
                  Field.of("bypass", Type.onOff()).at(6).bit(1),
                  Field.of("freeze", Type.onOff()).at(6).bit(2),
                  Field.of("input", SOURCE).at(7).bits(3, 0),
                  Field.of("pip-input", SOURCE).at(7).bits(7, 4),
                  Field.of("input-signal", CODE).at(8).about("a code of the signal's format"),
                  Field.of("pip-input-signal", CODE).at(9).about("a code of the signal's format"),
                  Field.of("pip-layout", LAYOUT).at(10))
              .derives(Lvp100Driver::pip),
          page(
                  value("picture", Type.choice("main=0x01", "sub=0x02")),
                  "active-pip-window",
                  "Where a picture lies in the current PIP layout")
              // The layout is the unit's, so it must not become known as a value of the picture.
              .returns(value("pip-layout", LAYOUT).internal(), window("rect").internal())
              .returns(LAYOUT.choices().stream().map(Lvp100Driver::windowOfLayout).toList())
              .derives(page -> Values.of("pip-window." + page.get("pip-layout"), page.get("rect"))),
          page(Field.constant(3, 0x03), "output", "The output's format and window")
              .returns(value("resolution", FORMAT), window("output-window")),
          page(Field.constant(3, 0x05), "settings", "The picture's settings")
              .returns(
                  Field.of("brightness", Type.number(0, 100)).at(3).about("on the unit's scale"),
                  Field.of("contrast", CODE).at(4),
                  Field.of("saturation", Type.number(0, 100)).at(5),
                  Field.of("sharpness", SHARPNESS).at(6),
                  Field.of("brightness-scale", SCALE).at(8)),
          page(
                  value(
                          "page",
                          Type.choice("1.main=0x07", "1.sub", "2.main", "2.sub", "3.main", "3.sub"))
                      .internal(),
                  "pip-window",
                  "Where a picture lies in a PIP layout")
              .takes(Field.of("layout", LAYOUT), Field.of("picture", PICTURE))
              .returns(value("layout", LAYOUT), window("pip-window"))
              .runs(Lvp100Driver::pipWindow));

  static final Family FAMILY =
      Family.named("lvp100", "VDWALL LVP100", 9600)
          .addresses(0, 255, 1)
          .broadcast(0)
          .key(ShortFrameProtocol.CHECKSUM_KEY)
          .operations(COMMANDS)
          .operations(READS)
          .everyday("status", "output", "settings")
          .scene("input", "brightness")
          .inventory(keys -> Lvp100Inventory.create())
          .rulings(
              "No unit was at hand: the driver and its simulator follow the manual alone.",
              "Bit 7 of the opcode asks for the echo. The notes that deny this under each command are mistranslated.",
              "What the manual calls cut switching is the display mode `switch`, whatever the transition is.",
              "The manual does not list `pip` as working while a PIP is shown, yet nothing else ends one. `pip off` is sent all the same, and the simulator takes it.",
              "Sharpness is opcode 13, as its heading says. Its row prints 11, which is brightness.",
              "A rectangle starts at byte 4 and may touch the edge of the output. The manual's limits swap the axes, and their `<` would forbid full screen.",
              "Resolution codes 00 to 09 and 0F are sure, and 0E is read as 1536x1536 too. Codes 10 and 0A to 0D are printed out of order and sent as printed. Reading one back shows whether the unit took the code, but only the wall shows which format it stands for.",
              "A reply names no page and its byte 2 is unspecified, so only order ties it to its read. Any byte 2 is accepted but that of a command's echo: 80 to 99, except 97.",
              "A reply may end with the type byte in place of the XOR. Damage to such a reply cannot be detected.",
              "With no unit to ask, a rectangle must fit one of the formats, and brightness is taken to run to 100.",
              "The manual does not say how long the unit works before it answers, so the longer time-outs are estimates.")
          .gaps(
              "Nine sections are lost: opcodes 03, 04, 06, 0E to 10 and 14 to 16. `raw` can send them.",
              "Contrast, the brightness scale and the text and take modes can be read but not set, and the range of contrast is unknown.",
              "Pages 04 and 06 are not described.",
              "The codes of signal formats are not listed, so they are shown as numbers.")
          .build();

  /** A reply does not say what it answers. */
  static final ShortFrameProtocol PROTOCOL =
      ShortFrameProtocol.ofType(0x05)
          .allowingTypeCheck()
          .replyingWith((request, reply) -> request == READ && !isEcho(reply));

  @Override
  public Family family() {
    return FAMILY;
  }

  @Override
  public Protocol protocol() {
    return PROTOCOL;
  }

  @Override
  public Optional<Simulator> simulator(Values settings) {
    return Optional.of(new Lvp100Simulator(settings, LEVEL.max()));
  }

  /** Opcodes run to 19, the lost ones included. A page may come with the read's own, 17 or 97. */
  private static boolean isEcho(int opcode) {
    return opcode >= 0x80 && opcode <= 0x99 && opcode != 0x97;
  }

  private static Operation setting(int opcode, String name, Field value, String summary) {
    return command(opcode, name, summary).takes(value).flag(SETTING).needs(IDLE);
  }

  private static Operation page(Field page, String name, String summary) {
    return read(READ, name, summary).takes(page);
  }

  /** The first parameter of a frame. */
  private static Field value(String name, Type type) {
    return Field.of(name, type).at(3);
  }

  /** The rectangle that fills the rest of a frame. */
  private static Field window(String name) {
    return Field.of(name, Type.rect()).at(4);
  }

  private static Field windowOfLayout(String layout) {
    return Field.of("pip-window." + layout, Type.rect()).about("only that of the current layout");
  }

  private static Values pip(Values status) {
    Object mode = status.get("display-mode");
    return DISPLAY_MODE.defines(mode)
        ? Values.of("pip", mode.equals("pre-pip") || mode.equals("pip"))
        : Values.none();
  }

  private static Values pipWindow(Exchange unit, Values arguments) {
    String page = arguments.get("layout") + "." + arguments.get("picture");
    return unit.transmit(arguments.with("page", page));
  }

  /** If no echo comes, waiting for it has already taken the settling time. */
  private static Values resolution(Exchange unit, Values arguments) {
    unit.transmit(arguments);
    unit.pause(SETTLING);
    String format = arguments.text("format");
    if (DOUBTFUL_FORMATS.contains(format)) {
      unit.advise("The manual's code for " + format + " is in doubt: check the wall.");
      Values now =
          unit.settings().is("ack", "on") ? unit.lookUp("output", Values.none()) : Values.none();
      if (now.has("resolution") && !now.is("resolution", format)) {
        throw new Failure(
            Outcome.ERROR,
            "The unit confirmed %s but reports resolution %s: set the format at its front panel."
                .formatted(format, now.get("resolution")));
      }
    }
    return Values.none();
  }

  private static Values place(Exchange unit, Values arguments) {
    requireFit(arguments.rect("rect"), () -> unit.lookUp("output", Values.none()));
    return unit.transmit(arguments);
  }

  /** Checks a window against the resolution among some values, or against all if they lack it. */
  static void requireFit(Rect rect, Supplier<Values> output) {
    String cannot = "rect cannot be " + rect + ": it must ";
    if (rect.width() == 0 || rect.height() == 0) {
      throw Failure.invalid(cannot + "not be empty.");
    }
    Values now = output.get();
    if (now.has("resolution") && FORMAT.defines(now.get("resolution"))) {
      Rect full = now.rect("resolution");
      if (!full.contains(rect)) {
        throw Failure.invalid(cannot + "lie within the current resolution, " + full.size() + ".");
      }
    } else if (FORMAT.choices().stream().noneMatch(format -> Rect.parse(format).contains(rect))) {
      throw Failure.invalid(cannot + "lie within the resolution, and no format is that large.");
    }
  }

  /** The scale can be changed at the front panel, so it is read each time that it matters. */
  private static Values brightness(Exchange unit, Values arguments) {
    Object level = arguments.get("level");
    if (COARSE_LEVEL.defines(level) && unit.narrow("level", COARSE_LEVEL, "").equals(level)) {
      return unit.transmit(arguments);
    }
    Type scale = brightnessScale(unit);
    String why = "The unit's brightness scale ends at " + scale.max() + ".";
    return unit.transmit(Values.of("level", unit.narrow("level", scale, why)));
  }

  private static Type brightnessScale(Exchange unit) {
    if (!unit.canRead()) {
      unit.advise("The brightness scale could not be read, and was taken to end at 100.");
      return LEVEL;
    }
    Object scale = unit.read("settings", Values.none()).get("brightness-scale");
    if (!SCALE.defines(scale)) {
      throw Failure.invalid(
          "The unit has the unknown brightness scale %s. Give level as a number from 0 to 64."
              .formatted(scale));
    }
    return scale.equals("0-64") ? COARSE_LEVEL : LEVEL;
  }
}
