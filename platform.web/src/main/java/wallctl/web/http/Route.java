package wallctl.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import wallctl.api.Failure;

/**
 * One method on one path.
 *
 * @param method {@code GET} or {@code POST}
 * @param template the path, with a name in braces for each segment that varies
 * @param summary what it does, for the OpenAPI document
 * @param handler what answers it
 */
public record Route(String method, String template, String summary, Handler handler) {
  /**
   * Answers a request, now or later. It may throw {@link Failure}, and must not wait for a unit.
   */
  public interface Handler {
    /** The reply to a request. */
    CompletableFuture<Reply> answer(Ask ask);
  }

  /** A {@code GET} that is answered from what is already known. */
  public static Route lookUp(String template, String summary, Function<Ask, Reply> reply) {
    return new Route(
        "GET", template, summary, ask -> CompletableFuture.completedFuture(reply.apply(ask)));
  }

  /** A name as one segment of a path. */
  public static String segment(String name) {
    return URLEncoder.encode(name, UTF_8).replace("+", "%20");
  }

  /** The names of the segments that vary. */
  public List<String> variables() {
    return segments().stream().filter(Route::varies).map(Route::name).toList();
  }

  /** The segments that vary, by name, if a path is this route's. */
  Optional<Map<String, String>> match(List<String> path) {
    List<String> segments = segments();
    if (segments.size() != path.size()) {
      return Optional.empty();
    }
    Map<String, String> names = new HashMap<>();
    for (int i = 0; i < path.size(); i++) {
      if (varies(segments.get(i))) {
        names.put(name(segments.get(i)), path.get(i));
      } else if (!segments.get(i).equals(path.get(i))) {
        return Optional.empty();
      }
    }
    return Optional.of(names);
  }

  private List<String> segments() {
    return List.of(template.split("/"));
  }

  private static boolean varies(String segment) {
    return segment.startsWith("{");
  }

  private static String name(String segment) {
    return segment.substring(1, segment.length() - 1);
  }
}
