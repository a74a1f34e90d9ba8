package wallctl.driver.d6000;

import static wallctl.api.driver.Operation.Flag.REPEATABLE;
import static wallctl.api.driver.Operation.Flag.SETTING;
import static wallctl.driver.d6000.Table.CARDS;
import static wallctl.driver.d6000.Table.CHANNEL;
import static wallctl.driver.d6000.Table.CHANNELS;
import static wallctl.driver.d6000.Table.LIVE_PRESET;
import static wallctl.driver.d6000.Table.PRESET;
import static wallctl.driver.d6000.Table.card;
import static wallctl.driver.d6000.Table.command;
import static wallctl.driver.d6000.Table.each;
import static wallctl.driver.d6000.Table.optional;
import static wallctl.driver.d6000.Table.page;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import wallctl.api.Failure;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;

/**
 * The crop and the rectangle of each window and each DVI output. Three commands and two pages name
 * the same areas in their own ways, so each command outdates what is known under the other names.
 */
final class Geometry {
  private static final String OF_CARD = "card-geometry.";
  private static final String OF_PRESET = "preset-geometry.";

  private static final List<Field> CHANNEL_AREAS =
      each(Area.SIDES, 0, 8, (side, at) -> List.of(Field.of(side, Type.rect()).at(at)));
  private static final List<Field> CARD_AREAS =
      each(CHANNELS, 0, 16, (n, at) -> Field.block(side -> side + n, at, CHANNEL_AREAS));
  private static final List<Field> PRESET_AREAS =
      each(CARDS, 0, 64, (card, at) -> Field.block(card + ".", at, CARD_AREAS));

  private static final Field TARGET =
      Field.of("preset", LIVE_PRESET)
          .at(8)
          .optional()
          .selector()
          .about("the current one if left out");
  private static final Field SOURCE = Field.of("preset", PRESET).at(8).bits(3, 0).selector();
  private static final String AS_GEOMETRY =
      "The limits are those of `geometry`, and what is left out is kept.";

  static final List<Operation> OPERATIONS =
      List.of(
          command(0x15, 26, "geometry", "Crops and places one window or one output")
              .takes(card(7), Field.of("channel", CHANNEL).at(7).bits(4, 3).selector())
              .takes(optional(Field.block("", 9, CHANNEL_AREAS)))
              .takes(TARGET)
              .flag(SETTING)
              .outdating("card-geometry", "preset-geometry")
              .note(
                  "`crop` is the part of its input that it takes, and `rect` is where that goes; one that is left out is kept.")
              .note(
                  "A window's crop keeps its x and width, and ends by line 2160 (windows 1 and 2) or 1080 (3 and 4).")
              .note(
                  "A window's rectangle and an output's crop lie within 3840x2160, and an output's rectangle within its card's resolution.")
              .shownAs("out-b", "3", "1920x1080+1920+0", "1920x1080+0+0")
              .runs((unit, given) -> place(unit, given, Area::side)),
          command(0x16, 74, "card-geometry", "Crops and places the four channels of a card")
              .takes(card(7), TARGET)
              .takes(optional(Field.block("", 9, CARD_AREAS)))
              .flag(SETTING)
              .outdating("geometry", "preset-geometry")
              .note(AS_GEOMETRY)
              .shownAs("windows", "rect1=1920x2160+0+0", "rect2=1920x2160+1920+0")
              .runs((unit, given) -> place(unit, given, Area::nameOnCard)),
          // The row prints bytes 5 and 6 as 4A C9; they are 17 4A.
          command(0x17, 330, "preset-geometry", "Crops and places the channels of all five cards")
              .takes(TARGET)
              .takes(optional(Field.block("", 9, PRESET_AREAS)))
              .flag(SETTING)
              .outdating("geometry", "card-geometry")
              .note(AS_GEOMETRY)
              .shownAs("2", "out-a.crop1=1920x1080+0+0", "out-b.crop1=1920x1080+1920+0")
              .runs((unit, given) -> place(unit, given, Area::name)),
          // The row prints byte 4 as 00; it is 01.
          command(
                  0x42,
                  329,
                  "import-geometry",
                  "Loads the geometry of a preset, for `import-commit` to apply")
              .takes(Field.of("preset", PRESET).at(7).selector())
              .takes(optional(Field.block(OF_PRESET, 8, PRESET_AREAS)))
              .flag(REPEATABLE)
              .outdating("geometry", "card-geometry", "preset-geometry")
              .note(
                  "It takes the values of `read preset-geometry`, and keeps those that are left out.")
              .note(
                  "Give all changes to a preset in one call: a second call for it before the commit may undo the first.")
              .note(
                  "They may have been saved under another resolution, so they are checked against the largest.")
              .shownAs("13", "preset-geometry.out-a.crop1=1920x1080+0+0")
              .runs(Geometry::importGeometry),
          page(
                  0x03,
                  74,
                  "card-geometry",
                  "The crops and rectangles of one card in a preset",
                  card(8),
                  SOURCE)
              .returns(Field.block(OF_CARD, 9, CARD_AREAS)),
          page(
                  0x04,
                  330,
                  "preset-geometry",
                  "The crops and rectangles of all cards in a preset",
                  SOURCE)
              .returns(Field.block(OF_PRESET, 9, PRESET_AREAS)));

