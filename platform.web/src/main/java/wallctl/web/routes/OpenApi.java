package wallctl.web.routes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;
import wallctl.engine.Help;
import wallctl.json.Json;
import wallctl.text.Words;
import wallctl.web.http.Route;

/**
 * The OpenAPI document: the routes, a schema named {@code DRIVER.COMMAND} for every command of
 * every driver, and a path for every command and read of every device.
 */
final class OpenApi {
  private static final Map<String, Json> RESPONSES =
      new TreeMap<>(
          Map.of(
              "200", result("ok, sent or superseded"),
              "400", result("invalid: a bad argument; nothing was changed"),
              "401", result("The token is missing or wrong"),
              "404", result("invalid: an unknown name"),
              "409", result("refused: the unit said no"),
              "503", result("offline: not sent"),
              "504", result("timeout: the unit may or may not have acted"),
              "default", result("A limit was passed, or something else went wrong")));

  private final List<Route> routes;
  private final Devices devices;
  private final Drivers drivers;
  private final Json paths = new Json();
  private final Json schemas = Json.of("Result", Schemas.result());

  OpenApi(List<Route> routes, Devices devices, Drivers drivers) {
    this.routes = routes;
    this.devices = devices;
    this.drivers = drivers;
  }

  Json document() {
    paths.put(
        "/health",
        Json.of(
            "get",
            Json.of("summary", "Says that the server runs")
                .put("security", List.of())
                .put("responses", Json.of("200", result("ok")))));
    routes.stream()
        .collect(Collectors.groupingBy(Route::template, LinkedHashMap::new, Collectors.toList()))
        .forEach(this::addRoutes);
    List<Device> all = devices.list();
    drivers.list().stream()
        .map(Drivers.Entry::id)
        .distinct()
        .flatMap(id -> DriverRoutes.family(drivers, id).stream())
        .forEach(family -> addFamily(family, all));
    Json components =
        Json.of(
                "securitySchemes",
                Json.of("token", Json.of("type", "http").put("scheme", "bearer")))
            .put("responses", RESPONSES)
            .put("schemas", schemas);
    return Json.of("openapi", "3.0.3")
        .put(
            "info",
            Json.of("title", "wallctl")
                .put("version", FrameworkUtil.getBundle(OpenApi.class).getVersion()))
        .put("security", List.of(Json.of("token", List.of())))
        .put("paths", paths)
        .put("components", components);
  }

  private void addRoutes(String template, List<Route> methods) {
    Json item = new Json();
    for (Route route : methods) {
      List<Json> parameters = new ArrayList<>();
      route
          .variables()
          .forEach(name -> parameters.add(parameter(name, "path", true, Schemas.text())));
      Json operation = operation("platform", route.summary()).put("parameters", parameters);
      if (template.equals(Events.PATH)) {
        Stream.of("traffic", "polls")
            .forEach(name -> parameters.add(parameter(Field.of(name, Type.onOff()).orElse("off"))));
        operation.put(
            "responses",
            responses()
                .put("200", content(Events.TYPE, Schemas.text()).put("description", "Events")));
      } else if (template.equals(DeviceRoutes.READ)) {
        parameters.add(parameter("arguments", "query", false, Schemas.anyArguments()));
      } else if (template.equals(BackupRoute.PATH)) {
        operation.put(
            "responses",
            responses()
                .put("200", json(Json.of("type", "object")).put("description", "The backup")));
      } else if (template.equals(DeviceRoutes.COMMAND)) {
        operation.put("requestBody", json(Schemas.anyArguments()));
      }
      item.put(Words.fold(route.method()), operation);
    }
    paths.put(template, item);
  }

  private void addFamily(Family family, List<Device> all) {
    family
        .commands()
        .forEach(command -> schemas.put(schemaName(family, command), Schemas.arguments(command)));
    all.stream()
        .filter(device -> Words.fold(device.driver()).equals(family.id()))
        .forEach(device -> addDevice(device, family));
  }

  private void addDevice(Device device, Family family) {
    for (Operation command : family.commands()) {
      Json body = json(Schemas.ref(schemaName(family, command)));
      paths.put(
          path(DeviceRoutes.COMMAND, device, command),
          Json.of("post", operation(device, family, command).put("requestBody", body)));
    }
    for (Operation read : family.reads()) {
      List<Json> query = read.parameters().stream().map(OpenApi::parameter).toList();
      paths.put(
          path(DeviceRoutes.READ, device, read),
          Json.of("get", operation(device, family, read).put("parameters", query)));
    }
  }

  private static String schemaName(Family family, Operation command) {
    return family.id() + "." + command.name();
  }

  private static String path(String template, Device device, Operation operation) {

    return template
        .replace("{name}", Route.segment(device.name()))
        .replace(operation.isRead() ? "{read}" : "{command}", operation.name());
  }

  private static Json operation(Device device, Family family, Operation operation) {
    return operation(device.name(), operation.summary())
        .putText("description", String.join(" ", Help.remarks(family, operation)));
  }

  private static Json operation(String tag, String summary) {
    return Json.of("tags", List.of(tag)).put("summary", summary).put("responses", responses());
  }

  private static Json responses() {
    Json references = new Json();
    RESPONSES
        .keySet()
        .forEach(
            status -> references.put(status, Json.of("$ref", "#/components/responses/" + status)));
    return references;
  }

  private static Json parameter(Field field) {
    return parameter(field.name(), "query", !field.isOptional(), Schemas.of(field));
  }

  private static Json parameter(String name, String place, boolean required, Json schema) {
    return Json.of("name", name).put("in", place).put("required", required).put("schema", schema);
  }

  private static Json result(String description) {
    return json(Schemas.ref("Result")).put("description", description);
  }

  private static Json json(Json schema) {
    return content("application/json", schema);
  }

  private static Json content(String type, Json schema) {
    return Json.of("content", Json.of(type, Json.of("schema", schema)));
  }
}
