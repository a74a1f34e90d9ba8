package wallctl.driver.d6000;

import static wallctl.api.driver.Operation.Flag.INTERNAL;
import static wallctl.api.driver.Operation.Flag.SETTING;
import static wallctl.api.driver.Operation.Flag.UNVERIFIED;
import static wallctl.driver.d6000.Table.CHANNEL;
import static wallctl.driver.d6000.Table.CHANNELS;
import static wallctl.driver.d6000.Table.OUTPUTS;
import static wallctl.driver.d6000.Table.WINDOWS;
import static wallctl.driver.d6000.Table.broken;
import static wallctl.driver.d6000.Table.card;
import static wallctl.driver.d6000.Table.command;
import static wallctl.driver.d6000.Table.each;
import static wallctl.driver.d6000.Table.page;
import static wallctl.driver.d6000.Table.unexplained;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import wallctl.api.Failure;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;

/**
 * Black level, brightness and saturation of the window card and the output cards. A frame carries
 * all of one card's bytes for a level, so the driver reads them and changes those that were named.
 */
final class Levels {
  /** The byte that the unit displays as the brightness of all output cards. */
  static final String OVERALL = "overall";

  static final List<String> LEVELS = List.of("black-level", "brightness", "saturation");

  private static final List<String> COMPONENTS = List.of("red", "green", "blue");
  private static final Type LEVEL = Type.level(0, 255);

  private static final List<Field> PAGE =
      Stream.of(ofCard(WINDOWS, 9), hdr(24), ofOutputs(29)).flatMap(List::stream).toList();

  static final List<Operation> OPERATIONS =
      List.of(
          level(0x19, 27, "black-level", "Sets the black level of outputs or windows"),
          level(
              0x1A,
              28,
              "brightness",
              "Sets the brightness of outputs or windows",
              Field.of(OVERALL, LEVEL).at(26).internal().when("card", OUTPUTS)),
          level(0x1B, 15, "saturation", "Sets the saturation of outputs or windows"),
          // An output card's first two levels list five labels for 17 bytes; they lie as in page
          // 09.
          levelsPage("levels", "The black level, brightness and saturation of every card")
              .returns(PAGE)
              .note("A name is the level, then the card, the channel and the component.")
              .note(
                  "The value `brightness`, which stands for all output cards, is polled with that of each card."),
          levelsPage("brightness", "The brightness of each card")
              .returns(
                  PAGE.stream()
                      .filter(field -> field.name().matches("brightness(\\.[^.]+)?"))
                      .toList())
              .flag(INTERNAL));

  /**
   * One byte of a level on a card.
   *
   * @param channel 0 for the byte that stands for all four
   * @param component empty for the channel as a whole
   */
  record Slot(String level, String card, int channel, String component) {
    /** Its name in a page, such as {@code brightness.out-a.2.red}. */
    String name() {
      return level + "." + card + (channel == 0 ? "" : "." + channel + dotted());
    }

    /** Its name in a command's frame, such as {@code dvi2.red}. */
    String field() {
      return channel == 0 ? "all" : (card.equals(WINDOWS) ? "win" : "dvi") + channel + dotted();
    }

    private boolean isNamedBy(Values arguments) {
      return reaches(arguments, channel)
          && component.equals(arguments.has("component") ? arguments.text("component") : "");
    }

    private String dotted() {
      return component.isEmpty() ? "" : "." + component;
    }
  }

  private Levels() {}

  /** The bytes of a level on a card, in the order in which every frame has them. */
  static List<Slot> slots(String level, String card) {
    List<Slot> slots = new ArrayList<>(List.of(new Slot(level, card, 0, "")));
    for (int channel : CHANNELS) {
      slots.add(new Slot(level, card, channel, ""));
      if (hasComponents(level) && !card.equals(WINDOWS)) {
        COMPONENTS.forEach(component -> slots.add(new Slot(level, card, channel, component)));
      }
    }
    return slots;
  }

  /** The three levels of a card, as pages 07 and 09 hold them. */
  static List<Field> ofCard(String card, int start) {
    List<Slot> slots = LEVELS.stream().flatMap(level -> slots(level, card).stream()).toList();
    return each(slots, start, 1, (slot, at) -> List.of(Field.of(slot.name(), LEVEL).at(at)));
  }

