package wallctl.transport.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import wallctl.api.transport.Connection;

/** An open serial port. After an unplug it still says that it is open, so only results count. */
final class SerialConnection implements Connection {
  /** A read waits for a byte, so this many empty ones in a row mean that the device has hung up. */
  private static final int MOST_EMPTY_READS = 1_000;

  private final String name;
  private final SerialPort port;
  private final Runnable released;
  private final AtomicBoolean closed = new AtomicBoolean();
  private int emptyReads;

  SerialConnection(String name, SerialPort port, Runnable released) {
    this.name = name;
    this.port = port;
    this.released = released;
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    int count = port.readBytes(buffer, buffer.length);
    emptyReads = count == 0 ? emptyReads + 1 : 0;
    if (count < 0 || emptyReads > MOST_EMPTY_READS) {
      throw lost();
    }
    return count;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    if (port.writeBytes(bytes, bytes.length) != bytes.length) {
      throw lost();
    }
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      try {
        port.closePort();
      } finally {
        released.run();
      }
    }
  }

  private IOException lost() {
    return new IOException("The port " + name + " was lost. Is the adapter plugged in?");
  }
}
