package wallctl.core.drivers;

import static java.lang.System.Logger.Level.WARNING;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import wallctl.api.Drivers;
import wallctl.api.Drivers.Entry;
import wallctl.api.Failure;
import wallctl.api.driver.DeviceDriver;
import wallctl.engine.Dialect;
import wallctl.text.Words;

/** Tracks every {@link DeviceDriver} service, and knows which is in use for each id. */
@Component(service = Catalog.class, immediate = true)
public final class Catalog {
  private static final System.Logger LOG = System.getLogger(Catalog.class.getName());
  private static final Duration LONGEST_FAREWELL = Duration.ofSeconds(20);
  private static final Duration LONGEST_UPDATE = Duration.ofSeconds(2);

  private final Map<ServiceReference<DeviceDriver>, DeviceDriver> bound = new ConcurrentHashMap<>();
  private final IdentityHashMap<DeviceDriver, Offer> offers = new IdentityHashMap<>();
  private final IdentityHashMap<DeviceDriver, Refusal> refusals = new IdentityHashMap<>();
  private final Set<Long> sidelined = new HashSet<>();
  private final List<Runnable> observers = new CopyOnWriteArrayList<>();
  private volatile SortedMap<String, Offer> inUse = new TreeMap<>();
  private volatile List<Entry> rejectedFiles = List.of();
  private volatile Runnable latecomers = () -> {};

  /**
   * By id, the drivers that were in use when their bundle was stopped. An update begins so, and the
   * driver that they had displaced must not speak in between.
   */
  private final Map<String, Offer> expected = new HashMap<>();

  private record Refusal(Origin origin, String why) {
    Entry entry() {
      return new Entry(origin.fileName(), origin.version().toString(), "", origin.source(), why);
    }
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void bind(DeviceDriver driver, ServiceReference<DeviceDriver> service) {
    bound.put(service, driver);
    add(driver, Origin.of(service.getBundle()));
  }

  /**
   * Takes no service object: to supply one, a driver that failed to activate would be run again.
   */
  void unbind(ServiceReference<DeviceDriver> service) {
    DeviceDriver driver = bound.remove(service);
    Bundle bundle = service.getBundle();
    if (driver != null) {
      withdraw(driver, bundle != null && bundle.getState() == Bundle.STOPPING);
    }
  }

  /** Takes a driver in, or notes why it cannot be used. */
  public void add(DeviceDriver driver, Origin origin) {
    try {
      Offer offer = new Offer(driver, origin);
      change(() -> offers.put(driver, offer));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      LOG.log(WARNING, "The driver in " + origin.source() + " cannot be used", e);
      change(() -> refusals.put(driver, new Refusal(origin, Diagnosis.of(e))));
    }
  }

  /**
   * Lets a driver go. Its bundle's classes last until this returns, so it waits for its requests.
   */
  public void remove(DeviceDriver driver) {
    withdraw(driver, false);
  }

  /** Calls an observer after every change until the result is run. */
  public Runnable observe(Runnable observer) {
    observers.add(observer);
    return () -> observers.remove(observer);
  }

  /** The driver that is in use for an id. */
  public Optional<Dialect> find(String id) {
    return Optional.ofNullable(inUse.get(id)).map(offer -> offer.dialect);
  }

  /** Whether the driver for an id may be in the middle of an update. */
  public synchronized boolean isExpected(String id) {
    return expected.containsKey(id);
  }

  /**
   * The driver that a user means.
   *
   * @throws Failure that names the nearest match
   */
  public Dialect require(String id) {
    return offer(id).dialect;
  }

  DeviceDriver service(String id) {
    return offer(id).driver;
  }

  /**
   * Lends the driver for an id until a future is completed, waiting a while for one that is being
   * replaced.
   */
  public Optional<Dialect> borrow(String id, CompletableFuture<Void> until, Duration patience) {
    Offer offer = inUse.get(id);
    return offer != null && offer.lend(until)
        ? Optional.of(offer.dialect)
        : awaitLoan(id, until, patience);
  }

