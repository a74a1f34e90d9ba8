package wallctl.core.devices;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import wallctl.api.Device;
import wallctl.api.Failure;
import wallctl.api.Probe;
import wallctl.api.transport.Transport;
import wallctl.core.Events;
import wallctl.core.Threads;
import wallctl.core.drivers.Catalog;
import wallctl.core.drivers.Deployer;
import wallctl.core.line.Line;
import wallctl.core.line.Link;
import wallctl.core.store.DeviceFolder;
import wallctl.core.store.Names;
import wallctl.engine.Dialect;
import wallctl.text.Words;

/** Keeps the stations and their lines in step with the files, the drivers and the transports. */
@Component(service = Fleet.class, immediate = true)
public final class Fleet {
  /** How long requests wait, and ports stay open, for a driver that may be being replaced. */
  static final Duration DRIVER_GRACE = Duration.ofSeconds(2);

  private static final Duration TICK = Duration.ofMillis(100);
  private static final Duration CALM = Duration.ofMillis(500);
  private static final Duration STARTING = Duration.ofSeconds(5);
  private static final Duration OPENING = Duration.ofSeconds(1);
  private static final Duration CLOSING = Duration.ofSeconds(12);

  final Dispatcher dispatcher;
  final Transports transports = new Transports();
  private final DeviceFolder folder;
  private final Catalog catalog;
  private final Events events;
  private final Duration firstPoll;
  private final Executor threads = Threads.pool("request");
  private final Map<String, Long> awaitedDrivers = new ConcurrentHashMap<>();
  private final Map<CompletableFuture<Void>, Line> closing = new ConcurrentHashMap<>();
  private final Set<Line> probed = ConcurrentHashMap.newKeySet();
  private final AtomicLong startingTicks = new AtomicLong(STARTING.dividedBy(TICK));
  private final AtomicBoolean outdated = new AtomicBoolean();
  private final List<Runnable> stops = new ArrayList<>();
  private volatile SortedMap<String, Station> stations = new TreeMap<>();
  private volatile Set<Line> lines = Set.of();
  private boolean running;

  /**
   * In a brief run, which the framework property {@code wallctl.brief} marks, first polls wait.
   *
   * @param driversAreIn is asked for only so that it has started the drivers before any device
   */
  @Activate
  public Fleet(
      BundleContext context,
      @Reference DeviceFolder folder,
      @Reference Catalog catalog,
      @Reference Events events,
      @Reference Deployer driversAreIn) {
    this(
        folder,
        catalog,
        events,
        Duration.ofSeconds(Boolean.parseBoolean(context.getProperty("wallctl.brief")) ? 2 : 0));
  }

  Fleet(DeviceFolder folder, Catalog catalog, Events events, Duration firstPoll) {
    this.folder = folder;
    this.catalog = catalog;
    this.events = events;
    this.firstPoll = firstPoll;
    this.dispatcher = new Dispatcher(catalog, folder);
  }

  @Activate
  void start() {
    synchronized (this) {
      running = true;
    }
    stops.add(catalog.observe(this::replan));
    stops.add(folder.observe(this::replan));
    CompletableFuture<Void> stopped = new CompletableFuture<>();
    stops.add(() -> stopped.complete(null));
    Runnable tick = Threads.guarded("tick", this::tick);
    Runnable ticking =
        () -> {
          while (!stopped.isDone()) {
            LockSupport.parkNanos(untilNextTick());
            tick.run();
          }
        };
    Threads.named("tick").newThread(ticking).start();
  }

