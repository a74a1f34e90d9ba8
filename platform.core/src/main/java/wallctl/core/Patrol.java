package wallctl.core;

import static java.lang.System.Logger.Level.DEBUG;
import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Has folders scanned: briskly after the system has reported a change, and else once a second,
 * which catches what it does not report. Where it reports nothing, the scans stay brisk.
 */
public final class Patrol implements Closeable {
  private static final Duration CALM = Duration.ofSeconds(1);

  /** Lets a burst of changes, such as a copy, cause few scans. */
  private static final Duration BURST = Duration.ofMillis(30);

  private final List<Path> folders;
  private final Duration brisk;
  private final Runnable scan;
  private final Map<Path, WatchKey> keys = new HashMap<>();
  private volatile boolean closed;
  private volatile @Nullable WatchService watching;

  /** Starts, on a thread of its own. */
  public Patrol(String name, List<Path> folders, Duration brisk, Runnable scan) {
    this.folders = folders;
    this.brisk = brisk;
    this.scan = Threads.guarded(name, scan);
    Threads.named(name).newThread(this::run).start();
  }

  /** Stops. Java's exit would wait 300 ms for a watch that is still open. */
  @Override
  public void close() {
    closed = true;
    Optional.ofNullable(watching).ifPresent(Patrol::end);
  }

  private static void end(WatchService watcher) {
    try {
      watcher.close();
    } catch (IOException e) {
      System.getLogger(Patrol.class.getName()).log(DEBUG, "A watch did not close cleanly", e);
    }
  }

  private void run() {
    try (WatchService watcher = FileSystems.getDefault().newWatchService()) {
      watching = watcher;
      // On macOS, Java's service is itself a slow poll.
      if (!watcher.getClass().getSimpleName().startsWith("Polling")) {
        watch(watcher);
      }
    } catch (IOException | InterruptedException | ClosedWatchServiceException e) {
      System.getLogger(Patrol.class.getName()).log(DEBUG, "Folders are polled", e);
    }
    while (!closed) {
      scanAfter(brisk);
    }
  }

  private void watch(WatchService watcher) throws InterruptedException {
    long lastChange = System.nanoTime();
    while (!closed) {
      boolean calm = register(watcher) && System.nanoTime() - lastChange > CALM.toNanos();
      WatchKey changed = watcher.poll((calm ? CALM : brisk).toNanos(), TimeUnit.NANOSECONDS);
      if (changed != null) {
        changed.pollEvents();
        changed.reset();
        lastChange = System.nanoTime();
      }
      scanAfter(changed == null ? Duration.ZERO : BURST);
    }
  }

  /** Says whether every folder is watched; one may be missing, or may have been replaced. */
  private boolean register(WatchService watcher) {
    keys.values().removeIf(key -> !key.isValid());
    try {
      for (Path folder : folders) {
        if (!keys.containsKey(folder)) {
          keys.put(folder, folder.register(watcher, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY));
        }
      }
      return true;
    } catch (IOException missing) {
      return false;
    }
  }

  private void scanAfter(Duration wait) {
    LockSupport.parkNanos(wait.toNanos());
    if (!closed) {
      scan.run();
    }
  }
}
