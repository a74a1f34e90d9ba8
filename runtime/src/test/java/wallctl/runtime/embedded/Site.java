package wallctl.runtime.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleWiring;
import wallctl.api.Device;
import wallctl.api.DeviceStore;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.transport.Transport;
import wallctl.harness.Running;
import wallctl.shell.Shell;
import wallctl.text.Disk;

/**
 * The distribution's bundles in a framework in this process. The system bundle exports the API, so
 * a test calls the services as another bundle would.
 */
final class Site implements AutoCloseable {
  private static final String SHARED =
      "wallctl.api;wallctl.api.driver;wallctl.api.framing;wallctl.api.transport;wallctl.shell;"
          + "version=1.0.0,org.osgi.service.cm;version=1.6.1";
  private static final Pattern BUNDLES =
      Pattern.compile(
          "(platform\\.(core|console)|transport\\.sim|.*jackson-core|org\\.osgi\\.util\\..*"
              + "|org\\.osgi\\.service\\.component|org\\.apache\\.felix\\.(scr|configadmin|gogo\\..*))\\.jar");

  final Wire wire = new Wire();
  private final Path folder;
  private final Framework framework;

  /** Starts with these jars as the drivers that came with the runtime. */
  Site(Path folder, LampJar... shipped) throws IOException, BundleException {
    this.folder = folder;
    Files.createDirectories(home("drivers"));
    Files.createDirectories(home("devices"));
    Path drivers = Files.createDirectories(folder.resolve("shipped"));
    for (LampJar jar : shipped) {
      Files.write(drivers.resolve("driver." + jar.id() + ".jar"), jar.bytes());
    }
    framework =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    folder.resolve("cache").toString(),
                    Constants.FRAMEWORK_BSNVERSION,
                    Constants.FRAMEWORK_BSNVERSION_MULTIPLE,
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    SHARED,
                    "felix.bootdelegation.implicit",
                    "false",
                    "felix.service.urlhandlers",
                    "false",
                    "felix.cm.pm",
                    "memory",
                    "gosh.args",
                    "--nointeractive",
                    "wallctl.home",
                    folder.resolve("home").toString(),
                    "wallctl.drivers",
                    drivers.toString()));
    framework.start();
    context().registerService(Transport.class, wire, null);
    List<Bundle> bundles = new ArrayList<>();
    try (Stream<Path> jars = Files.list(Path.of("target/wallctl/bundles"))) {
      for (Path jar : jars.sorted().toList()) {
        if (BUNDLES.matcher(jar.getFileName().toString()).matches()) {
          bundles.add(context().installBundle(jar.toUri().toString()));
        }
      }
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  <T> T service(Class<T> type) {
    Running.until(type + " is there", () -> context().getServiceReference(type) != null);
    return context().getService(context().getServiceReference(type));
  }

  Devices devices() {
    return service(Devices.class);
  }

  Path home(String name) {
    return folder.resolve("home").resolve(name);
  }

  /** Adds a device that is not polled. */
  void add(String name, String driver, String port) {
    service(DeviceStore.class)
        .add(name, Map.of("driver", driver, "port", port, "timeout", "10s", "groups", "lamps"));
  }

  Result send(String device, String command, String... arguments) {
    return devices().send(device, Request.of(command, arguments)).join();
  }

  /** Puts a file into the home's drivers in one step. */
  Path copy(String name, byte[] content) throws IOException {
    Disk.replace(home("drivers/" + name), content);
    return home("drivers/" + name);
  }

  /** Copies a jar, and waits until its driver is in use. */
  Path deploy(String name, LampJar jar) throws IOException {
    Path file = copy(name, jar.bytes());
    awaitVersion(jar.id(), jar.version());
    return file;
  }

  void awaitVersion(String id, String version) {
    Running.until(id + " " + version + " is in use", () -> version(id).equals(version));
  }

  /** The version of the driver that is in use; empty if there is none. */
  String version(String id) {
    return entry(id).map(Drivers.Entry::version).orElse("");
  }

  /** Waits until {@code drivers} finds fault with a file, and says how. */
  String awaitProblem(String file) {
    Running.until(file + " is rejected", () -> entry(file).isPresent());
    return entry(file).orElseThrow().problem();
  }

  Optional<Drivers.Entry> entry(String id) {
    return service(Drivers.class).list().stream().filter(e -> e.id().equals(id)).findFirst();
  }

  void awaitState(String device, Device.State state) {
    Running.until(
        device + " is " + state,
        () ->
            devices().list().stream().anyMatch(d -> d.name().equals(device) && d.state() == state));
  }

  /** The bundle of the driver that is in use. */
  Bundle bundle(String id) {
    return FrameworkUtil.getBundle(service(Drivers.class).driver(id).getClass());
  }

  ClassLoader classLoader(String id) {
    return bundle(id).adapt(BundleWiring.class).getClassLoader();
  }

  Operator operator() {
    return new Operator(service(Shell.class), folder);
  }

  @Override
  public void close() throws BundleException {
    framework.stop();
    try {
      FrameworkEvent end = framework.waitForStop(Duration.ofMinutes(1).toMillis());
      assertThat(end.getType()).as("how the framework ended").isEqualTo(FrameworkEvent.STOPPED);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
