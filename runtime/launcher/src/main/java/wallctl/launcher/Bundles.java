package wallctl.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** The jars of the distribution's bundles folder, in the framework. */
final class Bundles {
  private final Framework framework;
  private final List<Bundle> spares = new ArrayList<>();

  Bundles(Framework framework) {
    this.framework = framework;
  }

  /**
   * Starts them.
   *
   * @param leftOut tells the files that are not even installed
   * @param spare tells the files that wait for {@link #startSpares}
   */
  synchronized void start(Path folder, Predicate<String> leftOut, Predicate<String> spare)
      throws IOException, BundleException {
    BundleContext context = framework.getBundleContext();
    List<Bundle> wanted = new ArrayList<>();
    List<Path> jars = jarsIn(folder);
    jars.sort(Bundles::byTurn);
    for (Path jar : jars) {
      String name = jar.getFileName().toString();
      if (!leftOut.test(name)) {
        (spare.test(name) ? spares : wanted).add(context.installBundle("reference:" + jar.toUri()));
      }
    }
    // One at a time is slower. A bundle that does not resolve says why when it is started.
    framework.adapt(FrameworkWiring.class).resolveBundles(wanted);
    WarmUp.classesOf(wanted);
    start(wanted);
  }

  synchronized void startSpares() throws BundleException {
    start(spares);
    spares.clear();
  }

  /** Whether a folder is known to hold no jar. */
  static boolean hasNone(Path folder) {
    try {
      return jarsIn(folder).isEmpty();
    } catch (IOException e) {
      return false;
    }
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    List<Path> jars = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
          jars.add(file);
        }
      }
    }
    return jars;
  }

  /** Transports go first, so that the core has them all when it first plans its lines. */
  private static int byTurn(Path one, Path other) {
    int order = Boolean.compare(isTransport(other), isTransport(one));
    return order == 0 ? one.compareTo(other) : order;
  }

  private static boolean isTransport(Path jar) {
    return jar.getFileName().toString().startsWith("transport.");
  }

  private static void start(List<Bundle> bundles) throws BundleException {
    for (Bundle bundle : bundles) {
      if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    }
  }
}
