package wallctl.web.routes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wallctl.api.DeviceStore;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.driver.Family;
import wallctl.api.driver.Operation;
import wallctl.json.Json;
import wallctl.json.Shapes;
import wallctl.web.http.Ask;
import wallctl.web.http.Rejection;
import wallctl.web.http.Reply;
import wallctl.web.http.Route;

/** The console's {@code drivers} and {@code describe}. */
record DriverRoutes(Drivers drivers, DeviceStore store) {
  List<Route> routes() {
    return List.of(
        Route.lookUp(
            "/api/drivers",
            "Lists the drivers, and the files that were rejected",
            ask -> Reply.ok(list(drivers))),
        Route.lookUp(
            "/api/drivers/{driver}", "Describes a driver's commands and reads", this::describe));
  }

  static Json list(Drivers drivers) {
    return Json.of("drivers", drivers.list().stream().map(Shapes::driver).toList());
  }

  /** What a driver declares; nothing if it is not there, which can change at any moment. */
  static Optional<Family> family(Drivers drivers, String id) {
    try {
      return Optional.of(drivers.family(id));
    } catch (Failure absent) {
      return Optional.empty();
    }
  }

  private Reply describe(Ask ask) {
    Family family = Rejection.unlessFound(() -> drivers.family(ask.name("driver")));
    List<Operation> shown =
        Stream.concat(family.commands().stream(), family.reads().stream()).toList();
    return Reply.ok(
        Shapes.family(family, shown).put("keys", Shapes.fields(store.keys(family.id()))));
  }
}
