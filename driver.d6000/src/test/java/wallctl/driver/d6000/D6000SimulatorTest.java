package wallctl.driver.d6000;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.testkit.Rig;

class D6000SimulatorTest {
  private final Rig rig = Rig.of(new D6000Driver(), "address=3");

  @ParameterizedTest
  @CsvSource({
    "input hdmi6, status, input.d, hdmi6",
    "pip on b, status, pip.b, on",
    "pip-input cvbs1, status, pip-input.a, cvbs1",
    "pip-window sub 320x240+2+4 b, input b, pip-window.sub.b, 320x240+2+4",
    "input-black-level 7, input, input-black-level, 7",
    "input-brightness 8 b, input b, input-brightness.b, 8",
    "preset-recall 3, status, preset-recall, 3",
    "preset-recall 4 outputs, status, preset-recall.outputs, 4",
    "route win3=b, status, route.win3, b",
    "windows win2=on, status, windows.win2, on",
    "card-geometry out-b 2 crop3=9x8+7+6, card-geometry out-b 2, card-geometry.crop3.out-b.2, 9x8+7+6",
    "preset-geometry 2 out-d.rect1=9x8+7+6, preset-geometry 2, preset-geometry.out-d.rect1.2, 9x8+7+6",
    "border 2 on 123456, borders, border.color.2, 123456",
    "brightness 30%, levels, brightness, 77",
    "brightness 9 windows 2, settings, brightness.windows.2, 9",
    "black-level 9 out-c 2 green, levels, black-level.out-c.2.green, 9",
    "saturation 9 out-d, levels, saturation.out-d, 9",
    "transition 2s, status, transition, 2s",
    "resolution 2048x1200@50, status, resolution, 2048x1200@50",
    "resolution 1600x1200@60 out-c, status, resolution.out-c, 1600x1200@60",
    "resolution 1440x1440, status, resolution, 1440x1440@60",
    "resolution 1920x1080@50Hz, status, resolution, 1920x1080@50",
    "resolution 1600x1200@60Hz out-c, status, resolution.out-c, 1600x1200@60",
    "legacy-custom-resolution 1600x1200@50Hz, legacy-status, legacy-custom-resolution, 1600x1200@50",
    "legacy-resolution 2160x960@60, legacy-status, legacy-resolution, 2160x960@60",
    "legacy-custom-resolution 1600x1200@50, legacy-status, legacy-custom-resolution, 1600x1200@50"
  })
  void whatIsSetIsKnownAndReadBackUnderOneName(
      String command, String read, String name, String value) {
    rig.send(command).orThrow();
    assertThat(rig.known().text(name)).isEqualTo(value);
    rig.send("import-commit").orThrow(); // Changes nothing, but makes the platform forget.
    rig.read(read).orThrow();
    assertThat(rig.known().text(name)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "select out-c 2, status, select.card, out-c",
    "fade out 1s 4, status, select.window, 4",
    "fade out 1s, status, fade, out",
    "geometry out-b 3 crop=9x8+7+6, card-geometry out-b 0, card-geometry.crop3, 9x8+7+6",
    "wall-size 5760x1080 2, wall-sizes, wall-size.2.0, 5760x1080",
    "panel 9x8+7+6 out-d 2, panels 0, panels.out-d.rect2, 9x8+7+6",
    "panels out-b.rect4=9x8+7+6, panels 0, panels.out-b.rect4, 9x8+7+6",
    "import-inputs input-saturation.b=9, input b, input-saturation, 9"
  })
  void whatIsSetCanBeReadBack(String command, String read, String name, String value) {
    rig.send(command).orThrow();
    assertThat(rig.read(read).values().text(name)).isEqualTo(value);
  }

  @Test
  void anAreaIsNotKnownUnderAnotherNameWithItsOldValue() {
    rig.read("preset-geometry 0").orThrow();
    rig.send("geometry out-a 1 crop=9x8+7+6").orThrow();
    assertThat(rig.known().only(name -> name.contains("geometry")))
        .hasToString("geometry.crop.out-a.1=9x8+7+6");
    assertThat(rig.known().has("input.a")).as("what geometry has no bearing on").isTrue();
  }

  @Test
  void aUnitThatHasFallenSilentCostsOneTimeOutARead() {
    Rig dead = Rig.of(new D6000Driver(), (frame, uptime) -> Optional.empty());
    dead.read("");
    assertThat(dead.read("").outcome()).isEqualTo(Outcome.TIMEOUT);
    assertThat(dead.written()).containsOnly("3C 01 04 01 00 FE 0A 00 00 CC");
  }

  @Test
  void aLevelForOneChannelOfEveryCardOutdatesEachCardsValue() {
    rig.read("levels").orThrow();
    rig.send("brightness 9 channel=2").orThrow();
    assertThat(rig.known().has("brightness.out-c.2")).isFalse();
    assertThat(rig.known().number("brightness.out-c.1")).isEqualTo(128);
  }

