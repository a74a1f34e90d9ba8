package wallctl.api;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that operates devices.
 *
 * <p>Sending and reading never block and never throw: their futures always complete normally, with
 * a {@link Result} that says what happened. Requests to one device run in the order in which they
 * were made, except that {@linkplain Request#asBulk bulk} ones give way. Cancelling a future
 * withdraws a request that is still queued. What is chained to a future may block without holding
 * up a line.
 */
@ProviderType
public interface Devices {
  /** The target that stands for every enabled device. */
  String ALL = "all";

  /**
   * Every device, by name. Waits up to a second for ports that are being opened for the first time.
   */
  List<Device> list();

  /**
   * One device. Waits as {@link #list} does.
   *
   * @throws Failure if there is none of that name, in any letter case
   */
  Device get(String name);

  /** Sends a command to a device, to a group, or to {@link #ALL}. */
  CompletableFuture<Result> send(String target, Request command);

  /** Asks a unit for one of its driver's reads. */
  CompletableFuture<Result> read(String device, Request read);

  /**
   * Asks a unit for its everyday state. A unit that cannot be read gives the values that it last
   * confirmed, and the message says so.
   */
  CompletableFuture<Result> read(String device);

  /** Sends bytes as they are, once. The value {@code reply} holds what came back, in hex. */
  CompletableFuture<Result> raw(String device, byte[] frame);

  /** The ports that transports can see, whether or not a device uses them. */
  List<Port> ports();

  /**
   * Opens a port for asking units that are not devices yet, and waits until it is open. A port that
   * devices use is shared with them, and their requests go first.
   *
   * @throws Failure if the port is misspelt, does not open, or is in use at another baud rate
   */
  Probe probe(String port, int baud);
}
