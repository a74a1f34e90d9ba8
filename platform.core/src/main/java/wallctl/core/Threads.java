package wallctl.core;

import static java.lang.System.Logger.Level.WARNING;

import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The core's threads. All are daemons, so one that a driver or a port has hung stops no exit. */
public final class Threads {
  private static final System.Logger LOG = System.getLogger(Threads.class.getName());

  /** Longer than a usual poll's interval. */
  private static final Duration IDLE = Duration.ofSeconds(3);

  private static final long BEAT = Duration.ofMillis(2).toNanos();

  /** Not the timer of {@link CompletableFuture}, which any bundle can block. */
  private static final ScheduledThreadPoolExecutor TIMER =
      new ScheduledThreadPoolExecutor(1, named("timer"));

  static {
    TIMER.setKeepAliveTime(IDLE.toNanos(), TimeUnit.NANOSECONDS);
    TIMER.allowCoreThreadTimeOut(true);
  }

  private Threads() {}

  /** Does brief work in 2 to 4 ms, on a beat, so that one waking serves all that is due. */
  public static void soon(Runnable work) {
    long delay = 2 * BEAT - Math.floorMod(System.nanoTime(), BEAT);
    Future<?> unused = TIMER.schedule(work, delay, TimeUnit.NANOSECONDS);
  }

  /** Makes threads of one name. */
  public static ThreadFactory named(String name) {
    return work -> {
      Thread thread = new Thread(work, "wallctl " + name);
      thread.setDaemon(true);
      // Inherited, it could keep the class loader of a replaced driver alive.
      thread.setContextClassLoader(null);
      return thread;
    };
  }

  /** As many threads as there is work for. One that has been idle for a while ends. */
  public static Executor pool(String name) {
    return new ThreadPoolExecutor(
        0,
        Integer.MAX_VALUE,
        IDLE.toNanos(),
        TimeUnit.NANOSECONDS,
        new SynchronousQueue<>(),
        named(name));
  }

  /** Work that is done again and again, and so must not end its thread by throwing. */
  public static Runnable guarded(String name, Runnable work) {
    return () -> {
      try {
        work.run();
      } catch (RuntimeException | LinkageError e) {
        LOG.log(WARNING, "The " + name + " failed, and will run again", e);
      }
    };
  }

  /**
   * Does work that may hang on a thread of its own, and waits for it for a limited time.
   *
   * @throws TimeoutException if it has not ended; its thread is then interrupted
   */
  public static <T> T within(Duration limit, String name, Callable<T> work)
      throws ExecutionException, TimeoutException {
    FutureTask<T> task = new FutureTask<>(work);
    named(name).newThread(task).start();
    try {
      return task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ExecutionException(e);
    } finally {
      task.cancel(true);
    }
  }

  /** Waits for futures for a limited time. */
  public static void awaitAll(Collection<CompletableFuture<Void>> futures, Duration limit) {
    await(CompletableFuture.allOf(futures.toArray(new CompletableFuture<?>[0])), limit);
  }

  /** Waits for a future for a limited time, and says whether it is done. */
  public static boolean await(Future<?> future, Duration limit) {
    try {
      future.get(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      return future.isDone();
    }
    return future.isDone();
  }
}
