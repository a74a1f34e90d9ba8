package wallctl.console;

import static wallctl.api.driver.Operation.Flag.DESTRUCTIVE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.text.Hex;
import wallctl.text.Words;

/** Reading and completing the arguments of console commands. */
public final class Arguments {
  private Arguments() {}

  /** The arguments from an index on. */
  public static List<String> from(int index, List<String> arguments) {
    return arguments.subList(Math.min(index, arguments.size()), arguments.size());
  }

  /** The command or read that starts at an index. */
  public static Request request(int index, List<String> arguments) {
    return Request.of(arguments.get(index), from(index + 1, arguments));
  }

  /** Words of the form {@code KEY=VALUE}, by key. */
  public static Map<String, String> keys(List<String> words) {
    Map<String, String> keys = new LinkedHashMap<>();
    for (String word : words) {
      String[] parts = word.split("[=＝]", 2);
      if (parts.length < 2) {
        throw Failure.invalid(Words.quote(word) + " is not of the form KEY=VALUE.");
      } else if (keys.put(Words.fold(parts[0]), parts[1]) != null) {
        throw Failure.invalid(Words.quote(parts[0]) + " is given twice.");
      }
    }
    return keys;
  }

  public static boolean isNamed(String word) {
    return word.contains("=") || word.contains("＝");
  }

  /** The words that are no options. */
  public static List<String> unnamed(List<String> words) {
    return words.stream().filter(word -> !isNamed(word)).toList();
  }

  /** The values of the options among some words, with their defaults. */
  public static Values options(List<String> words, Field... options) {
    Map<String, String> given = keys(words.stream().filter(Arguments::isNamed).toList());
    Values values = Values.none();
    for (Field option : options) {
      String text = given.remove(option.name());
      Optional<Object> value = text == null ? option.fallback() : Optional.of(option.parse(text));
      values = value.isPresent() ? values.with(option.name(), value.get()) : values;
    }
    if (!given.isEmpty()) {
      throw Failure.invalid(
          Words.unknown(
              "option",
              given.keySet().iterator().next(),
              Stream.of(options).map(Field::name).toList()));
    }
    return values;
  }

  public static byte[] hex(List<String> words) {
    try {
      return Hex.parse(String.join(" ", words));
    } catch (IllegalArgumentException e) {
      throw Failure.invalid(String.valueOf(e.getMessage()));
    }
  }

  /** What may follow some words: the name of one of the operations, and then its arguments. */
  public static List<String> complete(List<Operation> operations, List<String> earlier) {
    if (earlier.isEmpty()) {
      return operations.stream().map(Operation::name).distinct().toList();
    }
    List<String> given = from(1, earlier);
    List<String> candidates = new ArrayList<>();
    for (Operation operation : operations) {
      if (operation.name().equals(Words.fold(earlier.get(0)))) {
        List<Field> open =
            operation.parameters().stream()
                .filter(
                    field ->
                        given.stream()
                            .noneMatch(word -> Words.fold(word).startsWith(field.name() + "=")))
                .skip(given.stream().filter(word -> !isNamed(word)).count())
                .toList();
        open.stream().limit(1).forEach(next -> candidates.addAll(next.type().choices()));
        if (open.isEmpty() || open.get(0).isOptional()) {
          candidates.addAll(named(open));
          candidates.addAll(operation.isRead() ? List.of() : List.of("ack=off"));
          candidates.addAll(operation.is(DESTRUCTIVE) ? List.of("confirm=yes") : List.of());
        }
      }
    }
    return candidates;
  }

  /** {@code name=value} for each choice of each field. */
  public static List<String> named(List<Field> fields) {
    return fields.stream()
        .flatMap(field -> field.type().choices().stream().map(value -> field.name() + "=" + value))
        .toList();
  }

  public static List<String> names(List<Device> devices) {
    return devices.stream().map(Device::name).toList();
  }

  public static List<String> ids(Drivers drivers) {
    return drivers.list().stream()
        .filter(driver -> driver.problem().isEmpty())
        .map(Drivers.Entry::id)
        .toList();
  }

  /** Every device, every group and {@code all}. */
  public static List<String> targets(List<Device> devices) {
    return Stream.of(
            names(devices).stream(),
            devices.stream().flatMap(device -> device.groups().stream()),
            Stream.of(Devices.ALL))
        .flatMap(words -> words)
        .distinct()
        .toList();
  }
}
