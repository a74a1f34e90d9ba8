package wallctl.core;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.framework.BundleContext;

/** The folders that framework properties name. */
public final class Home {
  private Home() {}

  /**
   * A folder of the home, which is the property {@code wallctl.home} or else {@code ~/.wallctl}.
   */
  public static Path folder(BundleContext context, String name) {
    String home = context.getProperty("wallctl.home");
    return (home == null ? Path.of(System.getProperty("user.home"), ".wallctl") : Path.of(home))
        .resolve(name)
        .toAbsolutePath();
  }

  /** The folder of the drivers that came with the runtime: the property {@code wallctl.drivers}. */
  public static Optional<Path> shippedDrivers(BundleContext context) {
    return Optional.ofNullable(context.getProperty("wallctl.drivers")).map(Path::of);
  }
}
