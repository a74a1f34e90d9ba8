package wallctl.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServletResponse;
import wallctl.api.Outcome;
import wallctl.json.Json;
import wallctl.json.Shapes;

/** What answers a request. */
public interface Reply {
  /** Starts sending it, and returns at once. */
  void deliver(AsyncContext exchange);

  /** This reply with one more header. */
  default Reply with(String header, String value) {
    return exchange -> {
      ((HttpServletResponse) exchange.getResponse()).setHeader(header, value);
      deliver(exchange);
    };
  }

  /** The status that stands for an outcome. */
  static int status(Outcome outcome) {
    return switch (outcome) {
      case OK, SENT, SUPERSEDED -> 200;
      case INVALID -> 400;
      case REFUSED -> 409;
      case ERROR -> 500;
      case OFFLINE -> 503;
      case TIMEOUT -> 504;
    };
  }

  /** The outcome {@code ok}, and then these members. */
  static Reply ok(Json members) {
    return of(Outcome.OK, Shapes.outcome(Outcome.OK, "").putAll(members));
  }

  /** The outcome {@code invalid}, with a status of its own. */
  static Reply invalid(int status, String message) {
    return of(status, Shapes.outcome(Outcome.INVALID, message));
  }

  /** Says that a path takes only these methods. */
  static Reply onlyBy(String methods) {
    return invalid(405, "This route takes only " + methods + ".").with("Allow", methods);
  }

  /** Says that a limit on what may go on at once has been reached. */
  static Reply tooMany(String message) {
    return of(429, Shapes.outcome(Outcome.ERROR, message)).with("Retry-After", "5");
  }

  /** JSON with the status of an outcome. */
  static Reply of(Outcome outcome, Json json) {
    return of(status(outcome), json);
  }

  /** JSON on one line. */
  static Reply of(int status, Json json) {
    return of(status, "application/json", (json + "\n").getBytes(UTF_8));
  }

  /** Content of any type. */
  static Reply of(int status, String type, byte[] content) {
    return exchange -> {
      HttpServletResponse response = (HttpServletResponse) exchange.getResponse();
      response.setStatus(status);
      response.setContentType(type);
      response.setContentLength(content.length);
      Outlet outlet = Outlet.of(exchange);
      outlet.write(content);
      outlet.end();
    };
  }
}
