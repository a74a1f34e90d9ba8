package wallctl.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import wallctl.api.Values;

/** A JSON object that keeps the order of its members. */
public final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /** An object with one member. */
  public static Json of(String name, Object value) {
    return new Json().put(name, value);
  }

  /**
   * Adds a member: another object, a map, a collection, {@link Values}, a number, a boolean, or
   * anything else as its text.
   */
  public Json put(String name, Object value) {
    members.put(name, value);
    return this;
  }

  /** Adds a member if a condition holds. */
  public Json putIf(boolean condition, String name, Object value) {
    return condition ? put(name, value) : this;
  }

  /** Adds text, unless it is empty. */
  public Json putText(String name, String text) {
    return putIf(!text.isEmpty(), name, text);
  }

  /** Adds the members of another object. */
  public Json putAll(Json other) {
    members.putAll(other.members);
    return this;
  }

  /** The object, on one line. */
  @Override
  public String toString() {
    return write(this, new StringBuilder()).toString();
  }

  /** Jackson only escapes: to set up its generator takes longer than the rest of a command. */
  private static StringBuilder write(Object value, StringBuilder out) {
    String comma = "";
    if (value instanceof Json json) {
      return write(json.members, out);
    } else if (value instanceof Values values) {
      return write(values.asMap(), out);
    } else if (value instanceof Map<?, ?> map) {
      out.append('{');
      for (Map.Entry<?, ?> member : map.entrySet()) {
        write(member.getKey().toString(), out.append(comma)).append(':');
        write(member.getValue(), out);
        comma = ",";
      }
      return out.append('}');
    } else if (value instanceof Collection<?> items) {
      out.append('[');
      for (Object item : items) {
        write(item, out.append(comma));
        comma = ",";
      }
      return out.append(']');
    } else if (value instanceof Number number) {
      return out.append(number.longValue());
    } else if (value instanceof Boolean) {
      return out.append(value);
    }
    JsonStringEncoder.getInstance().quoteAsString(value.toString(), out.append('"'));
    return out.append('"');
  }
}
