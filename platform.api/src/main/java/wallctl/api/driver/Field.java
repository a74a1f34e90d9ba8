package wallctl.api.driver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import wallctl.api.Failure;
import wallctl.api.Values;
import wallctl.text.Words;

/**
 * A named, typed value: a parameter of an operation, a value in a reply, or a key of a device.
 *
 * <pre>{@code
 * Field.of("preset", Type.number(0, 15)).at(11).bits(7, 4).optional().selector()
 * }</pre>
 *
 * A field with no {@linkplain #at place} is for a procedure or a protocol to interpret.
 */
public final class Field {
  private final Spec spec;

  private Field(Spec spec) {
    this.spec = spec;
  }

  /**
   * A required field with no place yet. Names are lower-case words joined by {@code -} or {@code
   * .}.
   */
  public static Field of(String name, Type type) {
    return new Field(new Spec(name, type));
  }

  /** A byte that always has this value, such as a page number. */
  public static Field constant(int offset, int value) {
    return of("", Type.number(value, value)).at(offset).internal();
  }

  /** Copies of fields for a block that repeats: renamed by a prefix and moved by an offset. */
  public static List<Field> block(String prefix, int offset, List<Field> fields) {
    return block(name -> prefix + name, offset, fields);
  }

  /** The same, renamed in any way. */
  public static List<Field> block(UnaryOperator<String> newName, int offset, List<Field> fields) {
    return fields.stream().map(field -> field.movedBy(newName, offset)).toList();
  }

  /** Placed at this byte of the frame, high byte first, in as many bytes as its type needs. */
  public Field at(int offset) {
    return at(offset, spec.type.bytes());
  }

  /** Placed in this many bytes. */
  public Field at(int offset, int bytes) {
    return with(s -> s.place = new Place(offset, bytes, 0, bytes * 8, false));
  }

  /** Confined to some bits of its place; bit 0 is the least significant. */
  public Field bits(int high, int low) {
    Place was = place();
    return with(
        s -> s.place = new Place(was.offset(), was.bytes(), low, high - low + 1, was.lowFirst()));
  }

  /** Confined to one bit of its place. */
  public Field bit(int bit) {
    return bits(bit, bit);
  }

  /** With its low byte first. */
  public Field lowByteFirst() {
    Place was = place();
    return with(
        s -> s.place = new Place(was.offset(), was.bytes(), was.lowBit(), was.bits(), true));
  }

  /** May be left out, and then has this value. */
  public Field orElse(String text) {
    Object value =
        spec.type
            .parse(text)
            .orElseThrow(
                () -> new IllegalArgumentException("Bad default " + text + " for " + spec.name));
    return optional().with(s -> s.fallback = value);
  }

  /** May be left out; the procedure then supplies it, usually from what the unit has now. */
  public Field optional() {
    return with(s -> s.optional = true);
  }

  /**
   * Says which channel, window, preset or card is meant. Its value becomes part of the name under
   * which a setting is known, and settings with different selectors never supersede each other.
   */
  public Field selector() {
    return with(s -> s.selector = true);
  }

  /** On the wire, but not shown to users: a procedure supplies or interprets it. */
  public Field internal() {
    return with(s -> s.internal = true);
  }

  /**
   * In the frame only while an earlier field has one of these values, for a frame whose layout
   * depends on what it addresses. Fields that are never in it together may share bytes.
   */
  public Field when(String earlier, List<String> values) {
    return with(s -> s.condition = new Condition(earlier, List.copyOf(values)));
  }

  /** Any value but its default needs at least this firmware version, such as {@code 1.30}. */
  public Field since(String version) {
    return with(s -> s.firmware = version);
  }

  /** With a few words of help. */
  public Field about(String help) {
    return with(s -> s.help = help);
  }

  /** Its name; empty for a constant. */
  public String name() {
    return spec.name;
  }

  /** Its type. */
  public Type type() {
    return spec.type;
  }

  /** The value that it has when left out. */
  public Optional<Object> fallback() {
    return Optional.ofNullable(spec.fallback);
  }

  /** Whether it may be left out. */
  public boolean isOptional() {
    return spec.optional;
  }

  /** See {@link #selector}. */
  public boolean isSelector() {
    return spec.selector;
  }

  /** See {@link #internal}. */
  public boolean isInternal() {
    return spec.internal;
  }

