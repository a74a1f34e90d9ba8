package wallctl.driver.d6000;

import static wallctl.api.driver.Operation.Flag.INTERNAL;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import wallctl.api.Failure;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Simulator;
import wallctl.driver.d6000.D6000Protocol.Fault;

/**
 * A D6000 as the line sees it: frames, error codes and busy periods. A busy unit still answers
 * reads. It ignores frames for other addresses, so that several can share a line.
 */
final class D6000Simulator implements Simulator {
  /** Old firmware lacks opcode 31 and page 19, and may refuse them or ignore them. */
  enum Firmware {
    NEW,
    OLD,
    OLD_AND_SILENT
  }

  private static final List<Operation> OPERATIONS =
      D6000Driver.FAMILY.operations().stream()
          .filter(operation -> !operation.is(INTERNAL))
          .toList();

  private final int address;
  private final Firmware firmware;
  private final SimulatedCards cards;
  private Duration busyUntil = Duration.ZERO;

  /**
   * A unit in its factory state.
   *
   * @param hardware status values in which it differs from a full unit, such as {@code
   *     fitted.out-d=no}
   */
  D6000Simulator(int address, Firmware firmware, Values hardware) {
    this.address = address;
    this.firmware = firmware;
    this.cards = new SimulatedCards(FactoryState.VALUES.with(hardware));
  }

  @Override
  public Optional<Reply> receive(byte[] frame, Duration uptime) {
    if (D6000Protocol.address(frame) != address) {
      return Optional.empty();
    }
    Fault fault = Fault.RANGE;
    for (Operation operation : OPERATIONS) {
      Optional<Values> arguments =
          D6000Driver.PROTOCOL
              .decodeRequest(operation, frame)
              .filter(values -> isValid(operation, values));
      if (arguments.isPresent()) {
        return perform(operation, arguments.get(), frame, uptime);
      } else if (D6000Protocol.hasOpcodeOf(operation, frame)
          && frame.length != operation.requestLength()) {
        fault = Fault.LENGTH;
      }
    }
    return refuse(frame, fault);
  }

  private static boolean isValid(Operation operation, Values arguments) {
    return Field.allDefined(operation.request(), arguments);
  }

  private Optional<Reply> perform(
      Operation operation, Values arguments, byte[] frame, Duration uptime) {
    String name = operation.name();
    boolean idle = uptime.compareTo(busyUntil) >= 0;
    if (firmware != Firmware.NEW && Set.of("status", "resolution").contains(name)) {
      return firmware == Firmware.OLD ? refuse(frame, Fault.RANGE) : Optional.empty();
    } else if (operation.isRead()) {
      Values page = cards.read(name, arguments).with(arguments).with("idle", idle ? "yes" : "no");
      return Reply.now(D6000Protocol.reply(operation, frame, page));
    } else if (!idle) {
      return refuse(frame, Fault.BUSY);
    }
    try {
      cards.command(
          name,
          operation.derive(arguments).only(field -> !Set.of("address", "ack").contains(field)));
    } catch (Failure brokenRule) {
      return refuse(frame, Fault.RANGE);
    }
    Duration work = name.equals("fade") ? fadeTime(arguments.text("time")) : Duration.ZERO;
    busyUntil = uptime.plus(work).plus(settling(name));
    return D6000Driver.PROTOCOL.asksForEcho(frame) ? Reply.after(work, frame) : Optional.empty();
  }

  private static Duration fadeTime(String time) {
    return time.equals("cut") ? Duration.ZERO : Duration.parse("PT" + time);
  }

  /** How long the unit stays busy after its echo. */
  private static Duration settling(String command) {
    return Duration.ofMillis(
        switch (command) {
          case "input", "pip", "pip-input", "resolution", "legacy-resolution" -> 600;
          case "vga-auto" -> 1800;
          default -> 0;
        });
  }

  private static Optional<Reply> refuse(byte[] frame, Fault fault) {
    return Reply.now(D6000Protocol.refusal(frame, fault));
  }
}
