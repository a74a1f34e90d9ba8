package wallctl.console.commands;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import wallctl.api.Device;
import wallctl.api.DeviceStore;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Outcome;
import wallctl.api.Port;
import wallctl.console.Answer;
import wallctl.console.Arguments;
import wallctl.console.Command;
import wallctl.console.Seat;
import wallctl.console.Table;
import wallctl.json.Json;
import wallctl.json.Shapes;

/** Listing, adding and changing devices. */
final class DeviceCommands {
  private final Devices devices;
  private final DeviceStore store;
  private final Drivers drivers;

  DeviceCommands(Devices devices, DeviceStore store, Drivers drivers) {
    this.devices = devices;
    this.store = store;
    this.drivers = drivers;
  }

  List<Command> commands() {
    return List.of(
        new Command(
            "devices [NAME]",
            "Lists the devices, or shows what is known of one",
            this::devices,
            this::completeName),
        new Command("ports", "Lists the ports and the devices that use them", this::ports),
        new Command(
            "add NAME DRIVER PORT [KEY=VALUE...]", "Adds a device", this::add, this::completeAdd),
        new Command(
            "edit NAME KEY=VALUE...",
            "Changes a device's keys; KEY= removes one",
            this::edit,
            this::completeEdit),
        new Command("remove NAME", "Removes a device", this::remove, this::completeName));
  }

  private Answer devices(Seat seat, List<String> arguments) {
    List<Device> shown =
        arguments.isEmpty() ? devices.list() : List.of(devices.get(arguments.get(0)));
    Instant now = Instant.now();
    Table table = new Table().row("NAME", "DRIVER", "PORT", "STATE", "");
    shown.forEach(
        d ->
            table.row(
                d.name(),
                d.driver(),
                d.port(),
                state(d),
                d.state() == Device.State.ONLINE ? "" : d.reason()));
    List<String> lines =
        new ArrayList<>(
            shown.isEmpty()
                ? List.of("There are no devices yet. Add one: add NAME DRIVER PORT")
                : table.lines());
    if (!arguments.isEmpty()) {
      Table values = new Table();
      shown
          .get(0)
          .values()
          .forEach(
              (name, known) ->
                  values.row(
                      name,
                      known.value(),
                      (known.confirmed() ? "confirmed " : "read ") + age(known.time(), now)));
      lines.add("  " + shown.get(0).settings());
      lines.addAll(values.lines("  "));
    }
    return Answer.ok(
        Json.of("devices", shown.stream().map(device -> Shapes.device(device, now)).toList()),
        lines);
  }

  private Answer ports(Seat seat, List<String> arguments) {
    List<Port> ports = devices.ports();
    Table table = new Table().row("PORT", "IDENTITY", "DESCRIPTION", "DEVICES");
    ports.forEach(
        port ->
            table.row(
                port.name(),
                port.identity(),
                port.description(),
                String.join(", ", port.devices())));
    List<Json> json =
        ports.stream()
            .map(
                p ->
                    Json.of("port", p.name())
                        .put("identity", p.identity())
                        .put("description", p.description())
                        .put("devices", p.devices()))
            .toList();
    return Answer.ok(
        Json.of("ports", json),
        ports.isEmpty()
            ? List.of("No serial ports were found. Plug an adapter in, or try the port sim:test.")
            : table.lines());
  }

  private Answer add(Seat seat, List<String> arguments) {
    List<String> keys =
        new ArrayList<>(List.of("driver=" + arguments.get(1), "port=" + arguments.get(2)));
    keys.addAll(Arguments.from(3, arguments));
    return stored("added", store.add(arguments.get(0), Arguments.keys(keys)));
  }

  private Answer edit(Seat seat, List<String> arguments) {
    return stored(
        "changed", store.edit(arguments.get(0), Arguments.keys(Arguments.from(1, arguments))));
  }

  private Answer remove(Seat seat, List<String> arguments) {
    store.remove(arguments.get(0));
    return Answer.ok(
        Json.of("device", arguments.get(0)), List.of("ok: removed " + arguments.get(0)));
  }

  private static Answer stored(String verb, Device device) {
    boolean usable =
        device.state() == Device.State.ONLINE || device.state() == Device.State.UNKNOWN;
    String warning = usable ? "" : "It is " + device.state() + ". " + device.reason();
    String line =
        "ok: "
            + verb
            + " "
            + device.name()
            + (device.simulated() ? " (simulated)" : "")
            + (usable ? "" : ". " + warning);
    Json json =
        Json.of("device", device.name())
            .put("state", device.state())
            .put("reason", device.reason())
            .put("simulated", device.simulated());
    return new Answer(Outcome.OK, warning, json, List.of(line));
  }

  private static String state(Device device) {
    return device.state() + (device.simulated() ? " (simulated)" : "");
  }

  private static String age(Instant then, Instant now) {
    long seconds = Math.max(0, Duration.between(then, now).toSeconds());
    if (seconds < 120) {
      return seconds + "s ago";
    }
    return (seconds < 7200 ? seconds / 60 + "m" : seconds / 3600 + "h") + " ago";
  }

  private List<String> completeName(List<String> earlier) {
    return earlier.isEmpty() ? Arguments.names(devices.list()) : List.of();
  }

  private List<String> completeAdd(List<String> earlier) {
    return switch (earlier.size()) {
      case 0 -> List.of();
      case 1 -> Arguments.ids(drivers);
      case 2 ->
          Stream.concat(
                  devices.ports().stream().map(Port::name), Stream.of("sim:" + earlier.get(0)))
              .toList();
      default -> Arguments.named(store.keys(earlier.get(1)));
    };
  }

  private List<String> completeEdit(List<String> earlier) {
    if (earlier.isEmpty()) {
      return completeName(earlier);
    }
    List<String> keys = new ArrayList<>(List.of("port="));
    devices.ports().forEach(port -> keys.add("port=" + port.name()));
    Arguments.ids(drivers).forEach(id -> keys.add("driver=" + id));
    keys.addAll(Arguments.named(store.keys(devices.get(earlier.get(0)).driver())));
    return keys;
  }
}
