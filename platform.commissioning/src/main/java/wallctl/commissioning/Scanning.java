package wallctl.commissioning;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Values;

/**
 * The service that finds units. It sends nothing but reads, and only to the ports that it is given.
 */
@ProviderType
public interface Scanning {
  /**
   * Tries each driver's baud rate and probe on some ports, all at once. A port that does not open
   * makes the report a failure, and does not stop the others.
   *
   * @param addresses those to try; if empty, 1 to 8 and then, where none of those answers, a
   *     family's broadcast address
   * @param timeout how long each answer may take; if empty, long enough for a serial line
   * @throws Failure if an argument is invalid, or the thread is interrupted
   */
  Report scan(
      List<String> ports,
      List<Integer> addresses,
      Optional<Duration> timeout,
      Consumer<String> progress);

  /**
   * What a scan found.
   *
   * @param outcome a failure if a port could not be scanned
   * @param message the cause of that failure, or nothing
   * @param found the units that answered, by port
   * @param notes sentences about what was not tried, and what a scan cannot tell
   */
  record Report(Outcome outcome, String message, List<Found> found, List<String> notes) {
    /** Copies the lists. */
    public Report {
      found = List.copyOf(found);
      notes = List.copyOf(notes);
    }
  }

  /**
   * A unit that answered.
   *
   * @param port its port, as it was given
   * @param driver the id of the driver whose probe it answered
   * @param keys what a device for it needs besides those two, with its {@code address}
   * @param facts what it said of itself, such as {@code cards} and {@code firmware}
   * @param simulated whether a simulator answered
   * @param device the name of the device that it already is; may be empty
   */
  record Found(
      String port, String driver, Values keys, Values facts, boolean simulated, String device) {}
}
