package wallctl.driver.lvp86xx;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.testkit.Rig;

class Lvp86xxSimulatorTest {
  private static final String FULL = "1920x1080+0+0";

  private final Lvp86xxSimulator unit =
      new Lvp86xxSimulator(Values.of("address", 3).with("cards", "k,l"));
  private final Rig rig = Rig.of(new Lvp86xxDriver(), unit, "address=3", "cards=k,l");

  @ParameterizedTest
  @CsvSource({
    "route ch2=off, status, route.ch2, 2-off",
    "route 1 2 3-off 4 preset=5, route 5, route.ch3.5, 3-off",
    "route 4 card=l, status l, route.ch1.l, 4",
    "layers 1-2-3-4, status, layers.order, 1-2-3-4",
    "layers 3-1-2-4 transition=2s preset=1 mode=6, layers, layers.transition.1, 2s",
    "layers 3-1-2-4 preset=15 card=l, layers l, layers.order.15.l, 3-1-2-4",
    "config-mode 2 confirm=yes, status, config-mode, 2",
    "resolution 1600x1200 confirm=yes, status, resolution, 1600x1200@60",
    "preset-recall 3, status, preset-recall, 3",
    "output-window 2 960x540+960+0, output-window 2, output-window.2, 960x540+960+0",
    "input-crop 4 640x480+8+16 7 card=l, input-crop 4 7 l, input-crop.4.7.l, 640x480+8+16",
    "sync-phase 3 17, sync, sync-phase.3, 17",
    "blend 1 1600 down horizontal, blend, blend.start.1, 1600",
    "blend 4 9 down vertical, blend, blend.axis.4, vertical",
    "clock in2, status, clock, in2",
    "clock-fallback off, system, clock-fallback, off",
    "frame-sync ch4=2, sync, frame-sync.ch4, 2",
    "auto-check on, system, auto-check, on",
    "preview 2, system, preview.mode, 2",
    "brightness 30%, brightness, brightness, 10",
    "brightness 30%, brightness, brightness.ch3, 10",
    "brightness ch2=7 card=l, brightness l, brightness.ch2.l, 7"
  })
  void whatIsSetIsKnownAndReadBackUnderOneName(
      String command, String read, String name, String value) {
    send(command);
    assertThat(rig.known().text(name)).isEqualTo(value);

    Rig reader = Rig.of(new Lvp86xxDriver(), unit, "address=3", "cards=k,l");
    reader.read(read).orThrow();
    assertThat(reader.known().text(name)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "output-window 2 card=l, output-window 2 500x500+0+0 0 card=l, output-window.2.l",
    "output-window 2 0 l, output-window 2 500x500+0+0 card=l, output-window.2.0.l",
    "output-window 2 card=k, output-window 2 500x500+0+0 0, output-window.2.k",
    "output-window 2 0, output-window 2 500x500+0+0 card=k, output-window.2.0",
    "output-window 2, output-window 2 500x500+0+0 sync=staged, output-window.2",
    "status l, route 2 preset=0 card=l, route.ch1.l",
    "brightness l, brightness 5, brightness.ch1.l",
    "brightness l, brightness ch1=5 card=l, brightness.l",
    "brightness, brightness 5 ch1=6, brightness",
    "route 4, preset-copy 0 4, route.ch1.4"
  })
  void aValueThatMayHaveChangedUnderAnotherNameIsForgotten(
      String read, String command, String name) {
    rig.read(read).orThrow();
    assertThat(rig.known().has(name)).isTrue();
    send(command);
    assertThat(rig.known().has(name)).isFalse();
  }

  @Test
  void otherChannelsPresetsAndCardsStayKnown() {
    send("output-window 1 500x500+0+0 2 card=l", "output-window 2 500x500+0+0 1 card=l");
    send("output-window 2 500x500+0+0 2 card=k", "output-window 2 600x600+0+0 2 card=l");
    assertThat(rig.known().asMap())
        .containsKeys("output-window.1.2.l", "output-window.2.1.l", "output-window.2.2.k");
  }

  @Test
  void theCommonBrightnessIsForgottenWhenAReadFindsThatTheChannelsDiffer() {
    send("brightness 8");
    Rig.of(new Lvp86xxDriver(), unit, "address=3").send("brightness ch1=9").orThrow();
    assertThat(read("").has("brightness")).isFalse();
    assertThat(rig.known().has("brightness")).isFalse();
  }

  @Test
  void someCommandsGoToEveryCardAndTheRestToTheFirst() {
    send("brightness 8", "preset-recall 5", "clock in1");
    assertThat(read("brightness l").number("brightness")).isEqualTo(8);
    assertThat(read("status l").asMap())
        .containsEntry("preset-recall", 5)
        .containsEntry("clock", "crystal");
  }

  @Test
  void aPresetCanBeCopiedAndRecalledAndTheEchoWaitsForItsFade() {
    send("route 4 preset=1", "layers 1-2-3-4 5s 1", "input-crop 2 640x480+0+0 1");
    send("preset-copy 1 9", "preset-recall 9 cut=on");
    assertThat(rig.elapsed()).isZero();
    assertThat(read("status").asMap())
        .containsEntry("route.ch1", "4")
        .containsEntry("layers.order", "1-2-3-4");
    assertThat(shown("input-crop.2")).isEqualTo("640x480+0+0");

    send("preset-recall 1");
    assertThat(rig.elapsed()).isEqualTo(Duration.ofSeconds(5));
  }

