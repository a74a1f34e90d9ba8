package wallctl.core.devices;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import wallctl.api.transport.Connection;
import wallctl.text.Hex;

/** The far end of a port in memory, played by a test. */
final class Cable {
  final AtomicInteger opens = new AtomicInteger();
  final AtomicInteger closes = new AtomicInteger();
  private final BlockingQueue<byte[]> written = new LinkedBlockingQueue<>();
  volatile Consumer<byte[]> unit = written::add;
  volatile Runnable closing = () -> {};
  private volatile BlockingQueue<Optional<byte[]>> toRead = new LinkedBlockingQueue<>();
  private volatile boolean plugged = true;

  /** The next frame that was written. */
  byte[] take() {
    Site.until(() -> !written.isEmpty());
    return written.remove();
  }

  /** Confirms the next frame, and gives its opcode and the first two bytes of its value. */
  String confirm() {
    byte[] frame = take();
    answer(frame);
    return Hex.format(Arrays.copyOfRange(frame, 2, 5));
  }

  boolean isQuiet() {
    return written.isEmpty();
  }

  void answer(byte[] bytes) {
    toRead.add(Optional.of(bytes));
  }

  void plug(boolean in) {
    plugged = in;
    if (!in) {
      toRead.add(Optional.empty());
    }
  }

  Connection open() throws IOException {
    if (!plugged) {
      throw new IOException("The cable is out.");
    }
    BlockingQueue<Optional<byte[]>> bytes = new LinkedBlockingQueue<>();
    toRead = bytes;
    opens.incrementAndGet();
    return new Connection() {
      @Override
      public int read(byte[] buffer) throws IOException {
        try {
          byte[] chunk = bytes.take().orElseThrow(() -> new IOException("The cable is out."));
          System.arraycopy(chunk, 0, buffer, 0, chunk.length);
          return chunk.length;
        } catch (InterruptedException e) {
          throw new InterruptedIOException();
        }
      }

      @Override
      public void write(byte[] frame) {
        unit.accept(frame);
      }

      @Override
      public void close() {
        closing.run();
        bytes.add(Optional.empty());
        closes.incrementAndGet();
      }
    };
  }
}
