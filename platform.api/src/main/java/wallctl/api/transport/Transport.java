package wallctl.api.transport;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import wallctl.api.Failure;
import wallctl.api.Port;

/**
 * Opens one kind of port. The platform owns the threads, the timing and the reconnection; it calls
 * these methods from several threads at once.
 */
@ConsumerType
public interface Transport {
  /** Whether the port is of this kind, judged by its spelling alone. */
  boolean handles(String port);

  /**
   * What the port stands for at this moment. Devices whose ports give the same text share a line.
   * Must not block.
   *
   * @throws Failure if the port is misspelt; a port that is merely absent is no failure
   */
  default String identify(String port) {
    return port;
  }

  /**
   * Opens the port at 8 data bits, no parity and 1 stop bit. May block for a few seconds.
   *
   * @throws IOException with a sentence for the operator that gives the cause and the remedy
   */
  Connection open(String port, int baud) throws IOException;

  /** How long to wait before opening again, after this many failures in a row. */
  default Duration retryDelay(int failures) {
    return Duration.ofMillis(300);
  }

  /** The ports that can be seen now; the platform fills in their devices. */
  default List<Port> ports() {
    return List.of();
  }

  /** Whether simulators stand behind these ports, and not units. */
  default boolean isSimulated() {
    return false;
  }
}
