package wallctl.api.driver;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import wallctl.api.Values;
import wallctl.text.Words;

/**
 * The values that a field can have: how people write them, and which code stands for each on the
 * wire. Input is forgiving where it is unambiguous.
 */
public abstract sealed class Type permits NumberType, ChoiceType, ShapeType, TextType {
  /** The kinds of type, for front ends that build a control or a schema for each. */
  public enum Kind {
    /** A whole number from {@link Type#min} to {@link Type#max}. */
    NUMBER,
    /** A number on a scale, which may be given as a percentage. */
    LEVEL,
    /** One of {@link Type#choices}. */
    CHOICE,
    /** {@code WIDTHxHEIGHT+X+Y}. */
    RECT,
    /** {@code WIDTHxHEIGHT}. */
    SIZE,
    /** {@code rrggbb}. */
    COLOR,
    /** Text of some form. */
    TEXT
  }

  Type() {}

  /** A whole number, which is its own code. */
  public static Type number(int min, int max) {
    return number(min, max, min);
  }

  /** A whole number whose codes count up from another one: presets 1 to 7 may be codes 0 to 6. */
  public static Type number(int min, int max, int firstCode) {
    return new NumberType(Kind.NUMBER, min, max, firstCode);
  }

  /** A number that may be given as a percentage of its range, rounded to the nearest step. */
  public static Type level(int min, int max) {
    return new NumberType(Kind.LEVEL, min, max, min);
  }

  /**
   * One of some names, with codes that count up from 0. {@code "vga=3"} or {@code "vga=0x03"} sets
   * a code, and counting goes on from there. {@code "dvi|hdmi"} also accepts the second name. A
   * name that is listed twice is written with its first code.
   */
  public static Type choice(String... names) {
    return new ChoiceType(List.of(names));
  }

  /** {@code off} as 0 and {@code on} as 1. */
  public static Type onOff() {
    return choice("off", "on");
  }

  /** A rectangle, on the wire as x, width, y and height of 16 bits each. */
  public static Type rect() {
    return new ShapeType(Kind.RECT);
  }

  /** A size, on the wire as width and height of 16 bits each. */
  public static Type size() {
    return new ShapeType(Kind.SIZE);
  }

  /** A colour, on the wire as red, green and blue. */
  public static Type color() {
    return new ShapeType(Kind.COLOR);
  }

  /**
   * Text that has no code, so a procedure or a protocol must interpret it.
   *
   * @param accepts what it accepts, in words
   * @param pattern a regular expression for the whole text, in lower case and with {@code x} for ×
   * @param examples at least one valid value, for help and completion
   */
  public static Type text(String accepts, String pattern, String... examples) {
    return new TextType(accepts, Pattern.compile(pattern), List.of(examples));
  }

  /** Its kind. */
  public abstract Kind kind();

  /** What it accepts, in words, such as {@code 1 to 7}. */
  public abstract String accepts();

  /** The names of a choice; for other kinds, some examples. Never empty. */
  public abstract List<String> choices();

  /** The lowest value of a number or a level; else 0. */
  public int min() {
    return 0;
  }

  /** The highest value of a number or a level; else 0. */
  public int max() {
    return 0;
  }

  /**
   * The value that a person means by the text, as in {@link Values}; nothing if it is not valid.
   */
  public final Optional<Object> parse(String text) {
    return read(Words.fold(text).replace('×', 'x'));
  }

  /** Whether a value that was decoded is one that the manual defines. */
  public boolean defines(Object value) {
    return true;
  }

  abstract Optional<Object> read(String folded);

  abstract int bytes();

  abstract long code(Object value);

  abstract Object value(long code);

  /** How many bytes it takes to hold a code. */
  static int bytesFor(long code) {
    return Math.max(1, (Long.SIZE - Long.numberOfLeadingZeros(code) + 7) / 8);
  }
}
