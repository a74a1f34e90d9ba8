package wallctl.driver.lvp86xx;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.Simulator;
import wallctl.testkit.Rig;
import wallctl.testkit.Transcript;

class FirmwareTest {
  @ParameterizedTest
  @CsvSource({
    "route 1 sync=line, 30",
    "output-window 1 500x500+0+0 sync=line, 31",
    "input-crop 1 500x500+0+0 sync=staged, 31",
    "apply-windows, 31",
    "preset-recall 1 cut=on, 35",
    "clock-fallback off, 35",
    "initialize 1600x1200 1 confirm=yes, 36",
    "preset-copy 1 2, 38",
    "brightness 5, 39",
    "brightness ch1=5, 39"
  })
  void aCommandNeedsItsFirmware(String command, int minor) {
    assertThat(rig(minor, minor).send(command).outcome()).isEqualTo(Outcome.OK);

    Result result = rig(minor - 1, minor).send(command);
    assertThat(result.outcome()).isEqualTo(Outcome.INVALID);
    assertThat(result.message())
        .endsWith("needs firmware 1.%d or later, and card k has 1.%d.".formatted(minor, minor - 1));
  }

  @ParameterizedTest
  @CsvSource({
    "layers 4-3-2-1 sync=line, 25",
    "preview 1, 25",
    "preset-recall 1 layers=last, 26",
    "preset-recall 1 sync=line, 26",
    "auto-check on, 28"
  })
  void anEarlyGateHoldsIfACardDoesTellItsVersion(String command, int minor) {
    Transcript.check(
        new Lvp86xxDriver(),
        """
        send %s
        > 7D 01 03 00*9 xor
        < 7D 01 03 00 01 01 %02X 00*5 xor
        invalid: needs firmware 1.%d
        """
            .formatted(command, minor - 1, minor));
  }

  @Test
  void oneOldCardKeepsACommandFromAll() {
    Rig rig = rig(39, 38);
    Result result = rig.send("brightness 5");
    assertThat(result.outcome()).isEqualTo(Outcome.INVALID);
    assertThat(result.message()).contains("card l has 1.38");
    assertThat(rig.read("brightness k").values().number("brightness")).isEqualTo(32);
  }

  @ParameterizedTest
  @ValueSource(ints = {22, 33})
  void oldFirmwareIsPolledWithOneFrameAndStillRecallsPresets(int minor) {
    Rig rig = rig(minor, minor);
    rig.send("preset-recall 3").orThrow();
    rig.read("").orThrow();

    assertThat(rig.read("").values().asMap())
        .containsEntry("preset-recall", 3)
        .doesNotContainKey("brightness");
    assertThat(rig.written()).hasSize(1);
    assertThat(rig.read("signals").values().text("signal.1")).isEqualTo("present");
  }

  @Test
  void theBrightnessReadNeedsItsFirmware() {
    assertThat(rig(33, 33).read("brightness").message()).contains("needs firmware 1.34");
  }

  @Test
  void aCommandThatACardOfUnknownVersionLacksTimesOut() {
    assertThat(rig(28, 28).send("brightness 5").outcome()).isEqualTo(Outcome.TIMEOUT);
  }

  /** A unit with cards K and L, given the minor versions of their firmware. */
  private static Rig rig(int k, int l) {
    Values settings = Values.of("address", 1).with("cards", "k,l");
    Simulator unit =
        new Lvp86xxSimulator(settings, card -> new Version(1, card.equals("k") ? k : l));
    return Rig.of(new Lvp86xxDriver(), unit, "cards=k,l");
  }
}
