package wallctl.web.routes;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.util.tracker.ServiceTracker;
import wallctl.web.http.Rejection;
import wallctl.web.http.Reply;

/**
 * A service that a runtime may lack, and whose methods block. It is known by name, since its
 * interface may be missing too: cast it only once it has been found.
 */
final class Extra {
  private static final int MOST_AT_ONCE = 8;

  private final ServiceTracker<Object, Object> tracker;
  private final String bundle;
  private final String subject;
  private final ExecutorService workers;

  Extra(BundleContext context, String service, String bundle, String subject) {
    this.tracker = new ServiceTracker<>(context, service, null);
    this.bundle = bundle;
    this.subject = subject;
    // There is no queue: a scene must not start some time after its button was pressed.
    this.workers =
        new ThreadPoolExecutor(
            0,
            MOST_AT_ONCE,
            10,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            work -> new Thread(work, "wallctl " + subject));
    tracker.open();
  }

  /** The service, or else a 404 that names its bundle. */
  Object service() {
    Object service = tracker.getService();
    if (service == null) {
      throw Rejection.notFound(
          "This runtime has no " + subject + ". They need the bundle " + bundle + ".");
    }
    return service;
  }

  /** Works with the service on a thread of its own. */
  CompletableFuture<Reply> use(Function<Object, Reply> work) {
    Object service = service();
    try {
      return CompletableFuture.supplyAsync(() -> work.apply(service), workers);
    } catch (RejectedExecutionException full) {
      return CompletableFuture.completedFuture(
          Reply.tooMany(
              MOST_AT_ONCE
                  + " "
                  + subject
                  + " are under way, which is the limit. Nothing was sent."));
    }
  }

  void close() {
    workers.shutdownNow();
    tracker.close();
  }
}