  /** Whether a frame needs a value for it: it has a place, and is not a constant. */
  public boolean isOnWire() {
    return spec.place != null && !spec.name.isEmpty();
  }

  /** Whether it is in a frame that has these values; see {@link #when}. */
  public boolean appliesTo(Values values) {
    return spec.condition == null || spec.condition.holds(values.asMap());
  }

  /** See {@link #since}; empty if any firmware will do. */
  public String firmware() {
    return spec.firmware;
  }

  /** See {@link #about}; may be empty. */
  public String help() {
    return spec.help;
  }

  /**
   * The value that a person means by the text.
   *
   * @throws Failure that names the field, what it accepts and the nearest match
   */
  public Object parse(String text) {
    Type type = spec.type;
    Optional<Object> value = type.parse(text);
    if (value.isEmpty()) {
      String nearest =
          type.kind() == Type.Kind.CHOICE ? Words.suggestion(text, type.choices()) : "";
      throw Failure.invalid(
          "%s cannot be %s.%s It accepts %s."
              .formatted(spec.name, Words.quote(text), nearest, type.accepts()));
    }
    return value.get();
  }

  /** Whether every value that belongs to one of the fields is one that the manual defines. */
  public static boolean allDefined(List<Field> fields, Values values) {
    return fields.stream()
        .allMatch(
            field -> !values.has(field.name()) || field.type().defines(values.get(field.name())));
  }

  /** Writes the fields that have a place into a frame whose bits there are still zero. */
  public static void writeAll(List<Field> fields, Values values, byte[] frame) {
    for (Field field : fields) {
      if (field.spec.place != null && field.appliesTo(values)) {
        Object value = field.isOnWire() ? values.get(field.name()) : field.type().min();
        field.place().write(frame, field.type().code(value));
      }
    }
  }

  /**
   * Reads the fields that have a place; nothing if the frame is too short or a constant differs.
   */
  public static Optional<Values> readAll(List<Field> fields, byte[] frame) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Field field : fields) {
      Place place = field.spec.place;
      if (place == null || (field.spec.condition != null && !field.spec.condition.holds(values))) {
        continue;
      } else if (place.end() > frame.length) {
        return Optional.empty();
      }
      Object value = field.type().value(place.read(frame));
      if (field.isOnWire()) {
        values.put(field.name(), value);
      } else if (!field.type().defines(value)) {
        return Optional.empty();
      }
    }
    return Optional.of(Values.of(values));
  }

  Optional<Place> placed() {
    return Optional.ofNullable(spec.place);
  }

  Optional<Condition> condition() {
    return Optional.ofNullable(spec.condition);
  }

  private Place place() {
    return placed().orElseThrow(() -> new IllegalStateException(spec.name + " needs at() first"));
  }

  private Field movedBy(UnaryOperator<String> newName, int offset) {
    return with(
        s -> {
          s.name = s.name.isEmpty() ? "" : newName.apply(s.name);
          s.place =
              placed()
                  .map(
                      p ->
                          new Place(
                              p.offset() + offset, p.bytes(), p.lowBit(), p.bits(), p.lowFirst()))
                  .orElse(null);
        });
  }

  private Field with(Consumer<Spec> change) {
    Spec copy = spec.copy();
    change.accept(copy);
    return new Field(copy);
  }

  /** See {@link #when}. */
  record Condition(String field, List<String> values) {
    boolean holds(Map<String, Object> frame) {
      return values.contains(String.valueOf(frame.get(field)));
    }

    boolean excludes(Condition other) {
      return field.equals(other.field) && Collections.disjoint(values, other.values);
    }
  }

  /** Changed only before a field takes it. */
  private static final class Spec {
    String name;
    final Type type;
    @Nullable Place place;
    @Nullable Condition condition;
    @Nullable Object fallback;
    boolean optional;
    boolean selector;
    boolean internal;
    String firmware = "";
    String help = "";

    Spec(String name, Type type) {
      this.name = name;
      this.type = type;
    }

    Spec copy() {
      Spec copy = new Spec(name, type);
      copy.place = place;
      copy.condition = condition;
      copy.fallback = fallback;
      copy.optional = optional;
      copy.selector = selector;
      copy.internal = internal;
      copy.firmware = firmware;
      copy.help = help;
      return copy;
    }
  }
}
