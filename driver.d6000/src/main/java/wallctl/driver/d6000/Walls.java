package wallctl.driver.d6000;

import static wallctl.api.driver.Operation.Flag.REPEATABLE;
import static wallctl.api.driver.Operation.Flag.SETTING;
import static wallctl.driver.d6000.Table.CHANNEL;
import static wallctl.driver.d6000.Table.CHANNELS;
import static wallctl.driver.d6000.Table.OUTPUT;
import static wallctl.driver.d6000.Table.OUTPUTS;
import static wallctl.driver.d6000.Table.OUTPUT_BANK;
import static wallctl.driver.d6000.Table.PRESET;
import static wallctl.driver.d6000.Table.PRESETS;
import static wallctl.driver.d6000.Table.broken;
import static wallctl.driver.d6000.Table.command;
import static wallctl.driver.d6000.Table.each;
import static wallctl.driver.d6000.Table.optional;
import static wallctl.driver.d6000.Table.page;
import static wallctl.driver.d6000.Table.requireAny;

import java.util.List;
import java.util.stream.IntStream;
import wallctl.api.Failure;
import wallctl.api.Rect;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;

/** The LED walls of the current output preset, and the panel of a wall that each output drives. */
final class Walls {
  static final List<Integer> WALLS = IntStream.rangeClosed(1, 8).boxed().toList();

  private static final Type WALL = Type.number(1, 8, 0);
  private static final String LIMITS =
      "A panel lies within the selected wall, and is no larger than its card's resolution.";

  private static final List<Field> CARD_PANELS =
      each(CHANNELS, 0, 8, (n, at) -> List.of(Field.of("rect" + n, Type.rect()).at(at)));
  private static final List<Field> PANELS =
      each(OUTPUTS, 0, 32, (card, at) -> Field.block(card + ".", at, CARD_PANELS));
  private static final List<Field> SIZES =
      each(WALLS, 0, 4, (n, at) -> List.of(Field.of("wall-size." + n, Type.size()).at(at)));

  static final List<Operation> OPERATIONS =
      List.of(
          // The row leaves the length open; its note gives 13.
          command(0x20, 13, "wall-size", "Sets the size of a wall in the current output preset")
              .takes(
                  Field.of("size", Type.size()).at(7),
                  Field.of("wall", WALL).at(11).orElse("1").selector())
              .flag(SETTING)
              .outdating("selected-wall")
              .note(
                  "It may be as wide as all fitted outputs side by side, and as high as all of them stacked.")
              .shownAs("5760x1080")
              .runs(Walls::wallSize),
          // The note under 21 gives the opcode as 20. Not a setting: its target may be whatever is
          // selected.
          command(0x21, 16, "panel", "Says which part of the wall an output drives")
              .takes(
                  Field.of("rect", Type.rect()).at(7),
                  Field.of("card", OUTPUT)
                      .optional()
                      .selector()
                      .about("the selected one if left out"),
                  Field.of("channel", CHANNEL)
                      .optional()
                      .selector()
                      .about("the selected one if left out"))
              .flag(REPEATABLE)
              .outdating("panels")
              .note("An output that is named is selected first.")
              .note(LIMITS)
              .shownAs("1920x1080+1920+0", "out-a", "2")
              .runs(Walls::panel),
          command(0x22, 136, "panels", "Says which part of the wall each output drives")
              .takes(optional(Field.block("", 7, PANELS)))
              .flag(SETTING)
              .note("Those that are left out are kept.")
              .note(LIMITS)
              .shownAs("out-a.rect1=1920x1080+0+0", "out-a.rect2=1920x1080+1920+0")
              .runs(Walls::panels),
          command(
                  0x23,
                  8,
                  "auto-splice",
                  "Has the unit work out the selected output's geometry from its panel")
              .flag(REPEATABLE)
              .outdating("geometry", "card-geometry", "preset-geometry")
              .note("The manual offers the result as a starting point only."),
          page(0x05, 522, "wall-sizes", "The size of each wall in each preset")
              .returns(
                  each(PRESETS, 9, 32, (n, at) -> Field.block(name -> name + "." + n, at, SIZES)))
              .note("A name ends with the wall, then the preset."),
          page(
                  0x06,
                  139,
                  "panels",
                  "The panel of each output in a preset",
                  Field.of("preset", PRESET).at(8).selector())
              .returns(Field.block("panels.", 9, PANELS))
              .returns(Field.of("selected-wall", WALL).at(137)));