  @Test
  void theEverydayStateTakesTwoFrames() {
    rig.send("brightness 200").orThrow();
    assertThat(rig.read("").values().asMap())
        .containsEntry("input.d", "hdmi5")
        .containsEntry("preset-recall", 0)
        .containsEntry("brightness", 200)
        .doesNotContainKey("brightness.out-a.1.red");
    assertThat(rig.written()).hasSize(2);
  }

  @Test
  void aPresetHoldsItsWindowsAndCanBeCopiedThroughASpare() {
    rig.send("route win1=d").orThrow();
    rig.send("wall-size 3840x1080").orThrow();
    rig.send("preset-copy 0 15").orThrow();
    rig.send("preset-copy 15 7").orThrow();
    rig.send("preset-recall 1").orThrow();
    assertThat(rig.read("status").values().text("route.win1")).isEqualTo("c");
    rig.send("preset-recall 7").orThrow();
    assertThat(rig.read("status").values().text("route.win1")).isEqualTo("d");
    assertThat(rig.read("wall-sizes").values().text("wall-size.1.7")).isEqualTo("7680x4320");
  }

  @Test
  void autoSpliceGivesTheSelectedOutputItsShareOfThePicture() {
    rig.send("wall-size 3840x1080").orThrow();
    rig.send("panel 1280x1080+1920+0 out-b 2").orThrow();
    rig.send("auto-splice").orThrow();
    assertThat(rig.read("card-geometry out-b 0").values().asMap())
        .containsEntry("card-geometry.crop2", "1280x2160+1920+0")
        .containsEntry("card-geometry.rect2", "1280x1080+0+0");
  }

  @Test
  void whatWasReadCanBeImportedAfterAReset() {
    rig.send("brightness 9 out-b 2 red").orThrow();
    rig.send("border 3 on 010203 99").orThrow();
    rig.send("windows win4=on").orThrow();
    rig.send("geometry windows 4 1920x500+0+8 9x8+7+6 preset=6").orThrow();
    Values settings = rig.read("settings").values();
    Values geometry = rig.read("preset-geometry 6").values();
    rig.send("factory-reset confirm=yes").orThrow();

    rig.send("import-settings " + settings).orThrow();
    assertThat(rig.written()).hasSize(1);
    rig.send("import-geometry " + geometry).orThrow();
    assertThat(rig.read("settings").values()).isNotEqualTo(settings);
    rig.send("import-commit").orThrow();

    assertThat(rig.read("settings").values()).isEqualTo(settings);
    assertThat(rig.read("preset-geometry 6").values()).isEqualTo(geometry);
  }

  @Test
  void theUnitIsPolledOnceASecondWhileItIsBusy() {
    rig.send("vga-auto").orThrow();
    assertThat(rig.elapsed()).isEqualTo(Duration.ofSeconds(2));
  }

  @Test
  void aCommandWaitsOutTheBusyPeriodOfOneThatDidNot() {
    assertThat(rig.send("input dp2 ack=off").outcome()).isEqualTo(Outcome.SENT);
    rig.advance(Duration.ofMillis(250));
    assertThat(rig.read("status").values().text("idle")).isEqualTo("no");
    rig.send("transition 1s").orThrow();
    assertThat(rig.written()).hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @CsvSource({
    "00 91 0B 00 03 00, length",
    "00 91 0A 00 0D, out of range",
    "00 81 0A 00 05, out of range",
    "00 92 0B 00 01 00, out of range",
    "00 A2 88 0000 0781 0000 0438 00*120, out of range",
    "00 FE 0A 02 00, out of range",
    "00 84 08, out of range"
  })
  void aBadFrameIsRefusedWithItsCode(String bytes, String reason) {
    Result result = rig.raw("3C 03 04 01 " + bytes + " xor");
    assertThat(result.outcome()).isEqualTo(Outcome.REFUSED);
    assertThat(result.message()).contains(reason);
  }

  @Test
  void anotherAddressIsIgnored() {
    assertThat(rig.raw("3C 04 04 01 00 A3 08 xor").outcome()).isEqualTo(Outcome.TIMEOUT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"OLD", "OLD_AND_SILENT"})
  void oldFirmwareIsFoundOutOnceAndThenWorksLikeNew(D6000Simulator.Firmware firmware) {
    Rig old = Rig.of(new D6000Driver(), new D6000Simulator(1, firmware, Values.none()));
    old.send("input dp1").orThrow();
    old.send("resolution 1600x1200@50").orThrow();
    assertThat(old.read("status").values().asMap())
        .containsEntry("generation", "old")
        .containsEntry("input.c", "dp1")
        .containsEntry("resolution", "1600x1200@50");
    assertThat(old.written()).containsExactly("3C 01 04 01 00 FE 0A 00 00 CC");
    old.send("resolution 1440x1440@60").orThrow();
    assertThat(old.read("status").values().text("resolution.out-d")).isEqualTo("1440x1440@60");
  }
}
