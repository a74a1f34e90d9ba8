package wallctl.runtime.embedded;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import wallctl.api.transport.Connection;
import wallctl.api.transport.Transport;

/** Opens {@code wire:NAME}, behind which a unit echoes every frame, and remembers what it saw. */
final class Wire implements Transport {
  private final Queue<Frame> frames = new ConcurrentLinkedQueue<>();
  private final Queue<String> opened = new ConcurrentLinkedQueue<>();

  /** What a {@link LampDriver} wrote. */
  record Frame(String port, int mark, int cue) {}

  List<Frame> frames(String port) {
    return frames.stream().filter(frame -> frame.port.equals(port)).toList();
  }

  /** A port for each time that it was opened. */
  List<String> opened() {
    return List.copyOf(opened);
  }

  @Override
  public boolean handles(String port) {
    return port.startsWith("wire:");
  }

  @Override
  public Connection open(String port, int baud) {
    opened.add(port);
    BlockingQueue<byte[]> echoes = new LinkedBlockingQueue<>();
    return new Connection() {
      @Override
      public void write(byte[] frame) {
        frames.add(new Frame(port, frame[3] & 0xFF, ByteBuffer.wrap(frame).getInt(4)));
        echoes.add(frame);
      }

      @Override
      public int read(byte[] buffer) throws IOException {
        try {
          byte[] echo = echoes.take();
          System.arraycopy(echo, 0, buffer, 0, echo.length);
          return echo.length == 0 ? -1 : echo.length;
        } catch (InterruptedException e) {
          throw new InterruptedIOException();
        }
      }

      @Override
      public void close() {
        echoes.add(new byte[0]);
      }
    };
  }
}