  @Deactivate
  void stop() {
    stops.forEach(Runnable::run);
    synchronized (this) {
      running = false;
      lines.forEach(this::close);
      probed.forEach(this::close);
      lines = Set.of();
    }
    awaitAll(closing.keySet(), CLOSING);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addTransport(Transport transport) {
    transports.add(transport);
    replan();
  }

  void removeTransport(Transport transport) {
    transports.remove(transport);
    replan();
    awaitAll(closing.keySet(), CLOSING);
  }

  /** Refuses a port that is misspelt, or that no transport handles. */
  public void checkPort(String port) {
    endpointOf(port);
  }

  private Transports.Endpoint endpointOf(String port) {
    try {
      return transports.locate(port);
    } catch (Failure e) {
      throw Failure.invalid(e.getMessage());
    }
  }

  /** A device, once its port has had a moment to open. */
  public Device settled(String name) {
    Station station = station(name);
    awaitFreedPorts();
    awaitOpening(List.of(station));
    return station.snapshot();
  }

  /** Gives ports that are being closed a moment to be free. */
  public void awaitFreedPorts() {
    awaitAll(closing.keySet(), OPENING);
  }

  Probe probe(String port, int baud) {
    Transports.Endpoint endpoint = endpointOf(port);
    Optional<Line> used =
        lines.stream()
            .filter(line -> transports.find(line.link().port()).equals(Optional.of(endpoint)))
            .findFirst();
    if (used.isPresent() && used.get().link().baud() != baud) {
      throw Failure.invalid(
          "Devices use "
              + port
              + " at "
              + used.get().link().baud()
              + " baud, so it cannot be tried at "
              + baud
              + ".");
    }
    Line line =
        used.orElseGet(
            () -> new Line(new Link(endpoint.transport(), port, baud), threads, System::nanoTime));
    if (used.isEmpty()) {
      probed.add(line);
      line.open(freeing(line.link()), () -> {});
    }
    return new Visit(
            line,
            catalog,
            events,
            () -> {
              if (probed.remove(line)) {
                close(line);
                awaitFreedPorts();
              }
            })
        .opened();
  }

  void catchUp() {
    folder.catchUp();
  }

  Collection<Station> stations() {
    return stations.values();
  }

  Optional<Station> find(String name) {
    return Optional.ofNullable(stations.get(Names.key(name)));
  }

  Station station(String name) {
    return find(name)
        .orElseThrow(
            () ->
                Failure.invalid(
                    Words.unknown(
                        "device", name, stations().stream().map(Station::name).toList())));
  }

  void awaitOpening(Collection<Station> some) {
    awaitAll(
        some.stream()
            .flatMap(station -> station.plan().line().stream())
            .map(line -> line.link().tried())
            .toList(),
        OPENING);
  }

  private static void awaitAll(Collection<CompletableFuture<Void>> futures, Duration limit) {
    Threads.await(CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new)), limit);
  }

  /** With nothing to watch, the next tick is when a poll is due. Waking costs more than ticking. */
  private long untilNextTick() {
    long now = System.nanoTime();
    boolean calm =
        startingTicks.get() <= 0
            && awaitedDrivers.isEmpty()
            && closing.isEmpty()
            && probed.isEmpty()
            && !outdated.get();
    long wait = calm ? CALM.toNanos() : 0;
    for (Station station : stations()) {
      Plan plan = station.plan();
      if (plan.line().isPresent() && !plan.line().get().isCalm()) {
        wait = 0;
      } else if (plan.pollInterval().isPresent()) {
        wait = Math.min(wait, station.health.untilPoll(now));
      }
    }
    return Math.max(wait, TICK.toNanos());
  }

  private void tick() {
    long now = System.nanoTime();
    closing.keySet().removeIf(Future::isDone);
    Stream.of(lines, probed, closing.values())
        .flatMap(Collection::stream)
        .forEach(line -> line.watch(TICK));
    stations().forEach(dispatcher::poll);
    boolean givenUp =
        awaitedDrivers
            .entrySet()
            .removeIf(
                gone ->
                    now - gone.getValue() > DRIVER_GRACE.toNanos()
                        && !catalog.isExpected(gone.getKey()));
    boolean started = startingTicks.decrementAndGet() == 0;
    if (outdated.getAndSet(false) || givenUp || started) {
      threads.execute(this::replan);
    }
  }

  private synchronized void replan() {
    if (!running) {
      return;
    }
    Map<String, Plan> before = new HashMap<>();
    stations.forEach((key, station) -> before.put(key, station.plan()));
    Map<String, Optional<Dialect>> drivers = new HashMap<>();
    Function<String, Optional<Dialect>> driver = id -> drivers.computeIfAbsent(id, catalog::find);
    for (Plan plan : before.values()) {
      if (plan.dialect().isPresent() && driver.apply(plan.definition().driver()).isEmpty()) {
        awaitedDrivers.put(plan.definition().driver(), System.nanoTime());
      }
    }
    Map<String, Plan> plans =
        new Planner(
                folder.definitions(),
                driver,
                transports,
                before,
                Set.copyOf(awaitedDrivers.keySet())::contains)
            .plan(link -> new Line(link, threads, System::nanoTime));
    placeStations(plans);
    placeLines();
    stations().forEach(Station::publish);
  }

  private void placeStations(Map<String, Plan> plans) {
    SortedMap<String, Station> gone = new TreeMap<>(stations);
    SortedMap<String, Station> next = new TreeMap<>();
    plans.forEach(
        (key, plan) -> {
          Station station =
              Objects.requireNonNullElseGet(
                  gone.remove(key),
                  () -> new Station(plan, events, firstPoll, () -> startingTicks.get() > 0));
          station.follow(plan);
          next.put(key, station);
        });
    stations = next;
    for (Station station : gone.values()) {
      station.retire();
      events.tell(listener -> listener.deviceRemoved(station.name()));
    }
  }

  private void placeLines() {
    Map<Line, List<Station>> users = new HashMap<>();
    stations()
        .forEach(
            station ->
                station
                    .plan()
                    .line()
                    .ifPresent(
                        line ->
                            users.computeIfAbsent(line, any -> new ArrayList<>()).add(station)));
    Set<Line> earlier = lines;
    lines = Set.copyOf(users.keySet());
    earlier.stream().filter(line -> !users.containsKey(line)).forEach(this::close);
    users.forEach(
        (line, on) -> {
          line.link().usedBy(on.stream().map(Station::snapshot).toList());
          on.forEach(
              station ->
                  station.twinWith(
                      on.stream()
                          .filter(
                              other ->
                                  !other.equals(station) && station.plan().reaches(other.plan()))
                          .toList()));
          if (!earlier.contains(line)) {
            line.open(freeing(line.link()), () -> portChanged(line));
          }
        });
  }

  private void close(Line line) {
    closing.put(line.close(), line);
  }

  /** Completes when no line that is being closed holds the same port. */
  private Future<?> freeing(Link link) {
    return CompletableFuture.allOf(
        closing.entrySet().stream()
            .filter(
                old ->
                    transports
                        .find(old.getValue().link().port())
                        .equals(transports.find(link.port())))
            .map(Map.Entry::getKey)
            .toArray(CompletableFuture<?>[]::new));
  }

  /** A port that has come or gone may now stand for the same thing as another, or no longer. */
  private void portChanged(Line line) {
    outdated.set(true);
    for (Station station : stations()) {
      if (station.plan().line().equals(Optional.of(line))) {
        station.restart();
        station.publish();
      }
    }
  }
}
