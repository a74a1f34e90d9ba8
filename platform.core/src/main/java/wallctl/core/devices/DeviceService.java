package wallctl.core.devices;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Failure;
import wallctl.api.Port;
import wallctl.api.Probe;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.core.store.Names;

/** The fleet as other bundles see it. */
@Component
public final class DeviceService implements Devices {
  private static final int LONGEST_RAW = 4096;

  private final Fleet fleet;

  /** The service for a fleet. */
  @Activate
  public DeviceService(@Reference Fleet fleet) {
    this.fleet = fleet;
  }

  @Override
  public List<Device> list() {
    fleet.catchUp();
    Collection<Station> stations = fleet.stations();
    fleet.awaitOpening(stations);
    return stations.stream().map(Station::snapshot).toList();
  }

  @Override
  public Device get(String name) {
    fleet.catchUp();
    Station station = fleet.station(name);
    fleet.awaitOpening(List.of(station));
    return station.snapshot();
  }

  @Override
  public CompletableFuture<Result> send(String target, Request command) {
    return guarded(
        target,
        () -> {
          Optional<Station> station = fleet.find(target);
          return station.isPresent() && !Names.key(target).equals(ALL)
              ? fleet.dispatcher.send(station.get(), command)
              : new Group(target, fleet.stations()).send(command, fleet.dispatcher);
        });
  }

  @Override
  public CompletableFuture<Result> read(String device, Request read) {
    return guarded(device, () -> fleet.dispatcher.read(fleet.station(device), read));
  }

  @Override
  public CompletableFuture<Result> read(String device) {
    return guarded(device, () -> fleet.dispatcher.readEveryday(fleet.station(device)));
  }

  @Override
  public CompletableFuture<Result> raw(String device, byte[] frame) {
    return guarded(
        device,
        () -> {
          if (frame.length == 0 || frame.length > LONGEST_RAW) {
            throw Failure.invalid("raw sends 1 to " + LONGEST_RAW + " bytes.");
          }
          return fleet.dispatcher.raw(fleet.station(device), frame.clone());
        });
  }

  @Override
  public List<Port> ports() {
    return fleet.transports.ports(list());
  }

  @Override
  public Probe probe(String port, int baud) {
    return fleet.probe(port, baud);
  }

  static CompletableFuture<Result> guarded(
      String target, Supplier<CompletableFuture<Result>> request) {
    try {
      return request.get();
    } catch (Failure e) {
      return CompletableFuture.completedFuture(
          new Result(target, e.outcome(), e.getMessage(), Values.none(), false));
    }
  }
}
