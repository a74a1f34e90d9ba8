package wallctl.web.http;

import static java.lang.System.Logger.Level.DEBUG;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** The body of a response. Any thread may write to it, and none waits for a slow client. */
public final class Outlet implements WriteListener {
  private static final System.Logger LOG = System.getLogger(Outlet.class.getName());

  private final AsyncContext exchange;
  private final Deque<byte[]> waiting = new ArrayDeque<>();
  private int backlog;
  private boolean writable;
  private boolean unflushed;
  private boolean ending;
  private boolean closed;

  private Outlet(AsyncContext exchange) {
    this.exchange = exchange;
  }

  /** The outlet of a response whose status and headers are set. */
  public static Outlet of(AsyncContext exchange) {
    Outlet outlet = new Outlet(exchange);
    try {
      exchange.getResponse().getOutputStream().setWriteListener(outlet);
    } catch (IOException | IllegalStateException e) {
      outlet.onError(e);
    }
    return outlet;
  }

  /** Sends bytes as soon as the client takes them. The array must not change afterwards. */
  public synchronized void write(byte[] bytes) {
    if (!closed) {
      waiting.add(bytes);
      backlog += bytes.length;
      drain();
    }
  }

  /** Ends the response after what has been written. */
  public synchronized void end() {
    ending = true;
    drain();
  }

  /** Ends the response, and drops what has not been sent. */
  public synchronized void close() {
    if (!closed) {
      closed = true;
      waiting.clear();
      try {
        exchange.complete();
      } catch (IllegalStateException e) {
        LOG.log(DEBUG, "The server had already ended a response", e);
      }
    }
  }

  /** Whether the response has ended, or the client has gone. */
  public synchronized boolean isClosed() {
    return closed;
  }

  /** How many bytes wait for the client. */
  public synchronized int backlog() {
    return backlog;
  }

  @Override
  public synchronized void onWritePossible() {
    writable = true;
    drain();
  }

  @Override
  public void onError(Throwable cause) {
    LOG.log(DEBUG, "A client has gone", cause);
    close();
  }

  private void drain() {
    try {
      while (writable && !closed) {
        var out = exchange.getResponse().getOutputStream();
        if (!out.isReady()) {
          writable = false;
        } else if (!waiting.isEmpty()) {
          backlog -= waiting.element().length;
          unflushed = true;
          out.write(waiting.remove());
        } else if (ending) {
          close();
        } else if (unflushed) {
          unflushed = false;
          out.flush();
        } else {
          return;
        }
      }
    } catch (IOException | IllegalStateException e) {
      onError(e);
    }
  }
}
