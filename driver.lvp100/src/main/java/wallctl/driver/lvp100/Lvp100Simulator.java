package wallctl.driver.lvp100;

import java.time.Duration;
import java.util.Optional;
import wallctl.api.Rect;
import wallctl.api.Values;
import wallctl.api.driver.ShortFrameSimulator;

/**
 * An LVP100 that enforces its manual's preconditions. While it fades, adjusts to VGA or settles on
 * a resolution, it answers reads and refuses commands. The manual does not say what a new
 * resolution does to the windows: here, they return to their factory places.
 */
final class Lvp100Simulator extends ShortFrameSimulator {
  private static final Duration ADJUSTING = Duration.ofMillis(400);

  /** Just short of the manual's time, so that a controller that waits it out is never too early. */
  private static final Duration SETTLING = Lvp100Driver.SETTLING.minusMillis(100);

  private final int brightest;
  private Values state;
  private Duration busyUntil = Duration.ZERO;

  /** A unit in its factory state, whose brightness scale ends at 64 or at 100. */
  Lvp100Simulator(Values settings, int brightest) {
    super(Lvp100Driver.FAMILY, Lvp100Driver.PROTOCOL, settings);
    this.brightest = brightest;
    this.state =
        output("1920x1080@60")
            .with("display-mode", "switch")
            .with("input", "cvbs")
            .with("pip-input", "vga")
            .with("input-signal", 1)
            .with("pip-input-signal", 1)
            .with("pip-layout", 1)
            .with("transition", "cut")
            .with("bypass", false)
            .with("freeze", false)
            .with("brightness", brightest / 2)
            .with("brightness-scale", "0-" + brightest)
            .with("contrast", 50)
            .with("saturation", 50)
            .with("sharpness", "smooth");
  }

  /** A format with its factory windows: an inset at top left, one at bottom right, and halves. */
  private static Values output(String format) {
    Rect full = Rect.parse(format);
    int width = full.width() / 4;
    int height = full.height() / 4;
    return Values.of("resolution", format)
        .with("output-window", full)
        .with("pip-window.1.main", full)
        .with("pip-window.1.sub", new Rect(width, height, 0, 0))
        .with("pip-window.2.main", full)
        .with("pip-window.2.sub", new Rect(width, height, 3 * width, 3 * height))
        .with("pip-window.3.main", new Rect(2 * width, full.height(), 0, 0))
        .with("pip-window.3.sub", new Rect(2 * width, full.height(), 2 * width, 0));
  }

  @Override
  protected Optional<Duration> command(String name, Values arguments, Duration uptime) {
    if (isBusy(uptime) || !allows(name, arguments)) {
      return REFUSED;
    }
    state = state.with(changes(name, arguments));
    Duration work =
        switch (name) {
          case "input", "pip-input" -> fade();
          case "vga-auto", "resolution" -> ADJUSTING;
          default -> Duration.ZERO;
        };
    busyUntil = uptime.plus(name.equals("resolution") ? SETTLING : work);
    return Optional.of(work);
  }

  private boolean allows(String command, Values arguments) {
    boolean switching = state.is("display-mode", "switch");
    return switch (command) {
      case "input", "bypass", "freeze" -> switching;
      case "pip" -> arguments.is("state", "off") || !state.is("display-mode", "pip");
      case "pip-input" -> !switching;
      case "vga-auto" -> switching && state.is("input", "vga");
      case "brightness" -> arguments.number("level") <= brightest;
      default ->
          !arguments.has("rect") || state.rect("resolution").contains(arguments.rect("rect"));
    };
  }

  private static Values changes(String command, Values arguments) {
    return switch (command) {
      case "input" -> Values.of(command, arguments.get("source"));
      case "pip" -> Values.of("display-mode", arguments.is("state", "on") ? "pre-pip" : "switch");
      case "pip-input" -> Values.of(command, arguments.get("source")).with("display-mode", "pip");
      case "bypass", "freeze" -> Values.of(command, arguments.get("state"));
      case "resolution" -> output(arguments.text("format"));
      case "output-window" -> Values.of(command, arguments.get("rect"));
      case "pip-window" ->
          Values.of(
              command + "." + arguments.get("layout") + "." + arguments.get("picture"),
              arguments.get("rect"));
      case "brightness", "saturation" -> Values.of(command, arguments.get("level"));
      case "sharpness" -> Values.of(command, arguments.get("style"));
      case "pip-layout" -> Values.of(command, arguments.get("layout"));
      case "transition" -> Values.of(command, arguments.get("time"));
      default -> Values.none();
    };
  }

  @Override
  protected Optional<Values> read(String name, Values arguments, Duration uptime) {
    return Optional.of(
        switch (name) {
          case "active-pip-window" -> {
            Values layout = state.under("pip-window." + state.get("pip-layout") + ".");
            yield state.with("rect", layout.get(arguments.text("picture")));
          }
          case "pip-window" -> {
            String page = arguments.text("page");
            yield Values.of(name, state.get(name + "." + page))
                .with("layout", page.substring(0, page.indexOf('.')));
          }
          default -> state.with("busy", isBusy(uptime));
        });
  }

  private boolean isBusy(Duration uptime) {
    return uptime.compareTo(busyUntil) < 0;
  }

  private Duration fade() {
    String time = state.text("transition");
    return time.equals("cut") ? Duration.ZERO : Duration.parse("PT" + time);
  }
}
