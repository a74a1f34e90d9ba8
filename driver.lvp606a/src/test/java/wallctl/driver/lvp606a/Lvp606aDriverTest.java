package wallctl.driver.lvp606a;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.driver.DeviceDriver;
import wallctl.testkit.Conformance;
import wallctl.testkit.ReferencePage;
import wallctl.testkit.Transcript;

/** Every byte here is worked out from the manual. */
class Lvp606aDriverTest {
  private final DeviceDriver driver = new Lvp606aDriver();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          input dvi                     | 06 00 80 02 00 00 00 00 00 00 00 00 84
          input v1 address=200 ack=off  | 06 C8 00 00 00 00 00 00 00 00 00 00 CE
          input dvi-i2                  | 06 00 80 06 00 00 00 00 00 00 00 00 80
          preselect vga2                | 06 00 81 05 00 00 00 00 00 00 00 00 82
          pip-group y                   | 06 00 82 01 00 00 00 00 00 00 00 00 85
          pip-input v2                  | 06 00 83 04 00 00 00 00 00 00 00 00 81
          source-window vga1 9          | 06 00 84 01 09 00 00 00 00 00 00 00 8A
          vga-auto                      | 06 00 85 00 00 00 00 00 00 00 00 00 83
          transition 1.5s               | 06 00 86 03 00 00 00 00 00 00 00 00 83
          transition 0.5s               | 06 00 86 01 00 00 00 00 00 00 00 00 81
          bypass on                     | 06 00 87 01 00 00 00 00 00 00 00 00 80
          preset-save 1                 | 06 00 88 00 00 00 00 00 00 00 00 00 8E
          preset-recall 7               | 06 00 89 06 00 00 00 00 00 00 00 00 89
          mode-key                      | 06 00 8A 00 00 00 00 00 00 00 00 00 8C
          language chinese              | 06 00 95 01 00 00 00 00 00 00 00 00 92
          resolution 1920x1080@50       | 06 00 96 05 00 00 00 00 00 00 00 00 95
          resolution 1440x900@60        | 06 00 96 08 00 00 00 00 00 00 00 00 98
          output-window 1920x1080+0+0   | 06 00 97 00 00 07 80 00 00 04 38 00 2A
          output-window 1280x720+258+8  | 06 00 97 01 02 05 00 00 08 02 D0 00 4D
          sharpness sharp               | 06 00 9E 01 00 00 00 00 00 00 00 00 99
          audio dvi-i1 vga2             | 06 00 9F 03 05 00 00 00 00 00 00 00 9F
          pip-dejitter on               | 06 00 A0 01 00 00 00 00 00 00 00 00 A7
          white-balance                 | 06 00 A1 00 00 00 00 00 00 00 00 00 A7
          read window 2 address=5       | 06 05 25 03 00 00 00 00 00 00 00 00 25
          """)
  void eachCommandHasTheManualsBytes(String command, String frame) {
    Transcript.check(driver, "frame " + command + "\n> " + frame + "\nok");
  }

  @Test
  void eachPageIsReadAsTheManualLaysItOut() {
    Transcript.check(
        driver,
        """
        read status
        > 06 00 25 00 00*8 23
        < 06 00 25 00 07 02 05 03 06 11 12 01 xor
        ok display-mode=pre-x-pip-y input=dvi preselect=vga2 pip-input.x=dvi-i1 pip-input.y=dvi-i2
        + input-signal=17 preselect-signal=18 bypass=on

        read transition
        > 06 00 25 01 00*8 22
        < 06 00 25 01 01 02 0C 00 05 00 00 00 xor
        ok transition=1.5s menu=transition preset-action=save usable-presets=5

        read transition
        > 06 00 25 01 00*8 22
        < 06 00 25 01 00 02 0D 01 00 00 00 00 xor  # the time means nothing while it cuts
        ok transition=cut menu=presets preset-action=recall

        read output-window
        > 06 00 25 02 00*8 21
        < 06 00 25 02 01 02 05 00 00 08 02 D0 xor
        ok output-window=1280x720+258+8

        read source-windows
        > 06 00 25 0B 00*8 28
        < 06 00 25 0B 09 08 07 06 05 04 03 00 xor
        ok source-window.v1=9 source-window.vga1=8 source-window.dvi=7 source-window.dvi-i1=6
        + source-window.v2=5 source-window.vga2=4 source-window.dvi-i2=3

        read previous-windows
        > 06 00 25 0C 00*8 2F
        < 06 00 25 0C 01 02 03 04 05 06 07 00 xor
        ok previous-window.v1=1 previous-window.dvi-i1=4 previous-window.dvi-i2=7