  /** The levels of the four output cards, and then the brightness of them all. */
  static List<Field> ofOutputs(int start) {
    List<Field> fields = new ArrayList<>(each(OUTPUTS, start, 39, Levels::ofCard));
    fields.add(Field.of("brightness", LEVEL).at(start + fields.size()));
    return fields;
  }

  /** The name of the bit that lets a channel's bytes take effect. */
  static String adjusts(int channel) {
    return "adjust" + channel;
  }

  private static List<Field> hdr(int start) {
    return each(
        slots("hdr", WINDOWS), start, 1, (slot, at) -> List.of(unexplained(slot.name()).at(at)));
  }

  private static boolean hasComponents(String level) {
    return !level.equals("saturation");
  }

  private static Operation levelsPage(String name, String summary) {
    return page(0x07, 187, name, summary);
  }

  private static Operation level(
      int opcode, int length, String level, String summary, Field... more) {
    List<Field> bytes = new ArrayList<>();
    CHANNELS.forEach(
        n -> bytes.add(Field.of(adjusts(n), Type.onOff()).at(8).bit(n - 1).internal()));
    bytes.add(Field.of("all", LEVEL).at(9).internal());
    bytes.addAll(channelBytes(level, List.of(WINDOWS)));
    bytes.addAll(channelBytes(level, OUTPUTS));
    bytes.addAll(List.of(more));
    Operation command =
        command(opcode, length, level, summary)
            .takes(
                Field.of("level", LEVEL),
                card(7).optional().about("every fitted output card if left out"),
                Field.of("channel", CHANNEL).optional().selector().about("all four if left out"))
            .takes(bytes)
            .flag(SETTING)
            .runs((unit, arguments) -> set(unit, level, arguments));
    return hasComponents(level) ? withComponents(command) : command;
  }

  private static Operation withComponents(Operation command) {
    Type component = Type.choice(COMPONENTS.toArray(String[]::new));
    return command
        .takes(Field.of("component", component).optional().selector().about("only on output cards"))
        .flag(UNVERIFIED)
        .note(
            "With no component, an output's red, green and blue values, which calibrate the wall, are kept. How the unit combines them with the level is not described.");
  }

  /** The bytes after the one for all channels, as one kind of card has them. */
  private static List<Field> channelBytes(String level, List<String> cards) {
    List<Slot> slots = slots(level, cards.get(0)).stream().skip(1).toList();
    return each(
        slots,
        10,
        1,
        (slot, at) -> List.of(Field.of(slot.field(), LEVEL).at(at).internal().when("card", cards)));
  }

  private static Values set(Exchange unit, String level, Values arguments) {
    if (arguments.has("component") && arguments.is("card", WINDOWS)) {
      throw broken("component", arguments.get("component"), "only output cards have components");
    }
    List<String> cards = cards(unit, arguments);
    Values present = unit.lookUp("levels", Values.none());
    for (String card : cards) {
      unit.transmit(frame(level, card, present, arguments));
    }
    return Values.none();
  }

  private static List<String> cards(Exchange unit, Values arguments) {
    Status status = Status.of(unit);
    if (arguments.has("card")) {
      status.requireFitted(arguments.text("card"));
      return List.of(arguments.text("card"));
    } else if (!status.isKnown()) {
      throw Failure.invalid("There is no unit to ask which cards are fitted. Name the card.");
    } else if (status.outputs().isEmpty()) {
      throw Failure.invalid("No output card is fitted. Name the window card, as card=windows.");
    }
    return status.outputs();
  }

  private static Values frame(String level, String card, Values present, Values arguments) {
    Map<String, Object> frame = new LinkedHashMap<>(arguments.asMap());
    frame.put("card", card);
    CHANNELS.forEach(channel -> frame.put(adjusts(channel), reaches(arguments, channel)));
    for (Slot slot : slots(level, card)) {
      if (slot.isNamedBy(arguments)) {
        frame.put(slot.field(), arguments.get("level"));
      } else if (present.has(slot.name())) {
        frame.put(slot.field(), present.get(slot.name()));
      }
    }
    if (Stream.of("card", "channel", "component").noneMatch(arguments::has)) {
      frame.put(OVERALL, arguments.get("level"));
    } else if (present.has("brightness")) {
      frame.put(OVERALL, present.get("brightness"));
    }
    return Values.of(frame);
  }

  private static boolean reaches(Values arguments, int channel) {
    return !arguments.has("channel") || arguments.number("channel") == channel;
  }
}
