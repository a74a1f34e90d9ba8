package wallctl.driver.lbm808;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.Outcome;
import wallctl.testkit.Rig;

class Lbm808SimulatorTest {
  private final Rig rig = Rig.of(new Lbm808Driver());

  @Test
  void itsStateIsWhatItLastConfirmedAndReadingItSendsNothing() {
    rig.send("input hdmi").orThrow();
    rig.send("brightness 30%").orThrow();
    rig.send("contrast 40").orThrow();
    rig.send("contrast 45 ack=off").orThrow();
    rig.send("pip-input sdi");

    assertThat(rig.read("").values()).hasToString("input=dvi brightness=30");
    assertThat(rig.written()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"off, OK, REFUSED", "on, REFUSED, OK", "pop, REFUSED, OK"})
  void theModeDecidesWhichPictureCanBeSwitched(String pip, Outcome main, Outcome sub) {
    rig.send("pip on").orThrow();
    rig.send("pip " + pip).orThrow();
    assertThat(rig.send("input dvi").outcome()).isEqualTo(main);
    assertThat(rig.send("pip-input sdi").outcome()).isEqualTo(sub);
  }

  @Test
  void itRefusesCommandsWhileItAdjustsToVga() {
    rig.send("vga-auto ack=off").orThrow();
    assertThat(rig.send("brightness 10").outcome()).isEqualTo(Outcome.REFUSED);
    rig.advance(Duration.ofSeconds(1));
    assertThat(rig.send("brightness 10").outcome()).isEqualTo(Outcome.OK);
  }

  @Test
  void anUndefinedValueOrOpcodeIsRefused() {
    assertThat(rig.raw("08 01 81 01 00*8 xor").outcome()).isEqualTo(Outcome.REFUSED);
    assertThat(rig.raw("08 01 8B 00 00*8 xor").outcome()).isEqualTo(Outcome.REFUSED);
  }
}
