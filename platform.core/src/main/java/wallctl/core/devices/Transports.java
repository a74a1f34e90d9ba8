package wallctl.core.devices;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wallctl.api.Device;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Port;
import wallctl.api.transport.Transport;
import wallctl.text.Words;

/** The transports of the moment. */
final class Transports {
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+-]+:.*");

  private final List<Transport> transports = new CopyOnWriteArrayList<>();

  /** What a port stands for now. */
  record Endpoint(Transport transport, String identity) {}

  void add(Transport transport) {
    transports.add(transport);
  }

  void remove(Transport transport) {
    transports.remove(transport);
  }

  /**
   * Finds a port's transport.
   *
   * @throws Failure that is invalid if the port is misspelt, and offline if its transport is
   *     missing
   */
  Endpoint locate(String port) {
    for (Transport transport : transports) {
      try {
        if (!port.isEmpty() && transport.handles(port)) {
          return new Endpoint(transport, transport.identify(port));
        }
      } catch (RuntimeException e) {
        throw e instanceof Failure failure
            ? failure
            : Failure.invalid(Words.quote(port) + " is no port: " + e);
      }
    }
    String forms =
        " A port is /dev/ttyUSB0, COM3, usb:VID:PID, tcp://HOST:PORT or sim:NAME, where its transport is installed.";
    throw port.isEmpty()
        ? Failure.invalid("A device needs a port." + forms)
        : new Failure(
            Outcome.OFFLINE,
            "No transport handles "
                + (SCHEME.matcher(port).matches() ? "the scheme of " : "")
                + Words.quote(port)
                + "."
                + forms);
  }

  Optional<Endpoint> find(String port) {
    try {
      return Optional.of(locate(port));
    } catch (Failure noSuchPort) {
      return Optional.empty();
    }
  }

  /** The ports that transports see and those that are in use, each with its devices. */
  List<Port> ports(List<Device> devices) {
    Map<Endpoint, Port> ports = new LinkedHashMap<>();
    for (Transport transport : transports) {
      transport
          .ports()
          .forEach(
              port ->
                  ports.putIfAbsent(
                      new Endpoint(transport, transport.identify(port.name())), port));
    }
    for (Device device : devices) {
      find(device.port())
          .ifPresent(endpoint -> ports.put(endpoint, withDevice(ports.get(endpoint), device)));
    }
    return List.copyOf(ports.values());
  }

  private static Port withDevice(@Nullable Port seen, Device device) {
    String absent = device.state() == Device.State.NO_PORT ? "not available" : "";
    Port port =
        seen != null
            ? seen
            : new Port(device.port(), "", device.simulated() ? "simulated" : absent, List.of());
    List<String> users = Stream.concat(port.devices().stream(), Stream.of(device.name())).toList();
    return new Port(port.name(), port.identity(), port.description(), users);
  }
}
