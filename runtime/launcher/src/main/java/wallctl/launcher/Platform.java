package wallctl.launcher;

import static java.lang.System.Logger.Level.WARNING;

import java.io.IOException;
import java.io.Reader;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.service.condition.Condition;
import wallctl.launcher.attach.Host;
import wallctl.shell.Shell;
import wallctl.text.Disk;

/** The framework with the distribution's bundles, from its start to the end of the process. */
final class Platform {
  private static final Duration LONGEST_STOP = Duration.ofSeconds(15);

  private final Home home;
  private final Framework framework;
  private final Bundles bundles;
  private volatile @Nullable Host host;
  private final Thread watcher = new Thread(this::exitWithFramework, "wallctl end");
  private volatile boolean serving;
  private volatile boolean stopping;

  private Platform(Home home, Framework framework) {
    this.home = home;
    this.framework = framework;
    this.bundles = new Bundles(framework);
  }

  /**
   * Starts the bundles. Declarative Services activates components as their bundles start, so
   * drivers and devices are there when this returns.
   *
   * @param http where to serve HTTP; without it, the bundles for that are not even installed
   */
  static Platform start(Home home, Purpose purpose, Optional<String> http) throws IOException {
    Path distribution = distribution();
    Logs.sendTo(home.path().resolve("logs"));
    // jSerialComm runs the native library that it finds there, so it must not be a shared folder.
    System.setProperty("java.io.tmpdir", home.cache().toString());
    WarmUp.libraries();
    Map<String, String> properties = configuration(distribution, home);

    http.ifPresent(address -> properties.put("wallctl.http", address));
    String leftOut = http.isPresent() ? "" : properties.getOrDefault("wallctl.http.bundles", "");
    // A jar that the site has added may need a bundle that is otherwise spare.
    boolean lean =
        purpose == Purpose.CUE && http.isEmpty() && Bundles.hasNone(home.path().resolve("drivers"));
    String spare = lean ? properties.getOrDefault("wallctl.spare.bundles", "") : "";
    if (purpose != Purpose.STAY) {
      properties.put("wallctl.brief", "true");
    }
    Platform platform = new Platform(home, new FrameworkFactory().newFramework(properties));
    Runtime.getRuntime().addShutdownHook(new Thread(platform::stop, "wallctl stop"));
    try {
      platform.framework.start();
      platform.bundles.start(
          distribution.resolve("bundles"),
          Pattern.compile(leftOut).asMatchPredicate(),
          Pattern.compile(spare).asMatchPredicate());
    } catch (BundleException e) {
      throw Stop.error("The runtime did not start: " + e.getMessage());
    }
    if (home.temporary()) {
      platform
          .framework
          .getBundleContext()
          .registerService(
              Condition.class,
              Condition.INSTANCE,
              FrameworkUtil.asDictionary(Map.of(Condition.CONDITION_ID, "wallctl.demo")));
    }
    platform.host = new Host(home, platform::shellForGuest);
    platform.watcher.setDaemon(true);
    platform.watcher.start();
    return platform;
  }

  /** The console, if the runtime has one. */
  Optional<Shell> shell() {
    BundleContext context = framework.getBundleContext();
    return Optional.ofNullable(context == null ? null : context.getServiceReference(Shell.class))
        .map(found -> framework.getBundleContext().getService(found));
  }

  /** Another process may ask for anything. */
  private Optional<Shell> shellForGuest() {
    try {
      bundles.startSpares();
    } catch (BundleException | IllegalStateException e) {
      System.getLogger(Platform.class.getName()).log(WARNING, "A bundle did not start", e);
    }
    return shell();
  }

  /**
   * The panel's address, if HTTP is served. The web bundle offers it as a {@link Callable}, which
   * throws a sentence if it cannot listen.
   */
  Optional<String> panel() {
    BundleContext context = framework.getBundleContext();
    try {
      ServiceReference<?>[] found =
          context.getServiceReferences(Callable.class.getName(), "(wallctl.http=address)");
      return found == null
          ? Optional.empty()
          : Optional.of(String.valueOf(((Callable<?>) context.getService(found[0])).call()));
    } catch (Exception e) {
      throw Stop.error(String.valueOf(e.getMessage()));
    }
  }

  /** Waits for a signal, or for the framework to be stopped from a console. */
  int serve() throws InterruptedException {
    serving = true;
    watcher.join();
    return 0;
  }

  /** After Gogo's {@code stop 0} nothing is left to talk to. */
  private void exitWithFramework() {
    try {
      framework.waitForStop(0);
    } catch (InterruptedException e) {
      return;
    }
    if (!stopping) {
      System.exit(0);
    }
  }

  /** Lets other processes that have attached finish what they are doing. */
  void awaitGuests() throws InterruptedException {
    Objects.requireNonNull(host).drain();
  }

  private static Path distribution() {
    URL launcher = Platform.class.getProtectionDomain().getCodeSource().getLocation();
    return Path.of(URI.create(launcher.toString())).resolve("../..").normalize();
  }

  private static Map<String, String> configuration(Path distribution, Home home)
      throws IOException {
    Map<String, String> properties = new HashMap<>();
    properties.put(Constants.FRAMEWORK_STORAGE, home.cache().resolve("felix").toString());
    properties.put(
        Constants.FRAMEWORK_STORAGE_CLEAN, Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT);
    // A new driver is tried beside the old one, which may have the same version.
    properties.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
    properties.put("felix.cache.locking", "false");
    properties.put("felix.resolver.parallelism", "1");
    properties.put("felix.service.urlhandlers", "false");
    properties.put("wallctl.home", home.path().toString());
    properties.put("wallctl.drivers", distribution.resolve("drivers").toString());
    properties.put("wallctl.distribution", distribution.toString());
    Properties assembled = new Properties();
    try (Reader in = Files.newBufferedReader(distribution.resolve("lib/runtime.properties"))) {
      assembled.load(in);
    }
    assembled
        .stringPropertyNames()
        .forEach(name -> properties.put(name, assembled.getProperty(name)));
    return properties;
  }

  private void stop() {
    stopping = true;
    try {
      Host listening = host;
      if (listening != null) {
        listening.close();
        stopDevices();
        listening.awaitAnswers();
      }
      framework.stop();
      framework.waitForStop(LONGEST_STOP.toMillis());
      if (home.temporary()) {
        Disk.deleteTree(home.path());
      }
    } catch (BundleException | IOException | InterruptedException | IllegalStateException e) {
      System.getLogger(Platform.class.getName())
          .log(WARNING, "The runtime did not stop cleanly", e);
    }
    if (serving) {
      // SIGTERM is how a service is meant to end, so it is no failure.
      Runtime.getRuntime().halt(0);
    }
  }

  /**
   * The core goes first, so that it finishes its exchanges while drivers and transports are there.
   */
  private void stopDevices() throws BundleException {
    BundleContext context = framework.getBundleContext();
    ServiceReference<?> devices =
        context == null ? null : context.getServiceReference("wallctl.api.Devices");
    if (devices != null) {
      devices.getBundle().stop(Bundle.STOP_TRANSIENT);
    }
  }
}
