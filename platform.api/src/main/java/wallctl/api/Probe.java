package wallctl.api;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/** An open port on which units that are not devices can be read. It cannot send a command. */
@ProviderType
public interface Probe extends AutoCloseable {
  /**
   * Asks a unit for a read, as {@link Devices#read(String, Request)} does.
   *
   * @param keys a device's keys, such as {@code address}, {@code timeout} and {@code retries}
   */
  CompletableFuture<Result> read(String driver, Map<String, String> keys, Request read);

  /** Frees the port, unless devices use it. */
  @Override
  void close();
}
