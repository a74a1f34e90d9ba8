package wallctl.console.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import wallctl.api.Device;
import wallctl.api.DeviceStore;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.console.Answer;
import wallctl.console.Arguments;
import wallctl.console.Command;
import wallctl.console.Seat;
import wallctl.console.Table;
import wallctl.json.Json;
import wallctl.json.Shapes;
import wallctl.text.Hex;
import wallctl.text.Words;

/** What drivers declare, and their frames with no unit. */
final class DriverCommands {
  private final Devices devices;
  private final DeviceStore store;
  private final Drivers drivers;

  DriverCommands(Drivers drivers, Devices devices, DeviceStore store) {
    this.drivers = drivers;
    this.devices = devices;
    this.store = store;
  }

  List<Command> commands() {
    return List.of(
        new Command("drivers", "Lists the drivers, and the jars that were rejected", this::drivers),
        new Command(
            "describe DRIVER|DEVICE [COMMAND]",
            "Lists commands and reads, or explains one",
            this::describe,
            this::completeDescribe),
        new Command(
            "frame DRIVER COMMAND [ARG...]",
            "Prints a command's bytes, or with read a read's; sends nothing",
            this::frame,
            this::completeFrame),
        new Command(
            "decode DRIVER HEX...",
            "Explains a frame",
            this::decode,
            earlier -> earlier.isEmpty() ? Arguments.ids(drivers) : List.of()));
  }

  private Answer drivers(Seat seat, List<String> arguments) {
    List<Drivers.Entry> all = drivers.list();
    Table table = new Table().row("DRIVER", "VERSION", "CONTROLS", "FROM");
    List<String> rejected = new ArrayList<>();
    for (Drivers.Entry driver : all) {
      if (driver.problem().isEmpty()) {
        table.row(driver.id(), driver.version(), driver.title(), driver.source());
      } else {
        rejected.add("Rejected " + driver.source() + ": " + driver.problem());
      }
    }
    return Answer.ok(
        Json.of("drivers", all.stream().map(Shapes::driver).toList()),
        Stream.concat(table.lines().stream(), rejected.stream()).toList());
  }

  private Answer describe(Seat seat, List<String> arguments) {
    Family family = family(arguments.get(0));
    List<Operation> operations = operations(family);
    if (arguments.size() == 1) {
      List<Field> keys = store.keys(family.id());
      return Answer.ok(
          Shapes.family(family, operations).put("keys", Shapes.fields(keys)),
          Manual.overview(family, keys, arguments.get(0)));
    }
    List<Operation> asked =
        operations.stream().filter(o -> o.name().equals(Words.name(arguments.get(1)))).toList();
    if (asked.isEmpty()) {
      throw Failure.invalid(
          Words.unknown(
              family.id() + " command or read",
              arguments.get(1),
              Arguments.complete(operations, List.of())));
    }
    return Answer.ok(Shapes.family(family, asked), Manual.pages(family, asked, arguments.get(0)));
  }

  private Answer frame(Seat seat, List<String> arguments) {
    String driver = family(arguments.get(0)).id();
    boolean read = Words.fold(arguments.get(1)).equals("read");
    if (read && arguments.size() == 2) {
      throw Failure.invalid(
          "Which read? Choose from: "
              + Words.list(Arguments.complete(drivers.family(driver).reads(), List.of()))
              + ".");
    }
    List<byte[]> frames =
        read
            ? drivers.readFrames(driver, Arguments.request(2, arguments))
            : drivers.commandFrames(driver, Arguments.request(1, arguments));
    List<String> lines = frames.stream().map(Hex::format).toList();
    return Answer.ok(Json.of("frames", lines), lines);
  }

  private Answer decode(Seat seat, List<String> arguments) {
    List<Drivers.Meaning> meanings =
        drivers.decode(family(arguments.get(0)).id(), Arguments.hex(Arguments.from(1, arguments)));
    List<String> lines = new ArrayList<>();
    for (Drivers.Meaning meaning : meanings) {
      Table values = new Table();
      meaning.values().asMap().forEach(values::row);
      lines.add(((lines.isEmpty() ? "" : "or ") + meaning.kind() + " " + meaning.name()).strip());
      lines.addAll(values.lines("  "));
    }
    List<Json> json =
        meanings.stream()
            .map(m -> Json.of("kind", m.kind()).put("name", m.name()).put("values", m.values()))
            .toList();
    return Answer.ok(new Json().putAll(json.get(0)).put("meanings", json), lines);
  }

  /** The family of a device, or else of a driver. */
  private Family family(String name) {
    List<Device> all = devices.list();
    String id =
        all.stream()
            .filter(device -> Words.fold(device.name()).equals(Words.fold(name)))
            .map(Device::driver)
            .findFirst()
            .orElse(name);
    List<String> ids = Arguments.ids(drivers);
    if (id.equals(name) && !ids.contains(Words.fold(name))) {
      throw Failure.invalid(
          Words.unknown(
              "driver or device",
              name,
              Stream.concat(ids.stream(), Arguments.names(all).stream()).distinct().toList()));
    }
    return drivers.family(id);
  }

  private static List<Operation> operations(Family family) {
    return Stream.concat(family.commands().stream(), family.reads().stream()).toList();
  }

  private List<String> completeDescribe(List<String> earlier) {
    return switch (earlier.size()) {
      case 0 ->
          Stream.concat(Arguments.ids(drivers).stream(), Arguments.names(devices.list()).stream())
              .toList();
      case 1 -> Arguments.complete(operations(family(earlier.get(0))), List.of());
      default -> List.of();
    };
  }

  private List<String> completeFrame(List<String> earlier) {
    if (earlier.isEmpty()) {
      return Arguments.ids(drivers);
    }
    Family family = family(earlier.get(0));
    if (earlier.size() > 1 && earlier.get(1).equals("read")) {
      return Arguments.complete(family.reads(), Arguments.from(2, earlier));
    }
    List<String> candidates =
        new ArrayList<>(Arguments.complete(family.commands(), Arguments.from(1, earlier)));
    candidates.addAll(earlier.size() == 1 ? List.of("read") : List.of());
    return candidates;
  }
}
