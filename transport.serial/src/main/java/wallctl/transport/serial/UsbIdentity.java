package wallctl.transport.serial;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import wallctl.api.Failure;
import wallctl.api.Port;
import wallctl.text.Words;

/**
 * An adapter by what it is, whatever number the system gives it.
 *
 * @param text {@code usb:VID:PID} with an optional {@code :SERIAL}, in lower case
 */
record UsbIdentity(String text) {
  private static final Pattern FORM = Pattern.compile("usb:[0-9a-f]{4}:[0-9a-f]{4}(:.+)?");

  static boolean isOne(String port) {
    return Words.fold(port).startsWith("usb:");
  }

  static UsbIdentity parse(String port) {
    if (!FORM.matcher(Words.fold(port)).matches()) {
      throw Failure.invalid(
          Words.quote(port)
              + " is not of the form usb:VID:PID[:SERIAL], such as usb:0403:6001. Run ports to see each adapter's.");
    }
    return new UsbIdentity(Words.fold(port));
  }

  /** Empty for a port that is not on USB. */
  static String format(int vendor, int product, @Nullable String serial) {
    boolean numbered = serial != null && !serial.isBlank() && !serial.equals("Unknown");
    return vendor <= 0
        ? ""
        : "usb:%04x:%04x%s".formatted(vendor, product, numbered ? ":" + serial : "");
  }

  /** The name of the one port that it fits. To guess among several could drive the wrong wall. */
  String findAmong(List<Port> ports) throws IOException {
    List<String> names =
        ports.stream()
            .filter(port -> (Words.fold(port.identity()) + ":").startsWith(text + ":"))
            // macOS lists each port twice, and its tty twin waits for a carrier.
            .map(port -> port.name().replace("/dev/tty.", "/dev/cu."))
            .distinct()
            .toList();
    if (names.size() == 1) {
      return names.get(0);
    }
    throw new IOException(
        names.isEmpty()
            ? "No adapter " + text + " is plugged in. Run ports to see what there is."
            : text
                + " fits "
                + Words.list(names)
                + ". Add the serial number, or use a link in /dev/serial/by-path.");
  }
}
