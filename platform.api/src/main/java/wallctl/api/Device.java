package wallctl.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A device at one moment.
 *
 * @param name its name, which is unique whatever the letter case
 * @param driver the id of its driver
 * @param port its port, as typed
 * @param state whether it can be reached
 * @param reason a sentence that says why it is in that state and what to do
 * @param simulated whether a simulator stands behind its port
 * @param groups the groups that it belongs to
 * @param settings its keys, with their defaults filled in as far as they are known
 * @param values what is known of the unit; a value of one channel, window or card is named with it,
 *     as in {@code source-window.dvi}
 */
public record Device(
    String name,
    String driver,
    String port,
    State state,
    String reason,
    boolean simulated,
    List<String> groups,
    Values settings,
    Map<String, Reading> values) {

  /** Copies the collections. */
  public Device {
    groups = List.copyOf(groups);
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Whether a device can be reached. */
  public enum State {
    /** The unit answered last time. */
    ONLINE,
    /** The unit has not been heard from yet. */
    UNKNOWN,
    /** The unit did not answer last time. Commands are still tried. */
    NO_ANSWER,
    /** The port cannot be opened. */
    NO_PORT,
    /** The driver is not installed. */
    NO_DRIVER,
    /** The device's settings are wrong. */
    MISCONFIGURED,
    /** The device is switched off in its settings. */
    DISABLED;

    /** The name as the console and JSON spell it, such as {@code no-answer}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
