package wallctl.api.transport;

import java.io.Closeable;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** An open port. One thread reads while another writes, and a third may close it. */
@ConsumerType
public interface Connection extends Closeable {
  /**
   * Waits for bytes.
   *
   * @return how many were put into the buffer; may be 0
   * @throws IOException when the port is lost or closed
   */
  int read(byte[] buffer) throws IOException;

  /**
   * Writes all of the bytes.
   *
   * @throws IOException when the port is lost or closed
   */
  void write(byte[] bytes) throws IOException;

  /** Frees the port, and ends a read or a write that is waiting. May be called more than once. */
  @Override
  void close() throws IOException;
}
