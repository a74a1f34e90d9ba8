package wallctl.driver.lvp606a;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.Outcome;
import wallctl.testkit.Rig;

class Lvp606aSimulatorTest {
  private final Rig rig = Rig.of(new Lvp606aDriver(), "address=3");

  @ParameterizedTest
  @CsvSource({
    "input dvi, status, input, dvi",
    "preselect v2, status, preselect, v2",
    "bypass on, status, bypass, on",
    "transition 1s, transition, transition, 1s",
    "language chinese, settings, language, chinese",
    "resolution 1280x1024@75, settings, resolution, 1280x1024@75",
    "output-window 800x600+10+20, output-window, output-window, 800x600+10+20",
    "sharpness sharp, settings, sharpness, sharp",
    "audio vga2 v2, settings, audio.ad2, v2"
  })
  void whatIsSetIsKnownAndReadBackUnderOneName(
      String command, String read, String name, String value) {
    rig.send(command).orThrow();
    assertThat(rig.known().text(name)).isEqualTo(value);
    assertThat(rig.read(read).values().text(name)).isEqualTo(value);
  }

  @Test
  void switchingIsRefusedDuringPipAndPipCommandsOutsideIt() {
    assertThat(rig.send("pip-input dvi").outcome()).isEqualTo(Outcome.REFUSED);
    assertThat(rig.send("source-window dvi 4").outcome()).isEqualTo(Outcome.REFUSED);
    rig.send("pip-group x").orThrow();
    rig.send("pip-input dvi").orThrow();
    rig.send("source-window dvi 4").orThrow();

    assertThat(rig.send("input v2").outcome()).isEqualTo(Outcome.REFUSED);
    assertThat(rig.read("status").values().asMap())
        .containsEntry("display-mode", "pip-x")
        .containsEntry("input", "v1");
    assertThat(rig.read("source-windows").values().number("source-window.dvi")).isEqualTo(4);
    assertThat(rig.read("previous-windows").values().number("previous-window.dvi")).isEqualTo(2);
  }

  @Test
  void vgaAutoNeedsAVgaSourceAndNoBypass() {
    assertThat(rig.send("vga-auto").outcome()).isEqualTo(Outcome.REFUSED);
    rig.send("input vga2").orThrow();
    assertThat(rig.send("vga-auto").outcome()).isEqualTo(Outcome.OK);
    rig.send("bypass on").orThrow();
    assertThat(rig.send("vga-auto").outcome()).isEqualTo(Outcome.REFUSED);
  }

  @Test
  void aPresetBringsBackItsSource() {
    rig.send("input dvi").orThrow();
    rig.send("preset-save 4").orThrow();
    rig.send("input v2").orThrow();
    rig.send("preset-recall 4").orThrow();
    assertThat(rig.known().has("input")).isFalse();
    assertThat(rig.read("").values().text("input")).isEqualTo("dvi");
  }

  @Test
  void theEchoComesWhenTheFadeHasEnded() {
    rig.send("transition 1.5s").orThrow();
    rig.send("input dvi").orThrow();
    assertThat(rig.written()).hasSize(1);
    assertThat(rig.elapsed()).isEqualTo(Duration.ofMillis(1500));
  }

  @Test
  void anUndefinedValueIsRefusedAndAnotherAddressIgnored() {
    assertThat(rig.raw("06 03 80 07 00*8 xor").outcome()).isEqualTo(Outcome.REFUSED);
    assertThat(rig.raw("06 03 25 0E 00*8 xor").outcome()).isEqualTo(Outcome.REFUSED);
    assertThat(rig.raw("06 04 80 01 00*8 xor").outcome()).isEqualTo(Outcome.TIMEOUT);
  }
}
