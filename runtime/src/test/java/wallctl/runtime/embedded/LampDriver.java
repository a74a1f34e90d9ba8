package wallctl.runtime.embedded;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Procedure;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.ShortFrameProtocol;
import wallctl.api.driver.Simulator;
import wallctl.api.driver.Type;

/**
 * The driver in a {@link LampJar}. Its component's properties give its id, a mark that it puts into
 * every frame, and what is wrong with it.
 */
public final class LampDriver implements DeviceDriver {
  private final String id;
  private final String fault;
  private final Field mark;

  /** Called by Declarative Services. */
  public LampDriver(Map<String, String> properties) throws InterruptedException {
    id = properties.get("id");
    fault = properties.get("fault");
    mark = Field.constant(3, Integer.parseInt(properties.get("mark")));
    switch (fault) {
      case "throws" -> throw new IllegalStateException("No licence key");
      case "hangs" -> new CountDownLatch(1).await();
      case "static-table" -> StaticTable.FAMILY.id();
      default -> {}
    }
  }

  @Override
  public Family family() {
    if (fault.equals("asserts")) {
      throw new AssertionError("Not written yet");
    }
    Field number = Field.of("number", Type.number(0, Integer.MAX_VALUE)).at(4, 4);
    Operation cue = Operation.command(1, "cue", "Plays a cue").takes(mark, number);
    return Family.named(id, "A lamp", 9600)
        .operations(
            fault.equals("overlap") ? cue.takes(Field.of("fade", Type.onOff()).at(5)) : cue,
            command(2, fault.equals("duplicate") ? "cue" : "fade", LampDriver::fade)
                .takes(mark, number),
            command(3, "relay", (unit, arguments) -> unit.transmit(arguments)).takes(mark, number),
            command(4, "throw", (unit, arguments) -> Values.of("x", arguments.number("missing"))),
            command(5, "overflow", LampDriver::overflow),
            command(6, "hang", LampDriver::hang))
        .build();
  }

  @Override
  public Protocol protocol() {
    return ShortFrameProtocol.ofType(0x4C);
  }

  @Override
  public Optional<Simulator> simulator(Values settings) {
    return Optional.of((frame, uptime) -> Simulator.Reply.now(frame));
  }

  private static Operation command(int opcode, String name, Procedure procedure) {
    return Operation.command(opcode, name, "Runs a procedure").runs(procedure);
  }

  /** Takes longer than the platform waits for a driver that has merely gone. */
  private static Values fade(Exchange unit, Values arguments) {
    unit.transmit(arguments);
    unit.pause(Duration.ofSeconds(3));
    return unit.transmit(Late.next(arguments));
  }

  private static Values overflow(Exchange unit, Values arguments) {
    return arguments.isEmpty() ? overflow(unit, arguments) : arguments;
  }

  private static Values hang(Exchange unit, Values arguments) {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
    return unit.transmit(arguments);
  }

  /** Loaded in the middle of a procedure, so its bundle must still be there. */
  static final class Late {
    private Late() {}

    static Values next(Values cue) {
      return cue.with("number", cue.number("number") + 1);
    }
  }

  /** A table that fails while its class is initialised, as most drivers' would. */
  static final class StaticTable {
    static final Family FAMILY = Family.named("lamp", "A lamp", 0).build();

    private StaticTable() {}
  }
}
