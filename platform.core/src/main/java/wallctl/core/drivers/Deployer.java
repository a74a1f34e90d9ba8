package wallctl.core.drivers;

import static java.lang.System.Logger.Level.INFO;
import static java.lang.System.Logger.Level.WARNING;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import wallctl.api.Drivers.Entry;
import wallctl.api.Failure;
import wallctl.core.Patrol;
import wallctl.core.Stamp;
import wallctl.core.Threads;
import wallctl.core.store.Definition;
import wallctl.core.store.DeviceFolder;
import wallctl.text.HomeFolder;

/**
 * Keeps a bundle running for each jar in the drivers folders. A changed jar is started beside the
 * old bundle, which goes only once the new one works. Felix FileInstall stops the old one first and
 * cannot roll back, which is why it is not used.
 */
@Component(service = Deployer.class, immediate = true)
public final class Deployer {
  private static final System.Logger LOG = System.getLogger(Deployer.class.getName());
  private static final Duration PUT_OFF = Duration.ofSeconds(2);
  private static final Duration SCAN = Duration.ofMillis(100);

  private final Catalog catalog;
  private final Trial trial;
  private final Path home;
  private final Optional<Path> shipped;
  private final Map<Path, Stamp> tried = new HashMap<>();
  private final Map<Path, Deployment> running = new HashMap<>();
  private final Map<Path, String> problems = new TreeMap<>();
  private final Executor retirements = Threads.pool("driver retirement");
  private final Patrol scanner;
  private final long start = System.nanoTime();

  /**
   * In a brief run, the shipped jars that no device needs: loading them is a quarter of a start.
   */
  private volatile @Nullable Predicate<Path> putOff;

  /** A bundle that passed its trial, with the jar to go back to if an update spoils it. */
  private record Deployment(Jar jar, Bundle bundle, long modified, boolean hasDriver) {
    boolean wasUpdated() {
      return bundle.getLastModified() != modified && bundle.getState() != Bundle.UNINSTALLED;
    }
  }

  /** Starts the drivers that are there, so that they are in use when this service appears. */
  @Activate
  public Deployer(
      BundleContext context,
      @Reference ServiceComponentRuntime components,
      @Reference Catalog catalog,
      @Reference DeviceFolder devices) {
    this.catalog = catalog;
    this.trial = new Trial(context, components, catalog);
    this.home = HomeFolder.of(context.getProperty(HomeFolder.PROPERTY), "drivers");
    this.shipped = Optional.ofNullable(context.getProperty("wallctl.drivers")).map(Path::of);
    Stream.of(context.getBundles())
        .filter(bundle -> Origin.isDeployed(bundle.getLocation()))
        .forEach(this::uninstall);
    Set<String> used =
        devices.definitions().values().stream().map(Definition::driver).collect(Collectors.toSet());
    if (Boolean.parseBoolean(context.getProperty("wallctl.brief"))) {
      putOff =
          jar ->
              !used.contains(
                  jar.getFileName().toString().replaceFirst("^driver\\.(.*)\\.jar$", "$1"));
    }
    scan();
    if (used.stream().map(catalog::find).anyMatch(Optional::isEmpty)) {
      loadTheRest();
    }
    catalog.onDemand(this::loadTheRest);
    scanner =
        new Patrol(
            "driver scan",
            Stream.concat(Stream.of(home), shipped.stream()).toList(),
            SCAN,
            this::tick);
  }

  private void tick() {
    if (System.nanoTime() - start > PUT_OFF.toNanos()) {
      loadTheRest();
    }
    scan();
  }

  private void loadTheRest() {
    if (putOff != null) {
      synchronized (this) {
        if (putOff != null) {
          scan(null);
          putOff = null;
        }
      }
    }
  }

  @Deactivate
  void close() {
    scanner.close();
  }

  private synchronized void scan() {
    scan(putOff);
  }

  private void scan(@Nullable Predicate<Path> leftOut) {
    List.copyOf(running.values()).stream().filter(Deployment::wasUpdated).forEach(this::review);
    catalog.giveUpOverdue();
    Map<Path, Stamp> now = new LinkedHashMap<>();
    shipped.ifPresent(folder -> now.putAll(list(folder)));
    if (leftOut != null) {
      now.keySet().removeIf(leftOut);
    }
    now.putAll(list(home));
    if (!now.equals(tried)) {
      follow(now);
    }
    catalog.reject(problems.entrySet().stream().map(this::entry).toList());
  }

