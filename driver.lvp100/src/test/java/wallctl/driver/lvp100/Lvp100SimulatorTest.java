package wallctl.driver.lvp100;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Outcome;
import wallctl.api.Values;
import wallctl.testkit.Rig;

class Lvp100SimulatorTest {
  private final Rig rig = Rig.of(new Lvp100Driver(), "address=3");

  @ParameterizedTest
  @CsvSource({
    "input dvi, status, input, dvi",
    "bypass on, status, bypass, on",
    "transition 1s, status, transition, 1s",
    "pip-layout 2, status, pip-layout, 2",
    "output-window 800x600+10+20, output, output-window, 800x600+10+20",
    "pip-window 1 sub 80x60+1+2, active-pip-window sub, pip-window.1.sub, 80x60+1+2",
    "pip-window 2 main 80x60+3+4, pip-window 2 main, pip-window.2.main, 80x60+3+4",
    "pip-window 3 sub 80x60+5+6, pip-window 3 sub, pip-window.3.sub, 80x60+5+6",
    "brightness 30%, settings, brightness, 30",
    "saturation 70, settings, saturation, 70",
    "sharpness sharp, settings, sharpness, sharp"
  })
  void aSettingIsKnownAndReadBackUnderOneName(
      String command, String read, String name, String value) {
    rig.send(command).orThrow();
    assertThat(rig.known().text(name)).isEqualTo(value);

    rig.raw("05 03 92 46 00*8 xor").orThrow();
    assertThat(rig.known().has(name)).as("forgotten after raw bytes").isFalse();
    rig.read(read).orThrow();
    assertThat(rig.known().text(name)).isEqualTo(value);
  }

  @Test
  void theActiveWindowMakesOnlyItselfKnown() {
    rig.read("active-pip-window sub").orThrow();
    assertThat(rig.known().asMap()).containsOnlyKeys("pip-window.1.sub");
  }

  @ParameterizedTest
  @CsvSource({"freeze, on", "pip, on", "resolution, 1080x1920@60"})
  void whatIsNoSettingIsUnknownUntilItIsReadBack(String command, String value) {
    rig.read("").orThrow();
    rig.send(command + " " + value).orThrow();
    assertThat(rig.known().has(command)).isFalse();
    assertThat(rig.read("").values().text(command)).isEqualTo(value);
  }

  @Test
  void pipIsPreparedThenShownAndMeanwhileNothingSwitches() {
    assertRefused("pip-input dvi");
    rig.send("pip on").orThrow();
    assertThat(status("display-mode")).isEqualTo("pre-pip");
    assertRefused("input dvi", "bypass on", "freeze on");

    rig.send("pip-input hdmi").orThrow();
    assertThat(status("display-mode")).isEqualTo("pip");
    assertThat(status("pip-input")).isEqualTo("hdmi");
    assertRefused("input dvi", "pip on");

    rig.send("pip off").orThrow();
    assertThat(status("display-mode")).isEqualTo("switch");
  }

  @Test
  void vgaAutoNeedsTheVgaSourceAndSwitchingMode() {
    assertRefused("vga-auto");
    rig.send("input vga").orThrow();
    rig.send("vga-auto").orThrow();
    rig.send("pip on").orThrow();
    assertRefused("vga-auto");
  }

  @Test
  void aFadeDelaysTheEchoAndKeepsTheUnitBusy() {
    rig.send("transition 1.5s").orThrow();
    rig.send("input dvi").orThrow();
    assertThat(rig.elapsed()).isEqualTo(Duration.ofMillis(1500));

    rig.send("input vga ack=off").orThrow();
    assertThat(status("busy")).isEqualTo("on");
    assertRefused("saturation 10");
  }

  @Test
  void itIsBusyForTenSecondsAfterANewResolution() {
    rig.raw("05 03 89 00 00*8 xor").orThrow();
    rig.advance(Duration.ofSeconds(9));
    assertRefused("input dvi");
    rig.advance(Duration.ofSeconds(1));
    assertThat(status("busy")).isEqualTo("off");
    assertThat(rig.read("output").values().text("output-window")).isEqualTo("1024x768+0+0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"on", "off"})
  void theDriverWaitsThatTimeOutWithOrWithoutAnEcho(String ack) {
    rig.send("resolution 1366x768 ack=" + ack).orThrow();
    assertThat(rig.elapsed()).isBetween(Duration.ofSeconds(10), Duration.ofSeconds(11));
    assertThat(rig.send("input dvi").outcome()).isEqualTo(Outcome.OK);
  }

  @Test
  void onTheCoarseScaleWhatIsKnownIsTheLevelThatWasSent() {
    Rig coarse = Rig.of(new Lvp100Driver(), new Lvp100Simulator(Values.of("address", 1), 64));
    coarse.send("brightness 100%").orThrow();
    assertThat(coarse.known().number("brightness")).isEqualTo(64);
    assertThat(coarse.raw("05 01 91 41 00*8 xor").outcome()).isEqualTo(Outcome.REFUSED);
    assertThat(coarse.read("settings").values().number("brightness")).isEqualTo(64);
  }

  @ParameterizedTest
  @CsvSource({
    "05 03 80 01 00*8 xor, REFUSED",
    "05 03 17 04 00*8 xor, REFUSED",
    "05 03 8D 01 00 01 07 80 00 00 00 10 xor, REFUSED",
    "05 04 80 04 00*8 xor, TIMEOUT",
    "05 00 80 04 00*8 xor, OK"
  })
  void itRefusesWhatIsOutOfRangeAndHearsOnlyItsAddressAndZero(String frame, Outcome outcome) {
    assertThat(rig.raw(frame).outcome()).isEqualTo(outcome);
  }

  private String status(String name) {
    return rig.read("status").values().text(name);
  }

  private void assertRefused(String... commands) {
    for (String command : commands) {
      assertThat(rig.send(command).outcome()).as(command).isEqualTo(Outcome.REFUSED);
    }
  }
}