  private Geometry() {}

  /** The areas in the frame of a command with these arguments. */
  static List<Area> areas(Values arguments) {
    return Area.ALL.stream()
        .filter(area -> !arguments.has("card") || arguments.is("card", area.card()))
        .filter(area -> !arguments.has("channel") || arguments.number("channel") == area.channel())
        .toList();
  }

  private static Values place(Exchange unit, Values given, Function<Area, String> parameter) {
    List<Area> areas = areas(given);
    List<Area> named = areas.stream().filter(area -> given.has(parameter.apply(area))).toList();
    if (named.isEmpty()) {
      throw Failure.invalid(
          "Give at least one crop or rectangle, as in %s=1920x1080+0+0."
              .formatted(parameter.apply(areas.get(1))));
    }
    Status status = Status.of(unit);
    if (given.has("card")) {
      status.requireFitted(given.text("card"));
    }
    Values frame = given.has("preset") ? given : given.with(currentPreset(status, named));
    Values present = present(unit, frame);
    for (Area area : areas) {
      String name = parameter.apply(area);
      if (given.has(name)) {
        Bounds.requireNotEmpty(name, given.rect(name));
        area.require(name, given.rect(name), status, present);
      } else if (present.has(area.name())) {
        frame = frame.with(name, present.get(area.name()));
      }
    }
    return unit.transmit(frame);
  }

  private static Values currentPreset(Status status, List<Area> areas) {
    List<Integer> presets =
        areas.stream().flatMap(area -> status.preset(area.card()).stream()).distinct().toList();
    if (presets.size() > 1) {
      throw Failure.invalid(
          "Name the preset: the window card is on %s and the output cards are on %s."
              .formatted(presets.get(0), presets.get(1)));
    }
    return presets.isEmpty() ? Values.none() : Values.of("preset", presets.get(0));
  }

  /** The areas of a frame as the unit has them, by {@link Area#name}. */
  private static Values present(Exchange unit, Values frame) {
    Values which = frame.only(Set.of("card", "preset")::contains);
    return which.has("card")
        ? unit.lookUp("card-geometry", which)
            .under(OF_CARD)
            .renamed(name -> which.get("card") + "." + name)
        : unit.lookUp("preset-geometry", which).under(OF_PRESET);
  }

  private static Values importGeometry(Exchange unit, Values given) {
    Values present = present(unit, given);
    for (Area area : Area.ALL) {
      String name = OF_PRESET + area.name();
      if (given.has(name) && !present.is(area.name(), given.text(name))) {
        area.require(name, given.rect(name), Status.UNKNOWN, present);
      }
    }
    unit.transmit(present.renamed(name -> OF_PRESET + name).with(given));
    Bounds.adviseOfEmpty(unit, given.only(name -> name.startsWith(OF_PRESET)));
    return Values.none();
  }
}
