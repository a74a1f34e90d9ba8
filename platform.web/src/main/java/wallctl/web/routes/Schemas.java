package wallctl.web.routes;

import static wallctl.api.driver.Operation.Flag.DESTRUCTIVE;

import java.util.ArrayList;
import java.util.List;
import wallctl.api.Outcome;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;
import wallctl.json.Json;

/** JSON Schema for what drivers declare, and for results. */
final class Schemas {
  private static final Json TEXT = Json.of("type", "string");
  private static final Json SWITCH = Json.of("type", "boolean");

  private Schemas() {}

  static Json text() {
    return TEXT;
  }

  static Json ref(String name) {
    return Json.of("$ref", "#/components/schemas/" + name);
  }

  /** Named arguments that only the driver can check. */
  static Json anyArguments() {
    return Json.of("type", "object")
        .put(
            "additionalProperties",
            Json.of("oneOf", List.of(TEXT, Json.of("type", "number"), SWITCH)));
  }

  static Json result() {
    Json members =
        Json.of("outcome", oneOf(List.of(Outcome.values())))
            .put("message", TEXT)
            .put("device", TEXT)
            .put("group", TEXT)
            .put("simulated", SWITCH)
            .put("values", anyArguments())
            .put("results", Json.of("type", "array").put("items", ref("Result")))
            .put("skipped", Json.of("type", "array").put("items", TEXT));
    return Json.of("type", "object").put("required", List.of("outcome")).put("properties", members);
  }

  /** The body of a command. */
  static Json arguments(Operation command) {
    Json members = new Json();
    List<String> required = new ArrayList<>();
    for (Field parameter : command.parameters()) {
      members.put(parameter.name(), of(parameter));
      if (!parameter.isOptional()) {
        required.add(parameter.name());
      }
    }
    members.put("ack", new Json().putAll(SWITCH).put("description", "Whether to ask for the echo"));
    if (command.is(DESTRUCTIVE)) {
      members.put("confirm", new Json().putAll(SWITCH).put("enum", List.of(true)));
      required.add("confirm");
    }
    return Json.of("type", "object")
        .put("description", command.summary())
        .putIf(!required.isEmpty(), "required", required)
        .put("properties", members)
        .put("additionalProperties", false);
  }

  /** A parameter in its usual spelling. The platform also takes others, such as aliases. */
  static Json of(Field field) {
    Type type = field.type();
    Json schema =
        switch (type.kind()) {
          case NUMBER -> range(type);
          case LEVEL -> Json.of("oneOf", List.of(range(type), matching("^\\d+(\\.\\d+)?%$")));
          case CHOICE -> oneOf(type.choices());
          case RECT -> matching("^\\d+x\\d+\\+\\d+\\+\\d+$").put("example", type.choices().get(0));
          case SIZE -> matching("^\\d+x\\d+$").put("example", type.choices().get(0));
          case COLOR -> matching("^#?[0-9a-fA-F]{6}$").put("example", type.choices().get(0));
          case TEXT -> new Json().putAll(TEXT).put("example", type.choices().get(0));
        };
    field.fallback().ifPresent(value -> schema.put("default", value));
    return schema.put(
        "description", type.accepts() + (field.help().isEmpty() ? "" : "; " + field.help()));
  }

  private static Json range(Type type) {
    return Json.of("type", "integer").put("minimum", type.min()).put("maximum", type.max());
  }

  private static Json matching(String pattern) {
    return new Json().putAll(TEXT).put("pattern", pattern);
  }

  private static Json oneOf(List<?> names) {
    return new Json().putAll(TEXT).put("enum", names);
  }
}
