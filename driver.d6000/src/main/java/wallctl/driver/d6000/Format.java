package wallctl.driver.d6000;

import static wallctl.driver.d6000.Table.broken;

import java.util.List;
import java.util.stream.Stream;
import wallctl.api.Rect;
import wallctl.api.driver.Type;

/**
 * An output format. Each of twelve has a mode of its own; any other is the custom mode with a size.
 *
 * @param size the pixels that it fills
 * @param rate {@code 50} or {@code 60}
 */
record Format(Rect size, String rate) {
  static final String CUSTOM = "custom";

  /** The manual gives these codes in decimal. */
  private static final List<String> MODES =
      List.of(
          "1440x1440@60=1",
          "1920x1080@60=6",
          "custom=9",
          "2160x960@60=10",
          "1200x1600@60=11",
          "1600x1344@60=12",
          "2160x1160@50=16",
          "2048x1200@50=17",
          "1920x1200@50=19",
          "1920x1080@50=20",
          "1680x1440@50=21",
          "1440x1680@50=23",
          "1200x1960@50=24");

  private static final int LEAST = 960;
  private static final int MOST = 2160;
  private static final String SIZE = "[1-9]\\d{0,4}x[1-9]\\d{0,4}";
  private static final String RATE = "@(50|60)";
  private static final String HERTZ = "( ?hz)?";

  static final Type MODE = modes();
  static final Bounds LARGEST = new Bounds(MOST, MOST, "the largest resolution");
  static final String CUSTOM_RULE =
      "width and height must be 960 to 2160, and (width + 64) x (height + 24) must be below 2475000 at 60 Hz or 2970000 at 50 Hz";
  static final List<String> STANDARD =
      MODE.choices().stream().filter(mode -> !mode.equals(CUSTOM)).toList();
  static final Type TYPE =
      Type.text("WIDTHxHEIGHT@50 or WIDTHxHEIGHT@60", SIZE + RATE, STANDARD.toArray(String[]::new));

  /** What {@link #meant} takes. */
  static final Type TYPED =
      Type.text(
          "WIDTHxHEIGHT@50 or WIDTHxHEIGHT@60, or the size of just one standard format",
          SIZE + "(" + RATE + HERTZ + ")?",
          STANDARD.toArray(String[]::new));

  /** The same with its rate, as a custom format may have either. */
  static final Type TYPED_WITH_RATE =
      Type.text(TYPE.accepts(), SIZE + RATE + HERTZ, STANDARD.toArray(String[]::new));

  /** The modes, with more codes that a unit may report. */
  static Type modes(String... more) {
    return Type.choice(Stream.concat(MODES.stream(), Stream.of(more)).toArray(String[]::new));
  }

  static Format parse(String text) {
    return new Format(Rect.parse(text), text.substring(text.indexOf('@') + 1));
  }

  /** The format that a person means: 60Hz is 60, and a size is the one standard format of it. */
  static Format meant(String text) {
    if (text.contains("@")) {
      return parse(text.replaceFirst(HERTZ + "$", ""));
    }
    return MODE.parse(text)
        .map(mode -> parse(mode.toString()))
        .orElseThrow(() -> broken("format", text, "add its rate, @50 or @60"));
  }

  /** The format that a mode stands for; a code that the manual does not define stays a number. */
  static Object shown(Object mode, Object customSize, Object rate) {
    return isCustom(mode) ? customSize + "@" + rate : mode;
  }

  static boolean isCustom(Object mode) {
    return mode.toString().startsWith(CUSTOM);
  }

  boolean isStandard() {
    return STANDARD.contains(toString());
  }

  String mode() {
    return isStandard() ? toString() : CUSTOM;
  }

  /** Whether the custom mode can make it. */
  boolean fitsCustom() {
    return Math.min(size.width(), size.height()) >= LEAST
        && LARGEST.area().contains(size)
        && (size.width() + 64) * (size.height() + 24) < (rate.equals("60") ? 2_475_000 : 2_970_000);
  }

  void requirePossible() {
    if (!isStandard()) {
      requireFitsCustom();
    }
  }

  void requireFitsCustom() {
    if (!fitsCustom()) {
      throw broken("format", this, "in a custom format, " + CUSTOM_RULE);
    }
  }

  @Override
  public String toString() {
    return size.size() + "@" + rate;
  }
}
