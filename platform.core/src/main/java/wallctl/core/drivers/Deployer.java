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
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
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
import wallctl.core.Home;
import wallctl.core.Stamp;
import wallctl.core.Threads;

/**
 * Keeps a bundle running for each jar in the drivers folders. A changed jar is started beside the
 * old bundle, which goes only once the new one works. Felix FileInstall stops the old one first and
 * cannot roll back, which is why it is not used.
 */
@Component(service = Deployer.class, immediate = true)
public final class Deployer {
  private static final System.Logger LOG = System.getLogger(Deployer.class.getName());
  private static final Duration SCAN = Duration.ofMillis(100);

  private final Catalog catalog;
  private final Trial trial;
  private final Path home;
  private final Optional<Path> shipped;
  private final Map<Path, Stamp> tried = new HashMap<>();
  private final Map<Path, Bundle> running = new HashMap<>();
  private final Map<Path, String> problems = new TreeMap<>();
  private final Executor retirements = Threads.pool("driver retirement");
  private final ExecutorService scanner;

  /** Starts the drivers that are there, so that they are in use when this service appears. */
  @Activate
  public Deployer(
      BundleContext context,
      @Reference ServiceComponentRuntime components,
      @Reference Catalog catalog) {
    this.catalog = catalog;
    this.trial = new Trial(context, components, catalog);
    this.home = Home.folder(context, "drivers");
    this.shipped = Home.shippedDrivers(context);
    Stream.of(context.getBundles())
        .filter(bundle -> Origin.isDeployed(bundle.getLocation()))
        .forEach(this::uninstall);
    scan();
    scanner = Threads.every(SCAN, "driver scan", this::scan);
  }

  @Deactivate
  void close() {
    scanner.shutdown();
  }

  private void scan() {
    Map<Path, Stamp> now = new LinkedHashMap<>();
    shipped.ifPresent(folder -> now.putAll(list(folder)));
    now.putAll(list(home));
    if (now.equals(tried)) {
      return;
    }
    boolean progress = false;
    for (Map.Entry<Path, Stamp> jar : now.entrySet()) {
      progress |= !jar.getValue().equals(tried.get(jar.getKey())) && deploy(jar.getKey());
    }
    problems.keySet().retainAll(now.keySet());
    if (progress) {
      // What was missing may have come with another jar.
      List.copyOf(problems.keySet()).forEach(this::deploy);
    }
    for (Path jar : List.copyOf(running.keySet())) {
      if (!now.containsKey(jar)) {
        LOG.log(INFO, jar + " is gone");
        replace(Set.of(), running.remove(jar));
      }
    }
    tried.clear();
    tried.putAll(now);
    catalog.reject(problems.entrySet().stream().map(this::entry).toList());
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

  private boolean deploy(Path jar) {
    Bundle old = running.get(jar);
    Bundle bundle = null;
    try {
      bundle = trial.install(jar, !jar.startsWith(home));
      trial.start(bundle, old != null && catalog.hasDriverFrom(old.getBundleId()));
    } catch (Failure e) {
      if (!e.getMessage().equals(problems.put(jar, e.getMessage()))) {
        LOG.log(WARNING, jar + " is not used. " + e.getMessage());
      }
      retire(bundle);
      return false;
    }
    if (jar.startsWith(home)) {
      LOG.log(INFO, jar + " is deployed, version " + bundle.getVersion());
    }
    problems.remove(jar);
    replace(Set.of(bundle.getBundleId()), running.put(jar, bundle));
    return true;
  }

  private void replace(Set<Long> incoming, @Nullable Bundle old) {
    catalog.exchange(incoming, old == null ? Set.of() : Set.of(old.getBundleId()));
    retire(old);
  }

  /** Stopping waits for requests that are under way, which must not hold up the next jar. */
  private void retire(@Nullable Bundle bundle) {
    if (bundle != null) {
      retirements.execute(() -> uninstall(bundle));
    }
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
