package wallctl.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations as people write them: {@code 250ms}, {@code 1.5s}, {@code 2m}, {@code 1h}. */
public final class Durations {
  private static final Pattern FORM = Pattern.compile("(\\d{1,7}(?:\\.\\d{1,3})?) ?(ms|s|m|min|h)");

  private Durations() {}

  /**
   * The duration, or nothing if the text is none. A bare number is none, as its unit is unclear,
   * and so is a fraction of a millisecond.
   */
  public static Optional<Duration> parse(String text) {
    Matcher form = FORM.matcher(Words.fold(text));
    if (!form.matches()) {
      return Optional.empty();
    }
    long unit =
        switch (form.group(2)) {
          case "ms" -> 1;
          case "s" -> 1_000;
          case "h" -> 3_600_000;
          default -> 60_000;
        };
    BigDecimal millis = new BigDecimal(form.group(1)).multiply(BigDecimal.valueOf(unit));
    boolean whole = millis.stripTrailingZeros().scale() <= 0;
    return whole ? Optional.of(Duration.ofMillis(millis.longValue())) : Optional.empty();
  }

  /** The duration in a form that {@link #parse} reads back. */
  public static String format(Duration duration) {
    long millis = duration.toMillis();
    return millis < 1_000
        ? millis + "ms"
        : BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString() + "s";
  }
}
