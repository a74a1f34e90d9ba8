package wallctl.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.Map;
import wallctl.api.Failure;
import wallctl.text.Words;

/** Named arguments as text, which the driver's table then checks. Nothing doubtful is dropped. */
final class Arguments {
  private static final JsonFactory JSON = new JsonFactory();
  private static final int MOST = 1_000;
  private static final String FORM =
      "The body must be one JSON object, such as {\"source\": \"dvi\"}.";

  private Arguments() {}

  /** The members of a JSON object; none for an empty body. */
  static Map<String, String> ofJson(byte[] body) {
    Map<String, String> arguments = new LinkedHashMap<>();
    try (JsonParser in = JSON.createParser(body)) {
      if (in.nextToken() == JsonToken.START_OBJECT) {
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
          JsonToken value = in.nextToken();
          if (!value.isScalarValue() || value == JsonToken.VALUE_NULL) {
            throw Failure.invalid(
                Words.quote(name) + " must be a string, a number, true or false.");
          }
          add(arguments, name, in.getText());
        }
        in.nextToken();
      }
      if (in.hasCurrentToken()) {
        throw Failure.invalid(FORM);
      }
      return arguments;
    } catch (JsonProcessingException e) {
      String where =
          e.getLocation() == null
              ? ""
              : " It goes wrong at line %d, column %d."
                  .formatted(e.getLocation().getLineNr(), e.getLocation().getColumnNr());
      throw Failure.invalid(FORM + where);
    } catch (IOException e) {
      throw Failure.invalid(FORM + " It must be in UTF-8.");
    }
  }

  /** The pairs of a query string. */
  static Map<String, String> ofQuery(String query) {
    Map<String, String> arguments = new LinkedHashMap<>();
    for (String pair : query.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] parts = pair.split("=", 2);
        add(arguments, decode(parts[0]), parts.length == 2 ? decode(parts[1]) : "");
      }
    }
    return arguments;
  }

  static String decode(String encoded) {
    try {
      return URLDecoder.decode(encoded, UTF_8);
    } catch (IllegalArgumentException e) {
      throw Failure.invalid(Words.quote(encoded) + " is not percent-encoded. Write % as %25.");
    }
  }

  private static void add(Map<String, String> arguments, String name, String value) {
    if (Words.fold(name).contains("=")) {
      throw Failure.invalid(Words.quote(name) + " cannot be the name of an argument.");
    } else if (arguments.put(name, value) != null) {
      throw Failure.invalid(Words.quote(name) + " is given twice.");
    } else if (arguments.size() > MOST) {
      throw Failure.invalid("A request has at most " + MOST + " arguments.");
    }
  }
}
