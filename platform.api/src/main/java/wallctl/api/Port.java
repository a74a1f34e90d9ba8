package wallctl.api;

import java.util.List;

/**
 * A port that a transport can see.
 *
 * @param name what to give as a device's port, such as {@code /dev/ttyUSB0}
 * @param identity a name that follows the hardware, such as {@code usb:0403:6001:A50285BI}; may be
 *     empty
 * @param description what the system calls it; may be empty
 * @param devices the devices that use it
 */
public record Port(String name, String identity, String description, List<String> devices) {
  /** Copies the list. */
  public Port {
    devices = List.copyOf(devices);
  }
}
