package wallctl.testkit;

import static wallctl.api.driver.Operation.Flag.SETTING;

import java.time.Duration;
import java.util.Optional;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.ShortFrameProtocol;
import wallctl.api.driver.ShortFrameSimulator;
import wallctl.api.driver.Simulator;
import wallctl.api.driver.Type;

/** An invented driver with one command and one read, either of which a test may spoil. */
record Dimmer(Operation set, Operation get, Protocol protocol) implements DeviceDriver {
  static final Type LEVEL = Type.level(0, 100);
  static final ShortFrameProtocol FRAMES = ShortFrameProtocol.ofType(0x09);
  static final Operation SET =
      Operation.command(0x01, "dim", "Dims").takes(Field.of("level", LEVEL).at(3)).flag(SETTING);
  static final Operation GET =
      Operation.read(0x10, "status", "The level").returns(Field.of("dim", LEVEL).at(4));
  static final Dimmer SOUND = new Dimmer(SET, GET, FRAMES);

  static Dimmer setting(Operation set) {
    return new Dimmer(set, GET, FRAMES);
  }

  static Dimmer getting(Operation get) {
    return new Dimmer(SET, get, FRAMES);
  }

  @Override
  public Family family() {
    return Family.named("dimmer", "A dimmer", 9600).operations(set, get).everyday("status").build();
  }

  @Override
  public Optional<Simulator> simulator(Values settings) {
    return Optional.of(
        new ShortFrameSimulator(family(), FRAMES, settings) {
          private int level = 50;

          @Override
          protected Optional<Duration> command(String name, Values arguments, Duration uptime) {
            level = arguments.number("level");
            return DONE;
          }

          @Override
          protected Optional<Values> read(String name, Values arguments, Duration uptime) {
            return Optional.of(Values.of("dim", level));
          }
        });
  }
}
