package wallctl.benchmark;

import java.nio.ByteBuffer;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import wallctl.harness.Pty;
import wallctl.harness.PtyWatch;

/**
 * A unit that echoes 13-byte frames. A pseudo-terminal has no speed, so it takes a frame to have
 * arrived after the time that a wire would need, and its echo after the same time again.
 */
final class PacedUnit implements AutoCloseable {
  static final int FRAME = 13;

  /** All units share two threads, since a real one takes nothing of the controller's processor. */
  private static final PtyWatch LISTENING = new PtyWatch();

  /** In the order in which they are due, as long as the units that are busy have one speed. */
  private static final BlockingQueue<Echo> ECHOES = new LinkedBlockingQueue<>();

  static {
    Thread answering = new Thread(PacedUnit::answer, "echoes");
    answering.setDaemon(true);
    answering.start();
  }

  private final Pty pty = new Pty();
  private final int baud;
  private final ByteBuffer frame = ByteBuffer.allocate(FRAME);

  private final AtomicLong echoes = new AtomicLong();
  private volatile Arrival last = new Arrival(-1, 0);

  /** The value in a frame, and when that frame had wholly arrived. */
  record Arrival(int value, long time) {}

  private record Echo(Runnable write, long due) {}

  PacedUnit(int baud) {
    this.baud = baud;
    LISTENING.add(pty, this::receive);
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

  private void receive() {
    long now = System.nanoTime();
    if (!frame.put(pty.read(frame.remaining())).hasRemaining()) {
      long oneWay = TimeUnit.SECONDS.toNanos(FRAME * 10L) / baud;
      last = new Arrival(frame.get(3), now + oneWay);
      echoes.incrementAndGet();
      byte[] echo = frame.clear().array().clone();
      ECHOES.add(new Echo(() -> pty.write(echo), now + 2 * oneWay));
    }
  }

  private static void answer() {
    try {
      while (true) {
        Echo echo = ECHOES.take();
        for (long left; (left = echo.due - System.nanoTime()) > 0; ) {
          LockSupport.parkNanos(left);
        }
        echo.write.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    pty.close();
  }
}