  @Test
  void stagedWindowsAreShownWhenTheirChannelIsApplied() {
    send("output-window 1 500x400+0+0 sync=staged", "input-crop 1 300x200+0+0 sync=staged");
    send("output-window 2 600x400+0+0 sync=staged");
    assertThat(shown("output-window.1")).isEqualTo(FULL);

    send("apply-windows ch2=off");
    assertThat(shown("output-window.1")).isEqualTo("500x400+0+0");
    assertThat(shown("input-crop.1")).isEqualTo("300x200+0+0");
    assertThat(shown("output-window.2")).isEqualTo(FULL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"route ch2=3", "route 1 2 3 off", "brightness ch1=5"})
  void aChangeThatIsFilledInBeforeTheLineComesWithAdvice(String command) {
    assertThat(rig.send(command + " sync=line").orThrow().message()).contains("in one command");
    assertThat(rig.send(command).orThrow().message()).doesNotContain("in one command");
  }

  @ParameterizedTest
  @ValueSource(strings = {"route 1 2 3 4-off", "brightness 5", "brightness 5 ch2=6"})
  void aWholeChangeForTheLineNeedsNoAdvice(String command) {
    assertThat(rig.send(command + " sync=line").orThrow().message())
        .doesNotContain("in one command");
  }

  @Test
  void aSynchronisedChangeWaitsForTheLineAndTakesAStagedCropAlong() {
    send("input-crop 1 300x200+0+0 sync=staged", "output-window 1 500x400+0+0 sync=line");
    send("brightness 4 sync=line");
    assertThat(read("brightness").number("brightness")).isEqualTo(32);
    assertThat(read("system").number("sync-wait")).isZero();
    assertThat(shown("input-crop.1")).isEqualTo(FULL);

    rig.advance(Duration.ofSeconds(1));
    assertThat(read("brightness").number("brightness")).isEqualTo(4);
    assertThat(read("system").number("sync-wait")).isPositive();
    assertThat(shown("input-crop.1")).isEqualTo("300x200+0+0");
    assertThat(shown("output-window.1")).isEqualTo("500x400+0+0");
  }

  @Test
  void aResetKeepsOnlyWhatTheManualSays() {
    send("brightness 3", "sync-phase 1 5", "resolution 1024x768@75 confirm=yes");
    send("config-mode 1 confirm=yes");
    assertThat(read("").asMap())
        .containsEntry("resolution", "1024x768@75")
        .containsEntry("route.ch4", "1")
        .containsEntry("brightness", 32);
    assertThat(read("sync").number("sync-phase.1")).isEqualTo(96);
    assertThat(read("output-window 3 15").text("output-window")).isEqualTo("1024x768+0+0");
    assertThat(read("brightness l").number("brightness")).isEqualTo(3);

    send("initialize 1600x1200 5 confirm=yes");
    assertThat(read("").asMap()).containsEntry("config-mode", 5).containsEntry("route.ch4", "4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          preset-recall 1                         | card l is in config mode 4, which has only preset 0
          preset-copy 0 1                         | to cannot be 1
          route 1 preset=1 card=l                 | only preset 0
          layers 4-3-2-1 preset=1 card=l          | only preset 0
          output-window 1 500x500+0+0 1 card=l    | only preset 0
          layers 4-3-2-1 mode=6 card=l            | mode must be the card's config mode, and card l is in 4
          preview 1 card=l                        | preview needs config mode 6, and card l is in 4
          apply-windows preset=2                  | preset must be the current preset, and card k is in 0
          """)
  void aRuleThatDependsOnACardsStateChangesNoCard(String command, String words) {
    send("config-mode 4 l confirm=yes");
    Result result = rig.send(command);
    assertThat(result.outcome()).isEqualTo(Outcome.INVALID);
    assertThat(result.message()).contains(words);
    assertThat(rig.written()).allMatch(frame -> frame.matches("7. 03 0[13] .*"), "is read 1 or 3");
  }

  @Test
  void aSettingThatHasNoEffectYetSaysSo() {
    assertThat(rig.send("clock-fallback on").message()).contains("until auto-check is on");
    assertThat(rig.send("frame-sync 1").message()).contains("until the clock comes from an input");
    send("auto-check on", "clock in1");
    assertThat(rig.send("clock-fallback on").message()).isEmpty();
    assertThat(rig.send("frame-sync 1").message()).isEmpty();
  }

  @Test
  void theSignalsAreTheSameWithAndWithoutAutoCheck() {
    Values measured = read("signals");
    assertThat(measured.asMap().values())
        .containsExactly("present", "present", "present", "absent");
    send("auto-check on");
    assertThat(read("signals")).isEqualTo(measured);
  }

  @Test
  void theCardsAnswerOnlyAtTheirNewId() {
    send("set-id 40 confirm=yes");
    assertThat(rig.settings().number("address")).isEqualTo(40);
    assertThat(rig.read("status l").outcome()).isEqualTo(Outcome.OK);
    assertThat(rig.raw("7D 03 01 00*9 xor").outcome()).isEqualTo(Outcome.TIMEOUT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7F 03 01 00*9 xor", // card M is not fitted
        "7D 00 01 00*9 xor", // address 0 is only for set-id
        "7D 03 23 09 00*8 xor", // and set-id is only for address 0
        "7D 03 63 21 00*8 xor", // brightness 33
        "7D 03 31 00*9 xor", // an empty window
        "7D 03 61 02 02 00*7 xor" // a preset onto itself
      })
  void whatACardWouldNotTakeIsMetWithSilence(String frame) {
    assertThat(rig.raw(frame).outcome()).isEqualTo(Outcome.TIMEOUT);
  }

  private void send(String... commands) {
    Stream.of(commands).forEach(command -> rig.send(command).orThrow());
  }

  private Values read(String read) {
    Result result = rig.read(read);
    result.orThrow();
    return result.values();
  }

  private String shown(String name) {
    return unit.card("k").shown().text(name);
  }
}
