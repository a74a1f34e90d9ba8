package wallctl.transport.sim;

import static java.lang.System.Logger.Level.DEBUG;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Lets other controllers reach a rack over loopback TCP, as they would through a gateway. */
final class Listener implements Closeable {
  private static final System.Logger LOG = System.getLogger(Listener.class.getName());
  private static final int MOST_CLIENTS = 8;

  private final ServerSocket server;
  private final Supplier<Cable> cables;
  private final Set<Socket> clients = ConcurrentHashMap.newKeySet();

  Listener(int port, Supplier<Cable> cables) throws IOException {
    this.cables = cables;
    try {
      server = new ServerSocket(port, MOST_CLIENTS, InetAddress.getLoopbackAddress());
    } catch (IOException e) {
      throw new IOException(
          "The simulator cannot listen on port "
              + port
              + ": "
              + e.getMessage()
              + ". Choose another.",
          e);
    }
    repeat(this, this::accept);
  }

  @Override
  public void close() throws IOException {
    server.close();
    for (Socket client : clients) {
      client.close();
    }
  }

  private void accept() throws IOException {
    Socket client = server.accept();
    if (clients.size() >= MOST_CLIENTS) {
      client.close();
      return;
    }
    clients.add(client);
    Cable cable = cables.get();
    Closeable both =
        () -> {
          clients.remove(client);
          cable.close();
          client.close();
        };
    byte[] in = new byte[1024];
    byte[] out = new byte[1024];
    repeat(
        both,
        () -> {
          int count = client.getInputStream().read(in);
          if (count < 0) {
            // A client such as nc closes its end at once, and still waits for the answer.
            LockSupport.parkNanos(Duration.ofSeconds(2).toNanos());
            throw new EOFException();
          }
          cable.write(Arrays.copyOf(in, count));
        });
    repeat(
        both,
        () -> {
          int count = cable.read(out);
          client.setTcpNoDelay(true);
          client.getOutputStream().write(out, 0, count);
        });
  }

  private interface Step {
    void run() throws IOException;
  }

  /** Repeats a step on a thread of its own until it fails, which is how a socket ends. */
  private static void repeat(Closeable atTheEnd, Step step) {
    Thread thread =
        new Thread(
            () -> {
              try (atTheEnd) {
                while (true) {
                  step.run();
                }
              } catch (IOException e) {
                LOG.log(DEBUG, "A connection to a simulator ended", e);
              }
            },
            "wallctl simulator");
    thread.setDaemon(true);
    thread.start();
  }
}
