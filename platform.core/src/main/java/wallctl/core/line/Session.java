package wallctl.core.line;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import wallctl.api.transport.Connection;

/** A port from its opening to its loss, with the bytes that nobody has taken yet. */
final class Session {
  private static final int MOST_UNREAD = 16 * 1024;

  final Connection connection;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition arrived = lock.newCondition();
  private byte[] unread = new byte[0];
  private volatile @Nullable String loss;

  Session(Connection connection) {
    this.connection = connection;
  }

  /** Reads until the port is lost. */
  void listen() throws IOException {
    byte[] buffer = new byte[1024];
    while (loss == null) {
      int count = connection.read(buffer);
      if (count < 0) {
        throw new IOException("The port was closed.");
      } else if (count > 0) {
        keep(buffer, count);
      }
    }
  }

  private void keep(byte[] buffer, int count) {
    lock.lock();
    try {
      int kept = Math.min(unread.length, MOST_UNREAD - count);
      unread = Arrays.copyOfRange(unread, unread.length - kept, unread.length + count);
      System.arraycopy(buffer, 0, unread, kept, count);
      arrived.signalAll();
    } finally {
      lock.unlock();
    }
  }

  /** The bytes that have come, waiting this many nanoseconds for the first. */
  byte[] take(long nanos) throws IOException, InterruptedException {
    lock.lock();
    try {
      for (long left = nanos; unread.length == 0 && loss == null && left > 0; ) {
        left = arrived.awaitNanos(left);
      }
      if (unread.length == 0 && loss != null) {
        throw new IOException(loss);
      }
      byte[] taken = unread;
      unread = new byte[0];
      return taken;
    } finally {
      lock.unlock();
    }
  }

  /** Marks the port as lost, and says whether that is news. */
  boolean lose(String why) {
    lock.lock();
    try {
      boolean news = loss == null;
      loss = news ? why : loss;
      arrived.signalAll();
      return news;
    } finally {
      lock.unlock();
    }
  }

  Optional<String> loss() {
    return Optional.ofNullable(loss);
  }
}
