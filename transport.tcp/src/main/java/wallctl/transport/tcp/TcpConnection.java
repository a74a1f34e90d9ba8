package wallctl.transport.tcp;

import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import wallctl.api.transport.Connection;

/**
 * A connection to a gateway. A link that is half open looks like a silent unit, and the system
 * would go on offering it the unsent bytes for many minutes. So after a long silence the socket is
 * reset, which drops those bytes, and a new one shows whether the gateway is there.
 */
final class TcpConnection implements Connection {
  private final Gateway gateway;
  private final long silence;
  private volatile Socket socket;
  private volatile boolean closed;
  private boolean unanswered;
  private long firstUnanswered;
  private long lastWrite;

  TcpConnection(Gateway gateway, Duration silence) throws IOException {
    this.gateway = gateway;
    this.silence = silence.toNanos();
    this.socket = connect();
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    Socket reading = current();
    int count;
    try {
      count = reading.getInputStream().read(buffer);
    } catch (SocketTimeoutException e) {
      renewIfAbandoned();
      return 0;
    } catch (IOException e) {
      if (!reading.equals(current())) {
        return 0;
      }
      throw lost(e.getMessage());
    }
    if (count < 0) {
      throw lost("the gateway closed it. Another client may be using its serial port");
    }
    heard();
    return count;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    Socket writing = prepareWrite();
    try {
      writing.getOutputStream().write(bytes);
    } catch (IOException e) {
      throw lost(e.getMessage());
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    Socket last = socket;
    if (!last.isClosed()) {
      // What was written a moment ago must still arrive; what has waited for long must not.
      last.setSoLinger(isStale(), 0);
      last.close();
    }
  }

  private synchronized boolean isStale() {
    return unanswered && System.nanoTime() - lastWrite > silence / 8;
  }

  private synchronized Socket current() {
    return socket;
  }

  private synchronized void heard() {
    unanswered = false;
  }

  /** Before a write no answer is awaited, so a new socket cuts none off. */
  private synchronized Socket prepareWrite() throws IOException {
    if (unanswered && System.nanoTime() - firstUnanswered > silence) {
      renew();
    }
    lastWrite = System.nanoTime();
    firstUnanswered = unanswered ? firstUnanswered : lastWrite;
    unanswered = true;
    return socket;
  }

  private synchronized void renewIfAbandoned() throws IOException {
    if (unanswered && System.nanoTime() - lastWrite > silence) {
      renew();
    }
  }

  private void renew() throws IOException {
    socket.setSoLinger(true, 0);
    socket.close();
    unanswered = false;
    socket = connect();
    if (closed) {
      socket.close();
    }
  }

  private Socket connect() throws IOException {
    Socket connected = gateway.connect();
    connected.setSoTimeout((int) TimeUnit.NANOSECONDS.toMillis(silence / 8));
    return connected;
  }

  private IOException lost(@Nullable String cause) {
    return new IOException("The connection to " + gateway.port() + " was lost: " + cause + ".");
  }
}
