package wallctl.core;

import static java.lang.System.Logger.Level.WARNING;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import wallctl.api.Values;
import wallctl.text.Hex;

/** Tells each {@link DeviceListener} what happens, on a thread of the listener's own. */
@Component(service = Events.class, immediate = true)
public final class Events {
  private static final System.Logger LOG = System.getLogger(Events.class.getName());
  private static final int BACKLOG = 10_000;
  private static final long DRAIN_MILLIS = 250;

  private final Map<DeviceListener, ExecutorService> listeners = new ConcurrentHashMap<>();

  /**
   * Those who have a method for the frequent events. Waking the others would cost a line its pace.
   */
  private final Set<DeviceListener> ofTraffic = ConcurrentHashMap.newKeySet();

  private final Set<DeviceListener> ofValues = ConcurrentHashMap.newKeySet();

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
    if (overrides(listener, "traffic", Traffic.class)) {
      ofTraffic.add(listener);
    }
    if (overrides(listener, "valuesChanged", String.class, Values.class, Set.class)) {
      ofValues.add(listener);
    }
  }

  private static boolean overrides(DeviceListener listener, String method, Class<?>... parameters) {
    try {
      return listener.getClass().getMethod(method, parameters).getDeclaringClass()
          != DeviceListener.class;
    } catch (NoSuchMethodException | LinkageError e) {
      return true;
    }
  }

  /** Stops telling a listener, once it has had a moment to hear what has already happened. */
  public void removeListener(DeviceListener listener) throws InterruptedException {
    ofTraffic.remove(listener);
    ofValues.remove(listener);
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
    if (!ofTraffic.isEmpty()) {
      Traffic traffic =
          new Traffic(Instant.now(), device, outgoing, polling, Hex.format(bytes), meaning.get());
      tell(ofTraffic, listener -> listener.traffic(traffic));
    }
  }

  /** Tells of a change to what is known of a unit. */
  public void values(String device, Values changed, Set<String> forgotten) {
    tell(ofValues, listener -> listener.valuesChanged(device, changed, forgotten));
  }

  /** Tells every listener, without waiting for any. */
  public void tell(Consumer<DeviceListener> event) {
    tell(listeners.keySet(), event);
  }

  private void tell(Set<DeviceListener> some, Consumer<DeviceListener> event) {
    for (DeviceListener listener : some) {
      Optional.ofNullable(listeners.get(listener))
          .ifPresent(queue -> queue.execute(() -> deliver(event, listener)));
    }
  }

  private static void deliver(Consumer<DeviceListener> event, DeviceListener listener) {
    try {
      event.accept(listener);
    } catch (RuntimeException | LinkageError e) {
      LOG.log(WARNING, "The listener " + listener.getClass().getName() + " failed", e);
    }
  }
}
