package wallctl.driver.lvp100;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Outcome;
import wallctl.api.driver.DeviceDriver;
import wallctl.testkit.Conformance;
import wallctl.testkit.ReferencePage;
import wallctl.testkit.Rig;
import wallctl.testkit.Transcript;

/** Every byte here is worked out from the manual. */
class Lvp100DriverTest {
  private final DeviceDriver driver = new Lvp100Driver();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          input hdmi                          | 05 01 80 05 00 00 00 00 00 00 00 00 81
          input cvbs address=200 ack=off      | 05 C8 00 00 00 00 00 00 00 00 00 00 CD
          input dvi checksum=type             | 05 01 80 04 00 00 00 00 00 00 00 00 05
          pip on                              | 05 01 81 01 00 00 00 00 00 00 00 00 84
          pip-input vga                       | 05 01 82 03 00 00 00 00 00 00 00 00 85
          bypass on                           | 05 01 85 01 00 00 00 00 00 00 00 00 80
          freeze on                           | 05 01 87 01 00 00 00 00 00 00 00 00 82
          vga-auto                            | 05 01 88 00 00 00 00 00 00 00 00 00 8C
          resolution 1536x1536@60             | 05 01 89 0F 00 00 00 00 00 00 00 00 82
          output-window 1280x720+16+8         | 05 01 8A 00 00 10 05 00 00 08 02 D0 41
          output-window 2560x816+0+0          | 05 01 8A 00 00 00 0A 00 00 00 03 30 B7
          output-window 1080x1920+0+0         | 05 01 8A 00 00 00 04 38 00 00 07 80 35
          pip-window 1 main 960x540+0+0       | 05 01 8B 00 00 00 03 C0 00 00 02 1C 52
          pip-window 2 sub 772x263+258+518    | 05 01 8C 01 01 02 03 04 02 06 01 07 8F
          pip-window 3 sub 16x32+1+2 ack=off  | 05 01 0D 01 00 01 00 10 00 02 00 20 3B
          brightness 100                      | 05 01 91 64 00 00 00 00 00 00 00 00 F1
          brightness 30%                      | 05 01 91 1E 00 00 00 00 00 00 00 00 8B
          saturation 77                       | 05 01 92 4D 00 00 00 00 00 00 00 00 DB
          sharpness sharp                     | 05 01 93 01 00 00 00 00 00 00 00 00 96
          pip-layout 3                        | 05 01 98 02 00 00 00 00 00 00 00 00 9E
          transition 0.5s                     | 05 01 99 01 00 00 00 00 00 00 00 00 9C
          transition 1.5s                     | 05 01 99 03 00 00 00 00 00 00 00 00 9E
          read active-pip-window sub          | 05 01 17 02 00 00 00 00 00 00 00 00 11
          read pip-window 3 main address=9    | 05 09 17 0B 00 00 00 00 00 00 00 00 10
          """)
  void eachCommandHasTheManualsBytes(String command, String frame) {
    Transcript.check(driver, "frame " + command + "\n> " + frame + "\nok");
  }

  @ParameterizedTest
  @CsvSource({
    "1024x768@60, 00", "1024x768@75, 01", "1280x1024@60, 02", "1280x1024@75, 03",
    "1600x1200@60, 04", "1920x1080@50, 05", "1920x1080@60, 06", "1366x768@60, 07",
    "1440x900@60, 08", "2048x1152@60, 09", "2560x816@60, 10", "2304x1152@60, 0A",
    "1920x1200@60, 0B", "1200x1600@60, 0C", "1080x1920@60, 0D", "1536x1536@60, 0F"
  })
  void eachFormatHasItsPrintedCode(String format, String code) {
    Transcript.check(
        driver, "frame resolution %s\n> 05 01 89 %s 00*8 xor\nok".formatted(format, code));
  }

  @Test
  void eachPageIsReadAsTheManualLaysItOut() {
    Transcript.check(
        driver,
        """
        read status
        > 05 01 17 00 00*8 13
        < 05 01 17 01 02 03 02 54 11 12 00 7F xor
        ok busy=on display-mode=pip pip=on transition=1.5s bypass=on freeze=off input=dvi
        + pip-input=hdmi input-signal=17 pip-input-signal=18 pip-layout=1

