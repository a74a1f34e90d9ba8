package wallctl.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.AsyncContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.Device;
import wallctl.api.DeviceListener;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Traffic;
import wallctl.api.Values;
import wallctl.json.Json;
import wallctl.json.Shapes;
import wallctl.web.http.Ask;
import wallctl.web.http.Outlet;
import wallctl.web.http.Reply;
import wallctl.web.http.Route;

/**
 * Server-sent events, in the JSON of the console's {@code monitor} and {@code trace}.
 *
 * <p>A stream starts with the drivers and the devices. Those are taken under the lock that changes
 * are sent under, so a client that applies events in order misses nothing.
 */
@Component(service = Events.class)
public final class Events implements DeviceListener {
  static final String PATH = "/api/events";
  static final String TYPE = "text/event-stream";

  private static final int MOST_STREAMS = 32;
  private static final int LONGEST_BACKLOG = 1024 * 1024;
  private static final int HEARTBEAT_SECONDS = 2;

  /** A poll that finds no change is no event, so ages are brought up to date this often. */
  private static final int AGES_SECONDS = 10;

  private final BundleContext context;
  private final Devices devices;
  private final Drivers drivers;
  private final List<Client> clients = new ArrayList<>();
  private final Semaphore seats = new Semaphore(MOST_STREAMS);
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "wallctl events"));
  private @Nullable ServiceRegistration<DeviceListener> listening;

  private record Client(Outlet outlet, boolean traffic, boolean polls) {}

  /** Events from these services. */
  @Activate
  public Events(BundleContext context, @Reference Devices devices, @Reference Drivers drivers) {
    this.context = context;
    this.devices = devices;
    this.drivers = drivers;
    every(HEARTBEAT_SECONDS, () -> tell("heartbeat", Json::new));
    every(AGES_SECONDS, () -> tell("devices", () -> DeviceRoutes.list(devices)));
    every(HEARTBEAT_SECONDS, this::stopListeningIfAlone);
  }

  /** Ends every stream. */
  @Deactivate
  public void stop() {
    timer.shutdownNow();
    synchronized (this) {
      clients.forEach(client -> client.outlet().close());
      clients.clear();
    }
    stopListeningIfAlone();
  }

  Route route() {
    return Route.lookUp(
        PATH,
        "Streams changes of values, devices and drivers; with traffic=on, also frames",
        this::open);
  }

  @Override
  public void deviceChanged(Device device) {
    tell(
        "state",
        () -> Json.of("device", device.name()).putAll(Shapes.device(device, Instant.now())));
  }

  @Override
  public void deviceRemoved(String device) {
    tell("removed", () -> Json.of("device", device));
  }

  @Override
  public void valuesChanged(String device, Values changed, Set<String> forgotten) {
    tell("values", () -> Shapes.change(device, changed, forgotten));
  }

  @Override
  public void driversChanged() {
    tell("drivers", () -> DriverRoutes.list(drivers));
  }

  @Override
  public void traffic(Traffic traffic) {
    tell(
        client -> client.traffic() && (client.polls() || !traffic.polling()),
        "traffic",
        () -> Shapes.traffic(traffic));
  }

  private Reply open(Ask ask) {
    Set<String> wanted = ask.switches("traffic", "polls");
    if (!seats.tryAcquire()) {
      return Reply.tooMany(
          MOST_STREAMS
              + " event streams are open, which is the limit. Close a panel that is not in use.");
    }
    Reply stream = exchange -> timer.execute(() -> join(exchange, wanted));
    // The header tells a proxy not to hold events back.
    return stream.with("Content-Type", TYPE).with("X-Accel-Buffering", "no");
  }

  private synchronized void join(AsyncContext exchange, Set<String> wanted) {
    if (listening == null) {
      listening = context.registerService(DeviceListener.class, this, null);
    }
    Client client =
        new Client(Outlet.of(exchange), wanted.contains("traffic"), wanted.contains("polls"));
    clients.add(client);
    tell(client::equals, "drivers", () -> DriverRoutes.list(drivers));
    tell(client::equals, "devices", () -> DeviceRoutes.list(devices));
  }

  /** While anybody listens, every frame is decoded. */
  private void stopListeningIfAlone() {
    ServiceRegistration<?> idle;
    synchronized (this) {
      if (listening == null || !clients.isEmpty()) {
        return;
      }
      idle = listening;
      listening = null;
    }
    idle.unregister();
  }

  private void tell(String event, Supplier<Json> members) {
    tell(client -> true, event, members);
  }

  private synchronized void tell(Predicate<Client> wants, String event, Supplier<Json> members) {
    List<Client> audience = clients.stream().filter(wants).toList();
    if (audience.isEmpty()) {
      return;
    }
    Json json = Json.of("event", event).put("time", Instant.now()).putAll(members.get());
    byte[] message = ("event: " + event + "\ndata: " + json + "\n\n").getBytes(UTF_8);
    for (Client client : audience) {
      client.outlet().write(message);
      // To skip events would leave a client with wrong values. One that reconnects starts afresh.
      if (client.outlet().isClosed() || client.outlet().backlog() > LONGEST_BACKLOG) {
        client.outlet().close();
        clients.remove(client);
        seats.release();
      }
    }
  }

  private void every(int seconds, Runnable task) {
    Future<?> unused = timer.scheduleWithFixedDelay(task, seconds, seconds, TimeUnit.SECONDS);
  }
}
