package wallctl.engine;

import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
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

  /** Notes what a read returned. What it declares and did not return no longer holds. */
  void read(Operation read, Values arguments, Values values) {
    String where = Effect.suffix(read.parameters(), arguments);
    Set<String> declared = new HashSet<>();
    for (Field field : read.reply()) {
      declared.add(field.name() + where);
    }
    update(declared::contains, values.only(n -> !arguments.has(n)).renamed(n -> n + where), false);
  }

  /** Notes a command that reached the line, and whether the unit confirmed all of it. */
  void commanded(Effect effect, boolean confirmed) {
    update(effect::outdates, confirmed ? effect.known() : Values.none(), true);
  }

  /** Forgets what a command's frame outdates. What its procedure reads after that is fresh. */
  void outdatedBy(Operation command) {
    update(command::outdates, Values.none(), false);
  }

  private synchronized void update(Predicate<String> outdated, Values fresh, boolean confirmed) {
    Set<String> forgotten = new LinkedHashSet<>();
    for (Iterator<String> names = readings.keySet().iterator(); names.hasNext(); ) {
      String name = names.next();
      if (!fresh.has(name) && outdated.test(name)) {
        names.remove();
        forgotten.add(name);
      }
    }
    if (fresh.isEmpty() && forgotten.isEmpty()) {
      return;
    }
    Instant now = clock.instant();
    Map<String, Object> changed = new LinkedHashMap<>();
    for (Map.Entry<String, Object> value : fresh.asMap().entrySet()) {
      Reading was = readings.put(value.getKey(), new Reading(value.getValue(), confirmed, now));
      if (was == null || !was.value().equals(value.getValue())) {
        changed.put(value.getKey(), value.getValue());
      }
    }
    if (!changed.isEmpty() || !forgotten.isEmpty()) {
      changes.accept(Values.of(changed), Collections.unmodifiableSet(forgotten));
    }
  }
}
