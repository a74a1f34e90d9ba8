package wallctl.driver.lvp86xx;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import wallctl.api.Failure;
import wallctl.api.Rect;
import wallctl.api.Values;

/** The manual's rules that no type can state. A broken one throws {@link Failure#invalid}. */
final class Rules {
  static final String WINDOW =
      "The rectangle must be at least 128x128, and end at most 32 pixels right of and 8 below the active area.";

  private static final int LEAST_SIDE = 128;
  private static final int BEYOND_RIGHT = 32;
  private static final int BEYOND_BOTTOM = 8;

  private Rules() {}

  /** Whether a window or a crop keeps {@link #WINDOW} in an output format. */
  static boolean fits(Rect rect, String format) {
    Rect active = Rect.parse(format);
    return isLargeEnough(rect)
        && rect.right() <= active.width() + BEYOND_RIGHT
        && rect.bottom() <= active.height() + BEYOND_BOTTOM;
  }

  /** Checks a window or a crop against the card's format, or against all if that is unknown. */
  static void requireFit(Card card, Rect rect) {
    requireFit(card.toString(), rect, () -> card.status("resolution"));
  }

  /** The same, with the format from anywhere. */
  static void requireFit(String card, Rect rect, Supplier<Optional<String>> resolution) {
    String broken = "rect cannot be " + rect + ". " + WINDOW;
    if (!isLargeEnough(rect)) {
      throw Failure.invalid(broken);
    }
    Optional<String> current = resolution.get();
    if (current.map(List::of).orElse(Types.FORMAT.choices()).stream()
        .noneMatch(format -> fits(rect, format))) {
      throw Failure.invalid(
          current
              .map(format -> "%s The resolution of %s is %s.".formatted(broken, card, format))
              .orElse(broken + " The largest resolutions are 1920x1080 and 1600x1200."));
    }
  }

  /** Checks the presets that some parameters name, since config mode 4 has only preset 0. */
  static void requirePresets(Card card, Values arguments, String... parameters) {
    for (String parameter : parameters) {
      if (arguments.has(parameter)
          && arguments.number(parameter) != 0
          && card.status("config-mode").equals(Optional.of("4"))) {
        throw Failure.invalid(
            "%s cannot be %s: %s is in config mode 4, which has only preset 0."
                .formatted(parameter, arguments.get(parameter), card));
      }
    }
  }

  /** Checks that a value of the card's status, if it is known, is the one that a rule wants. */
  static void requireStatus(Card card, String value, String wanted, String rule) {
    Optional<String> other = card.status(value).filter(actual -> !actual.equals(wanted));
    if (other.isPresent()) {
      throw Failure.invalid("%s, and %s is in %s.".formatted(rule, card, other.get()));
    }
  }

  /** Checks that two parameters come together or not at all, and says whether they came. */
  static boolean requireBothOrNeither(Values arguments, String first, String second) {
    if (arguments.has(first) != arguments.has(second)) {
      throw Failure.invalid(
          "Give both %s and %s, or neither: the unit cannot be asked for the one that is left out."
              .formatted(first, second));
    }
    return arguments.has(first);
  }

  /** Checks that a command names a channel, and gives the values of those that it names. */
  static Values requireChannels(Values arguments, String otherwise) {
    Values channels = arguments.only(Types.CHANNELS::contains);
    if (channels.isEmpty()) {
      throw Failure.invalid(otherwise + " at least one of ch1, ch2, ch3 and ch4.");
    }
    return channels;
  }

  private static boolean isLargeEnough(Rect rect) {
    return rect.width() >= LEAST_SIDE && rect.height() >= LEAST_SIDE;
  }
}
