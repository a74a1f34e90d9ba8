package wallctl.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Named values in a fixed order: the arguments of a command, or what a read returned.
 *
 * <p>A value is an {@link Integer} or a {@link String}, spelt as the command that sets it takes it.
 * A code that the manual does not define is the {@code Integer} that was on the wire.
 */
public final class Values {
  private static final Values NONE = new Values(new LinkedHashMap<>());

  private final Map<String, Object> entries;

  private Values(Map<String, Object> entries) {
    this.entries = entries;
  }

  /** No values. */
  public static Values none() {
    return NONE;
  }

  /** One value; see {@link #with(String, Object)}. */
  public static Values of(String name, Object value) {
    return NONE.with(name, value);
  }

  /** The entries of a map, in its order; see {@link #with(String, Object)}. */
  public static Values of(Map<String, ?> entries) {
    Map<String, Object> plain = new LinkedHashMap<>();
    for (Map.Entry<String, ?> entry : entries.entrySet()) {
      plain.put(entry.getKey(), plain(entry.getValue()));
    }
    return new Values(plain);
  }

  /**
   * These values with one added or replaced.
   *
   * @param name its name
   * @param value an {@code Integer}, a {@code String}, a {@link Rect}, or a {@code Boolean} for
   *     {@code on} and {@code off}
   */
  public Values with(String name, Object value) {
    Map<String, Object> merged = new LinkedHashMap<>(entries);
    merged.put(Objects.requireNonNull(name), plain(value));
    return new Values(merged);
  }

  /** These values with others added or replaced. */
  public Values with(Values others) {
    if (isEmpty() || others.isEmpty()) {
      return isEmpty() ? others : this;
    }
    Map<String, Object> merged = new LinkedHashMap<>(entries);
    merged.putAll(others.entries);
    return new Values(merged);
  }

  /** The values whose names pass a test. */
  public Values only(Predicate<String> name) {
    if (isEmpty()) {
      return this;
    }
    Map<String, Object> kept = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : entries.entrySet()) {
      if (name.test(entry.getKey())) {
        kept.put(entry.getKey(), entry.getValue());
      }
    }
    return new Values(kept);
  }

  /** The values whose names start with a prefix, named without it. */
  public Values under(String prefix) {
    return only(name -> name.startsWith(prefix)).renamed(name -> name.substring(prefix.length()));
  }

  /** The same values under other names. */
  public Values renamed(UnaryOperator<String> newName) {
    Map<String, Object> renamed = new LinkedHashMap<>();
    entries.forEach((name, value) -> renamed.put(newName.apply(name), value));
    return new Values(renamed);
  }

  /** Whether there is a value of this name. */
  public boolean has(String name) {
    return entries.containsKey(name);
  }

  /** Whether there is a value of this name that is spelt so. */
  public boolean is(String name, String text) {
    return has(name) && text(name).equals(text);
  }

  /**
   * The value of this name.
   *
   * @throws NoSuchElementException if there is none; so do the other getters
   */
  public Object get(String name) {
    Object value = entries.get(name);
    if (value == null) {
      throw new NoSuchElementException("No value " + name + " among " + entries.keySet());
    }
    return value;
  }

  /** The value as text. */
  public String text(String name) {
    return get(name).toString();
  }

  /** The value as a number. */
  public int number(String name) {
    return get(name) instanceof Integer number ? number : Integer.parseInt(text(name));
  }

  /** The value as a rectangle; see {@link Rect#parse}. */
  public Rect rect(String name) {
    return Rect.parse(text(name));
  }

  /** Whether there are no values. */
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** The values as an unmodifiable map, in order. */
  public Map<String, Object> asMap() {
    return Collections.unmodifiableMap(entries);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Values values && entries.equals(values.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  /** The values as they are typed: {@code name=value name=value}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    entries.forEach((name, value) -> text.add(name + "=" + value));
    return text.toString();
  }

  private static Object plain(Object value) {
    if (value instanceof Integer || value instanceof String) {
      return value;
    } else if (value instanceof Rect) {
      return value.toString();
    } else if (value instanceof Boolean on) {
      return on ? "on" : "off";
    }
    throw new IllegalArgumentException("Not a plain value: " + value);
  }
}
