package wallctl.driver.lvp86xx;

import static wallctl.driver.lvp86xx.Types.each;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import wallctl.api.Rect;
import wallctl.api.Values;

/**
 * One output card's state, under the names that reads give it. It leaves the factory in config mode
 * 6 at 1920x1080@60, with signals on ports 1 to 3. Its sync line rises on each whole second.
 */
final class SimulatedCard {
  private static final Duration RESETTING = Duration.ofMillis(800);
  private static final int UNPLUGGED_PORT = 4;

  private final Version firmware;
  private final List<Values> presets = new ArrayList<>();
  private final List<Runnable> awaitingLine = new ArrayList<>();
  private Duration lineRises = Duration.ZERO;
  private Values state = Values.none();
  private Values shown = Values.none();
  private int id;

  SimulatedCard(int id, Version firmware) {
    this.id = id;
    this.firmware = firmware;
    reset("1920x1080@60", 6);
  }

  int id() {
    return id;
  }

  Version firmware() {
    return firmware;
  }

  /** The windows and crops that are on the outputs, and so not those that are only staged. */
  Values shown() {
    return shown;
  }

  /** Acts on a command, and says how long that takes; nothing if it breaks a rule. */
  Optional<Duration> command(String name, Values frame, Duration uptime) {
    catchUp(uptime);
    if (!allows(name, frame)) {
      return Optional.empty();
    }
    if (frame.has("rect")) {
      save(frame, Values.of(name + "." + frame.get("channel"), frame.get("rect")));
    }
    if (frame.is("sync", "line")) {
      lineRises = Duration.ofSeconds(uptime.toSeconds() + 1);
      int wait = (int) (lineRises.minus(uptime).toMillis() / 10);
      state = state.with("sync-wait", 0);
      awaitingLine.add(() -> act(name, frame));
      awaitingLine.add(() -> state = state.with("sync-wait", Math.max(1, wait)));
      return Optional.of(Duration.ZERO);
    } else if (!frame.is("sync", "staged")) {
      act(name, frame);
    }
    return Optional.of(work(name, frame));
  }

  /** The values for the reply to a read, among others. */
  Values read(String name, Values frame, Duration uptime) {
    catchUp(uptime);
    return switch (name) {
      case "status" -> state.with(current());
      case "system" -> state.with("major", firmware.major()).with("minor", firmware.minor());
      case "route" -> preset(frame).with(each("current.ch", n -> current().get("route.ch" + n)));
      case "layers", "more-layers" -> layers();
      case "output-window", "input-crop" ->
          Values.of(name, preset(frame).get(name + "." + frame.get("channel")));
      case "signals" ->
          each("signal.", port -> signal(port, state.is("auto-check", "on")).get("signal"));
      case "signal" -> signal(frame.number("port"), true);
      default -> state;
    };
  }

  private void catchUp(Duration uptime) {
    if (uptime.compareTo(lineRises) >= 0) {
      awaitingLine.forEach(Runnable::run);
      awaitingLine.clear();
    }
  }

  private boolean allows(String command, Values frame) {
    if (state.is("config-mode", "4")
        && Stream.of("preset", "from", "to").anyMatch(p -> frame.has(p) && !frame.is(p, "0"))) {
      return false;
    }
    return switch (command) {
      case "output-window", "input-crop" ->
          Rules.fits(frame.rect("rect"), state.text("resolution"));
      case "layers" -> state.is("config-mode", frame.text("mode"));
      case "preview" -> frame.is("mode", "0") || state.is("config-mode", "6");
      case "apply-windows" -> isCurrent(frame);
      case "preset-copy" -> !frame.is("from", frame.text("to"));
      default -> true;
    };
  }

  private void act(String command, Values frame) {
    switch (command) {
      case "route" -> save(frame, each("route.ch", n -> frame.get("ch" + n)));
      case "layers" -> save(frame, named(command, frame, "", "order", "transition"));
      case "set-id" -> id = frame.number("id");
      case "config-mode" -> reset(state.text("resolution"), frame.number("mode"));
      case "resolution" -> reset(frame.text("format"), state.number("config-mode"));
      case "initialize" -> reset(frame.text("format"), frame.number("mode"));
      case "preset-recall" -> recall(frame.number("preset"));
      case "preset-copy" -> presets.set(frame.number("to"), presets.get(frame.number("from")));
      case "output-window", "input-crop" -> {
        String kind = frame.is("sync", "line") ? "" : command;
        show(frame, name -> name.startsWith(kind) && name.endsWith("." + frame.get("channel")));
      }
      case "apply-windows" ->
          show(frame, name -> frame.is("ch" + name.charAt(name.length() - 1), "on"));
      default -> state = state.with(settings(command, frame));
    }
  }