        read status
        > 05 01 17 00 00*8 13
        < 05 01 17 00 07 01 05 03 00 00 02 00 xor  # bit 0 of byte 6 means nothing
        ok busy=off display-mode=pre-take pip=off transition=0.5s bypass=off freeze=on input=vga
        + pip-input=cvbs pip-layout=3

        read active-pip-window main
        > 05 01 17 01 00*8 12
        < 05 01 17 01 01 02 05 00 00 08 02 D0 xor
        ok pip-window.2=1280x720+258+8

        read active-pip-window sub
        > 05 01 17 02 00*8 11
        < 05 01 17 02 00 10 01 41 00 20 00 F3 xor
        ok pip-window.3=321x243+16+32

        read output
        > 05 01 17 03 00*8 10
        < 05 01 17 0E 01 02 03 04 02 06 01 07 xor
        ok resolution=1536x1536@60 output-window=772x263+258+518

        read settings
        > 05 01 17 05 00*8 16
        < 05 01 17 32 3C 46 01 7F 00 7F 7F 7F xor
        ok brightness=50 contrast=60 saturation=70 sharpness=sharp brightness-scale=0-64
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "1 main, 07, 00", "1 sub, 08, 00", "2 main, 09, 01",
    "2 sub, 0A, 01", "3 main, 0B, 02", "3 sub, 0C, 02"
  })
  void eachPipWindowHasItsOwnPage(String window, String page, String layout) {
    Transcript.check(
        driver,
        """
        read pip-window %s
        > 05 01 17 %s 00*8 xor
        < 05 01 17 %s 00 10 01 41 00 20 00 F3 xor
        ok pip-window=321x243+16+32
        """
            .formatted(window, page, layout));
  }

  @ParameterizedTest
  @ValueSource(strings = {"00", "03", "17", "97", "FF"})
  void aReplyMayHaveAnyByteTwoAndEitherCheckByte(String second) {
    Transcript.check(
        driver,
        """
        read output
        > 05 01 17 03 00*8 10
        < 05 01 %s 06 00 00 07 80 00 00 04 38 05
        ok resolution=1920x1080@60
        """
            .formatted(second));
  }

  @Test
  void anEchoOrAnotherLayoutIsNotTakenForThePage() {
    Transcript.check(
        driver,
        """
        read pip-window 2 sub
        > 05 01 17 0A 00*8 19
        < 05 01 8C 01 01 02 03 04 02 06 01 07 8F
        < 05 01 17 02 00 00 02 00 00 00 02 00 xor
        < 05 01 17 01 00 00 01 00 00 00 01 00 xor
        ok pip-window=256x256+0+0
        """);
  }

  @Test
  void aPageThatIsStillOwedDoesNotSwallowAnEcho() {
    Transcript.check(
        driver,
        """
        read status
        > 05 01 17 00 00*8 13
        > 05 01 17 00 00*8 13
        timeout
        send vga-auto
        > 05 01 88 00*9 8C
        < echo
        ok
        """);
  }

  @Test
  void aCodeThatTheManualDoesNotDefineIsShownAsItsNumber() {
    Transcript.check(
        driver,
        """
        read status
        > 05 01 17 00 00*8 13
        < 05 01 17 00 05 00 00 21 00 00 00 00 xor
        ok display-mode=5 input=1 pip-input=2
        """);
  }

  @Test
  void brightnessFollowsTheUnitsScale() {
    Transcript.check(
        driver,
        """
        send brightness 30%
        > 05 01 17 05 00*8 16
        < 05 01 17 20 32 32 00 00 00 00 00 00 xor
        > 05 01 91 13 00*8 86
        < echo
        ok

        send brightness 65
        > 05 01 17 05 00*8 16
        < 05 01 17 13 32 32 00 00 00 00 00 00 xor
        invalid: brightness scale ends at 64

        send brightness 30%
        > 05 01 17 05 00*8 16
        < 05 01 17 13 32 32 00 00 01 00 00 00 xor
        > 05 01 91 1E 00*8 8B
        < echo
        ok

        send brightness 30%
        > 05 01 17 05 00*8 16
        < 05 01 17 1E 32 32 00 00 02 00 00 00 xor
        invalid: unknown brightness scale 2
        """);
  }

  @Test
  void aBrightnessThatIsTheSameOnBothScalesNeedsNoRead() {
    Transcript.check(driver, "send brightness 64\n> 05 01 91 40 00*8 D5\n< echo\nok");
  }

  @Test
  void aWindowMustLieWithinTheCurrentResolution() {
    Transcript.check(
        driver,
        """
        send output-window 1024x768+1+0
        > 05 01 17 03 00*8 10
        < 05 01 17 00 00 00 04 00 00 00 03 00 xor
        invalid: within the current resolution, 1024x768

        send pip-window 2 sub 768x1024+0+0
        > 05 01 17 03 00*8 10
        < 05 01 17 00 00 00 04 00 00 00 03 00 xor
        invalid: within the current resolution, 1024x768

        send pip-window 2 main 1024x768+0+0
        > 05 01 17 03 00*8 10
        < 05 01 17 00 00 00 04 00 00 00 03 00 xor
        > 05 01 8C 00 00 00 04 00 00 00 03 00 8F
        < echo
        ok
        """);
  }

  @Test
  void onlyADoubtfulResolutionIsReadBack() {
    Transcript.check(
        driver,
        """
        send resolution 1920x1080@50
        > 05 01 89 05 00*8 88
        < echo
        ok

        send resolution 1920x1200
        > 05 01 89 0B 00*8 86
        < echo
        > 05 01 17 03 00*8 10
        < 05 01 17 0B 00 00 07 80 00 00 04 B0 xor
        ok: check the wall

        send resolution 2560x816
        > 05 01 89 10 00*8 9D
        < echo
        > 05 01 17 03 00*8 10
        < 05 01 17 0B 00 00 07 80 00 00 04 B0 xor
        error: confirmed 2560x816@60 but reports resolution 1920x1200@60

        send resolution 2560x816 ack=off
        > 05 01 09 10 00*8 1D
        sent: check the wall
        """);
  }

  @Test
  void aResolutionIsNeverSentTwiceAndASilentUnitStillGetsItsTenSeconds() {
    Rig rig = Rig.of(driver, (frame, uptime) -> Optional.empty());
    assertThat(rig.send("resolution 1024x768@60").outcome()).isEqualTo(Outcome.TIMEOUT);
    assertThat(rig.written()).hasSize(1);
    assertThat(rig.elapsed()).isGreaterThan(Duration.ofSeconds(10));
  }

  @Test
  void aRefusalGivesTheManualsPrecondition() {
    Transcript.check(
        driver,
        """
        send vga-auto
        > 05 01 88 00*9 8C
        < 05 01 88 FF*9 73
        refused: in switching mode, on the VGA source
        """);
  }

  @Test
  void addressZeroAmongOtherUnitsAsksForNoEchoAndCannotBeRead() {
    Transcript.check(
        driver,
        """
        device shared address=0
        send brightness 30%
        > 05 00 11 1E 00*8 0A
        sent: taken to end at 100
        read status
        invalid: their answers would collide
        """);
  }

  @Test
  void aBrokenRuleSendsNothing() {
    Transcript.check(
        driver,
        """
        send output-window 0x500+0+0
        invalid: must not be empty
        send pip-window 4 main 960x540+0+0
        invalid: It accepts 1 to 3
        send saturation 101
        invalid: It accepts 0 to 100
        send input sdi
        invalid: cvbs, vga, dvi, hdmi
        frame output-window 2560x1920+0+0
        invalid: no format is that large
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"checksum=xor", "checksum=type", "address=0"})
  void itConforms(String key) {
    Conformance.check(driver, 100, key);
  }

  @Test
  void itsReferencePageIsCurrent() throws IOException {
    ReferencePage.check(driver, Path.of("../docs/drivers/lvp100.md"));
  }

  @Test
  void noCommandLeavesAKnownValueStale() {
    Conformance.checkKnownValues(new Lvp100Driver(), 1, Set.of("busy"));
  }
}
