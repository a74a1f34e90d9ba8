package wallctl.engine;

import static wallctl.api.driver.Operation.Flag.RESETS;
import static wallctl.api.driver.Operation.Flag.SETTING;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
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
  private volatile boolean silent;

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

  /** See {@link Exchange#wasSilent}. */
  boolean isSilent() {
    return silent;
  }

  /** Notes what a request showed of the unit. */
  void note(Report.Contact contact) {
    if (contact != Report.Contact.NONE) {
      silent = contact == Report.Contact.SILENT;
    }
  }

  /** What {@link Exchange#recall} has been told, by read and arguments. */
  Map<String, Values> facts() {
    return facts;
  }

  /** Whether a parameter of a setting is a value that it sets, and not where or how it is set. */
  static boolean isKept(Field parameter) {
    return !parameter.isSelector() && parameter.fallback().isEmpty();
  }

  /** Notes what a read returned. What it declares and did not return no longer holds. */
  void read(Operation read, Values arguments, Values values) {
    String where = suffix(read.parameters(), arguments);
    Predicate<String> declared =
        name -> read.reply().stream().anyMatch(field -> name.equals(field.name() + where));
    update(declared, values.only(n -> !arguments.has(n)).renamed(n -> n + where), false);
  }

  /**
   * Notes a command that reached the line, and whether the unit confirmed all of it.
   *
   * @param stated what its procedure told {@link Exchange#willSet}, if anything
   */
  void commanded(Operation command, Values arguments, Values stated, boolean confirmed) {
    List<Field> selectors = command.parameters().stream().filter(Field::isSelector).toList();
    String where = suffix(selectors, arguments);
    Values own = stated.isEmpty() ? setBy(command, arguments) : stated;
    Values set = command.is(SETTING) ? own : Values.none();
    // A value of one channel and the value of all channels outdate each other.
    BiPredicate<String, String> overlap =
        (value, name) ->
            covers(value + where, name)
                || covers(name, value + where)
                || mayMean(name, value, selectors, arguments)
                || mayMean(name, command.name(), selectors, arguments);
    Predicate<String> outdated =
        name ->
            command.is(RESETS)
                || set.asMap().keySet().stream().anyMatch(value -> overlap.test(value, name));
    boolean known = confirmed && isPlain(command, arguments);
    update(outdated, known ? set.renamed(name -> name + where) : Values.none(), true);
  }

  /** Forgets what a command's frame outdates. What its procedure reads after that is fresh. */
  void outdatedBy(Operation command) {
    update(command::outdates, Values.none(), false);
  }

  /** Whether a setting is made in the usual way, and not staged, say. */
  static boolean isPlain(Operation command, Values arguments) {
    return command.parameters().stream()
        .filter(field -> !field.isSelector())
        .allMatch(field -> isKept(field) || isDefault(field, arguments));
  }

  private static Values setBy(Operation command, Values arguments) {
    List<String> kept =
        command.parameters().stream().filter(Knowledge::isKept).map(Field::name).toList();
    return arguments
        .only(kept::contains)
        .renamed(name -> command.name() + (kept.size() == 1 ? "" : "." + name));
  }

  /**
   * Whether a name may stand for a value at the place that the arguments select. A selector that
   * either of them leaves out, such as the current preset, may be the one that the other gives.
   */
  private static boolean mayMean(
      String name, String value, List<Field> selectors, Values arguments) {
    if (!name.startsWith(value + ".")) {
      return false;
    }
    Deque<String> parts =
        new ArrayDeque<>(List.of(name.substring(value.length() + 1).split("\\.", -1)));
    for (Field selector : selectors) {
      boolean open = selector.isOptional() && selector.fallback().isEmpty();
      if (!parts.isEmpty() && maySelect(parts.element(), selector, arguments)) {
        parts.remove();
      } else if (!open && !isDefault(selector, arguments)) {
        return false;
      }
    }
    return parts.isEmpty();
  }

  private static boolean maySelect(String part, Field selector, Values arguments) {
    return arguments.has(selector.name())
        ? arguments.is(selector.name(), part)
        : selector.type().parse(part).isPresent();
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