  /** What a command sets for all presets alike. */
  private static Values settings(String command, Values frame) {
    return switch (command) {
      case "brightness", "frame-sync" -> each(command + ".ch", n -> frame.get("ch" + n));
      case "sync-phase" -> Values.of(command + "." + frame.get("channel"), frame.get("phase"));
      case "blend" -> named(command, frame, "." + frame.get("port"), "start", "ramp", "axis");
      case "clock" -> Values.of(command, frame.get("source"));
      case "clock-fallback", "auto-check" -> Values.of(command, frame.get("state"));
      case "preview" -> named(command, frame, "", "mode");
      default -> Values.none();
    };
  }

  private static Values named(String command, Values frame, String suffix, String... parameters) {
    return frame.only(List.of(parameters)::contains).renamed(name -> command + "." + name + suffix);
  }

  private Duration work(String command, Values frame) {
    return switch (command) {
      case "config-mode", "resolution", "initialize" -> RESETTING;
      case "layers", "preset-recall" ->
          isCurrent(frame) && !frame.is("cut", "on")
              ? Duration.ofSeconds(
                  Types.TRANSITION.choices().indexOf(current().text("layers.transition")))
              : Duration.ZERO;
      default -> Duration.ZERO;
    };
  }

  private void reset(String format, int mode) {
    Rect full = Rect.parse(format);
    Values preset =
        each("route.ch", n -> Integer.toString(mode == 1 ? 1 : n))
            .with("layers.order", "4-3-2-1")
            .with("layers.transition", "cut")
            .with(each("output-window.", n -> full))
            .with(each("input-crop.", n -> full));
    presets.clear();
    presets.addAll(Collections.nCopies(Types.PRESET.max() + 1, preset));
    awaitingLine.clear();
    state =
        Values.of("resolution", format)
            .with("config-mode", mode)
            .with("clock", "crystal")
            .with("clock-fallback", true)
            .with("auto-check", false)
            .with("preview.mode", 0)
            .with("sync-wait", 0)
            .with(each("frame-sync.ch", n -> "off"))
            .with(each("sync-phase.", n -> 96))
            .with(each("brightness.ch", n -> 32))
            .with(each("blend.start.", n -> 0))
            .with(each("blend.ramp.", n -> "up"))
            .with(each("blend.axis.", n -> "horizontal"));
    recall(0);
  }

  private void recall(int preset) {
    state = state.with("preset-recall", preset);
    shown = current().only(name -> name.matches("(output-window|input-crop)\\.\\d"));
  }

  private void save(Values frame, Values changes) {
    presets.set(frame.number("preset"), preset(frame).with(changes));
  }

  /** Shows some of the saved windows and crops, if the frame is about the current preset. */
  private void show(Values frame, Predicate<String> which) {
    if (isCurrent(frame)) {
      shown = shown.with(current().only(which.and(shown::has)));
    }
  }

  private Values layers() {
    Values layers = Values.none();
    for (int preset = 0; preset < presets.size(); preset++) {
      String suffix = "." + preset;
      layers =
          layers.with(
              presets.get(preset).only(n -> n.startsWith("layers.")).renamed(n -> n + suffix));
    }
    return layers;
  }

  private static Values signal(int port, boolean measured) {
    boolean present = measured && port != UNPLUGGED_PORT;
    return Values.of("signal", present ? "present" : "absent")
        .with("signal-format", present ? "1920x1080@60" : "none")
        .with("total-width", present ? 2200 : 0)
        .with("total-height", present ? 1125 : 0)
        .with("frame-rate", present ? 60 : 0);
  }

  private boolean isCurrent(Values frame) {
    return state.is("preset-recall", frame.text("preset"));
  }

  private Values current() {
    return presets.get(state.number("preset-recall"));
  }

  private Values preset(Values frame) {
    return presets.get(frame.number("preset"));
  }
}
