package wallctl.driver.d6000;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.testkit.Rig;

class RulesTest {
  private static Rig unit(D6000Simulator.Firmware firmware, String... lacking) {
    Values hardware =
        Values.of(Stream.of(lacking).collect(Collectors.toMap(name -> name, name -> "no")));
    return Rig.of(new D6000Driver(), new D6000Simulator(1, firmware, hardware));
  }

  private static void assertInvalid(Rig rig, String command, String rule) {
    Result result = rig.send(command);
    assertThat(result.outcome()).as(result.message()).isEqualTo(Outcome.INVALID);
    assertThat(result.message()).contains(rule);
    assertThat(rig.written()).allMatch(frame -> frame.startsWith("3C 01 04 01 00 FE"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pip on c                                    | It accepts a, b
          pip-input hdmi5                             | cvbs1, hdmi1 (or vga1), sdi1, cvbs2
          pip-window sub 640x360+1+0                  | must be even
          pip-window sub 640x361+0+0                  | must be even
          pip-window sub 640x360+1282+0               | 1920x1080
          pip-window sub 0x360+0+0                    | must not be empty
          import-inputs pip-window.main.b=2x2+0+1080  | 1920x1080
          input-brightness 101                        | 0 to 100
          preset-recall 13                            | 0 to 12
          preset-copy 4 0                             | onto the current preset
          route win1=a                                | It accepts c, d
          route win4=d                                | It accepts a, b
          border 1 on size=2                          | 3 to 127
          geometry windows 1 crop=3838x2160+0+0       | keep width 3840 and x 0
          geometry windows 1 crop=3840x2160+2+0       | horizontal crop is fixed
          geometry windows 2 crop=3840x2160+0+1       | at most 2160
          geometry windows 3 crop=1920x1080+0+1       | at most 1080
          geometry windows 1 rect=3840x2160+1+0       | the window card's picture, 3840x2160
          geometry out-a 1 crop=100x100+0+2061        | the window card's picture, 3840x2160
          geometry out-a 1 rect=1921x1080+0+0         | the resolution of out-a, 1920x1080
          geometry out-a 1 rect=0x0+0+0               | must not be empty
          geometry out-a 1 preset=13                  | 0 to 12
          geometry out-d 1 rect=100x100+0+0           | not fitted
          card-geometry out-b rect4=1920x1081+0+0     | rect4 cannot be
          preset-geometry out-c.rect2=1920x1081+0+0   | the resolution of out-c
          import-geometry 15 preset-geometry.out-c.rect2=2161x100+0+0 | the largest resolution
          brightness 5 windows 1 red                  | only output cards have components
          brightness 5 out-d                          | not fitted
          wall-size 23041x1080                        | 23040x12960
          wall-size 1920x12961                        | 23040x12960
          wall-size 0x0                               | must not be empty
          panel 1921x1080+0+0                         | the resolution of out-a
          panel 1920x1080+5761+0 out-b 2              | wall 1, 7680x4320
          panel 1920x1080+0+0 out-d 2                 | not fitted
          panels out-c.rect1=1920x1081+0+0            | the resolution of out-c
          panels out-c.rect1=1920x1080+0+3241         | wall 1, 7680x4320
          resolution 959x1000@60                      | 960 to 2160
          resolution 1000x2161@50                     | 960 to 2160
          resolution 1916x1226@60                     | below 2475000
          legacy-custom-resolution 1916x1476@50       | 2970000
          resolution 1920x1080@50 out-b               | the format of out-a does not have 50 Hz
          resolution 1920x1080@60 out-d               | not fitted
          panel 0x1080+0+0                            | must not be empty
          panel 1920x0+0+0 out-b 2                    | must not be empty
          route                                       | at least one of win1
          windows                                     | at least one of win1
          panels                                      | at least one panel
          geometry windows 1                          | as in rect=
          card-geometry out-a 2                       | as in rect1=
          preset-geometry                             | as in windows.rect1=
          resolution 1920x1080                        | add its rate
          resolution 1600x1200                        | add its rate
          legacy-custom-resolution 1440x1440          | WIDTHxHEIGHT@50
          factory-reset                               | confirm=yes
          """)
  void aBrokenRuleIsNamedAndChangesNothing(String command, String rule) {
    assertInvalid(unit(D6000Simulator.Firmware.NEW, "fitted.out-d"), command, rule);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pip-window sub 640x360+1280+720",
        "geometry windows 3 crop=1920x1000+0+80 rect=1920x1080+1920+1080",
        "wall-size 30720x17280",
        "panel 1920x1080+5760+3240",
        "resolution 1916x1225@60",
        "resolution 1916x1475@50",
        "resolution 960x2160@60"
      })
  void aValueOnItsLimitIsSent(String command) {
    unit(D6000Simulator.Firmware.NEW).send(command).orThrow();
  }

  @Test
  void limitsFollowEachCardsResolution() {
    Rig rig = unit(D6000Simulator.Firmware.NEW);
    rig.send("resolution 1440x1440@60 out-b").orThrow();
    rig.send("geometry out-b 1 rect=1440x1440+0+0").orThrow();
    assertInvalid(rig, "geometry out-b 2 rect=1920x1080+0+0", "1440x1440");
    assertInvalid(rig, "geometry out-a 1 rect=1440x1440+0+0", "1920x1080");
    assertInvalid(rig, "wall-size 28801x100", "28800x18720");
  }

  @Test
  void oneCardMayChangeTheRateIfTheOthersCustomFormatsHaveIt() {
    Rig rig = unit(D6000Simulator.Firmware.NEW);
    rig.send("resolution 1916x1475@50").orThrow();
    assertInvalid(rig, "resolution 1920x1080@60 out-a", "out-b does not have 60 Hz");
    rig.send("resolution 1600x1200@50").orThrow();
    rig.send("resolution 1920x1080@60 out-a").orThrow();
  }

  @Test
  void theCardsThatFollowANewRateAreNamed() {
    Rig rig = unit(D6000Simulator.Firmware.NEW, "fitted.out-d");
    assertThat(rig.send("resolution 1600x1200@50").orThrow().message()).doesNotContain("rate");
    assertThat(rig.send("resolution 1920x1080@50 out-a").orThrow().message())
        .doesNotContain("rate");
    assertThat(rig.send("resolution 1920x1080@60 out-a").orThrow().message())
        .contains("changes out-b, out-c from 50 Hz to 60 Hz");
  }

  @ParameterizedTest
  @CsvSource({
    "import-inputs, pip-window.sub.b",
    "import-geometry 3, preset-geometry.out-a.rect2",
    "panels, out-b.rect2"
  })
  void whatARestoreUsesSendsAnEmptyRectangleAndNamesIt(String command, String name) {
    Rig rig = unit(D6000Simulator.Firmware.NEW);
    assertThat(rig.send(command + " " + name + "=0x0+0+0").orThrow().message())
        .contains("may show nothing: " + name);
    assertThat(rig.send(command + " " + name + "=2x2+0+0").orThrow().message())
        .doesNotContain("empty");
  }

  @Test
  void anEmptyPanelThatTheUnitHasMayBeRepeated() {
    Rig rig = unit(D6000Simulator.Firmware.NEW);
    rig.send("panels out-b.rect2=0x0+0+0").orThrow();
    rig.send("panel 0x0+0+0 out-b 2").orThrow();
    assertInvalid(rig, "panel 0x0+0+0 out-b 3", "must not be empty");
  }

  @Test
  void eachBankHasItsOwnCurrentPreset() {
    Rig rig = unit(D6000Simulator.Firmware.NEW);
    rig.send("preset-recall 3").orThrow();
    rig.send("preset-copy 1 3 outputs").orThrow();
    assertInvalid(rig, "preset-copy 1 3", "current preset");
    rig.send("preset-geometry out-a.rect1=9x9+0+0").orThrow();
    assertInvalid(
        rig, "preset-geometry out-a.rect1=9x9+0+0 windows.rect1=9x9+0+0", "Name the preset");
  }

  @Test
  void theOldestFirmwareHasOneWallOneRateAndOneResolution() {
    Rig rig = unit(D6000Simulator.Firmware.OLD, "supports.50hz", "supports.eight-walls");
    assertInvalid(rig, "wall-size 1920x1080 2", "only one wall");
    assertInvalid(rig, "resolution 1920x1080@50", "no 50 Hz");
    assertInvalid(rig, "resolution 1600x1200@50", "no 50 Hz");
    assertInvalid(rig, "resolution 1920x1080@60 out-a", "one resolution for all cards");
  }
}
