package wallctl.driver.lvp606a;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wallctl.api.Rect;
import wallctl.api.Values;
import wallctl.api.driver.ShortFrameSimulator;

/**
 * An LVP606A that enforces its manual's preconditions. The manual does not say how PIP ends: here,
 * choosing a group that is being prepared or shown switches it off.
 */
final class Lvp606aSimulator extends ShortFrameSimulator {
  private static final List<String> SOURCES = Lvp606aDriver.SOURCE.choices();
  private static final Pattern IN_PRESET =
      Pattern.compile("input|preselect|bypass|output-window|(pip|source-window|mode)\\W.*");
  private static final Duration ADJUSTING = Duration.ofMillis(400);

  private final Map<Integer, Values> presets = new HashMap<>();
  private Values state = factoryState();

  Lvp606aSimulator(Values settings) {
    super(Lvp606aDriver.FAMILY, Lvp606aDriver.PROTOCOL, settings);
  }

  private static Values factoryState() {
    Values state =
        Values.of("input", "v1")
            .with("preselect", "vga1")
            .with("bypass", false)
            .with("mode.x", "off")
            .with("mode.y", "off")
            .with("pip-input.x", "vga1")
            .with("pip-input.y", "v2")
            .with("input-signal", 1)
            .with("preselect-signal", 1)
            .with("transition", "cut")
            .with("preset-action", "recall")
            .with("usable-presets", 0)
            .with("output-window", "1920x1080+0+0")
            .with("resolution", "1920x1080@60")
            .with("language", "english")
            .with("brightness", 50)
            .with("contrast", 50)
            .with("saturation", 50)
            .with("sharpness", "smooth")
            .with("audio.ad1", "v1")
            .with("audio.ad2", "dvi");
    for (String source : SOURCES) {
      state = state.with("source-window." + source, 2).with("previous-window." + source, 1);
    }
    return state;
  }

  @Override
  protected Optional<Duration> command(String name, Values arguments, Duration uptime) {
    if (!allows(name, arguments)) {
      return REFUSED;
    }
    state = state.with(changes(name, arguments));
    return switch (name) {
      case "input" -> Optional.of(fade());
      case "vga-auto", "white-balance" -> Optional.of(ADJUSTING);
      default -> DONE;
    };
  }

  private boolean allows(String command, Values arguments) {
    return switch (command) {
      case "input", "preselect", "transition", "bypass" -> isSwitching();
      case "pip-input" -> !state.is("mode." + group(arguments), "off");
      case "source-window" -> !isSwitching();
      case "vga-auto" ->
          isSwitching() && state.text("input").startsWith("vga") && state.is("bypass", "off");
      case "output-window" -> fits(arguments.rect("rect"));
      case "audio" -> !arguments.is("ad2", arguments.text("ad1"));
      default -> true;
    };
  }

  private Values changes(String command, Values arguments) {
    return switch (command) {
      case "input", "preselect" -> Values.of(command, arguments.get("source"));
      case "pip-group" -> {
        String mode = "mode." + arguments.get("group");
        yield Values.of(mode, state.is(mode, "off") ? "pre" : "off");
      }
      case "pip-input" ->
          Values.of("pip-input." + group(arguments), arguments.get("source"))
              .with("mode." + group(arguments), "pip");
      case "source-window" -> {
        String window = "source-window." + arguments.get("source");
        yield Values.of(window, arguments.get("window"))
            .with("previous-window." + arguments.get("source"), state.get(window));
      }
      case "transition" -> Values.of(command, arguments.get("time"));
      case "bypass", "pip-dejitter" -> Values.of(command, arguments.get("state"));
      case "preset-save" -> {
        presets.put(arguments.number("preset"), state);
        yield Values.of("preset-action", "save");
      }
      case "preset-recall" ->
          presets
              .getOrDefault(arguments.number("preset"), factoryState())
              .only(IN_PRESET.asMatchPredicate())
              .with("preset-action", "recall");
      case "language" -> Values.of(command, arguments.get("name"));
      case "resolution" ->
          Values.of(command, arguments.get("format"))
              .with("output-window", arguments.rect("format"));
      case "output-window" -> Values.of(command, arguments.get("rect"));
      case "sharpness" -> Values.of(command, arguments.get("style"));
      case "audio" ->
          Values.of("audio.ad1", arguments.get("ad1")).with("audio.ad2", arguments.get("ad2"));
      default -> Values.none();
    };
  }

  @Override
  protected Optional<Values> read(String name, Values arguments, Duration uptime) {
    boolean cut = state.is("transition", "cut");
    return Optional.of(
        switch (name) {
          case "status" -> state.with("display-mode", displayMode());
          case "transition" ->
              state
                  .with("fades", cut ? "cut" : "fade")
                  .with("fade-time", cut ? "0.5s" : state.get("transition"))
                  .with("menu", isSwitching() ? "switch" : "pip");
          case "window" -> {
            int cell = arguments.number("number") - 2;
            yield Values.of("window", new Rect(256, 192, 256 * (cell % 4), 192 * (cell / 4)));
          }
          default -> state;
        });
  }

  private String displayMode() {
    return isSwitching()
        ? "switch"
        : Stream.of("x", "y")
            .filter(group -> !state.is("mode." + group, "off"))
            .map(group -> state.get("mode." + group) + "-" + group)
            .collect(Collectors.joining("-"));
  }

  private boolean isSwitching() {
    return state.is("mode.x", "off") && state.is("mode.y", "off");
  }

  private boolean fits(Rect rect) {
    return rect.right() > 128 && rect.bottom() > 128 && state.rect("resolution").contains(rect);
  }

  private Duration fade() {
    return state.is("transition", "cut")
        ? Duration.ZERO
        : Duration.parse("PT" + state.get("transition"));
  }

  private static String group(Values arguments) {
    return SOURCES.indexOf(arguments.text("source")) < 4 ? "x" : "y";
  }
}
