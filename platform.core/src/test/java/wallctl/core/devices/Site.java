package wallctl.core.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import wallctl.api.Device;
import wallctl.api.DeviceStore;
import wallctl.api.Devices;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.transport.Connection;
import wallctl.api.transport.Transport;
import wallctl.core.Events;
import wallctl.core.drivers.Catalog;
import wallctl.core.drivers.Origin;
import wallctl.core.store.CheckedStore;
import wallctl.core.store.DeviceFolder;

/** The core's components, wired as Declarative Services would, on cables in memory. */
final class Site implements AutoCloseable, Transport {
  final Catalog catalog = new Catalog();
  final Events events = new Events();
  final Devices devices;
  final DeviceStore store;
  private final DeviceFolder folder;
  private final Fleet fleet;
  private final Map<String, Cable> cables = new ConcurrentHashMap<>();

  static {
    // These tests cause the trouble that would be logged.
    LogManager.getLogManager().reset();
  }

  Site(Path home) {
    folder = new DeviceFolder(home);
    fleet = new Fleet(folder, catalog, events, Duration.ZERO);
    fleet.addTransport(this);
    fleet.start();
    devices = new DeviceService(fleet);
    store = new CheckedStore(folder, catalog, fleet);
    install(new Dimmer("dimmer", 115_200));
  }

  static void until(BooleanSupplier holds) {
    for (long start = System.nanoTime(); !holds.getAsBoolean(); LockSupport.parkNanos(1_000_000)) {
      assertThat(Duration.ofNanos(System.nanoTime() - start))
          .as("the wait for a condition")
          .isLessThan(Duration.ofMinutes(1));
    }
  }

  void install(DeviceDriver driver) {
    catalog.add(driver, new Origin(1, false, org.osgi.framework.Version.emptyVersion, "test.jar"));
  }

  Cable cable(String port) {
    return cables.computeIfAbsent(identify(port), name -> new Cable());
  }

  /** Adds a dimmer that is not polled and waits long for answers, unless the keys say otherwise. */
  Device add(String name, String port, String... keys) {
    Map<String, String> all =
        new HashMap<>(Map.of("driver", "dimmer", "port", port, "poll", "off", "timeout", "60s"));
    Stream.of(keys).map(key -> key.split("=", 2)).forEach(key -> all.put(key[0], key[1]));
    return store.add(name, all);
  }

  CompletableFuture<Result> send(String target, String command) {
    return devices.send(target, request(command));
  }

  static Request request(String words) {
    List<String> list = List.of(words.split(" "));
    return Request.of(list.get(0), list.subList(1, list.size()));
  }

  void awaitState(String device, Device.State state) {
    until(() -> devices.get(device).state() == state);
  }

  @Override
  public boolean handles(String port) {
    return !port.contains(":");
  }

  @Override
  public String identify(String port) {
    return port.replace("link-to-", "");
  }

  @Override
  public Connection open(String port, int baud) throws IOException {
    return cable(port).open();
  }

  @Override
  public Duration retryDelay(int failures) {
    return Duration.ofMillis(10);
  }

  @Override
  public void close() {
    cables.values().forEach(cable -> cable.plug(false));
    fleet.stop();
    folder.close();
  }
}
