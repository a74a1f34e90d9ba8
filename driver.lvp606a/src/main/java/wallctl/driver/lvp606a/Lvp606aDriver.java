package wallctl.driver.lvp606a;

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

/** The LVP606A's table, in the order of its manual. */
@Component
public final class Lvp606aDriver implements DeviceDriver {
  static final Type SOURCE = Type.choice("v1", "vga1", "dvi", "dvi-i1", "v2", "vga2", "dvi-i2");

  private static final Type PRESET = Type.number(1, 7, 0);
  private static final Type WINDOW = Type.number(1, 9);
  private static final Type TRANSITION = Type.choice("cut", "0.5s", "1s", "1.5s");
  private static final Type LANGUAGE = Type.choice("english", "chinese");
  private static final Type SHARPNESS = Type.choice("smooth", "sharp");
  private static final Type CODE = Type.number(0, 255);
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
          "1440x900@60");
  private static final Type DISPLAY_MODE =
      Type.choice(
          "switch",
          "pre-x",
          "pip-x",
          "pre-y",
          "pip-y",
          "pre-x-pre-y",
          "pip-x-pre-y",
          "pre-x-pip-y",
          "pip-x-pip-y");
  private static final Type MENU =
      Type.choice(
          "switch",
          "pip",
          "window-select",
          "user-password",
          "user-settings",
          "advanced-password",
          "advanced-settings",
          "factory-password",
          "factory-settings",
          "info",
          "vga-phase",
          "invalid",
          "transition",
          "presets");

  private static final int LEAST_EXTENT = 128;
  private static final Duration LONGEST_FADE = Duration.ofMillis(1500);
  private static final Duration ADJUSTING = Duration.ofSeconds(5);
  private static final String SWITCHING = "the unit is in switching mode";
  private static final String IN_PIP = "PIP is being prepared or is on";

  private static final List<Operation> COMMANDS =
      List.of(
          command(0x00, "input", "Takes a source to the output")
              .outdating("input-signal")
              .takes(Field.of("source", SOURCE).at(3))
              .flag(SETTING)
              .lasts(LONGEST_FADE)
              .needs(SWITCHING + ", with PIP off"),
          command(0x01, "preselect", "Chooses the next source")
              .outdating("preselect-signal")
              .takes(Field.of("source", SOURCE).at(3))
              .flag(SETTING)
              .needs(SWITCHING + ", with PIP off"),
          command(0x02, "pip-group", "Chooses a PIP group")
              .outdating("display-mode", "menu")
              .takes(Field.of("group", Type.choice("x", "y")).at(3))
              .needs("the unit is in switching or PIP mode"),
          command(0x03, "pip-input", "Shows a source as a PIP")
              .outdating("pip-input", "display-mode")
              .takes(
                  Field.of("source", SOURCE)
                      .at(3)
                      .about("the first four are group x, the rest group y"))
              .lasts(LONGEST_FADE)
              .needs(IN_PIP),
          command(0x04, "source-window", "Moves a source to a window")
              .outdating("previous-window")
              .takes(Field.of("source", SOURCE).at(3).selector(), Field.of("window", WINDOW).at(4))
              .flag(SETTING)
              .needs(IN_PIP),
          // The rows of 05 and 06 print type 05, and that of 06 shows its value in bytes 4 and 5.
          command(0x05, "vga-auto", "Adjusts to the VGA signal")
              .lasts(ADJUSTING)
              .needs(SWITCHING + ", on a VGA source, with bypass off"),
          command(0x06, "transition", "Sets how sources change")
              .takes(Field.of("time", TRANSITION).at(3))
              .flag(SETTING)
              .needs(SWITCHING),
          command(0x07, "bypass", "Shows the source unscaled")
              .takes(Field.of("state", Type.onOff()).at(3))
              .flag(SETTING)
              .needs(SWITCHING),
          command(0x08, "preset-save", "Saves the present state as a preset")
              .outdating("preset-action", "usable-presets")
              .takes(Field.of("preset", PRESET).at(3))
              .flag(REPEATABLE),
          command(0x09, "preset-recall", "Recalls a preset")
              .takes(Field.of("preset", PRESET).at(3))
              .flag(SETTING, RESETS)
              .lasts(LONGEST_FADE),
          command(0x0A, "mode-key", "Presses the mode key")
              .flag(UNVERIFIED, RESETS)
              .note("Its effect is not described."),
          command(0x15, "language", "Sets the language of the menus")
              .takes(Field.of("name", LANGUAGE).at(3))
              .flag(SETTING),
          command(0x16, "resolution", "Sets the output's format")
              .takes(Field.of("format", FORMAT).at(3))
              .flag(SETTING, RESETS)
              .lasts(ADJUSTING)
              .note("The unit must then be restarted.")
              .shownAs("1920x1080@60")
              .runs(Lvp606aDriver::resolution),
          command(0x17, "output-window", "Places the picture on the output")
              .takes(Field.of("rect", Type.rect()).at(3))
              .flag(SETTING)
              .note(
                  "It must lie within the current resolution, and end beyond pixel 128 both ways.")
              .runs(Lvp606aDriver::outputWindow),
          command(0x1E, "sharpness", "Sets the picture's sharpness")
              .takes(Field.of("style", SHARPNESS).at(3))
              .flag(SETTING),
          command(0x1F, "audio", "Ties the two audio inputs to sources")
              .takes(Field.of("ad1", SOURCE).at(3), Field.of("ad2", SOURCE).at(4))
              .flag(SETTING)
              .note("The two sources must differ.")
              .shownAs("dvi", "vga1")
              .runs(Lvp606aDriver::audio),
          command(0x20, "pip-dejitter", "Steadies video in a PIP")
              .takes(Field.of("state", Type.onOff()).at(3))
              .flag(SETTING),
          command(0x21, "white-balance", "Adjusts the white balance").lasts(ADJUSTING));

  private static final List<Operation> READS =
      List.of(
          page(0x00, "status", "The display mode and the sources")
              .returns(
                  Field.of("display-mode", DISPLAY_MODE)
                      .at(4)
                      .about("pre is a PIP that is being prepared"),
                  Field.of("input", SOURCE).at(5),
                  Field.of("preselect", SOURCE).at(6),
                  Field.of("pip-input.x", SOURCE).at(7),
                  Field.of("pip-input.y", SOURCE).at(8),
                  Field.of("input-signal", CODE).at(9).about("a code of the signal's format"),
                  Field.of("preselect-signal", CODE).at(10).about("a code of the signal's format"),
                  Field.of("bypass", Type.onOff()).at(11)),
          page(0x01, "transition", "The transition, the menu and the presets")
              .returns(
                  Field.of("transition", TRANSITION),
                  Field.of("fades", Type.choice("cut", "fade")).at(4).internal(),
                  Field.of("fade-time", Type.choice("0.5s", "1s", "1.5s")).at(5).internal(),
                  Field.of("menu", MENU).at(6),
                  Field.of("preset-action", Type.choice("save", "recall")).at(7),
                  Field.of("usable-presets", CODE)
                      .at(8)
                      .about("a code that the manual does not explain"))
              .derives(Lvp606aDriver::transition),
          page(0x02, "output-window", "Where the picture lies on the output")
              .returns(Field.of("output-window", Type.rect()).at(4)),
          // Pages 03 to 0A. Their byte 7 is printed as the height's low byte; it is the width's.
          read(0x25, "window", "Where a window lies")
              .takes(Field.of("number", Type.number(2, 9, 0x03)).at(3))
              .returns(
                  Field.of("number", Type.number(2, 9, 0x03)).at(3),
                  Field.of("window", Type.rect()).at(4)),
          page(0x0B, "source-windows", "The window of each source")
              .returns(windows("source-window.")),
          page(0x0C, "previous-windows", "The window that each source had before")
              .returns(windows("previous-window.")),
          page(0x0D, "settings", "The output's format, the picture and the audio")
              .returns(
                  Field.of("language", LANGUAGE).at(4),
                  Field.of("resolution", FORMAT).at(5),
                  Field.of("brightness", CODE).at(6),
                  Field.of("contrast", CODE).at(7),
                  Field.of("saturation", CODE).at(8),
                  Field.of("sharpness", SHARPNESS).at(9),
                  Field.of("audio.ad1", SOURCE).at(10),
                  Field.of("audio.ad2", SOURCE).at(11)));

  static final ShortFrameProtocol PROTOCOL = ShortFrameProtocol.ofType(0x06);

  static final Family FAMILY =
      Family.named("lvp606a", "VDWALL LVP606A", 9600)
          .addresses(0, 255, 0)
          .broadcast(0)
          .operations(COMMANDS)
          .operations(READS)
          .everyday("status", "transition", "output-window", "settings")
          .scene("input")
          .inventory(keys -> Lvp606aInventory.create())
          .rulings(
              "The rows for opcodes 05 and 06 print type 05. It is 06.",
              "The value of opcode 06 is in byte 3, as its notes say, and not in bytes 4 and 5.",
              "Every frame has 13 bytes, though the row for 1E prints 14.",
              "A rectangle starts at byte 3 in opcode 17, and at byte 4 in replies.",
              "A rectangle may touch the edge of the output. The manual's `<` would forbid full screen.",
              "With no unit to ask, a rectangle must fit one of the formats.",
              "Byte 7 of pages 03 to 0A is the low byte of the width.",
              "Page 01 gives the transition as a flag and a time. It is shown as `transition` takes it.",
              "The manual does not say how long the unit works before it answers, so the longer time-outs are estimates.",
              "`pip-group` and `pip-input` mirror keys that may toggle, so they are never retried.")
          .gaps(
              "Sections 14 to 17 are lost, so brightness, contrast and saturation can be read but not set, and their ranges are unknown.",
              "No command leaves PIP mode, or places windows 2 to 9.",
              "The codes of signal formats are not listed, so they are shown as numbers.",
              "No page returns `pip-dejitter` or the current preset.")
          .build();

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
    return Optional.of(new Lvp606aSimulator(settings));
  }

  private static Operation page(int page, String name, String summary) {
    return read(0x25, name, summary)
        .takes(Field.constant(3, page))
        .returns(Field.constant(3, page));
  }

  private static List<Field> windows(String prefix) {
    List<String> sources = SOURCE.choices();
    return sources.stream()
        .map(name -> Field.of(prefix + name, WINDOW).at(4 + sources.indexOf(name)))
        .toList();
  }

  private static Values transition(Values page) {
    return Values.of("transition", page.get(page.is("fades", "fade") ? "fade-time" : "fades"));
  }

  private static Values resolution(Exchange unit, Values arguments) {
    unit.advise("Restart the unit for the new resolution to take effect.");
    return unit.transmit(arguments);
  }

  private static Values outputWindow(Exchange unit, Values arguments) {
    requireFit(arguments.rect("rect"), () -> unit.lookUp("settings", Values.none()));
    return unit.transmit(arguments);
  }

  /** Checks a window against the resolution among some values, or against all if they lack it. */
  static void requireFit(Rect rect, Supplier<Values> settings) {
    if (rect.width() == 0
        || rect.height() == 0
        || rect.right() <= LEAST_EXTENT
        || rect.bottom() <= LEAST_EXTENT) {
      throw Failure.invalid(
          "rect cannot be "
              + rect
              + ": it must not be empty, and x + width and y + height must exceed 128.");
    }
    Values now = settings.get();
    String within = "rect cannot be " + rect + ": it must lie within ";
    if (now.has("resolution") && FORMAT.defines(now.get("resolution"))) {
      Rect output = now.rect("resolution");
      if (!output.contains(rect)) {
        throw Failure.invalid(within + "the current resolution, " + output.size() + ".");
      }
    } else if (FORMAT.choices().stream().noneMatch(format -> Rect.parse(format).contains(rect))) {
      throw Failure.invalid(within + "one of the largest resolutions, 1920x1080 or 1600x1200.");
    }
  }

  private static Values audio(Exchange unit, Values arguments) {
    requireDifferent(arguments);
    return unit.transmit(arguments);
  }

  static void requireDifferent(Values audio) {
    if (audio.is("ad2", audio.text("ad1"))) {
      throw Failure.invalid("ad1 and ad2 must be two different sources.");
    }
  }
}
