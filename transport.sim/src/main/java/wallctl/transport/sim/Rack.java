package wallctl.transport.sim;

import static java.lang.System.Logger.Level.WARNING;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wallctl.api.Device;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Field;
import wallctl.api.driver.Simulator;
import wallctl.api.framing.Deframer;

/**
 * The simulated units on one port. They keep their state while the port is closed, and start afresh
 * when their driver or its own keys change. Like real ones, they keep the address that they had.
 */
final class Rack {
  private static final System.Logger LOG = System.getLogger(Rack.class.getName());

  private final Drivers drivers;
  private final long start = System.nanoTime();
  private final Map<String, Unit> units = new HashMap<>();
  private volatile List<Device> devices = List.of();

  private record Unit(
      String driverId,
      DeviceDriver driver,
      Values ownKeys,
      Simulator simulator,
      Deframer deframer) {}

  Rack(Drivers drivers) {
    this.drivers = drivers;
  }

  void standFor(List<Device> users) {
    Map<String, Device> byUnit = new LinkedHashMap<>();
    users.forEach(
        device ->
            byUnit.putIfAbsent(
                device.driver() + " " + device.settings().asMap().get("address"), device));
    devices = List.copyOf(byUnit.values());
  }

  /** Shows bytes to every unit, and gives what they answer. */
  synchronized List<Simulator.Reply> receive(byte[] bytes) {
    List<Device> now = devices;
    units.keySet().retainAll(now.stream().map(Device::name).toList());
    List<Simulator.Reply> replies = new ArrayList<>();
    Duration uptime = Duration.ofNanos(System.nanoTime() - start);
    for (Device device : now) {
      try {
        unitOf(device)
            .ifPresent(
                unit -> {
                  List<byte[]> frames = new ArrayList<>(unit.deframer.feed(bytes));
                  frames.addAll(unit.deframer.skipStalled());
                  frames.forEach(
                      frame -> unit.simulator.receive(frame, uptime).ifPresent(replies::add));
                });
      } catch (RuntimeException e) {
        LOG.log(WARNING, "The simulator of " + device.name() + " failed", e);
      }
    }
    return replies;
  }

  /** Lets go of the classes of drivers that have been replaced. */
  synchronized void dropOutdated() {
    units.values().removeIf(unit -> !driver(unit.driverId).equals(Optional.of(unit.driver)));
  }

  private Optional<Unit> unitOf(Device device) {
    DeviceDriver driver = driver(device.driver()).orElse(null);
    if (driver == null) {
      return Optional.empty();
    }
    List<String> keys = driver.family().keys().stream().map(Field::name).toList();
    Values ownKeys = device.settings().only(keys::contains);
    Unit unit = units.get(device.name());
    if (unit == null || !unit.driver.equals(driver) || !unit.ownKeys.equals(ownKeys)) {
      Simulator simulator =
          driver
              .simulator(ownKeys.with("address", device.settings().get("address")))
              .orElse((frame, uptime) -> Optional.empty());
      unit =
          new Unit(
              device.driver(),
              driver,
              ownKeys,
              simulator,
              new Deframer(driver.protocol().framing()));
      units.put(device.name(), unit);
    }
    return Optional.of(unit);
  }

  private Optional<DeviceDriver> driver(String id) {
    try {
      return Optional.of(drivers.driver(id));
    } catch (Failure gone) {
      return Optional.empty();
    }
  }
}
