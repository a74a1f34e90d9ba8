package wallctl.api.driver;

import java.time.Duration;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A make-believe unit. It is called by one thread at a time, does no I/O and reads no clock. */
@ConsumerType
@FunctionalInterface
public interface Simulator {
  /**
   * Acts on a frame, which may be meant for another unit on the line.
   *
   * @param frame a frame that passed the driver's framing
   * @param uptime the time since some fixed moment, for busy periods
   * @return what the unit sends back, if anything
   */
  Optional<Reply> receive(byte[] frame, Duration uptime);

  /** Bytes that a simulated unit sends. */
  final class Reply {
    private final byte[] bytes;
    private final Duration delay;

    private Reply(byte[] bytes, Duration delay) {
      this.bytes = bytes.clone();
      this.delay = delay;
    }

    /** Answers at once. */
    public static Optional<Reply> now(byte[] bytes) {
      return after(Duration.ZERO, bytes);
    }

    /** Answers when an operation has ended. */
    public static Optional<Reply> after(Duration delay, byte[] bytes) {
      return Optional.of(new Reply(bytes, delay));
    }

    /** What is sent. */
    public byte[] bytes() {
      return bytes.clone();
    }

    /** How long after the request. */
    public Duration delay() {
      return delay;
    }
  }
}
