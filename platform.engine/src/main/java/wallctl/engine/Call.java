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
  private static final List<Field> OF_COMMANDS = List.of(ACK, CONFIRM);

  /**
   * Checks a command that is to be sent.
   *
   * @throws Failure that names what is wrong and what would be right; so do the other factories
   */
  public static Call command(Dialect dialect, Request request) {
    Operation command = dialect.family().command(request.name());
    Call call = parse(command, request, OF_COMMANDS);
    if (command.is(DESTRUCTIVE) && !call.options.is("confirm", "on")) {
      throw Failure.invalid(
          "%s is destructive (%s). Add confirm=yes to send it."
              .formatted(command.name(), command.summary()));
    }
    return call;
  }

  /** Checks a command's arguments alone, before its user is asked to confirm it. */
  public static void check(Operation command, Request request) {
    parse(command, request, OF_COMMANDS);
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
    Values values = given;
    for (Field field : fields) {
      if (field.fallback().isPresent() && !given.has(field.name())) {
        values = values.with(field.name(), field.fallback().get());
      }
    }
    return values;
  }

  /**
   * Whether it may take the place of an older call in a queue: it is the same setting, and sets the
   * same values, in the same place and the same way.
   */
  public boolean replaces(Call older) {
    if (!operation.is(SETTING)
        || !older.operation.is(SETTING)
        || !operation.name().equals(older.operation.name())
        || !options.equals(older.options)
        || !arguments.asMap().keySet().equals(older.arguments.asMap().keySet())) {
      return false;
    }
    return operation.parameters().stream()
        .filter(field -> !Effect.isKept(field) && arguments.has(field.name()))
        .allMatch(field -> arguments.get(field.name()).equals(older.arguments.get(field.name())));
  }

  /** Whether it only moves levels or windows, so that no other such call depends on it. */
  public boolean isAdjustment() {
    for (Field field : operation.parameters()) {
      Type.Kind kind = field.type().kind();
      if (Effect.isKept(field) && kind != Type.Kind.LEVEL && kind != Type.Kind.RECT) {
        return false;
      }
    }
    return operation.is(SETTING) && !operation.is(RESETS) && Effect.isPlain(operation, arguments);
  }

  private static Call parse(Operation operation, Request request, List<Field> options) {
    Map<String, String> typed = byName(operation, request, options);
    Map<String, Object> arguments = new LinkedHashMap<>();
    for (Field field : operation.parameters()) {
      String text = typed.get(field.name());
      if (text != null) {
        arguments.put(field.name(), field.parse(text));
      } else if (field.fallback().isPresent()) {
        arguments.put(field.name(), field.fallback().get());
      } else if (!field.isOptional()) {
        throw Failure.invalid(
            "%s needs %s: %s.%s"
                .formatted(
                    operation.name(), field.name(), field.type().accepts(), usage(operation)));
      }
    }
    Values keys = Values.none();
    for (Field option : options) {
      String name = option.name();
      String text = typed.get(name);
      if (text == null || arguments.containsKey(name) || keys.has(name)) {
        continue;
      }
      Object value = option.parse(text);
      if (isAmong(operation.request(), name)) {
        arguments.put(name, value);
      } else {
        keys = keys.with(name, value);
      }
    }
    return new Call(operation, Values.of(arguments), keys, typed);
  }

  private static boolean isAmong(List<Field> fields, String name) {
    return fields.stream().anyMatch(field -> field.name().equals(name));
  }

  private static Map<String, String> byName(
      Operation operation, Request request, List<Field> options) {
    Map<String, String> typed = new LinkedHashMap<>();
    Deque<String> positional = new ArrayDeque<>();
    for (String argument : request.arguments()) {
      String[] parts = argument.replace('＝', '=').split("=", 2);
      if (parts.length == 1) {
        positional.add(argument);
        continue;
      }
      String name = Words.name(parts[0]);
      if (!isAmong(operation.parameters(), name) && !isAmong(options, name)) {
        List<String> names =
            Stream.concat(operation.parameters().stream(), options.stream())
                .map(Field::name)
                .distinct()
                .toList();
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
