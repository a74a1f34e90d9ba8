package wallctl.api.driver;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import wallctl.api.Values;
import wallctl.api.framing.Framing;

/**
 * Turns a family's operations into frames and back. It keeps no state, does no I/O and does not
 * change the arrays that it is given. Every frame that it is shown has passed its {@link #framing}.
 */
@ConsumerType
public interface Protocol {
  /** What a frame looks like, in both directions. */
  Framing framing();

  /**
   * The frame that asks for an operation.
   *
   * @param operation the command or read
   * @param values its checked arguments, {@code address}, {@code ack} and the driver's own keys
   */
  byte[] encode(Operation operation, Values values);

  /** The inverse of {@link #encode}; nothing if the frame does not ask for this operation. */
  Optional<Values> decodeRequest(Operation operation, byte[] frame);

  /** The values in a reply; nothing if the frame cannot be a reply to this read. */
  default Optional<Values> decodeReply(Operation read, byte[] frame) {
    return Field.readAll(read.reply(), frame);
  }

  /** What a frame says about a command that was sent. */
  Verdict judgeEcho(byte[] command, byte[] frame);

  /**
   * What a frame says about a read that was sent. An answer must also pass {@link #decodeReply}.
   */
  Verdict judgeReply(byte[] read, byte[] frame);

  /** Whether the unit should confirm this command, which may be one that is not declared. */
  default boolean asksForEcho(byte[] command) {
    return true;
  }

  /**
   * Whether a late answer to one request could pass for the answer to a later one to the same unit.
   * If so, the platform holds the later one back until the late answer has come or is given up. If
   * not, a frame that fits both all the same, such as a bare error, counts for the earlier one.
   */
  default boolean isConfusable(byte[] earlier, byte[] later) {
    return true;
  }
}
