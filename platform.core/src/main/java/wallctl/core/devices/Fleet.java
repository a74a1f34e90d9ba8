package wallctl.core.devices;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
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

  final Dispatcher dispatcher;
  final Transports transports = new Transports();
  private final DeviceFolder folder;
  private final Catalog catalog;
  private final Events events;
  private final Duration firstPoll;
  private final Executor threads = Threads.pool("request");
  private final Map<String, Long> awaitedDrivers = new ConcurrentHashMap<>();
  private final Switchboard lines = new Switchboard(transports, threads);
  private final AtomicLong startingTicks = new AtomicLong(STARTING.dividedBy(TICK));
  private final AtomicBoolean outdated = new AtomicBoolean();
  private final List<Runnable> stops = new ArrayList<>();
  private volatile SortedMap<String, Station> stations = new TreeMap<>();
  private volatile boolean running;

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
    running = true;
    Runnable replan = this::replan;
    stops.add(catalog.observe(replan));
    stops.add(folder.observe(replan));
    Threads.named("tick").newThread(this::keepTicking).start();
  }

  @Deactivate
  void stop() {
    stops.forEach(Runnable::run);
    synchronized (this) {
      running = false;
      lines.closeAll();
    }
    lines.awaitClosing();
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addTransport(Transport transport) {
    transports.add(transport);
    replan();
  }

  void removeTransport(Transport transport) {
    transports.remove(transport);
    replan();
    lines.awaitClosing();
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
    lines.awaitFreedPorts();
  }

  Probe probe(String port, int baud) {
    Line line = lines.lend(endpointOf(port), port, baud);
    return new Visit(line, catalog, events, () -> lines.giveBack(line)).opened();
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
    Threads.awaitAll(
        some.stream()
            .flatMap(station -> station.plan().line().stream())
            .map(line -> line.link().tried())
            .toList(),
        Switchboard.MOMENT);
  }

  private void keepTicking() {
    Runnable tick = Threads.guarded("tick", this::tick);
    LockSupport.parkNanos(TICK.toNanos());
    while (running) {
      tick.run();
      LockSupport.parkNanos(untilNextTick());
    }
  }

  /** With nothing to watch, the next tick is when a poll is due. Waking costs more than ticking. */
  private long untilNextTick() {
    long now = System.nanoTime();
    boolean calm =
        startingTicks.get() <= 0 && awaitedDrivers.isEmpty() && lines.isCalm() && !outdated.get();
    long wait = calm ? CALM.toNanos() : 0;
    for (Station station : stations()) {
      if (station.plan().pollInterval().isPresent()) {
        wait = Math.min(wait, station.health.untilPoll(now));
      }
    }
    return Math.max(wait, TICK.toNanos());
  }

  private void tick() {
    long now = System.nanoTime();
    lines.watch(TICK);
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
    for (Map.Entry<String, Station> station : stations.entrySet()) {
      before.put(station.getKey(), station.getValue().plan());
    }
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
                Set.copyOf(awaitedDrivers.keySet()))
            .plan(lines::newLine);
    placeStations(plans);
    placeLines();
    stations().forEach(Station::publish);
  }

  private void placeStations(Map<String, Plan> plans) {
    SortedMap<String, Station> gone = new TreeMap<>(stations);
    SortedMap<String, Station> next = new TreeMap<>();
    for (Map.Entry<String, Plan> plan : plans.entrySet()) {
      Station station = gone.remove(plan.getKey());
      if (station == null) {
        station = new Station(plan.getValue(), events, firstPoll, () -> startingTicks.get() > 0);
      }
      station.follow(plan.getValue());
      next.put(plan.getKey(), station);
    }
    stations = next;
    for (Station station : gone.values()) {
      station.retire();
      events.tell(listener -> listener.deviceRemoved(station.name()));
    }
  }

  private void placeLines() {
    Map<Line, List<Station>> users = new HashMap<>();
    for (Station station : stations()) {
      Optional<Line> line = station.plan().line();
      if (line.isPresent()) {
        users.computeIfAbsent(line.get(), any -> new ArrayList<>()).add(station);
      }
    }
    users.forEach(Fleet::introduce);
    lines.use(users.keySet(), this::portChanged);
  }

  private static void introduce(Line line, List<Station> users) {
    for (Station station : users) {
      station.findTwinsAmong(users);
    }
    line.link().usedBy(() -> users.stream().map(Station::snapshot).toList());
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
