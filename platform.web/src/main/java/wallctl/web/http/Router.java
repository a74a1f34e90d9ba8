package wallctl.web.http;

import static java.lang.System.Logger.Level.WARNING;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.Collectors;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.json.Shapes;

/** Finds a request's route, and sees that the request gets exactly one reply. */
public final class Router {
  private static final System.Logger LOG = System.getLogger(Router.class.getName());

  private final List<Route> routes;

  /** A router over these routes. */
  public Router(List<Route> routes) {
    this.routes = List.copyOf(routes);
  }

  /** Starts answering a request, and returns at once. */
  public void serve(HttpServletRequest request, AsyncContext exchange) throws IOException {
    CompletableFuture<Reply> reply;
    try {
      reply = dispatch(request);
    } catch (RuntimeException e) {
      reply = CompletableFuture.failedFuture(e);
    }
    CompletableFuture<?> unused =
        reply.exceptionally(Router::failed).thenAccept(ready -> ready.deliver(exchange));
  }

  private CompletableFuture<Reply> dispatch(HttpServletRequest request) throws IOException {
    List<String> path = Ask.segments(request.getRequestURI());
    String query = Objects.requireNonNullElse(request.getQueryString(), "");
    List<Route> here = routes.stream().filter(route -> route.match(path).isPresent()).toList();
    for (Route route : here) {
      if (route.method().equals(request.getMethod())) {
        Map<String, String> names = route.match(path).orElseThrow();
        return route.method().equals("GET")
            ? route.handler().answer(new Ask(names, Arguments.ofQuery(query)))
            : post(request, query, arguments -> route.handler().answer(new Ask(names, arguments)));
      }
    }
    return CompletableFuture.completedFuture(
        here.isEmpty()
            ? Reply.invalid(404, "There is no such route. /api/openapi.json lists them.")
            : Reply.onlyBy(here.stream().map(Route::method).collect(Collectors.joining(", "))));
  }

  private static CompletableFuture<Reply> post(
      HttpServletRequest request,
      String query,
      Function<Map<String, String>, CompletableFuture<Reply>> handler)
      throws IOException {
    if (!query.isEmpty()) {
      // To ignore ?card=b would send the command to another card.
      throw Failure.invalid(
          "A POST takes its arguments as a JSON object in the body, and none in the address.");
    }
    return Body.of(request).thenApply(Arguments::ofJson).thenCompose(handler);
  }

  private static Reply failed(Throwable thrown) {
    Throwable cause = thrown instanceof CompletionException ? thrown.getCause() : thrown;
    if (cause instanceof Rejection rejection) {
      return rejection.reply();
    } else if (cause instanceof Failure failure) {
      return Reply.of(failure.outcome(), Shapes.outcome(failure.outcome(), failure.getMessage()));
    }
    LOG.log(WARNING, "An HTTP request failed", cause);
    return Reply.of(
        Outcome.ERROR,
        Shapes.outcome(Outcome.ERROR, "The request failed. The home's logs folder has the cause."));
  }
}
