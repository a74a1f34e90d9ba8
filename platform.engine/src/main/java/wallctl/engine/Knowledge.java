package wallctl.engine;

import static wallctl.api.driver.Operation.Flag.RESETS;
import static wallctl.api.driver.Operation.Flag.SETTING;

import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import wallctl.api.Reading;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;

/** What a unit has said about itself. Thread-safe, and free of a driver's classes. */
public final class Knowledge {
  private final InstantSource clock;
  private final BiConsumer<Values, Set<String>> changes;
  private final Map<String, Reading> readings = new LinkedHashMap<>();
  private final Map<String, Values> facts = new ConcurrentHashMap<>();

  /**
   * Starts with nothing known.
   *
   * @param changes is told which values changed and which were forgotten; must not block
   */
  public Knowledge(InstantSource clock, BiConsumer<Values, Set<String>> changes) {
    this.clock = clock;
    this.changes = changes;
  }

  /** The last known values. */
  public synchronized Map<String, Reading> readings() {
    return new LinkedHashMap<>(readings);
  }

  /** The last known values, without their ages. */
  public synchronized Values values() {
    Map<String, Object> values = new LinkedHashMap<>();
    readings.forEach((name, reading) -> values.put(name, reading.value()));
    return Values.of(values);
  }

  /** Forgets every value. */
  public void forgetValues() {
    update(name -> true, Values.none(), false);
  }

  /** Forgets what holds only while a unit stays switched on, such as its firmware. */
  public void forgetFacts() {
    facts.clear();
  }

  /** What {@link Exchange#recall} has been told, by read and arguments. */
  Map<String, Values> facts() {
    return facts;
  }

  /** Whether a parameter of a setting is a value that it sets, and not where or how it is set. */
  static boolean isKept(Field parameter) {
    return !parameter.isSelector() && parameter.fallback().isEmpty();
  }

  /** Notes what a read returned. */
  void read(Operation read, Values arguments, Values values) {
    String where = suffix(read.parameters(), arguments);
    update(name -> false, values.only(n -> !arguments.has(n)).renamed(n -> n + where), false);
  }

  /** Notes a command that reached the line, and whether the unit confirmed all of it. */
  void commanded(Operation command, Values arguments, boolean confirmed) {
    Values set = command.is(SETTING) ? setBy(command, arguments) : Values.none();
    boolean plain =
        command.parameters().stream()
            .filter(field -> !field.isSelector())
            .allMatch(field -> isKept(field) || isDefault(field, arguments));
    // A value of one channel and the value of all channels outdate each other.
    Predicate<String> outdated =
        name ->
            command.is(RESETS)
                || set.asMap().keySet().stream().anyMatch(k -> covers(k, name) || covers(name, k));
    update(outdated, confirmed && plain ? set : Values.none(), true);
  }

  private static Values setBy(Operation command, Values arguments) {
    List<Field> parameters = command.parameters();
    List<String> kept = parameters.stream().filter(Knowledge::isKept).map(Field::name).toList();
    String where = suffix(parameters.stream().filter(Field::isSelector).toList(), arguments);
    return arguments
        .only(kept::contains)
        .renamed(name -> command.name() + (kept.size() == 1 ? "" : "." + name) + where);
  }

  private static String suffix(List<Field> selectors, Values arguments) {
    return selectors.stream()
        .filter(field -> !isDefault(field, arguments))
        .map(field -> "." + arguments.get(field.name()))
        .collect(Collectors.joining());
  }

  static boolean isDefault(Field field, Values arguments) {
    return !arguments.has(field.name())
        || field.fallback().equals(Optional.of(arguments.get(field.name())));
  }

  private static boolean covers(String wide, String narrow) {
    return narrow.equals(wide) || narrow.startsWith(wide + ".");
  }

  private synchronized void update(Predicate<String> outdated, Values fresh, boolean confirmed) {
    Set<String> forgotten = new LinkedHashSet<>(readings.keySet());
    forgotten.removeIf(name -> fresh.has(name) || !outdated.test(name));
    readings.keySet().removeAll(forgotten);
    Instant now = clock.instant();
    Map<String, Object> changed = new LinkedHashMap<>();
    fresh
        .asMap()
        .forEach(
            (name, value) -> {
              Reading was = readings.put(name, new Reading(value, confirmed, now));
              if (was == null || !was.value().equals(value)) {
                changed.put(name, value);
              }
            });
    if (!changed.isEmpty() || !forgotten.isEmpty()) {
      changes.accept(Values.of(changed), Collections.unmodifiableSet(forgotten));
    }
  }
}
