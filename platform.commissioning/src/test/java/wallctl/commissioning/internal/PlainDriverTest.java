package wallctl.commissioning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static wallctl.api.driver.Operation.Flag.RESETS;
import static wallctl.api.driver.Operation.Flag.SETTING;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.ShortFrameProtocol;
import wallctl.api.driver.ShortFrameSimulator;
import wallctl.api.driver.Simulator;
import wallctl.api.driver.Survey;
import wallctl.api.driver.Type;
import wallctl.commissioning.Backups;
import wallctl.testkit.Rig;

/** A driver that declares nothing but its table. */
class PlainDriverTest {
  private static final Type LEVEL = Type.level(0, 100);
  private static final Type MODE = Type.choice("day", "night");
  private static final Field CHANNEL = Field.of("channel", Type.number(1, 2)).at(3).selector();
  private static final ShortFrameProtocol PROTOCOL = ShortFrameProtocol.ofType(0x42);
  private static final Family FAMILY =
      Family.named("lamp", "A lamp", 9600)
          .operations(
              Operation.command(1, "brightness", "Dims")
                  .takes(Field.of("level", LEVEL).at(3))
                  .flag(SETTING),
              Operation.command(2, "trim", "Trims")
                  .takes(CHANNEL, Field.of("level", LEVEL).at(4))
                  .flag(SETTING),
              Operation.command(3, "mode", "Starts afresh")
                  .takes(Field.of("name", MODE).at(3))
                  .flag(SETTING, RESETS),
              Operation.command(4, "beep", "Beeps")
                  .takes(Field.of("state", Type.onOff()).at(3))
                  .flag(SETTING),
              Operation.read(16, "status", "Its state")
                  .returns(
                      Field.of("brightness", LEVEL).at(3),
                      Field.of("mode", MODE).at(4),
                      Field.of("hours", LEVEL).at(5)),
              Operation.read(17, "trim", "A trim")
                  .takes(CHANNEL)
                  .returns(CHANNEL, Field.of("trim", LEVEL).at(4)))
          .everyday("status")
          .build();

  @TempDir private Path home;

  @Test
  void itIsBackedUpAndRestoredWithWhatResetsFirst() {
    Stage stage = new Stage(home, new Lamp()).with("mode night", "brightness 9", "trim 2 8");
    Backups.Backup backup = stage.backups().backup("stage", home.resolve("a.json"), phrase -> {});

    assertThat(backup.result().values()).hasToString("brightness=9 mode=night trim.1=0 trim.2=8");
    assertThat(backup.readOnly()).hasToString("hours=3");
    assertThat(backup.unreadable()).containsExactly("What beep sets.");
    Backups.Report report = stage.with("mode day", "brightness 9").restore(home.resolve("a.json"));
    assertThat(report.commands())
        .map(Request::toString)
        .containsExactly("mode night", "brightness 9", "trim level=8 channel=2");
    assertThat(report.result().outcome()).isEqualTo(Outcome.OK);
  }

  @Test
  void itIsProbedWithItsEverydayReadAndItsSceneResetsNothing() {
    Rig rig = Rig.of(new Lamp());
    List<String> reads = new ArrayList<>();
    Survey unit =
        new Survey() {
          @Override
          public Values keys() {
            return rig.settings();
          }

          @Override
          public Values read(Request read) {
            reads.add(read.toString());
            return rig.read(read.toString()).values();
          }
        };

    assertThat(FAMILY.probe().orElseThrow().apply(unit)).isEqualTo(Values.none());
    assertThat(reads).containsExactly("status");
    assertThat(FAMILY.scene(unit, rig.read("").values()))
        .map(Request::toString)
        .containsExactly("brightness 0");
  }

  private static final class Lamp implements DeviceDriver {
    @Override
    public Family family() {
      return FAMILY;
    }

    @Override
    public Protocol protocol() {
      return PROTOCOL;
    }

    @Override
    public Optional<Simulator> simulator(Values settings) {
      return Optional.of(new SimulatedLamp(settings));
    }
  }

  private static final class SimulatedLamp extends ShortFrameSimulator {
    private static final Values FACTORY =
        Values.of(Map.of("brightness", 0, "mode", "day", "hours", 3, "trim.1", 0, "trim.2", 0));

    private Values state = FACTORY;

    SimulatedLamp(Values settings) {
      super(FAMILY, PROTOCOL, settings);
    }

    @Override
    protected Optional<Duration> command(String name, Values arguments, Duration uptime) {
      state =
          switch (name) {
            case "mode" -> FACTORY.with(name, arguments.get("name"));
            case "trim" -> state.with("trim." + arguments.get("channel"), arguments.get("level"));
            default -> state.with(name, arguments.get("level"));
          };
      return DONE;
    }

    @Override
    protected Optional<Values> read(String name, Values arguments, Duration uptime) {
      return Optional.of(
          name.equals("trim")
              ? Values.of(name, state.get("trim." + arguments.get("channel")))
              : state);
    }
  }
}
