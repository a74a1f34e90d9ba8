package wallctl.json;

import static wallctl.api.driver.Operation.Flag.DESTRUCTIVE;
import static wallctl.api.driver.Operation.Flag.SETTING;
import static wallctl.api.driver.Operation.Flag.UNVERIFIED;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import wallctl.api.Device;
import wallctl.api.Drivers;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.api.Traffic;
import wallctl.api.Values;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;
import wallctl.engine.Help;

/**
 * The API's values as JSON. Programs rely on these names, so a member is never renamed or removed.
 */
public final class Shapes {
  private Shapes() {}

  /** What every answer starts with. */
  public static Json outcome(Outcome outcome, String message) {
    return Json.of("outcome", outcome).putText("message", message);
  }

  /** The result for a device or a group; {@code read} says whether it should have values. */
  public static Json result(Result result, boolean read) {
    boolean group = !result.results().isEmpty();
    Json json =
        outcome(result.outcome(), result.message())
            .put(group ? "group" : "device", result.target())
            .put("simulated", result.simulated())
            .putIf(
                !result.values().isEmpty() || (read && !result.outcome().isFailure()),
                "values",
                result.values());
    return group
        ? json.put(
                "results", result.results().stream().map(member -> result(member, false)).toList())
            .put("skipped", result.skipped())
        : json;
  }

  /** A device, with its last known values and how many milliseconds old each is. */
  public static Json device(Device device, Instant now) {
    Json values = new Json();
    Json ages = new Json();
    List<String> confirmed = new ArrayList<>();
    device
        .values()
        .forEach(
            (name, reading) -> {
              values.put(name, reading.value());
              ages.put(name, Math.max(0, Duration.between(reading.time(), now).toMillis()));
              if (reading.confirmed()) {
                confirmed.add(name);
              }
            });
    return Json.of("name", device.name())
        .put("driver", device.driver())
        .put("port", device.port())
        .put("state", device.state())
        .put("reason", device.reason())
        .put("simulated", device.simulated())
        .put("groups", device.groups())
        .put("settings", device.settings())
        .put("values", values)
        .put("ages", ages)
        .put("confirmed", confirmed);
  }

  /** A driver, or a file that was rejected. */
  public static Json driver(Drivers.Entry driver) {
    return Json.of("id", driver.id())
        .put("version", driver.version())
        .put("title", driver.title())
        .put("source", driver.source())
        .put("state", driver.problem().isEmpty() ? "active" : "rejected")
        .putText("reason", driver.problem());
  }

  /** A family's table, with some or all of its operations. */
  public static Json family(Family family, List<Operation> operations) {
    return Json.of("driver", family.id())
        .put("title", family.title())
        .put("baud", family.baud())
        .put(
            "commands",
            operations.stream().filter(o -> !o.isRead()).map(o -> operation(family, o)).toList())
        .put(
            "reads",
            operations.stream().filter(Operation::isRead).map(o -> operation(family, o)).toList());
  }

  /** Bytes that crossed a line. */
  public static Json traffic(Traffic traffic) {
    return Json.of("time", traffic.time())
        .put("device", traffic.device())
        .put("direction", traffic.outgoing() ? "out" : "in")
        .put("polling", traffic.polling())
        .put("frame", traffic.hex())
        .put("meaning", traffic.meaning());
  }

  /** A change to what is known of a unit. */
  public static Json change(String device, Values changed, Set<String> forgotten) {
    return Json.of("device", device).put("values", changed).put("forgotten", forgotten);
  }

  /** Parameters, values or keys. */
  public static List<Json> fields(List<Field> fields) {
    return fields.stream().filter(field -> !field.isInternal()).map(Shapes::field).toList();
  }

  private static Json operation(Family family, Operation operation) {
    return Json.of("name", operation.name())
        .put("summary", operation.summary())
        .put("usage", operation.usage())
        .put("example", operation.example())
        .put("opcode", family.code(operation))
        .put("parameters", fields(operation.parameters()))
        .putIf(operation.isRead(), "values", fields(operation.reply()))
        .put("setting", operation.is(SETTING))
        .put("destructive", operation.is(DESTRUCTIVE))
        .put("unverified", operation.is(UNVERIFIED))
        .put("notes", Help.remarks(family, operation));
  }

  private static Json field(Field field) {
    Type type = field.type();
    boolean numeric = type.kind() == Type.Kind.NUMBER || type.kind() == Type.Kind.LEVEL;
    Json json =
        Json.of("name", field.name())
            .put("type", type.kind().name().toLowerCase(Locale.ROOT))
            .put("accepts", type.accepts())
            .putIf(numeric, "min", type.min())
            .putIf(numeric, "max", type.max())
            .putIf(
                !numeric, type.kind() == Type.Kind.CHOICE ? "choices" : "examples", type.choices())
            .put("optional", field.isOptional())
            .put("selector", field.isSelector())
            .putText("help", field.help());
    field.fallback().ifPresent(value -> json.put("default", value));
    return json;
  }
}
