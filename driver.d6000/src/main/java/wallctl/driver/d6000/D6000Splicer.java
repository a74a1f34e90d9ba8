package wallctl.driver.d6000;

import static wallctl.driver.d6000.Table.CHANNELS;
import static wallctl.driver.d6000.Table.OUTPUT_BANK;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import wallctl.api.Failure;
import wallctl.api.Rect;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Splicer;
import wallctl.api.driver.Survey;

/**
 * Splices the window card's picture over the outputs of the fitted cards. One frame carries every
 * crop and window, so the wall changes at once.
 */
final class D6000Splicer implements Splicer {
  @Override
  public Plan plan(Survey unit, Rect wall, List<Rect> panels, OptionalInt wanted) {
    Status status = new Status(unit.read(Request.of("status")));
    List<String> cards = status.outputs();
    if (panels.size() > CHANNELS.size() * cards.size()) {
      throw Failure.invalid(
          "The wall has %s parts, but the fitted cards have only %s outputs."
              .formatted(panels.size(), CHANNELS.size() * cards.size()));
    }
    int current = status.preset(OUTPUT_BANK).orElseThrow();
    int preset =
        (Integer)
            Field.of("preset", Table.LIVE_PRESET).parse(Integer.toString(wanted.orElse(current)));
    PresetWalls walls = new PresetWalls(preset);
    List<Output> outputs = new ArrayList<>();
    Map<String, Object> geometry = new LinkedHashMap<>();
    Map<String, Object> parts = new LinkedHashMap<>();
    for (int i = 0; i < panels.size(); i++) {
      String card = cards.get(i / CHANNELS.size());
      int channel = CHANNELS.get(i % CHANNELS.size());
      Output output = Output.of(card + "." + channel, panels.get(i), wall, Area.CANVAS.area());
      status.resolution(card).requireSize("The part for " + output.name(), output.panel());
      Bounds.requireNotEmpty("The crop for " + output.name(), output.crop());
      outputs.add(output);
      geometry.put(new Area(card, "crop", channel).name(), output.crop());
      geometry.put(new Area(card, "rect", channel).name(), output.window());
      parts.put(card + ".rect" + channel, output.panel());
    }
    Object selected =
        unit.read(Request.of("panels").with("preset", preset)).get(PresetWalls.SELECTED);
    int number = Walls.WALLS.contains(selected) ? (Integer) selected : 1;
    List<Request> commands =
        new ArrayList<>(List.of(request("preset-geometry", geometry).with("preset", preset)));
    boolean away = preset != current;
    if (away) {
      commands.add(walls.recall());
    }
    commands.add(PresetWalls.resize(number, wall));
    commands.add(request("panels", parts));
    Values expected =
        Values.of(geometry)
            .renamed(name -> D6000Inventory.name(preset, name))
            .with(Values.of(parts).renamed(walls::panel))
            .with(walls.size(number), wall.size())
            .with(Presets.current(OUTPUT_BANK), current);
    return new Plan(
        Area.CANVAS.area(),
        preset,
        outputs,
        commands,
        away ? List.of(new PresetWalls(current).recall()) : List.of(),
        expected,
        away
            ? "The outputs show preset %s for a moment, as only the current preset takes a wall and its panels."
                .formatted(preset)
            : "");
  }

  private static Request request(String command, Map<String, Object> values) {
    return Request.of(
        command, values.keySet().stream().map(name -> name + "=" + values.get(name)).toList());
  }
}
