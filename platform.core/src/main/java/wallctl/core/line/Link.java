package wallctl.core.line;

import static java.lang.System.Logger.Level.WARNING;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wallctl.api.Device;
import wallctl.api.Failure;
import wallctl.api.transport.Connection;
import wallctl.api.transport.Transport;
import wallctl.core.Threads;

/** Keeps a port open: opens it, reads it, and opens it again when it is lost. */
public final class Link {
  private static final System.Logger LOG = System.getLogger(Link.class.getName());
  private static final Duration CLOSE_LIMIT = Duration.ofSeconds(2);

  /** A port that is lost sooner than this after its opening has not really come back. */
  private static final Duration SETTLED = Duration.ofSeconds(5);

  private final Transport transport;
  private final String port;
  private final int baud;
  private final CompletableFuture<Void> tried = new CompletableFuture<>();
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private Runnable changed = () -> {};
  private volatile @Nullable Session session;
  private volatile @Nullable String problem;
  private List<Device> users = List.of();
  private int failures;
  private long openedAt;

  /** A port that has not been opened yet. */
  public Link(Transport transport, String port, int baud) {
    this.transport = transport;
    this.port = port;
    this.baud = baud;
  }

  /** What opens it. */
  public Transport transport() {
    return transport;
  }

  /** The port, as typed. */
  public String port() {
    return port;
  }

  /** Its speed. */
  public int baud() {
    return baud;
  }

  /** Why it is not open; nothing if it is, or is being opened for the first time. */
  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  /** Completes when the first try to open it has ended, either way. */
  public CompletableFuture<Void> tried() {
    return tried;
  }

  /** See {@link Connection#usedBy}. */
  public synchronized void usedBy(Supplier<List<Device>> devices) {
    if (transport.isSimulated()) {
      users = devices.get();
      session().ifPresent(this::announce);
    }
  }

  private void announce(Session open) {
    try {
      open.connection.usedBy(users);
    } catch (RuntimeException e) {
      LOG.log(WARNING, sentence(e), e);
    }
  }

  Optional<Session> session() {
    return Optional.ofNullable(session);
  }

  /** Starts opening, once an earlier user of the port has let go of it. */
  void start(Future<?> freed, Runnable onChange) {
    changed = onChange;
    spawn(
        () -> {
          Threads.await(freed, CLOSE_LIMIT);
          serve();
        });
  }

  /** Gives up on a session, whose thread may be stuck for good, and starts again with another. */
  void lose(Session lost, String why) {
    synchronized (this) {
      if (!lost.lose(why)) {
        return;
      }
      session = null;
      problem = why;
      failures = System.nanoTime() - openedAt > SETTLED.toNanos() ? 0 : failures;
    }
    changed.run();
    spawn(() -> close(lost.connection));
    spawn(
        () -> {
          rest();
          serve();
        });
  }

  /** Frees the port for good. It may block, as closing a port may. */
  void end() {
    Session last;
    synchronized (this) {
      ended.complete(null);
      last = session;
      session = null;
    }
    tried.complete(null);
    if (last != null && last.lose("The port " + port + " was closed.")) {
      close(last.connection);
    }
  }

  private void serve() {
    while (!ended.isDone()) {
      try {
        listen(new Session(transport.open(port, baud)));
        return;
      } catch (IOException | RuntimeException | LinkageError e) {
        String was = problem;
        problem = sentence(e);
        if (!sentence(e).equals(was)) {
          changed.run();
        }
        tried.complete(null);
        rest();
      }
    }
  }

  private void listen(Session opened) {
    if (!adopt(opened)) {
      close(opened.connection);
      return;
    }
    changed.run();
    tried.complete(null);
    try {
      opened.listen();
    } catch (IOException | RuntimeException | LinkageError e) {
      lose(opened, sentence(e));
    }
  }

  private synchronized boolean adopt(Session opened) {
    if (!ended.isDone()) {
      if (transport.isSimulated()) {
        announce(opened);
      }
      openedAt = System.nanoTime();
      session = opened;
      problem = null;
    }
    return !ended.isDone();
  }

  private synchronized int countFailure() {
    failures = Math.min(failures, Integer.MAX_VALUE - 1) + 1;
    return failures;
  }

  private void rest() {
    Threads.await(ended, transport.retryDelay(countFailure()));
  }

  String sentence(Throwable e) {
    return e instanceof IOException || e instanceof Failure
        ? Objects.requireNonNullElse(e.getMessage(), "The port " + port + " failed.")
        : "The transport of " + port + " failed: " + e + ".";
  }

  private void close(Connection connection) {
    try {
      connection.close();
    } catch (IOException | RuntimeException e) {
      LOG.log(WARNING, "The port " + port + " did not close cleanly: " + e);
    }
  }

  private void spawn(Runnable work) {
    Threads.named("port " + port).newThread(work).start();
  }
}
