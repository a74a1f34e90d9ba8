package wallctl.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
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
    return Writing.text(this);
  }

  /** Kept apart, so that the library is loaded only when JSON is wanted. */
  private static final class Writing {
    private static final JsonFactory FACTORY = new JsonFactory();

    static String text(Json json) {
      StringWriter text = new StringWriter();
      try (JsonGenerator out = FACTORY.createGenerator(text)) {
        write(json, out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return text.toString();
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
      if (value instanceof Json json) {
        write(json.members, out);
      } else if (value instanceof Values values) {
        write(values.asMap(), out);
      } else if (value instanceof Map<?, ?> map) {
        out.writeStartObject();
        for (Map.Entry<?, ?> member : map.entrySet()) {
          out.writeFieldName(member.getKey().toString());
          write(member.getValue(), out);
        }
        out.writeEndObject();
      } else if (value instanceof Collection<?> items) {
        out.writeStartArray();
        for (Object item : items) {
          write(item, out);
        }
        out.writeEndArray();
      } else if (value instanceof Number number) {
        out.writeNumber(number.longValue());
      } else if (value instanceof Boolean truth) {
        out.writeBoolean(truth);
      } else {
        out.writeString(value.toString());
      }
    }
  }
}
