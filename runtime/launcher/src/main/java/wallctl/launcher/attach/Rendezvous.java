package wallctl.launcher.attach;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import wallctl.launcher.Home;
import wallctl.launcher.Stop;
import wallctl.shell.Shell;

/** Finds the process that runs on a home, or makes this one that process. */
public final class Rendezvous {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long PAUSE_MILLIS = 20;

  /** Held until the process ends, when the system frees it however that happens. */
  private static final List<FileLock> HELD = new ArrayList<>();

  /** The class archive is made by a run that attaches to nothing, and has only what that loads. */
  @SuppressWarnings("unused")
  private static final List<Class<?>> FOR_THE_ARCHIVE =
      List.of(RemoteShell.class, Message.class, Message.Kind.class);

  private final Home home;

  /** The meeting place of a home. */
  public Rendezvous(Home home) {
    this.home = home;
  }

  /**
   * The running process's console; nothing if there was none, and this process now owns the home.
   * One that is starting or stopping is waited for.
   *
   * @param mustOwn whether to wait for a brief owner to end, and fail if it stays
   */
  public Optional<Shell> attachOrClaim(boolean mustOwn) throws IOException, InterruptedException {
    long start = System.nanoTime();
    long patience = (mustOwn ? PATIENCE.dividedBy(10) : PATIENCE).toNanos();
    FileChannel file =
        FileChannel.open(
            home.run().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    do {
      FileLock lock = file.tryLock();
      if (lock != null) {
        HELD.add(lock);
        return Optional.empty();
      }
      Optional<Shell> shell = mustOwn ? Optional.empty() : connect();
      if (shell.isPresent()) {
        return shell;
      }
      Thread.sleep(PAUSE_MILLIS);
    } while (System.nanoTime() - start < patience);
    throw Stop.error(
        "Another wallctl is running on "
            + home.path()
            + (mustOwn ? "" : " and does not answer")
            + ". Stop it, or choose another --home.");
  }

  private Optional<Shell> connect() {
    Channel channel = null;
    try {
      Path socket = home.run().resolve("socket");
      channel =
          new Channel(
              SocketChannel.open(
                  UnixDomainSocketAddress.of(
                      Files.isSymbolicLink(socket) ? Files.readSymbolicLink(socket) : socket)));
      if (channel.receive().word(0).isEmpty()) {
        throw Stop.invalid("The wallctl that runs on " + home.path() + " has no console.");
      }
      return Optional.of(new RemoteShell(channel));
    } catch (IOException notListening) {
      Optional.ofNullable(channel).ifPresent(Channel::close);
      return Optional.empty();
    }
  }
}
