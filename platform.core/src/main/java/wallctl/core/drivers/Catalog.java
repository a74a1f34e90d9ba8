package wallctl.core.drivers;

import static java.lang.System.Logger.Level.WARNING;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import wallctl.api.Drivers;
import wallctl.api.Drivers.Entry;
import wallctl.api.Failure;
import wallctl.api.driver.DeviceDriver;
import wallctl.core.Threads;
import wallctl.engine.Dialect;
import wallctl.text.Words;

/** Tracks every {@link DeviceDriver} service, and knows which is in use for each id. */
@Component(service = Catalog.class, immediate = true)
public final class Catalog {
  private static final System.Logger LOG = System.getLogger(Catalog.class.getName());
  private static final Duration LONGEST_FAREWELL = Duration.ofSeconds(20);

  private final IdentityHashMap<DeviceDriver, Offer> offers = new IdentityHashMap<>();
  private final IdentityHashMap<DeviceDriver, Refusal> refusals = new IdentityHashMap<>();
  private final Set<Long> sidelined = new HashSet<>();
  private final List<Runnable> observers = new CopyOnWriteArrayList<>();
  private volatile SortedMap<String, Offer> inUse = new TreeMap<>();
  private volatile List<Entry> rejectedFiles = List.of();

  private record Refusal(Origin origin, String why) {}

  private static final class Offer {
    final DeviceDriver driver;
    final Dialect dialect;
    final Origin origin;
    final Set<CompletableFuture<Void>> loans = ConcurrentHashMap.newKeySet();

    Offer(DeviceDriver driver, Origin origin) {
      this.driver = driver;
      this.dialect = Dialect.of(driver);
      this.origin = origin;
    }

    String id() {
      return dialect.family().id();
    }

    Entry entry(String id, String problem) {
      return new Entry(
          id, origin.version().toString(), dialect.family().title(), origin.source(), problem);
    }
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void bind(DeviceDriver driver, ServiceReference<DeviceDriver> service) {
    add(driver, Origin.of(service.getBundle()));
  }

  /** Takes a driver in, or notes why it cannot be used. */
  public void add(DeviceDriver driver, Origin origin) {
    try {
      Offer offer = new Offer(driver, origin);
      change(() -> offers.put(driver, offer));
    } catch (RuntimeException | LinkageError e) {
      LOG.log(WARNING, "The driver in " + origin.source() + " cannot be used", e);
      change(() -> refusals.put(driver, new Refusal(origin, Diagnosis.of(e))));
    }
  }

  /**
   * Lets a driver go. Its bundle's classes last until this returns, so it waits for its requests.
   */
  public void remove(DeviceDriver driver) {
    List<Offer> gone = new ArrayList<>();
    change(
        () -> {
          refusals.remove(driver);
          Optional.ofNullable(offers.remove(driver)).ifPresent(gone::add);
        });
    CompletableFuture<?>[] loans =
        gone.stream().flatMap(offer -> offer.loans.stream()).toArray(CompletableFuture<?>[]::new);
    Threads.await(CompletableFuture.allOf(loans), LONGEST_FAREWELL);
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
  public synchronized Optional<Dialect> borrow(
      String id, CompletableFuture<Void> until, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      while (!inUse.containsKey(id) && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Offer offer = inUse.get(id);
    if (offer == null) {
      return Optional.empty();
    }
    Set<CompletableFuture<Void>> loans = offer.loans;
    loans.removeIf(Future::isDone);
    loans.add(until);
    return Optional.of(offer.dialect);
  }

  /** See {@link Drivers#list}. */
  synchronized List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    inUse.forEach((id, offer) -> entries.add(offer.entry(id, "")));
    List<Entry> unused = new ArrayList<>(rejectedFiles);
    for (Offer offer : offers.values()) {
      Offer winner = inUse.get(offer.id());
      if (winner != null
          && !winner.equals(offer)
          && !offer.origin.shipped()
          && isEligible(offer.origin)) {
        unused.add(
            offer.entry(
                offer.origin.fileName(),
                "Not in use: "
                    + winner.origin.fileName()
                    + " has "
                    + offer.id()
                    + " "
                    + winner.origin.version()
                    + "."));
      }
    }
    refusals.values().stream()
        .filter(refusal -> isEligible(refusal.origin))
        .forEach(
            r ->
                unused.add(
                    new Entry(
                        r.origin.fileName(),
                        r.origin.version().toString(),
                        "",
                        r.origin.source(),
                        r.why)));
    unused.stream().sorted(Comparator.comparing(Entry::source)).forEach(entries::add);
    return entries;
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

  private Offer offer(String id) {
    Offer offer = inUse.get(Words.fold(id));
    if (offer == null) {
      throw Failure.invalid(Words.unknown("driver", id, inUse.keySet()));
    }
    return offer;
  }

  private boolean isEligible(Origin origin) {
    return !sidelined.contains(origin.bundle());
  }

  private void change(Runnable change) {
    synchronized (this) {
      change.run();
      SortedMap<String, Offer> winners = new TreeMap<>();
      offers.values().stream()
          .filter(offer -> isEligible(offer.origin))
          .sorted(Comparator.comparing(offer -> offer.origin, Origin.PRECEDENCE))
          .forEach(offer -> winners.put(offer.id(), offer));
      inUse = winners;
      notifyAll();
    }
    observers.forEach(Runnable::run);
  }
}