        read settings
        > 06 00 25 0D 00*8 2E
        < 06 00 25 0D 01 07 32 3C 46 00 04 02 xor
        ok language=chinese resolution=1366x768@60 brightness=50 contrast=60 saturation=70
        + sharpness=smooth audio.ad1=v2 audio.ad2=dvi
        """);
  }

  @ParameterizedTest
  @CsvSource({"2, 03", "3, 04", "4, 05", "5, 06", "6, 07", "7, 08", "8, 09", "9, 0A"})
  void eachWindowHasItsOwnPage(int window, String page) {
    Transcript.check(
        driver,
        """
        read window %d
        > 06 00 25 %2$s 00*8 xor
        < 06 00 25 %2$s 00 10 01 41 00 20 00 F3 xor
        ok window=321x243+16+32
        """
            .formatted(window, page));
  }

  @Test
  void anotherWindowsPageIsNotTheAnswer() {
    Transcript.check(
        driver,
        """
        read window 2
        > 06 00 25 03 00*8 20
        < 06 00 25 04 00 10 01 41 00 20 00 F3 xor
        < 06 00 25 03 00 00 01 00 00 00 01 00 xor
        ok window=256x256+0+0
        """);
  }

  @Test
  void aCodeThatTheManualDoesNotDefineIsShownAsItsNumber() {
    Transcript.check(
        driver,
        """
        read status
        > 06 00 25 00 00*8 23
        < 06 00 25 00 09 07 00 00 04 00 00 00 xor
        ok display-mode=9 input=7
        """);
  }

  @Test
  void aRefusalGivesTheManualsPrecondition() {
    Transcript.check(
        driver,
        """
        send vga-auto
        > 06 00 85 00*9 83
        < 06 00 85 FF*9 7C
        refused: on a VGA source, with bypass off
        """);
  }

  @Test
  void addressZeroTakesAnAnswerFromAnyUnitButAnotherAddressDoesNot() {
    Transcript.check(
        driver,
        """
        send bypass on
        > 06 00 87 01 00*8 80
        < 06 09 87 01 00*8 89
        ok

        device address=2
        send white-balance
        > 06 02 A1 00*9 A5
        < 06 09 A1 00*9 AE
        timeout: check the address
        """);
  }

  @Test
  void addressZeroAmongOtherUnitsAsksForNoEchoAndCannotBeRead() {
    Transcript.check(
        driver,
        """
        device shared
        send input dvi
        > 06 00 00 02 00*8 04
        sent
        read status
        invalid: their answers would collide
        """);
  }

  @Test
  void theOutputWindowMustLieWithinTheCurrentResolution() {
    Transcript.check(
        driver,
        """
        send output-window 1025x768+0+0
        > 06 00 25 0D 00*8 2E
        < 06 00 25 0D 00 00 32 32 32 00 00 01 xor
        invalid: within the current resolution, 1024x768

        send output-window 1024x768+0+0
        > 06 00 25 0D 00*8 2E
        < 06 00 25 0D 00 00 32 32 32 00 00 01 xor
        > 06 00 97 00 00 04 00 00 00 03 00 00 96
        < echo
        ok
        """);
  }

  @Test
  void aBrokenRuleSendsNothing() {
    Transcript.check(
        driver,
        """
        send output-window 128x500+0+0
        invalid: must exceed 128
        send audio dvi dvi
        invalid: two different sources
        send preset-recall 8
        invalid: It accepts 1 to 7
        send input hdmi
        invalid: v1, vga1, dvi, dvi-i1, v2, vga2, dvi-i2
        frame output-window 1921x1080+0+0
        invalid: the largest resolution
        """);
  }

  @Test
  void withNoUnitAWindowMustFitOneFormat() {
    Transcript.check(
        driver,
        """
        frame output-window 1920x1200+0+0
        invalid: 1920x1080 or 1600x1200
        frame output-window 1600x1200+0+0
        > 06 00 97 0000 0640 0000 04B0 00 xor
        ok
        """);
  }

  @Test
  void aNewResolutionComesWithAdviceToRestart() {
    Transcript.check(
        driver,
        """
        send resolution 1366×768
        > 06 00 96 07 00*8 97
        < echo
        ok: Restart the unit
        """);
  }

  @Test
  void itConforms() {
    Conformance.check(driver, 606);
  }

  @Test
  void itsReferencePageIsCurrent() throws IOException {
    ReferencePage.check(driver, Path.of("../docs/drivers/lvp606a.md"));
  }

  @Test
  void noCommandLeavesAKnownValueStale() {
    Conformance.checkKnownValues(new Lvp606aDriver(), 1, Set.of());
  }
}
