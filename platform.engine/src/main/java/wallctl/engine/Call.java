package wallctl.engine;

import static wallctl.api.driver.Operation.Flag.DESTRUCTIVE;
import static wallctl.api.driver.Operation.Flag.RESETS;
import static wallctl.api.driver.Operation.Flag.SETTING;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import wallctl.api.Failure;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;
import wallctl.text.Words;

/**
 * A request whose arguments have been checked against a table.
 *
 * @param operation what is asked for
 * @param arguments the values of its parameters, with their defaults
 * @param options the values that were given for {@code ack} and other keys
 * @param typed each argument as it was typed
 */
public record Call(
    Operation operation, Values arguments, Values options, Map<String, String> typed) {

  static final Field ACK =
      Field.of("ack", Type.onOff()).orElse("on").about("whether commands ask for the echo");
  private static final Field CONFIRM = Field.of("confirm", Type.onOff()).optional();

  /**
   * Checks a command that is to be sent.
   *
   * @throws Failure that names what is wrong and what would be right; so do the other factories
   */
  public static Call command(Dialect dialect, Request request) {
    Operation command = dialect.family().command(request.name());
    Call call = parse(command, request, List.of(ACK, CONFIRM));
    if (command.is(DESTRUCTIVE) && !call.options.is("confirm", "on")) {
      throw Failure.invalid(
          "%s is destructive (%s). Add confirm=yes to send it."
              .formatted(command.name(), command.summary()));
    }
    return call;
  }

  /** Checks a command's arguments alone, before its user is asked to confirm it. */
  public static void check(Operation command, Request request) {
    parse(command, request, List.of(ACK, CONFIRM));
  }

  /** Checks a read. */
  public static Call read(Dialect dialect, Request request) {
    return parse(dialect.family().read(request.name()), request, List.of());
  }

  /** One of a family's everyday reads, which may be internal. */
  public static Call everyday(Dialect dialect, String read) {
    return parse(dialect.operation(true, read), Request.of(read), List.of());
  }

  /** Checks a request that is only printed. It may name keys, and fields that a unit would fill. */
  static Call unsent(Dialect dialect, Operation operation, Request request) {
    List<Field> options = new ArrayList<>(dialect.keys());
    options.add(CONFIRM);
    operation.request().stream().filter(f -> f.isInternal() && f.isOnWire()).forEach(options::add);
    return parse(operation, request, options);
  }

  static Values withDefaults(List<Field> fields, Values given) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Field field : fields) {
      Optional<Object> value =
          given.has(field.name()) ? Optional.of(given.get(field.name())) : field.fallback();
      value.ifPresent(present -> values.put(field.name(), present));
    }
    return Values.of(values).with(given);
  }

  /**
   * What a newer call must share with this one to replace it in a queue: the command, which values
   * it sets, where and how. Nothing if it is no setting.
   */
  public Optional<String> setting() {
    if (!operation.is(SETTING)) {
      return Optional.empty();
    }
    StringJoiner key = new StringJoiner(" ").add(operation.name()).add(options.toString());
    for (Field field : operation.parameters()) {
      if (arguments.has(field.name())) {
        key.add(field.name() + "=" + (Knowledge.isKept(field) ? "" : arguments.get(field.name())));
      }
    }
    return Optional.of(key.toString());
  }

  /** Whether it only moves levels or windows, so that no other such call depends on it. */
  public boolean isAdjustment() {
    return operation.is(SETTING)
        && !operation.is(RESETS)
        && Knowledge.isPlain(operation, arguments)
        && operation.parameters().stream()
            .filter(Knowledge::isKept)
            .map(field -> field.type().kind())
            .allMatch(kind -> kind == Type.Kind.LEVEL || kind == Type.Kind.RECT);
  }

  private static Call parse(Operation operation, Request request, List<Field> options) {
    List<Field> parameters = operation.parameters();
    Map<String, Field> known = new LinkedHashMap<>();
    Stream.concat(parameters.stream(), options.stream())
        .forEach(field -> known.putIfAbsent(field.name(), field));
    Map<String, String> typed = byName(operation, request, known.keySet());
    Map<String, Object> values = new LinkedHashMap<>();
    for (Field field : known.values()) {
      String text = typed.get(field.name());
      if (text != null) {
        values.put(field.name(), field.parse(text));
      } else if (!field.isOptional() && parameters.contains(field)) {
        throw Failure.invalid(
            "%s needs %s: %s.%s"
                .formatted(
                    operation.name(), field.name(), field.type().accepts(), usage(operation)));
      }
    }
    Values all = Values.of(values);
    Predicate<String> isArgument =
        name -> operation.request().stream().anyMatch(field -> field.name().equals(name));
    return new Call(
        operation,
        withDefaults(parameters, all.only(isArgument)),
        all.only(isArgument.negate()),
        typed);
  }

  private static Map<String, String> byName(
      Operation operation, Request request, Set<String> names) {
    Map<String, String> typed = new LinkedHashMap<>();
    Deque<String> positional = new ArrayDeque<>();
    for (String argument : request.arguments()) {
      String[] parts = argument.replace('＝', '=').split("=", 2);
      String name = Words.name(parts[0]);
      if (parts.length == 1) {
        positional.add(argument);
      } else if (!names.contains(name)) {
        throw Failure.invalid(Words.unknown(operation.name() + " parameter", parts[0], names));
      } else if (typed.put(name, parts[1]) != null) {
        throw Failure.invalid(name + " is given twice.");
      }
    }
    for (Field field : operation.parameters()) {
      if (!typed.containsKey(field.name()) && !positional.isEmpty()) {
        typed.put(field.name(), positional.remove());
      }
    }
    if (!positional.isEmpty()) {
      throw Failure.invalid(
          Words.quote(positional.element()) + " is one argument too many." + usage(operation));
    }
    return typed;
  }

  private static String usage(Operation operation) {
    return " Usage: " + operation.usage();
  }
}
