package wallctl.driver.d6000;

import static wallctl.driver.d6000.Table.CARDS;
import static wallctl.driver.d6000.Table.CHANNELS;
import static wallctl.driver.d6000.Table.OUTPUTS;
import static wallctl.driver.d6000.Table.PRESETS;
import static wallctl.driver.d6000.Table.WINDOWS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import wallctl.api.Rect;
import wallctl.api.Values;

/**
 * How a simulated unit starts: every card fitted, window 1 full screen, and sixteen 1080p outputs
 * that tile one wall four by four. The manual gives no factory values, so these are made up.
 */
final class FactoryState {
  static final Values VALUES = new FactoryState().build();

  private final Map<String, Object> state = new LinkedHashMap<>();

  private FactoryState() {}

  private Values build() {
    inputCards();
    CARDS.forEach(this::card);
    Resolutions.blocks(0)
        .forEach(
            field ->
                state.put(
                    field.name(), field.name().endsWith(".mode") ? "1920x1080@60" : "1920x1080"));
    Levels.slots("hdr", WINDOWS).forEach(slot -> state.put(slot.name(), 0));
    for (int window : CHANNELS) {
      state.put("border.state." + window, "off");
      state.put("border.color." + window, "ffffff");
      state.put("border.size." + window, 4);
    }
    Values preset = windowPreset().with(outputPreset());
    PRESETS.forEach(number -> state.putAll(preset.renamed(name -> name + "." + number).asMap()));
    return Values.of(state)
        .with("brightness", 128)
        .with("preset-recall", 0)
        .with("preset-recall.outputs", 0)
        .with("select.window", 1)
        .with("select.card", "out-a")
        .with("select.channel", 1)
        .with("layers", 0)
        .with("fade", "in")
        .with("rate", "60")
        .with("custom-rate", "60")
        .with("supports.50hz", "yes")
        .with("supports.eight-walls", "yes");
  }

  private void inputCards() {
    state.putAll(
        Map.of("input.a", "hdmi1", "input.b", "hdmi4", "input.c", "hdmi2", "input.d", "hdmi5"));
    state.putAll(
        Map.of(
            "pip-input.a",
            "sdi1",
            "pip-input.b",
            "sdi2",
            "socket.a",
            "hdmi1",
            "socket.b",
            "hdmi4"));
    for (String card : Inputs.CARDS) {
      state.put("fitted." + card, "yes");
      state.put("signal." + card, "yes");
    }
    for (String card : Inputs.PIP_CARDS) {
      String suffix = Inputs.suffix(card);
      Levels.LEVELS.forEach(level -> state.put("input-" + level + suffix, 50));
      state.put("pip" + suffix, "off");
      state.put("pip-signal." + card, "yes");
      state.put("pip-window.main" + suffix, "1920x1080+0+0");
      state.put("pip-window.sub" + suffix, "640x360+1240+680");
    }
  }

  private void card(String card) {
    state.put("fitted." + card, "yes");
    Levels.LEVELS.forEach(
        level -> Levels.slots(level, card).forEach(slot -> state.put(slot.name(), 128)));
  }

  private static Values windowPreset() {
    Map<String, Object> preset = new LinkedHashMap<>(Map.of("overlay", 0, "transition", "cut"));
    List<String> rects =
        List.of("3840x2160+0+0", "1920x1080+1920+0", "1920x1080+0+1080", "1920x1080+1920+1080");
    for (int n : CHANNELS) {
      preset.put("route.win" + n, List.of("c", "d", "a", "b").get(n - 1));
      preset.put("layer.win" + n, n - 1);
      preset.put("windows.win" + n, n == 1);
      preset.put("preset-geometry.windows.crop" + n, n <= 2 ? "3840x2160+0+0" : "1920x1080+0+0");
      preset.put("preset-geometry.windows.rect" + n, rects.get(n - 1));
    }
    return Values.of(preset);
  }

  private static Values outputPreset() {
    Map<String, Object> preset = new LinkedHashMap<>(Map.of("selected-wall", 1));
    Walls.WALLS.forEach(wall -> preset.put("wall-size." + wall, "7680x4320"));
    for (String card : OUTPUTS) {
      int row = OUTPUTS.indexOf(card);
      for (int n : CHANNELS) {
        preset.put(
            "panels." + card + ".rect" + n, new Rect(1920, 1080, 1920 * (n - 1), 1080 * row));
        preset.put(
            "preset-geometry." + card + ".crop" + n, new Rect(960, 540, 960 * (n - 1), 540 * row));
        preset.put("preset-geometry." + card + ".rect" + n, "1920x1080+0+0");
      }
    }
    return Values.of(preset);
  }
}
