package wallctl.launcher.attach;

import static java.lang.System.Logger.Level.WARNING;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wallctl.launcher.Home;
import wallctl.shell.Shell;

/** Listens in the home's private folder, and gives each process that calls a session. */
public final class Host implements Closeable {
  private static final int LONGEST_PATH = 100;
  private static final int MOST_GUESTS = 64;
  private static final Duration LONGEST_DRAIN = Duration.ofSeconds(10);

  private final Supplier<Optional<Shell>> shell;
  private final Set<Guest> guests = ConcurrentHashMap.newKeySet();
  private final Deque<Path> made = new ArrayDeque<>();
  private @Nullable ServerSocketChannel server;
  private boolean closed;

  /** Starts listening, in the background. The caller must own the home. */
  public Host(Home home, Supplier<Optional<Shell>> shell) {
    this.shell = shell;
    spawn(() -> listen(home.run().resolve("socket")));
  }

  /** Takes no more guests, and waits a while for those that are not sitting at a prompt. */
  public void drain() throws InterruptedException {
    close();
    await(guest -> guest.isRunning() || !guest.isAtPrompt(), LONGEST_DRAIN);
  }

  /** Waits a moment for the answers to statements that are running. */
  public void awaitAnswers() throws InterruptedException {
    await(Guest::isRunning, Duration.ofSeconds(1));
  }

  private void await(Predicate<Guest> busy, Duration limit) throws InterruptedException {
    long start = System.nanoTime();
    while (guests.stream().anyMatch(busy) && System.nanoTime() - start < limit.toNanos()) {
      Thread.sleep(10);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      if (server != null) {
        server.close();
      }
      while (!made.isEmpty()) {
        Files.deleteIfExists(made.pop());
      }
    } catch (IOException e) {
      System.getLogger(Host.class.getName()).log(WARNING, "The socket was not removed: " + e);
    }
  }

  static void spawn(Runnable work) {
    Thread thread = new Thread(work, "wallctl attach");
    thread.setDaemon(true);
    thread.start();
  }

  private void listen(Path socket) {
    try {
      ServerSocketChannel listening = bind(socket);
      while (listening != null) {
        admit(new Channel(listening.accept()));
      }
    } catch (IOException e) {
      if (!isClosed()) {
        System.getLogger(Host.class.getName()).log(WARNING, "Other processes cannot attach: " + e);
      }
    }
  }

  private synchronized boolean isClosed() {
    return closed;
  }

  private synchronized void admit(Channel channel) {
    if (closed || guests.size() >= MOST_GUESTS) {
      channel.close();
      return;
    }
    Guest guest = new Guest(channel, shell.get());
    guests.add(guest);
    spawn(
        () -> {
          guest.serve();
          guests.remove(guest);
        });
  }

  /** The system limits the length of a socket's path, so a deep home links to a private folder. */
  private synchronized @Nullable ServerSocketChannel bind(Path socket) throws IOException {
    if (closed) {
      return null;
    }
    Files.deleteIfExists(socket);
    Path actual = socket;
    if (socket.toString().getBytes(UTF_8).length > LONGEST_PATH) {
      made.push(Files.createTempDirectory(Path.of("/tmp"), "wallctl-"));
      actual = made.element().resolve("socket");
      made.push(Files.createSymbolicLink(socket, actual));
    }
    server =
        ServerSocketChannel.open(StandardProtocolFamily.UNIX)
            .bind(UnixDomainSocketAddress.of(actual));
    made.push(actual);
    if (actual.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(actual, PosixFilePermissions.fromString("rw-------"));
    }
    return server;
  }
}
