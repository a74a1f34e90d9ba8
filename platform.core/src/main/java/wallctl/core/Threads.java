package wallctl.core;

import static java.lang.System.Logger.Level.WARNING;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The core's threads. All are daemons, so one that a driver or a port has hung stops no exit. */
public final class Threads {
  private static final System.Logger LOG = System.getLogger(Threads.class.getName());

  private Threads() {}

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

  /**
   * As many threads as there is work for. One that has been idle for longer than a usual poll ends.
   */
  public static Executor pool(String name) {
    return new ThreadPoolExecutor(
        0, Integer.MAX_VALUE, 3, TimeUnit.SECONDS, new SynchronousQueue<>(), named(name));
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
