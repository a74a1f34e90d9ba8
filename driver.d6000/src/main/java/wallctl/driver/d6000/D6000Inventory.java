package wallctl.driver.d6000;

import static wallctl.driver.d6000.Table.OUTPUTS;
import static wallctl.driver.d6000.Table.OUTPUT_BANK;
import static wallctl.driver.d6000.Table.PRESETS;
import static wallctl.driver.d6000.Table.WINDOWS;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Inventory;
import wallctl.api.driver.Inventory.Step;

/**
 * What a backup holds, and the order of a restore: resolutions, the import, the walls, the sources
 * and at last the presets. The name of a value of a preset starts with that preset.
 */
final class D6000Inventory {
  private static final String GEOMETRY = "preset-geometry.";
  private static final Pattern OF_PRESET =
      Pattern.compile(
          "((?:route|layer|windows)\\.win\\d|overlay|transition|wall-size\\.\\d)\\.(\\d+)");
  private static final Pattern IN_STATUS =
      Pattern.compile(
          "(input|pip-input|resolution|select|fitted)\\..*|(pip|preset-recall)(\\..*)?|generation");

  private final Inventory inventory = new Inventory();

  private D6000Inventory() {}

  static Inventory create() {
    D6000Inventory parts = new D6000Inventory();
    parts.pages();
    parts.resolutions();
    parts.inputSettings();
    parts.settingsAndGeometry();
    IntStream.rangeClosed(0, Table.LIVE_PRESET.max())
        .forEach(preset -> new PresetWalls(preset).addTo(parts.inventory));
    parts.sources();
    parts.selection();
    return parts.inventory;
  }

  /** The name of a value of a preset. */
  static String name(int preset, String value) {
    return "preset-" + preset + "." + value;
  }

  /** The name of a value that a page may give with its preset at the end. */
  private static String name(String value) {
    Matcher parts = OF_PRESET.matcher(value);
    return parts.matches() ? name(Integer.parseInt(parts.group(2)), parts.group(1)) : value;
  }

  private void pages() {
    inventory.page(Request.of("status"), name -> IN_STATUS.matcher(name).matches() ? name : "");
    for (String card : Inputs.PIP_CARDS) {
      inventory.page(
          Request.of("input", card), name -> name.equals("card") ? "" : name + Inputs.suffix(card));
    }
    inventory
        .page(Request.of("levels"), name -> name.startsWith("hdr.") ? name : "")
        .page(Request.of("settings"), D6000Inventory::name)
        .page(Request.of("wall-sizes"), D6000Inventory::name);
    for (int preset : PRESETS) {
      for (String read : List.of("preset-geometry", "panels")) {
        inventory.page(
            Request.of(read).with("preset", preset),
            name -> name.equals("preset") ? "" : name(preset, name.replace(GEOMETRY, "")));
      }
    }
  }

  private void resolutions() {
    List<String> names = OUTPUTS.stream().map(card -> "resolution." + card).toList();
    inventory.step(Step.of(names, D6000Inventory::formats).disturbing(name -> true));
    names.forEach(
        name -> inventory.rule(name, values -> Format.parse(values.text(name)).requirePossible()));
  }

  /** All cards share one rate, so a change of rate must go to them all. */
  private static List<Request> formats(Values present, Values wanted) {
    Values formats = wanted.under("resolution.");
    Values now = present.under("resolution.");
    String first = formats.asMap().values().iterator().next().toString();
    String rate = "@" + Format.parse(first).rate();
    boolean toAll =
        Set.copyOf(formats.asMap().values()).size() == 1
            || !now.asMap().values().stream().allMatch(format -> format.toString().endsWith(rate));
    List<Request> commands =
        new ArrayList<>(toAll ? List.of(Request.of("resolution", first)) : List.of());
    for (String card : formats.asMap().keySet()) {
      if (!(toAll ? formats.is(card, first) : now.is(card, formats.text(card)))) {
        commands.add(Request.of("resolution", formats.text(card), card));
      }
    }
    return commands;
  }

  private void inputSettings() {
    List<String> names = Inputs.IMPORTED.stream().map(Field::name).toList();
    inventory.step(
        Step.of(
            names,
            (present, wanted) ->
                List.of(
                    Request.of("import-inputs", changes(names, name -> name, present, wanted)))));
    names.stream()
        .filter(name -> name.startsWith("pip-window."))
        .forEach(
            name ->
                inventory.rule(name, values -> Inputs.requirePipWindow(name, values.rect(name))));
  }

  /** Opcodes 41 and 42 take effect together, with 43. */
  private void settingsAndGeometry() {
    List<String> settings = Settings.PAGE.stream().map(Field::name).toList();
    List<String> areas = Area.ALL.stream().map(area -> GEOMETRY + area.name()).toList();
    List<String> names = new ArrayList<>(settings.stream().map(D6000Inventory::name).toList());
    for (int preset : PRESETS) {
      for (Area area : Area.ALL) {
        String name = name(preset, area.name());
        names.add(name);
        inventory.rule(
            name,
            values -> area.require(area.name(), values.rect(name), Status.UNKNOWN, Values.none()));
      }
    }
    BiFunction<Values, Values, List<Request>> imports =
        (present, wanted) -> {
          List<Request> commands = new ArrayList<>();
          commands.add(
              Request.of(
                  "import-settings", changes(settings, D6000Inventory::name, present, wanted)));
          for (int preset : PRESETS) {
            List<String> changes =
                changes(areas, area -> name(preset, area.replace(GEOMETRY, "")), present, wanted);
            if (!changes.isEmpty()) {
              commands.add(Request.of("import-geometry", changes).with("preset", preset));
            }
          }
          commands.add(Request.of("import-commit"));
          return commands;
        };
    inventory.step(
        Step.of(names, imports).asStaged().disturbing(name -> name.startsWith("preset-recall")));
  }

  private void sources() {
    Inputs.CARDS.forEach(card -> ofInputCard(card, Request.of("input"), "input." + card));
    for (String card : Inputs.PIP_CARDS) {
      ofInputCard(card, Request.of("pip-input"), "pip-input." + card);
      ofInputCard(card, Request.of("pip").with("card", card), "pip" + Inputs.suffix(card));
    }
  }

  private void ofInputCard(String card, Request command, String name) {
    inventory
        .step(Step.sending(command, name))
        .rule(name, values -> new Status(values).requireFitted(card), "fitted." + card);
  }

  private void selection() {
    for (String bank : List.of(WINDOWS, OUTPUT_BANK)) {
      inventory.step(
          Step.sending(Request.of("preset-recall").with("bank", bank), Presets.current(bank)));
    }
    inventory
        .step(Step.sending(Request.of("select", WINDOWS), "select.window"))
        .step(Step.sending(Request.of("select"), "select.card", "select.channel"));
  }

  /** The parameters whose values differ, as {@code parameter=value}; the commands keep the rest. */
  static List<String> changes(
      List<String> parameters, UnaryOperator<String> naming, Values present, Values wanted) {
    return parameters.stream()
        .filter(
            parameter -> !present.is(naming.apply(parameter), wanted.text(naming.apply(parameter))))
        .map(parameter -> parameter + "=" + wanted.get(naming.apply(parameter)))
        .toList();
  }
}
