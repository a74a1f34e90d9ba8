package wallctl.api.driver;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Whole numbers in a range, and levels. */
final class NumberType extends Type {
  private static final int MOST_DIGITS = 9;
  private static final Pattern HEX = Pattern.compile("0x[0-9a-f]{1,7}");
  private static final Pattern PERCENT = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,20})?) ?%");
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  private final Kind kind;
  private final int min;
  private final int max;
  private final int offset;

  NumberType(Kind kind, int min, int max, int firstCode) {
    if (min > max || firstCode < 0) {
      throw new IllegalArgumentException(
          "Bad range " + min + " to " + max + " from code " + firstCode);
    }
    this.kind = kind;
    this.min = min;
    this.max = max;
    this.offset = firstCode - min;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String accepts() {
    String range = min == max ? "only " + min : min + " to " + max;
    return kind == Kind.LEVEL ? range + ", or 0% to 100%" : range;
  }

  @Override
  public List<String> choices() {
    IntStream some =
        max - min < 16 ? IntStream.rangeClosed(min, max) : IntStream.of(min, (min + max) / 2, max);
    return some.mapToObj(Integer::toString).toList();
  }

  @Override
  public int min() {
    return min;
  }

  @Override
  public int max() {
    return max;
  }

  @Override
  public boolean defines(Object value) {
    return value instanceof Integer number && number >= min && number <= max;
  }

  @Override
  Optional<Object> read(String text) {
    if (isDecimal(text)) {
      return within(Integer.parseInt(text));
    } else if (HEX.matcher(text).matches()) {
      return within(Integer.parseInt(text.substring(2), 16));
    }
    Matcher percent = PERCENT.matcher(text);
    return kind == Kind.LEVEL && percent.matches()
        ? share(new BigDecimal(percent.group(1)))
        : Optional.empty();
  }

  /** A sign, if any, and no more digits than an int is sure to hold. */
  private static boolean isDecimal(String text) {
    int start = text.startsWith("+") || text.startsWith("-") ? 1 : 0;
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.length() > start && text.length() - start <= MOST_DIGITS;
  }

  private Optional<Object> within(Integer number) {
    return defines(number) ? Optional.of(number) : Optional.empty();
  }

  private Optional<Object> share(BigDecimal percent) {
    if (percent.compareTo(HUNDRED) > 0) {
      return Optional.empty();
    }
    BigDecimal steps = percent.multiply(BigDecimal.valueOf((long) max - min));
    return Optional.of(min + steps.divide(HUNDRED, 0, RoundingMode.HALF_UP).intValue());
  }

  @Override
  int bytes() {
    return bytesFor(code(max));
  }

  @Override
  long code(Object value) {
    return (value instanceof Integer number ? number : Long.parseLong(value.toString())) + offset;
  }

  @Override
  Object value(long code) {
    return (int) (code - offset);
  }
}
