package wallctl.core.drivers;

import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import org.osgi.framework.Bundle;

/**
 * Where a driver came from, which decides between drivers with one id.
 *
 * @param bundle the id of its bundle
 * @param shipped whether it came with the runtime
 * @param version the version of its bundle
 * @param source the file of its bundle
 */
public record Origin(
    long bundle, boolean shipped, org.osgi.framework.Version version, String source) {
  /** What was added wins over what was shipped, then the higher version, then the later bundle. */
  static final Comparator<Origin> PRECEDENCE =
      Comparator.comparing((Origin origin) -> !origin.shipped)
          .thenComparing(Origin::version)
          .thenComparing(Origin::bundle);

  private static final String SHIPPED = "#shipped-";

  /** A location that no other bundle has, and that Gogo's {@code update} can still open. */
  static String location(Path jar, boolean shipped, long serial) {
    return jar.toUri() + (shipped ? SHIPPED : "#") + serial;
  }

  static boolean isDeployed(String location) {
    return location.matches("file:/[^?#]*#(shipped-)?\\d+");
  }

  static Origin of(Bundle bundle) {
    String location = bundle.getLocation();
    String source =
        isDeployed(location)
            ? Path.of(URI.create(location.replaceFirst("#.*", ""))).toString()
            : location;
    return new Origin(
        bundle.getBundleId(), location.contains(SHIPPED), bundle.getVersion(), source);
  }

  String fileName() {
    return source.replaceFirst(".*[/\\\\]", "");
  }
}
