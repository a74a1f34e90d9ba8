package wallctl.web;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.GenericServlet;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import wallctl.json.Json;
import wallctl.web.http.Reply;
import wallctl.web.http.Router;

/**
 * The one servlet. The panel's files and the health check are open, and all else needs the token.
 */
@SuppressWarnings("serial")
final class Door extends GenericServlet {
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
              + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "no-referrer",
          "Cache-Control",
          "no-store");

  private final Token token;
  private final Panel panel;
  private final Router api;
  private volatile boolean inService;

  Door(Token token, Panel panel, Router api) {
    this.token = token;
    this.panel = panel;
    this.api = api;
  }

  @Override
  public void init() {
    inService = true;
  }

  /** Whether a server has taken it on. */
  boolean isInService() {
    return inService;
  }

  @Override
  public void service(ServletRequest in, ServletResponse out) throws IOException {
    HttpServletRequest request = (HttpServletRequest) in;
    HEADERS.forEach(((HttpServletResponse) out)::setHeader);
    AsyncContext exchange = request.startAsync();
    // Every request to a device ends by itself, and a second time-out here would hide its outcome.
    exchange.setTimeout(0);
    String path = request.getRequestURI();
    if (!path.startsWith("/api/")) {
      open(request.getMethod(), path).deliver(exchange);
    } else if (token.isIn(request.getHeader("Authorization"))) {
      api.serve(request, exchange);
    } else {
      Reply.invalid(
              401,
              "Send the header Authorization: Bearer TOKEN, with the token from the file 'token' in the home.")
          .with("WWW-Authenticate", "Bearer")
          .deliver(exchange);
    }
  }

  private Reply open(String method, String path) {
    Optional<Reply> found =
        path.equals("/health") ? Optional.of(Reply.ok(new Json())) : panel.file(path);
    if (found.isEmpty()) {
      return Reply.invalid(
          404, "There is nothing here. The panel is at / and the API under /api/.");
    }
    return method.equals("GET") || method.equals("HEAD") ? found.get() : Reply.onlyBy("GET");
  }
}
