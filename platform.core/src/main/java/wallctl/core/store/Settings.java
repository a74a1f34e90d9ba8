package wallctl.core.store;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import wallctl.api.Failure;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Type;
import wallctl.engine.Dialect;
import wallctl.engine.Terms;
import wallctl.text.Durations;
import wallctl.text.Words;

/** A device's keys, checked, with their defaults filled in. */
public final class Settings {
  private static final String DURATION = "\\d{1,7}(\\.\\d{1,3})? ?(ms|s|m|min|h)";
  private static final Duration SHORTEST = Duration.ofMillis(10);
  private static final Duration LONGEST_TIMEOUT = Duration.ofMinutes(1);
  private static final Set<String> REQUIRED = Set.of("driver", "port");

  private static final Field BAUD =
      Field.of("baud", Type.number(50, 4_000_000)).about("the line's speed");
  private static final List<Field> COMMON =
      List.of(
          Field.of("timeout", Type.text("a duration from 10ms to 60s", DURATION, "1s", "500ms"))
              .orElse(Durations.format(Terms.USUAL_TIMEOUT))
              .about("how long an answer may take"),
          Field.of("retries", Type.number(0, 10))
              .orElse(Integer.toString(Terms.USUAL_RETRIES))
              .about("how often what is safe to repeat is sent again"),
          Field.of(
                  "poll",
                  Type.text(
                      "a duration from 10ms, or off", DURATION + "|off|no|false|0", "2s", "off"))
              .orElse("2s")
              .about("how often the everyday state is read"),
          Field.of("groups", Type.text("names with commas between them", ".*", "walls")).optional(),
          Field.of("enabled", Type.onOff()).orElse("on"));

  private final Values values;
  private final Values forDriver;
  private final Duration timeout;
  private final Optional<Duration> poll;

  private Settings(Values values, Values forDriver) {
    this.values = values;
    this.forDriver = forDriver;
    this.timeout = Durations.parse(values.text("timeout")).orElseThrow();
    this.poll = Durations.parse(values.text("poll"));
  }

  /** The keys that a device may have besides its driver and port, as far as they are known. */
  public static List<Field> keys(Optional<Dialect> dialect) {
    List<Field> keys = new ArrayList<>(dialect.map(Dialect::keys).orElse(List.of()));
    keys.add(
        dialect.map(d -> BAUD.orElse(Integer.toString(d.family().baud()))).orElse(BAUD.optional()));
    keys.addAll(COMMON);
    return keys;
  }

  /**
   * Checks a definition. Without its driver, keys that may be the driver's are passed over.
   *
   * @throws Failure that gives the file and the line
   */
  public static Settings of(Definition definition, Optional<Dialect> dialect) {
    definition
        .flaw()
        .ifPresent(
            flaw -> {
              throw Failure.invalid(flaw);
            });
    List<Field> keys = keys(dialect);
    Map<String, Object> values = defaults(keys);
    for (String key : definition.entries().keySet()) {
      boolean judged =
          dialect.isPresent() || keys.stream().anyMatch(field -> field.name().equals(key));
      try {
        if (judged && !REQUIRED.contains(key)) {
          values.put(key, parse(keys, key, definition.value(key)));
        }
      } catch (Failure e) {
        throw Failure.invalid(definition.place(key) + e.getMessage());
      }
    }
    requireDriverAndPort(definition);
    Values all = Values.of(values);
    return new Settings(all, all.only(dialect.map(Dialect::defaults).orElse(Values.none())::has));
  }

  /**
   * Checks keys that are in no file.
   *
   * @throws Failure if there is no such key, or it cannot have its value
   */
  public static Settings of(Map<String, String> given, Dialect dialect) {
    List<Field> keys = keys(Optional.of(dialect));
    Map<String, Object> values = defaults(keys);
    given.forEach((key, text) -> values.put(key, parse(keys, key, text)));
    return new Settings(Values.of(values), Values.of(values).only(dialect.defaults()::has));
  }

  private static Map<String, Object> defaults(List<Field> keys) {
    Map<String, Object> values = new LinkedHashMap<>();
    keys.forEach(key -> key.fallback().ifPresent(value -> values.put(key.name(), value)));
    return values;
  }

  private static void requireDriverAndPort(Definition definition) {
    for (String required : List.of("driver", "port")) {
      if (definition.value(required).isEmpty()) {
        String near =
            definition.entries().keySet().stream()
                .filter(key -> !Words.suggestion(key, List.of(required)).isEmpty())
                .findFirst()
                .orElse(required);
        String slip = near.equals(required) ? "" : "Unknown key " + Words.quote(near) + ". ";
        throw Failure.invalid(
            definition.place(near) + slip + "A device needs a line " + required + " = ...");
      }
    }
  }

  /**
   * The value of one of these keys.
   *
   * @throws Failure if there is no such key, or it cannot have that value
   */
  static Object parse(List<Field> keys, String name, String text) {
    List<String> names =
        Stream.concat(Stream.of("driver", "port"), keys.stream().map(Field::name)).toList();
    Field key =
        keys.stream()
            .filter(field -> field.name().equals(name))
            .findFirst()
            .orElseThrow(() -> Failure.invalid(Words.unknown("key", name, names)));
    Object value = key.parse(text);
    if (name.equals("groups")) {
      split(text).stream()
          .map(Names::flaw)
          .flatMap(Optional::stream)
          .forEach(
              flaw -> {
                throw Failure.invalid(flaw);
              });
      return String.join(",", split(text));
    } else if (!name.equals("timeout") && !name.equals("poll")) {
      return value;
    }
    Duration time = Durations.parse(text).orElse(null);
    if (time != null
        && (time.compareTo(SHORTEST) < 0
            || (name.equals("timeout") && time.compareTo(LONGEST_TIMEOUT) > 0))) {
      throw Failure.invalid(
          "%s cannot be %s. It accepts %s."
              .formatted(name, Words.quote(text), key.type().accepts()));
    }
    return time == null ? "off" : Durations.format(time);
  }

  static List<String> split(String groups) {
    return Stream.of(groups.split("[,，、\\h]+")).filter(name -> !name.isEmpty()).distinct().toList();
  }

  /** Every key. */
  public Values values() {
    return values;
  }

  /** The keys that the driver sees. */
  public Values forDriver() {
    return forDriver;
  }

  /** The unit's address; known only with the driver. */
  public Optional<Integer> address() {
    return forDriver.has("address") ? Optional.of(forDriver.number("address")) : Optional.empty();
  }

  /** The line's speed; known only with the driver. */
  public int baud() {
    return values.number("baud");
  }

  /** How long an answer may take. */
  public Duration timeout() {
    return timeout;
  }

  /** How often what is safe to repeat is sent again. */
  public int retries() {
    return values.number("retries");
  }

  /** The time between polls, if there are any. */
  public Optional<Duration> poll() {
    return poll;
  }

  /** Whether the device is in use. */
  public boolean isEnabled() {
    return values.is("enabled", "on");
  }
}
