package wallctl.api.driver;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Values;

/**
 * What the platform lends a driver to find out about one unit: blocking reads, and no commands. It
 * is valid on one thread, until the call that was given it returns. Unlike a {@link Procedure}'s
 * calls, other requests may come between its reads.
 */
@ProviderType
public interface Survey {
  /** The device's {@code address} and the driver's own keys, among others. */
  Values keys();

  /**
   * Asks for one of the reads that users see.
   *
   * @throws Failure if it is invalid, refused or not answered
   */
  Values read(Request read);

  /** As {@link #read}, but gives nothing if the unit is silent or its firmware lacks the read. */
  default Optional<Values> tryRead(Request read) {
    try {
      return Optional.of(read(read));
    } catch (Failure e) {
      if (e.outcome() != Outcome.TIMEOUT && e.outcome() != Outcome.INVALID) {
        throw e;
      }
      return Optional.empty();
    }
  }
}
