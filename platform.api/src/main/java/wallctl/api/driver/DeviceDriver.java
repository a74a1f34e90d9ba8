package wallctl.api.driver;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import wallctl.api.Values;

/**
 * The service that a driver bundle registers, one for each family of units. It serves every device
 * of that family, from many threads, so it keeps no state.
 */
@ConsumerType
public interface DeviceDriver {
  /** The family's commands and reads. */
  Family family();

  /** How those become bytes. */
  Protocol protocol();

  /**
   * A new simulated unit in its factory state, for {@code sim:} ports.
   *
   * @param settings the device's {@code address} and the driver's own keys
   */
  default Optional<Simulator> simulator(Values settings) {
    return Optional.empty();
  }
}
