package wallctl.web;

import static java.lang.System.Logger.Level.WARNING;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Requirement;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import wallctl.web.http.Router;
import wallctl.web.routes.Api;

/**
 * Serves the API and the panel on the framework property {@code wallctl.http}, which is {@code
 * HOST:PORT}. The launcher calls this service for the panel's address.
 */
@Component(immediate = true, property = "wallctl.http=address")
@Requirement(namespace = "osgi.implementation", name = "osgi.http", version = "2.0")
public final class Server implements Callable<String> {
  private static final System.Logger LOG = System.getLogger(Server.class.getName());
  private static final Duration LONGEST_START = Duration.ofSeconds(60);
  private static final String JETTY = "org.apache.felix.http";

  private final Callable<String> panelAddress;
  private @Nullable Configuration jetty;
  private @Nullable ServiceRegistration<Servlet> servlet;

  /** Starts Jetty. A failure is kept for whoever asks for the address. */
  @Activate
  public Server(BundleContext context, @Reference ConfigurationAdmin admin, @Reference Api api) {
    Callable<String> started;
    try {
      started = start(context, admin, api);
    } catch (IOException e) {
      LOG.log(WARNING, e.getMessage());
      started =
          () -> {
            throw e;
          };
    }
    panelAddress = started;
  }

  /** Waits until the server answers, and gives the panel's address with the token. */
  @Override
  public String call() throws Exception {
    return panelAddress.call();
  }

  /** Stops listening. */
  @Deactivate
  public void stop() throws IOException {
    if (servlet != null) {
      servlet.unregister();
    }
    if (jetty != null) {
      jetty.delete();
    }
  }

  private Callable<String> start(BundleContext context, ConfigurationAdmin admin, Api api)
      throws IOException {
    String typed = context.getProperty("wallctl.http");
    if (typed == null) {
      throw new IOException("HTTP is not served. Start wallctl with --http PORT.");
    }
    Address address = Address.vacant(typed);
    Token token = Token.keptIn(Path.of(context.getProperty("wallctl.home"), "token"));
    Door door = new Door(token, new Panel(context.getBundle()), new Router(api.routes()));
    servlet =
        context.registerService(
            Servlet.class,
            door,
            FrameworkUtil.asDictionary(
                Map.of(
                    "osgi.http.whiteboard.servlet.pattern",
                    "/",
                    "osgi.http.whiteboard.servlet.asyncSupported",
                    true)));
    jetty = admin.getConfiguration(JETTY, "?");
    jetty.update(FrameworkUtil.asDictionary(settings(address)));
    return () -> {
      await(door, address);
      return address.url() + token.fragment();
    };
  }

  /** No thread waits for a unit or a client, so a few are enough. */
  private static Map<String, Object> settings(Address address) {
    return Map.of(
        JETTY + ".enable",
        true,
        JETTY + ".host",
        address.ip().getHostAddress(),
        "org.osgi.service.http.port",
        Integer.toString(address.port()),
        JETTY + ".jetty.threadpool.max",
        8,
        JETTY + ".jetty.acceptors",
        1,
        JETTY + ".jetty.selectors",
        1,
        JETTY + ".jetty.acceptQueueSize",
        256,
        JETTY + ".jetty.sendServerHeader",
        false,
        // A device may have % in its name. No path leads to a file, so none is ambiguous.
        "org.eclipse.jetty.UriComplianceMode",
        "LEGACY");
  }

  /** Jetty starts on another thread, and opens its port before it has any servlet. */
  private static void await(Door door, Address address) throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (!door.isInService() || !address.answers()) {
      if (System.nanoTime() - start > LONGEST_START.toNanos()) {
        throw new IOException(
            "The HTTP server did not start on "
                + address.url()
                + ". The home's logs folder has the cause.");
      }
      Thread.sleep(10);
    }
  }
}
