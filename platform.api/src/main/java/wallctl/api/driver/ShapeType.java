package wallctl.api.driver;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wallctl.api.Rect;

/** Rectangles, sizes and colours: several numbers that are written as one word. */
final class ShapeType extends Type {
  private static final Pattern RECT = Pattern.compile("\\d{1,5}x\\d{1,5}\\+\\d{1,5}\\+\\d{1,5}");
  private static final Pattern SIZE = Pattern.compile("\\d{1,5}x\\d{1,5}");
  private static final Pattern COLOR = Pattern.compile("(?:#|0x)?([0-9a-f]{6})");
  private static final Rect WORDS = new Rect(0xFFFF, 0xFFFF, 0, 0);

  private final Kind kind;

  ShapeType(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String accepts() {
    return switch (kind) {
      case RECT -> "WIDTHxHEIGHT+X+Y, such as 960x540+0+0";
      case SIZE -> "WIDTHxHEIGHT, such as 1920x1080";
      default -> "a colour, such as ff8000";
    };
  }

  @Override
  public List<String> choices() {
    return switch (kind) {
      case RECT -> List.of("960x540+0+0", "1920x1080+0+0");
      case SIZE -> List.of("1920x1080");
      default -> List.of("ff8000");
    };
  }

  @Override
  Optional<Object> read(String text) {
    if (kind == Kind.COLOR) {
      Matcher color = COLOR.matcher(text);
      return color.matches() ? Optional.of(color.group(1)) : Optional.empty();
    }
    String shape = text.replace('*', 'x');
    if (!(kind == Kind.RECT ? RECT : SIZE).matcher(shape).matches()) {
      return Optional.empty();
    }
    Rect rect = Rect.parse(shape);
    return WORDS.contains(rect) ? Optional.of(value(code(rect))) : Optional.empty();
  }

  @Override
  int bytes() {
    return switch (kind) {
      case RECT -> 8;
      case SIZE -> 4;
      default -> 3;
    };
  }

  @Override
  long code(Object value) {
    if (kind == Kind.COLOR) {
      return Long.parseLong(value.toString(), 16);
    }
    Rect rect = Rect.parse(value.toString());
    return kind == Kind.SIZE
        ? words(rect.width(), rect.height())
        : words(rect.x(), rect.width(), rect.y(), rect.height());
  }

  @Override
  Object value(long code) {
    return switch (kind) {
      case RECT -> new Rect(word(code, 2), word(code, 0), word(code, 3), word(code, 1)).toString();
      case SIZE -> word(code, 1) + "x" + word(code, 0);
      default -> HexFormat.of().toHexDigits(code, 6);
    };
  }

  private static long words(int... words) {
    long code = 0;
    for (int word : words) {
      if (word > 0xFFFF) {
        throw new IllegalArgumentException(word + " does not fit 16 bits");
      }
      code = code << 16 | word;
    }
    return code;
  }

  private static int word(long code, int fromLowest) {
    return (int) (code >>> (16 * fromLowest) & 0xFFFF);
  }
}
