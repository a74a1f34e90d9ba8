package wallctl.transport.sim;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.Delayed;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import wallctl.api.Device;
import wallctl.api.driver.Simulator;
import wallctl.api.transport.Connection;

/**
 * One controller's connection to a rack. It hears the answers to its own requests, when they are
 * due.
 */
final class Cable implements Connection {
  private final Rack rack;
  private final Duration byteTime;
  private final Closeable alsoClosed;
  private final DelayQueue<Answer> answers = new DelayQueue<>();
  private ByteBuffer unread = ByteBuffer.allocate(0);
  private volatile boolean closed;

  Cable(Rack rack, Duration byteTime, Closeable alsoClosed) {
    this.rack = rack;
    this.byteTime = byteTime;
    this.alsoClosed = alsoClosed;
  }

  @Override
  public void usedBy(List<Device> devices) {
    rack.standFor(devices);
  }

  @Override
  public void write(byte[] bytes) {
    LockSupport.parkNanos(byteTime.multipliedBy(bytes.length).toNanos());
    for (Simulator.Reply reply : rack.receive(bytes)) {
      Duration delay = reply.delay().plus(byteTime.multipliedBy(reply.bytes().length));
      answers.add(new Answer(ByteBuffer.wrap(reply.bytes()), System.nanoTime() + delay.toNanos()));
    }
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    try {
      unread = unread.hasRemaining() || closed ? unread : answers.take().bytes;
    } catch (InterruptedException e) {
      throw new InterruptedIOException("The simulated port was interrupted.");
    }
    if (closed) {
      throw new IOException("The simulated port was closed.");
    }
    int count = Math.min(buffer.length, unread.remaining());
    unread.get(buffer, 0, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    answers.add(new Answer(ByteBuffer.allocate(0), System.nanoTime()));
    alsoClosed.close();
  }

  private record Answer(ByteBuffer bytes, long due) implements Delayed {
    @Override
    public long getDelay(TimeUnit unit) {
      return unit.convert(due - System.nanoTime(), TimeUnit.NANOSECONDS);
    }

    @Override
    public int compareTo(Delayed other) {
      return Long.signum(due - ((Answer) other).due);
    }
  }
}