  private synchronized Optional<Dialect> awaitLoan(
      String id, CompletableFuture<Void> until, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      while (true) {
        Optional<Offer> lent = current(id).filter(offer -> offer.lend(until));
        long left = isExpected(id) ? LONGEST_UPDATE.toNanos() : deadline - System.nanoTime();
        if (lent.isPresent() || left <= 0) {
          return lent.map(offer -> offer.dialect);
        }
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /** See {@link Drivers#list}. */
  List<Entry> entries() {
    latecomers.run();
    return entriesNow();
  }

  /** Names what loads the drivers that were put off, for when one of them may be wanted. */
  void onDemand(Runnable loader) {
    latecomers = loader;
  }

  private synchronized List<Entry> entriesNow() {
    List<Entry> unused = new ArrayList<>(rejectedFiles);
    for (Offer offer : offers.values()) {
      if (!offer.origin.shipped() && isEligible(offer.origin)) {
        current(offer.id())
            .filter(winner -> !winner.equals(offer))
            .ifPresent(winner -> unused.add(offer.outrankedBy(winner)));
      }
    }
    refusals.values().stream()
        .filter(refusal -> isEligible(refusal.origin))
        .forEach(refusal -> unused.add(refusal.entry()));
    unused.sort(Comparator.comparing(Entry::source));
    return Stream.concat(inUse.values().stream().map(Offer::inUse), unused.stream()).toList();
  }

  /** Keeps a bundle's drivers out of use while it is on trial. */
  synchronized void sideline(long bundle) {
    sidelined.add(bundle);
  }

  /** In one step, takes one bundle's drivers into use and others' out of it. */
  void exchange(Set<Long> incoming, Set<Long> outgoing) {
    change(
        () -> {
          sidelined.removeAll(incoming);
          sidelined.addAll(outgoing);
        });
  }

  /** Forgets a bundle that has been uninstalled. */
  synchronized void forget(long bundle) {
    sidelined.remove(bundle);
  }

  /** Stops waiting for drivers whose bundles, it turns out, were not being updated. */
  void giveUpOverdue() {
    boolean givenUp;
    synchronized (this) {
      givenUp = expected.values().removeIf(offer -> offer.endedMoreThan(LONGEST_UPDATE));
    }
    if (givenUp) {
      change(() -> {});
    }
  }

  synchronized boolean hasDriverFrom(long bundle) {
    return offers.values().stream().anyMatch(offer -> offer.origin.bundle() == bundle);
  }

  synchronized Optional<String> refusalOf(long bundle) {
    return refusals.values().stream()
        .filter(refusal -> refusal.origin.bundle() == bundle)
        .map(Refusal::why)
        .findFirst();
  }

  void reject(List<Entry> files) {
    if (!files.equals(rejectedFiles)) {
      change(() -> rejectedFiles = List.copyOf(files));
    }
  }

  private void withdraw(DeviceDriver driver, boolean mayReturn) {
    List<Offer> gone = new ArrayList<>();
    change(
        () -> {
          refusals.remove(driver);
          Optional.ofNullable(offers.remove(driver)).ifPresent(gone::add);
          gone.stream()
              .filter(offer -> mayReturn && inUse.containsValue(offer))
              .forEach(offer -> expected.put(offer.id(), offer));
        });
    gone.forEach(offer -> offer.end(LONGEST_FAREWELL));
  }

  private synchronized Optional<Offer> current(String id) {
    return Optional.ofNullable(inUse.getOrDefault(id, expected.get(id)));
  }

  private Offer offer(String id) {
    if (!inUse.containsKey(Words.fold(id))) {
      latecomers.run();
    }
    return current(Words.fold(id))
        .orElseThrow(() -> Failure.invalid(Words.unknown("driver", id, inUse.keySet())));
  }

  private boolean isEligible(Origin origin) {
    return !sidelined.contains(origin.bundle());
  }

  private void change(Runnable change) {
    synchronized (this) {
      change.run();
      SortedMap<String, Offer> winners = new TreeMap<>();
      List<Offer> eligible =
          offers.values().stream()
              .filter(offer -> isEligible(offer.origin))
              .sorted(Comparator.comparing(offer -> offer.origin, Origin.PRECEDENCE))
              .toList();
      eligible.forEach(offer -> winners.put(offer.id(), offer));
      expected
          .values()
          .removeIf(old -> !isEligible(old.origin) || eligible.stream().anyMatch(old::yieldsTo));
      winners.keySet().removeAll(expected.keySet());
      inUse = winners;
      notifyAll();
    }
    observers.forEach(Runnable::run);
  }
}
