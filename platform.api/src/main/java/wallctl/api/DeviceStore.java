package wallctl.api;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import wallctl.api.driver.Field;

/**
 * The service that adds, changes and removes devices.
 *
 * <p>Each method checks everything first, writes the device's file atomically, and returns when the
 * change is in effect. On a bad name, key or value it throws {@link Failure} and changes nothing.
 *
 * <p>A device is also a Configuration Admin factory configuration of {@link #FACTORY_PID}, with the
 * same keys, named after the device or carrying a {@code name} property. Creating, updating or
 * deleting that configuration has the same effect as these methods, except that a bad value makes
 * the device misconfigured.
 */
@ProviderType
public interface DeviceStore {
  /** The factory PID of devices. */
  String FACTORY_PID = "wallctl.device";

  /** Adds a device; {@code driver} and {@code port} are required. */
  Device add(String name, Map<String, String> keys);

  /**
   * Changes some keys and keeps the rest, with the file's comments. An empty value removes its key.
   */
  Device edit(String name, Map<String, String> keys);

  /** Removes a device and its file. */
  void remove(String name);

  /** The keys that a device of this driver may have, besides {@code driver} and {@code port}. */
  List<Field> keys(String driver);
}
