package wallctl.driver.d6000;

import static wallctl.driver.d6000.Table.CHANNELS;
import static wallctl.driver.d6000.Table.OUTPUTS;
import static wallctl.driver.d6000.Table.OUTPUT_BANK;

import java.util.ArrayList;
import java.util.List;
import wallctl.api.Rect;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.Inventory;

/**
 * Restores the walls and the panels of a preset. The import lacks them, so the preset is recalled.
 *
 * @param preset one of those that can be recalled
 */
record PresetWalls(int preset) {
  static final String SELECTED = "selected-wall";

  private static final List<String> PANELS =
      OUTPUTS.stream().flatMap(card -> CHANNELS.stream().map(n -> card + ".rect" + n)).toList();

  void addTo(Inventory inventory) {
    List<String> names = new ArrayList<>(List.of(name(SELECTED)));
    for (int wall : Walls.WALLS) {
      names.add(size(wall));
      inventory.rule(size(wall), values -> Bounds.requireNotEmpty("size", values.rect(size(wall))));
    }
    for (String panel : PANELS) {
      String card = panel.substring(0, panel.indexOf('.'));
      String name = panel(panel);
      names.add(name);
      inventory.rule(name, values -> Format.LARGEST.requireSize(panel, values.rect(name)));
      inventory.rule(
          name,
          values -> new Status(values).resolution(card).requireSize(panel, values.rect(name)),
          "resolution." + card);
    }
    inventory.step(
        Inventory.Step.of(names, this::commands).disturbing(Presets.current(OUTPUT_BANK)::equals));
  }

  /** Setting a wall's size selects that wall, so the selected one comes last. */
  private List<Request> commands(Values present, Values wanted) {
    int selected = wanted.number(name(SELECTED));
    List<Request> commands = new ArrayList<>(List.of(recall()));
    Walls.WALLS.stream()
        .filter(wall -> wall != selected && !present.is(size(wall), wanted.text(size(wall))))
        .forEach(wall -> commands.add(resize(wall, wanted.rect(size(wall)))));
    Rect wall = wanted.rect(size(selected));
    // A panel must lie within the wall when it is set, though the wall may have shrunk since.
    Rect room = wall;
    for (String panel : PANELS) {
      Rect rect = wanted.rect(panel(panel));
      if (!present.is(panel(panel), rect.toString())) {
        room =
            new Rect(
                Math.max(room.width(), rect.right()), Math.max(room.height(), rect.bottom()), 0, 0);
      }
    }
    commands.add(resize(selected, room));
    List<String> panels = D6000Inventory.changes(PANELS, this::panel, present, wanted);
    if (!panels.isEmpty()) {
      commands.add(Request.of("panels", panels));
    }
    if (!room.equals(wall)) {
      commands.add(resize(selected, wall));
    }
    return commands;
  }

  Request recall() {
    return Request.of("preset-recall", Integer.toString(preset)).with("bank", OUTPUT_BANK);
  }

  static Request resize(int wall, Rect size) {
    return Request.of("wall-size", size.size()).with("wall", wall);
  }

  /** The name of a wall's size in a backup. */
  String size(int wall) {
    return name("wall-size." + wall);
  }

  /** The name of a panel, such as {@code out-a.rect1}, in a backup. */
  String panel(String panel) {
    return name("panels." + panel);
  }

  private String name(String value) {
    return D6000Inventory.name(preset, value);
  }
}