  private void follow(Map<Path, Stamp> now) {
    problems.keySet().retainAll(now.keySet());
    List<Path> due =
        now.keySet().stream()
            .filter(file -> !Objects.equals(now.get(file), tried.get(file)))
            .toList();
    while (!due.isEmpty()) {
      boolean newLibrary = false;
      for (Path file : due) {
        newLibrary |= deploy(file, () -> Jar.read(file)).filter(Trial::isLibrary).isPresent();
      }
      // It may be what a rejected jar lacked.
      due = newLibrary ? List.copyOf(problems.keySet()) : List.of();
    }
    for (Path file : List.copyOf(running.keySet())) {
      if (!now.containsKey(file)) {
        LOG.log(INFO, file + " is gone");
        replace(Set.of(), running.remove(file));
      }
    }
    tried.clear();
    tried.putAll(now);
  }

  /** Somebody has updated a bundle, as Gogo does, with no trial. If that spoilt it, undoes it. */
  private void review(Deployment was) {
    Path file = was.jar.file;
    long modified = was.bundle.getLastModified();
    running.put(file, new Deployment(was.jar, was.bundle, modified, was.hasDriver));
    // What looks like a fault may be the start of the next update, which a second trial waits for.
    Optional<String> fault = faultOf(was).flatMap(first -> faultOf(was));
    if (fault.isPresent()
        && was.bundle.getLastModified() == modified
        && deploy(file, was::jar).isPresent()) {
      complain(file, "Its update was undone. " + fault.get());
    }
  }

  private Optional<String> faultOf(Deployment deployment) {
    try {
      trial.start(deployment.bundle, deployment.hasDriver);
      return Optional.empty();
    } catch (Failure e) {
      return Optional.of(e.getMessage());
    }
  }

  /** A folder that cannot be listed has not lost its drivers. */
  private Map<Path, Stamp> list(Path folder) {
    try {
      return Stamp.list(folder, ".jar");
    } catch (IOException e) {
      Map<Path, Stamp> earlier = new HashMap<>(tried);
      earlier.keySet().removeIf(jar -> !jar.startsWith(folder));
      return earlier;
    }
  }

  private Optional<Bundle> deploy(Path file, Supplier<Jar> content) {
    Deployment old = running.get(file);
    Bundle bundle = null;
    try {
      Jar jar = content.get();
      bundle = trial.install(jar, !file.startsWith(home));
      trial.start(bundle, old != null && old.hasDriver);
      boolean hasDriver = catalog.hasDriverFrom(bundle.getBundleId());
      running.put(file, new Deployment(jar, bundle, bundle.getLastModified(), hasDriver));
    } catch (Failure e) {
      complain(file, e.getMessage());
      Optional.ofNullable(bundle).ifPresent(this::retire);
      return Optional.empty();
    }
    if (file.startsWith(home)) {
      LOG.log(INFO, file + " is deployed, version " + bundle.getVersion());
    }
    problems.remove(file);
    replace(Set.of(bundle.getBundleId()), old);
    return Optional.of(bundle);
  }

  private void complain(Path file, String problem) {
    if (!problem.equals(problems.put(file, problem))) {
      LOG.log(WARNING, file + " is rejected. " + problem);
    }
  }

  private void replace(Set<Long> incoming, @Nullable Deployment old) {
    catalog.exchange(incoming, old == null ? Set.of() : Set.of(old.bundle.getBundleId()));
    if (old != null) {
      retire(old.bundle);
    }
  }

  /** Stopping waits for requests that are under way, which must not hold up the next jar. */
  private void retire(Bundle bundle) {
    retirements.execute(() -> uninstall(bundle));
  }

  private void uninstall(Bundle bundle) {
    try {
      if (bundle.getState() != Bundle.UNINSTALLED) {
        bundle.uninstall();
      }
      catalog.forget(bundle.getBundleId());
    } catch (BundleException | IllegalStateException e) {
      LOG.log(WARNING, "Cannot uninstall " + bundle + ": " + e);
    }
  }

  private Entry entry(Map.Entry<Path, String> problem) {
    Path jar = problem.getKey();
    String kept = running.containsKey(jar) ? " Its last good version is still in use." : "";
    return new Entry(
        jar.getFileName().toString(), "", "", jar.toString(), problem.getValue() + kept);
  }
}