  private Walls() {}

  static void requireWallSize(Values arguments, Status status) {
    if (arguments.number("wall") > 1 && status.values().is("supports.eight-walls", "no")) {
      throw broken("wall", arguments.get("wall"), "this unit's firmware has only one wall");
    }
    Bounds.requireNotEmpty("size", arguments.rect("size"));
    largestWall(status).requireSize("size", arguments.rect("size"));
  }

  /** Requires panels, named as in {@code out-a.rect1}, to fit their cards and a wall. */
  static void requirePanels(Values panels, Status status, Bounds wall) {
    for (String name : panels.asMap().keySet()) {
      String card = name.substring(0, name.indexOf('.'));
      status.resolution(card).requireSize(name, panels.rect(name));
      wall.require(name, panels.rect(name));
    }
  }

  private static Bounds largestWall(Status status) {
    List<Rect> cards =
        status.outputs().stream().map(card -> status.resolution(card).area()).toList();
    return new Bounds(
        CHANNELS.size() * cards.stream().mapToInt(Rect::width).sum(),
        CHANNELS.size() * cards.stream().mapToInt(Rect::height).sum(),
        "the resolutions of all fitted outputs added up");
  }

  private static Values wallSize(Exchange unit, Values arguments) {
    requireWallSize(arguments, Status.of(unit));
    return unit.transmit(arguments);
  }

  private static Values panel(Exchange unit, Values arguments) {
    Status status = Status.of(unit);
    Values output = status.values().under("select.").with(arguments);
    Bounds resolution = Format.LARGEST;
    if (output.has("card")) {
      if (!OUTPUT.defines(output.get("card"))) {
        throw Failure.invalid(
            "The unit does not say which output card is selected. Name the card.");
      }
      status.requireFitted(output.text("card"));
      resolution = status.resolution(output.text("card"));
    }
    resolution.requireSize("rect", arguments.rect("rect"));
    Values present = present(unit, status);
    if (!isUnchanged(output, present)) {
      Bounds.requireNotEmpty("rect", arguments.rect("rect"));
    }
    wall(unit, status, present).require("rect", arguments.rect("rect"));
    if (arguments.has("card") || arguments.has("channel")) {
      unit.send("select", output);
    }
    return unit.transmit(arguments);
  }

  /** Whether page 06 already has an output's {@code rect} as its panel. */
  private static boolean isUnchanged(Values output, Values present) {
    return output.has("card")
        && output.has("channel")
        && present.is(
            "panels." + output.get("card") + ".rect" + output.get("channel"), output.text("rect"));
  }

  private static Values panels(Exchange unit, Values arguments) {
    requireAny(arguments, "panels", "panel, as in out-a.rect1=1920x1080+0+0");
    Status status = Status.of(unit);
    Values present = present(unit, status);
    requirePanels(arguments, status, wall(unit, status, present));
    unit.transmit(present.under("panels.").with(arguments));
    Bounds.adviseOfEmpty(unit, arguments);
    return Values.none();
  }

  /** Page 06 of the current preset. */
  private static Values present(Exchange unit, Status status) {
    return status
        .preset(OUTPUT_BANK)
        .map(preset -> unit.read("panels", Values.of("preset", preset)))
        .orElse(Values.none());
  }

  private static Bounds wall(Exchange unit, Status status, Values panels) {
    if (!panels.has("selected-wall") || !WALL.defines(panels.get("selected-wall"))) {
      return largestWall(status);
    }
    Object wall = panels.get("selected-wall");
    Values sizes = unit.read("wall-sizes", Values.none());
    return new Bounds(sizes.rect("wall-size." + wall + "." + panels.get("preset")), "wall " + wall);
  }
}
