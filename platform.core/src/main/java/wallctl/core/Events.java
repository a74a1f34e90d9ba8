package wallctl.core;

import static java.lang.System.Logger.Level.WARNING;

import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import wallctl.api.DeviceListener;
import wallctl.api.Traffic;
import wallctl.text.Hex;

/** Tells each {@link DeviceListener} what happens, on a thread of the listener's own. */
@Component(service = Events.class, immediate = true)
public final class Events {
  private static final System.Logger LOG = System.getLogger(Events.class.getName());
  private static final int BACKLOG = 10_000;
  private static final long DRAIN_MILLIS = 250;

  private final Map<DeviceListener, ExecutorService> listeners = new ConcurrentHashMap<>();

  /** Starts telling a listener. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addListener(DeviceListener listener) {
    listeners.put(
        listener,
        new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(BACKLOG),
            Threads.named("listener"),
            new ThreadPoolExecutor.DiscardOldestPolicy()));
  }

  /** Stops telling a listener, once it has had a moment to hear what has already happened. */
  public void removeListener(DeviceListener listener) throws InterruptedException {
    ExecutorService queue = listeners.remove(listener);
    if (queue != null) {
      queue.shutdown();
      if (!queue.awaitTermination(DRAIN_MILLIS, TimeUnit.MILLISECONDS)) {
        queue.shutdownNow();
      }
    }
  }

  /** Tells of bytes that crossed a line. Their meaning is worked out only if anybody listens. */
  public void traffic(
      String device, boolean outgoing, boolean polling, byte[] bytes, Supplier<String> meaning) {
    if (!listeners.isEmpty()) {
      Traffic traffic =
          new Traffic(Instant.now(), device, outgoing, polling, Hex.format(bytes), meaning.get());
      tell(listener -> listener.traffic(traffic));
    }
  }

  /** Tells every listener, without waiting for any. */
  public void tell(Consumer<DeviceListener> event) {
    listeners.forEach((listener, queue) -> queue.execute(() -> deliver(event, listener)));
  }

  private static void deliver(Consumer<DeviceListener> event, DeviceListener listener) {
    try {
      event.accept(listener);
    } catch (RuntimeException | LinkageError e) {
      LOG.log(WARNING, "The listener " + listener.getClass().getName() + " failed", e);
    }
  }
}
