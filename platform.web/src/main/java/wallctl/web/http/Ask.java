package wallctl.web.http;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import wallctl.api.Failure;
import wallctl.api.Request;
import wallctl.api.driver.Field;
import wallctl.api.driver.Type;
import wallctl.text.Words;

/**
 * What a request asks for.
 *
 * @param names the segments of its path that vary, decoded
 * @param arguments the query of a {@code GET}, or the body of a {@code POST}
 */
public record Ask(Map<String, String> names, Map<String, String> arguments) {
  /** The segment that the route's template calls so. */
  public String name(String variable) {
    return Objects.requireNonNull(names.get(variable));
  }

  /** The command or the read that a segment names, with the arguments. */
  public Request request(String variable) {
    Request request = Request.of(name(variable));
    for (Map.Entry<String, String> argument : arguments.entrySet()) {
      request = request.with(argument.getKey(), argument.getValue());
    }
    return request;
  }

  /**
   * Which switches are on, for a route that takes only these.
   *
   * @throws Failure if there is any other argument
   */
  public Set<String> switches(String... known) {
    Set<String> on = new HashSet<>();
    arguments.forEach(
        (name, text) -> {
          if (!List.of(known).contains(name)) {
            throw Failure.invalid(Words.unknown("option", name, List.of(known)));
          } else if (Field.of(name, Type.onOff()).parse(text).equals("on")) {
            on.add(name);
          }
        });
    return on;
  }

  /** Throws {@link Failure} for any argument, which would otherwise be ignored. */
  public void requireNoArguments() {
    if (!arguments.isEmpty()) {
      throw Failure.invalid(
          "This route takes no arguments, and got "
              + Words.quote(Words.list(arguments.keySet()))
              + ".");
    }
  }

  /** A path is split before it is decoded, so that a name may hold any character. */
  static List<String> segments(String path) {
    return Stream.of(path.split("/"))
        .map(segment -> Arguments.decode(segment.replace("+", "%2B")))
        .toList();
  }
}
