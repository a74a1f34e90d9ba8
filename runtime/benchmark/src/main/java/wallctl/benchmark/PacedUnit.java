package wallctl.benchmark;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import wallctl.harness.Pty;

/**
 * A unit that echoes 13-byte frames. A pseudo-terminal has no speed, so it takes a frame to have
 * arrived after the time that a wire would need, and its echo after the same time again.
 */
final class PacedUnit implements AutoCloseable {
  static final int FRAME = 13;

  private final Pty pty = new Pty();
  private final int baud;
  private final Thread thread = new Thread(this::serve);
  private final AtomicLong echoes = new AtomicLong();
  private volatile Arrival last = new Arrival(-1, 0);
  private volatile boolean closed;

  /** The value in a frame, and when that frame had wholly arrived. */
  record Arrival(int value, long time) {}

  PacedUnit(int baud) {
    this.baud = baud;
    thread.setDaemon(true);
    thread.start();
  }

  int baud() {
    return baud;
  }

  String path() {
    return pty.path();
  }

  long echoes() {
    return echoes.get();
  }

  Arrival last() {
    return last;
  }

  private void serve() {
    long oneWay = Duration.ofSeconds(FRAME * 10).dividedBy(baud).toNanos();
    ByteBuffer frame = ByteBuffer.allocate(FRAME);
    while (!closed) {
      if (!frame.put(pty.read(frame.remaining(), Duration.ofMillis(200))).hasRemaining()) {
        long start = System.nanoTime();
        last = new Arrival(frame.get(3), start + oneWay);
        for (long left = 2 * oneWay; left > 0; left = start + 2 * oneWay - System.nanoTime()) {
          LockSupport.parkNanos(left);
        }
        echoes.incrementAndGet();
        pty.write(frame.clear().array());
      }
    }
    pty.close();
  }

  @Override
  public void close() {
    closed = true;
  }
}
