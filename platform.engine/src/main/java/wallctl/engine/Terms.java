package wallctl.engine;

import java.time.Duration;
import java.util.function.BiConsumer;
import wallctl.api.Values;

/**
 * The terms on which a unit is spoken to.
 *
 * @param settings values for the {@linkplain Dialect#keys keys} that the driver sees
 * @param baud the line's speed
 * @param timeout how long an answer may take
 * @param retries how often what is safe to repeat is sent again
 * @param company who else is on the line
 * @param store changes a key in the device's file
 */
public record Terms(
    Values settings,
    int baud,
    Duration timeout,
    int retries,
    Company company,
    BiConsumer<String, String> store) {

  /** The time-out of a device that names none. */
  public static final Duration USUAL_TIMEOUT = Duration.ofSeconds(1);

  /** The retries of a device that names none. */
  public static final int USUAL_RETRIES = 1;

  /** Who else is on a device's line. */
  public enum Company {
    /** Nobody. */
    ALONE,
    /** Others, which its address does not reach. */
    SHARED,
    /** Others, which its address reaches too: their answers would collide. */
    CROWDED
  }
}
