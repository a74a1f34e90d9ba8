package wallctl.api;

import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Register a service of this type to hear of changes.
 *
 * <p>Each listener is called on a thread of its own, in the order of events, so a slow one holds up
 * nobody else. One that falls 10,000 events behind loses the oldest.
 */
@ConsumerType
public interface DeviceListener {
  /** A device was added, or its state or settings changed. */
  default void deviceChanged(Device device) {}

  /** A device was removed. */
  default void deviceRemoved(String device) {}

  /**
   * What is known of a unit changed.
   *
   * @param device the device's name
   * @param changed the values that are new or different
   * @param forgotten the names of values that are no longer known
   */
  default void valuesChanged(String device, Values changed, Set<String> forgotten) {}

  /** A driver came, went or was rejected. */
  default void driversChanged() {}

  /** Bytes crossed a line. */
  default void traffic(Traffic traffic) {}
}
