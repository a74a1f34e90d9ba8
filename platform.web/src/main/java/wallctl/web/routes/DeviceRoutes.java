package wallctl.web.routes;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.driver.Family;
import wallctl.json.Json;
import wallctl.json.Shapes;
import wallctl.text.Words;
import wallctl.web.http.Ask;
import wallctl.web.http.Rejection;
import wallctl.web.http.Reply;
import wallctl.web.http.Route;

/** The console's {@code devices}, {@code read} and {@code send}. */
record DeviceRoutes(Devices devices, Drivers drivers) {
  static final String READ = "/api/devices/{name}/reads/{read}";
  static final String COMMAND = "/api/devices/{name}/commands/{command}";

  List<Route> routes() {
    return List.of(
        Route.lookUp("/api/devices", "Lists the devices", ask -> Reply.ok(list(devices))),
        Route.lookUp(
            "/api/devices/{name}", "Gives a device's state and last known values", this::device),
        new Route(
            "GET",
            "/api/devices/{name}/reads",
            "Asks a unit for its everyday state",
            this::readEveryday),
        new Route(
            "GET", READ, "Asks a unit for one read, whose arguments go in the query", this::read),
        new Route("POST", COMMAND, "Sends a command to a device, a group or all", this::send));
  }

  static Json list(Devices devices) {
    List<Device> all = devices.list();
    Instant now = Instant.now();
    return Json.of("devices", all.stream().map(device -> Shapes.device(device, now)).toList());
  }

  private Reply device(Ask ask) {
    return Reply.ok(Shapes.device(named(ask), Instant.now()));
  }

  private CompletableFuture<Reply> readEveryday(Ask ask) {
    ask.requireNoArguments();
    return devices.read(named(ask).name()).thenApply(result -> reply(result, true, () -> true));
  }

  private CompletableFuture<Reply> read(Ask ask) {
    Device device = named(ask);
    Request read = ask.request("read");
    return devices
        .read(device.name(), read)
        .thenApply(
            result ->
                reply(result, true, () -> declares(device, family -> family.read(read.name()))));
  }

  /** Nothing is looked up before the command is queued, so that a newer one can replace it. */
  private CompletableFuture<Reply> send(Ask ask) {
    String target = ask.name("name");
    Request command = ask.request("command");
    BooleanSupplier exists =
        () ->
            devices.list().stream()
                .filter(device -> answersTo(device, target))
                .anyMatch(device -> declares(device, family -> family.command(command.name())));
    return devices.send(target, command).thenApply(result -> reply(result, false, exists));
  }

  /** An unknown name and a bad argument are both {@code invalid}, and HTTP tells them apart. */
  private static Reply reply(Result result, boolean read, BooleanSupplier namesExist) {
    boolean unknown = result.outcome() == Outcome.INVALID && !namesExist.getAsBoolean();
    return Reply.of(unknown ? 404 : Reply.status(result.outcome()), Shapes.result(result, read));
  }

  private Device named(Ask ask) {
    return Rejection.unlessFound(() -> devices.get(ask.name("name")));
  }

  private static boolean answersTo(Device device, String target) {
    return Stream.concat(Stream.of(device.name(), Devices.ALL), device.groups().stream())
        .map(Words::fold)
        .anyMatch(Words.fold(target)::equals);
  }

  private boolean declares(Device device, Consumer<Family> search) {
    try {
      search.accept(drivers.family(device.driver()));
      return true;
    } catch (Failure unknown) {
      return false;
    }
  }
}
