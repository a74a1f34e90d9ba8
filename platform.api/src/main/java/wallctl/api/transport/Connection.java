package wallctl.api.transport;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import wallctl.api.Device;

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

  /**
   * Says which devices are on the port: before the first write, and whenever that may have changed.
   * Only a {@linkplain Transport#isSimulated simulated} transport is told. Must not block.
   */
  default void usedBy(List<Device> devices) {}

  /** Frees the port, and ends a read or a write that is waiting. May be called more than once. */
  @Override
  void close() throws IOException;
}
