package wallctl.driver.d6000;

import static wallctl.driver.d6000.Table.OUTPUTS;
import static wallctl.driver.d6000.Table.OUTPUT_BANK;
import static wallctl.driver.d6000.Table.WINDOWS;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import wallctl.api.Failure;
import wallctl.api.Rect;
import wallctl.api.Values;

/**
 * The settings of a simulated unit, under the names that its pages give them. A value that belongs
 * to a preset has the preset's number at the end of its name.
 */
final class SimulatedCards {
  private static final String GEOMETRY = "preset-geometry.";
  private static final Pattern IN_WINDOW_PRESET =
      Pattern.compile(
          "(route|layer|windows)\\.win\\d|overlay|transition|preset-geometry\\.windows\\..*");
  private static final Pattern IN_OUTPUT_PRESET =
      Pattern.compile("(preset-geometry|panels)\\.out-.*|wall-size\\.\\d|selected-wall");

  private final Values factory;
  private Values state;

  /** What has been imported and not yet committed. */
  private Values staged = Values.none();

  SimulatedCards(Values factory) {
    this.factory = factory;
    this.state = factory;
  }

  /** The values of a page, among others. */
  Values read(String page, Values arguments) {
    return switch (page) {
      case "status", "legacy-status" ->
          state
              .with(current(WINDOWS))
              .with(
                  "legacy-resolution",
                  Format.isCustom(state.get("out-a.mode"))
                      ? Format.CUSTOM
                      : state.get("out-a.mode"))
              .with("custom-size", state.get("out-a.custom"));
      case "input" -> state.with(endingWith(Inputs.suffix(arguments.text("card"))));
      case "card-geometry" ->
          preset(arguments.number("preset"))
              .under(GEOMETRY + arguments.get("card") + ".")
              .renamed(name -> "card-geometry." + name);
      case "preset-geometry", "panels" -> preset(arguments.number("preset"));
      default -> state;
    };
  }

  /**
   * Acts on a command.
   *
   * @throws Failure if it breaks a rule; nothing has then changed
   */
  void command(String name, Values frame) {
    switch (name) {
      case "import-settings" -> staged = staged.with(frame);
      case "import-geometry" ->
          staged =
              staged.with(
                  inPreset(
                      frame.number("preset"), frame.only(field -> field.startsWith(GEOMETRY))));
      case "import-commit", "factory-reset" -> {
        state = name.equals("factory-reset") ? factory : state.with(staged);
        staged = Values.none();
      }
      default -> state = state.with(changes(name, frame));
    }
  }

  private Values changes(String command, Values frame) {
    if (frame.has("card")) {
      status().requireFitted(frame.text("card"));
    }
    String suffix = frame.has("card") ? Inputs.suffix(frame.text("card")) : "";
    return switch (command) {
      case "input", "pip-input" -> source(command, frame.text("source"));
      case "pip" -> Values.of(command + suffix, frame.get("state"));
      case "pip-window" -> {
        Inputs.requirePipWindow("rect", frame.rect("rect"));
        yield Values.of("pip-window." + frame.get("picture") + suffix, frame.get("rect"));
      }
      case "input-black-level", "input-brightness", "input-saturation" ->
          Values.of(command + suffix, frame.get("level"));
      case "import-inputs" -> frame;
      case "select" ->
          frame.is("card", WINDOWS)
              ? Values.of("select.window", frame.get("channel"))
              : frame.renamed(name -> "select." + name);
      case "preset-recall" -> Values.of(Presets.current(frame.text("bank")), frame.get("preset"));
      case "preset-copy" -> copy(frame);
      case "route", "windows" -> inCurrent(WINDOWS, frame.renamed(name -> command + "." + name));
      case "transition" -> inCurrent(WINDOWS, Values.of("transition", frame.get("time")));
      case "fade" -> changes("transition", frame).with("fade", frame.get("direction"));
      case "border" ->
          frame.renamed(name -> "border." + name + "." + frame.get("channel")).only(state::has);
      case "geometry" -> geometry(frame, Area::side);
      case "card-geometry" -> geometry(frame, Area::nameOnCard);
      case "preset-geometry" -> geometry(frame, Area::name);
      case "black-level", "brightness", "saturation" -> levels(command, frame);
      case "wall-size" -> wallSize(frame);
      case "panel" -> panels(Values.of(selected("rect"), frame.get("rect")));
      case "panels" -> panels(frame);
      case "auto-splice" -> splice();
      case "legacy-custom-resolution" -> {
        Format.parse(frame.text("format")).requireFitsCustom();
        yield onEveryOutput(".custom", frame.get("size")).with("custom-rate", frame.get("rate"));
      }
      case "legacy-resolution" ->
          resolution(onEveryOutput(".mode", frame.get("format")).with("rate", frame.get("rate")));
      case "resolution" -> resolution(frame).with("custom-rate", frame.get("rate"));
      default -> Values.none();
    };
  }

