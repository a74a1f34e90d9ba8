package wallctl.driver.lvp86xx;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wallctl.api.Failure;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Field;
import wallctl.api.driver.Type;

/** One output card, as the running command or read sees it. */
final class Card {
  /** Which card a frame is for: its type byte. */
  static final Field FIELD = Field.of("card", Type.choice("k=125", "l", "m", "n")).at(0);

  /** The last parameter of an operation that {@link #one} directs. */
  static final Field OR_FIRST = FIELD.optional().selector().about("else the first fitted card");

  /** The last parameter of a command that {@link #transmitToAll} directs. */
  static final Field OR_ALL = FIELD.optional().selector().about("else every fitted card");

  /** The parameter that {@link #withPreset} supplies. */
  static final Field PRESET =
      Field.of("preset", Types.PRESET)
          .optional()
          .selector()
          .about("else the current one, ignoring a recall that waits for the sync line");

  static final Field KEY =
      Field.of(
              "cards",
              Type.text(
                  "some of k, l, m and n, each once, such as k,l",
                  "(?!.*([klmn]).*\\1)[klmn]([, ]*[klmn]){0,3}",
                  "k",
                  "k,l",
                  "k,l,m",
                  "k,l,m,n"))
          .orElse("k")
          .about("the output cards that are fitted");

  private final Exchange unit;
  private final String name;
  private @Nullable Values status;

  private Card(Exchange unit, String name) {
    this.unit = unit;
    this.name = name;
  }

  /** The names of the cards that a device's settings list. */
  static List<String> fitted(Values settings) {
    return List.of(settings.text(KEY.name()).replaceAll("[, ]", "").split(""));
  }

  /**
   * The card that the arguments name, or else the first.
   *
   * @throws Failure if it is not fitted, or its firmware is too old for the arguments
   */
  static Card one(Exchange unit, Values arguments) {
    List<String> fitted = fitted(unit.settings());
    String name = arguments.has("card") ? arguments.text("card") : fitted.get(0);
    // Frames that are only printed may be for any card.
    if (unit.canRead() && !fitted.contains(name)) {
      throw Failure.invalid(
          "Card %s is not fitted: the device has cards=%s. Edit that key if the card is there."
              .formatted(name, String.join(",", fitted)));
    }
    unit.requireFirmware(arguments.with("card", name));
    return new Card(unit, name);
  }

  /** The procedure of an operation whose arguments are all that its frame needs. */
  static Values transmitToOne(Exchange unit, Values arguments) {
    return one(unit, arguments).transmit(arguments);
  }

  /**
   * Sends a frame to the card that the arguments name, or else to each that is fitted. All frames
   * are worked out before the first is sent, so a rule that one card breaks changes none.
   */
  static Values transmitToAll(Exchange unit, Values arguments, Function<Card, Values> frame) {
    List<String> names =
        arguments.has("card") ? List.of(arguments.text("card")) : fitted(unit.settings());
    List<Values> frames =
        names.stream()
            .map(name -> frame.apply(one(unit, arguments.with("card", name))).with("card", name))
            .toList();
    frames.forEach(unit::transmit);
    return Values.none();
  }

  /** See {@link Exchange#transmit}. */
  Values transmit(Values values) {
    return unit.transmit(values.with("card", name));
  }

  /** See {@link Exchange#read}. */
  Values read(String read, Values arguments) {
    // The first card goes unnamed, so that its values are known under the names that polling uses.
    boolean first = name.equals(fitted(unit.settings()).get(0));
    return unit.read(read, first ? arguments : arguments.with("card", name));
  }

  /** See {@link Exchange#lookUp}. */
  Values lookUp(String read, Values arguments) {
    return unit.canRead() ? read(read, arguments) : Values.none();
  }

  /** Its firmware; nothing if it does not say, as before 1.29. */
  Optional<Version> firmware() {
    Values system = unit.recall("system", Values.of("card", name));
    return system.isEmpty()
        ? Optional.empty()
        : Optional.of(Version.parse(system.text("firmware")));
  }

  /** Whether {@code auto-check} is on or off now; nothing if its firmware does not say. */
  Optional<String> autoCheck() {
    return firmware().map(known -> read("system", Values.none()).text("auto-check"));
  }

  /** A value of its status, which is read once; nothing if there is no unit or the code is odd. */
  Optional<String> status(String value) {
    if (status == null) {
      status = lookUp("status", Values.none());
    }
    return status.has(value) && Field.allDefined(Reads.STATUS, status.only(value::equals))
        ? Optional.of(status.text(value))
        : Optional.empty();
  }

  /** The arguments, with a value of its status for a parameter that they leave out. */
  Values complete(Values arguments, String parameter, String value) {
    if (arguments.has(parameter) || !unit.canRead()) {
      return arguments;
    }
    Supplier<Failure> odd =
        () ->
            Failure.invalid(
                "Give %s: %s reports a code for it that the manual does not define."
                    .formatted(parameter, this));
    return arguments.with(parameter, status(value).orElseThrow(odd));
  }

  /** The arguments, with its current preset unless they name one. */
  Values withPreset(Values arguments) {
    return complete(arguments, "preset", "preset-recall");
  }

  @Override
  public String toString() {
    return "card " + name;
  }
}
