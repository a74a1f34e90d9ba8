package wallctl.api.driver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ConsumerType;
import wallctl.api.Values;

/**
 * The part of a simulator that all families of {@link ShortFrameProtocol} share: it finds the
 * operation that a frame asks for, and builds the echo, the reply or the refusal. A subclass keeps
 * the unit's state. An unknown opcode and a value that the table does not define are refused.
 */
@ConsumerType
public abstract class ShortFrameSimulator implements Simulator {
  /** What {@link #command} returns when it has acted and answers at once. */
  protected static final Optional<Duration> DONE = Optional.of(Duration.ZERO);

  /** What {@link #command} returns when the unit would not act. */
  protected static final Optional<Duration> REFUSED = Optional.empty();

  private final Family family;
  private final ShortFrameProtocol protocol;
  private final int ownAddress;

  /**
   * Makes a unit.
   *
   * @param settings as given to {@link DeviceDriver#simulator}
   */
  protected ShortFrameSimulator(Family family, ShortFrameProtocol protocol, Values settings) {
    this.family = family;
    this.protocol = protocol;
    this.ownAddress = settings.number("address");
  }

  /**
   * Acts on a command.
   *
   * @param name the command's name
   * @param arguments the fields of its frame, with what the table derives from them
   * @param uptime as for {@link #receive}
   * @return how long the unit works before it confirms, or {@link #REFUSED}
   */
  protected abstract Optional<Duration> command(String name, Values arguments, Duration uptime);

  /**
   * Answers a read; the parameters are as for {@link #command}.
   *
   * @return a value for each field of the reply that the arguments lack; nothing to refuse
   */
  protected abstract Optional<Values> read(String name, Values arguments, Duration uptime);

  /** Whether the unit listens to this address now: by default, its own and the broadcast one. */
  protected boolean hears(int address, Duration uptime) {
    return address == ownAddress || family.broadcastAddress().equals(OptionalInt.of(address));
  }

  @Override
  public final Optional<Reply> receive(byte[] frame, Duration uptime) {
    if (!hears(ShortFrameProtocol.address(frame), uptime)) {
      return Optional.empty();
    }
    for (Operation operation : family.operations()) {
      Optional<Values> arguments =
          protocol
              .decodeRequest(operation, frame)
              .filter(values -> Field.allDefined(operation.request(), values));
      if (arguments.isPresent()) {
        return operation.isRead()
            ? answer(operation, arguments.get(), frame, uptime)
            : act(operation, operation.derive(arguments.get()), frame, uptime);
      }
    }
    boolean isRead =
        family.operations().stream().anyMatch(o -> o.isRead() && o.opcode() == (frame[2] & 0xFF));
    return isRead || protocol.asksForEcho(frame) ? refuse(frame) : Optional.empty();
  }

  private Optional<Reply> answer(Operation read, Values arguments, byte[] frame, Duration uptime) {
    return read(read.name(), arguments, uptime)
        .flatMap(values -> Reply.now(ShortFrameProtocol.reply(read, frame, values.with(arguments))))
        .or(() -> refuse(frame));
  }

  private Optional<Reply> act(Operation command, Values arguments, byte[] frame, Duration uptime) {
    Optional<Duration> work = command(command.name(), arguments, uptime);
    if (!protocol.asksForEcho(frame)) {
      return Optional.empty();
    }
    return work.isPresent() ? Reply.after(work.get(), frame) : refuse(frame);
  }

  private Optional<Reply> refuse(byte[] frame) {
    return protocol.refusal(frame).flatMap(Reply::now);
  }
}