  private Values source(String command, String source) {
    String card = Inputs.cardOf(source);
    status().requireFitted(card);
    return Values.of(command + "." + card, source);
  }

  private Values copy(Values frame) {
    Presets.requireNotCurrent(frame, status());
    return inPreset(frame.number("to"), preset(frame.number("from"), frame.text("bank")));
  }

  /** Only what changes is checked, since a new resolution leaves the old rectangles as they are. */
  private Values geometry(Values frame, Function<Area, String> field) {
    Status status = status();
    Values present = preset(frame.number("preset")).under(GEOMETRY);
    Map<String, Object> changes = new LinkedHashMap<>();
    for (Area area : Geometry.areas(frame)) {
      Rect rect = frame.rect(field.apply(area));
      if (!rect.equals(present.rect(area.name()))) {
        area.require(area.name(), rect, status, present);
        changes.put(GEOMETRY + area.name(), rect);
      }
    }
    return inPreset(frame.number("preset"), Values.of(changes));
  }

  private static Values levels(String level, Values frame) {
    Map<String, Object> changes = new LinkedHashMap<>();
    for (Levels.Slot slot : Levels.slots(level, frame.text("card"))) {
      if (slot.channel() == 0 || frame.is(Levels.adjusts(slot.channel()), "on")) {
        changes.put(slot.name(), frame.get(slot.field()));
      }
    }
    return Values.of(changes).with(frame.only(Levels.OVERALL::equals).renamed(name -> level));
  }

  private Values wallSize(Values frame) {
    Walls.requireWallSize(frame, status());
    return inCurrent(
        OUTPUT_BANK,
        Values.of("wall-size." + frame.get("wall"), frame.get("size"))
            .with("selected-wall", frame.get("wall")));
  }

  private Values panels(Values panels) {
    Values present = current(OUTPUT_BANK).under("panels.");
    Values changes = panels.only(name -> !present.is(name, panels.text(name)));
    Walls.requirePanels(changes, status(), new Bounds(wall(), "the wall"));
    return inCurrent(OUTPUT_BANK, changes.renamed(name -> "panels." + name));
  }

  /**
   * Gives the selected output the share of the window card's picture that its panel has of the
   * wall.
   */
  private Values splice() {
    Rect wall = wall();
    Rect canvas = Area.CANVAS.area();
    Rect panel = current(OUTPUT_BANK).rect("panels." + selected("rect"));
    new Bounds(wall, "the wall").require("panel", panel);
    int left = panel.x() * canvas.width() / wall.width();
    int top = panel.y() * canvas.height() / wall.height();
    int right = panel.right() * canvas.width() / wall.width();
    int bottom = panel.bottom() * canvas.height() / wall.height();
    return inCurrent(
        OUTPUT_BANK,
        Values.of(GEOMETRY + selected("crop"), new Rect(right - left, bottom - top, left, top))
            .with(GEOMETRY + selected("rect"), Rect.parse(panel.size())));
  }

  private Values resolution(Values changes) {
    Values blocks = state.with(changes);
    for (String card : status().outputs()) {
      if (!Resolutions.worksAt(changes.text("rate"), card, blocks)) {
        throw Failure.invalid(card + " would have no picture.");
      }
    }
    return changes;
  }

  private static Values onEveryOutput(String suffix, Object value) {
    return Values.of(
        OUTPUTS.stream().collect(Collectors.toMap(card -> card + suffix, card -> value)));
  }

  private Status status() {
    return new Status(StatusPages.STATUS.derive(state));
  }

  private Rect wall() {
    Values preset = current(OUTPUT_BANK);
    return preset.rect("wall-size." + preset.get("selected-wall"));
  }

  private String selected(String side) {
    return new Area(state.text("select.card"), side, state.number("select.channel")).name();
  }

  private Values current(String bank) {
    return preset(state.number(Presets.current(bank)), bank);
  }

  private Values preset(int number) {
    return preset(number, WINDOWS).with(preset(number, OUTPUT_BANK));
  }

  private Values preset(int number, String bank) {
    return endingWith("." + number)
        .only((bank.equals(WINDOWS) ? IN_WINDOW_PRESET : IN_OUTPUT_PRESET).asMatchPredicate());
  }

  /** The values whose names end so, named without that. */
  private Values endingWith(String suffix) {
    return state
        .only(name -> name.endsWith(suffix))
        .renamed(name -> name.substring(0, name.length() - suffix.length()));
  }

  private Values inCurrent(String bank, Values values) {
    return inPreset(state.number(Presets.current(bank)), values);
  }

  private static Values inPreset(int number, Values values) {
    return values.renamed(name -> name + "." + number);
  }
}
