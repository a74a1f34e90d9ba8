package wallctl.driver.lbm808;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.driver.DeviceDriver;
import wallctl.testkit.Conformance;
import wallctl.testkit.ReferencePage;
import wallctl.testkit.Transcript;

/** Every byte here is worked out from the manual. */
class Lbm808DriverTest {
  private final DeviceDriver driver = new Lbm808Driver();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          input cvbs                  | 08 01 80 00 00 00 00 00 00 00 00 00 89
          input vga ack=off           | 08 01 00 05 00 00 00 00 00 00 00 00 0C
          input dvi                   | 08 01 80 08 00 00 00 00 00 00 00 00 81
          input hdmi                  | 08 01 80 08 00 00 00 00 00 00 00 00 81
          input sdi                   | 08 01 80 09 00 00 00 00 00 00 00 00 80
          input sdi checksum=type     | 08 01 80 09 00 00 00 00 00 00 00 00 08
          pip off                     | 08 01 81 00 00 00 00 00 00 00 00 00 88
          pip on                      | 08 01 81 02 00 00 00 00 00 00 00 00 8A
          pip pip                     | 08 01 81 02 00 00 00 00 00 00 00 00 8A
          pip pop                     | 08 01 81 03 00 00 00 00 00 00 00 00 8B
          pip-input vga               | 08 01 82 05 00 00 00 00 00 00 00 00 8E
          vga-auto                    | 08 01 83 00 00 00 00 00 00 00 00 00 8A
          vga-auto sub                | 08 01 83 01 00 00 00 00 00 00 00 00 8B
          brightness 80               | 08 01 84 50 00 00 00 00 00 00 00 00 DD
          contrast 100                | 08 01 85 64 00 00 00 00 00 00 00 00 E8
          saturation 30%              | 08 01 86 1E 00 00 00 00 00 00 00 00 91
          sharpness sharp             | 08 01 87 01 00 00 00 00 00 00 00 00 8F
          aspect full                 | 08 01 88 00 00 00 00 00 00 00 00 00 81
          aspect 4:3                  | 08 01 88 01 00 00 00 00 00 00 00 00 80
          backlight 77                | 08 01 89 4D 00 00 00 00 00 00 00 00 CD
          backlight 0%                | 08 01 89 01 00 00 00 00 00 00 00 00 81
          pip-position bottom-right   | 08 01 8A 00 00 00 00 00 00 00 00 00 83
          """)
  void eachCommandHasTheManualsBytes(String command, String frame) {
    Transcript.check(driver, "frame " + command + "\n> " + frame + "\nok");
  }

  @Test
  void anEchoMayEndWithEitherCheckByteButNoOther() {
    Transcript.check(
        driver,
        """
        send contrast 100
        > 08 01 85 64 00*8 E8
        < 08 01 85 64 00*8 08
        ok

        device checksum=type
        send contrast 100
        > 08 01 85 64 00*8 08
        < 08 01 85 64 00*8 E8
        ok

        send vga-auto
        > 08 01 83 00 00*8 08
        < 08 01 83 00 00*8 09
        timeout: no valid frame
        """);
  }

  @Test
  void aRefusalGivesTheManualsPrecondition() {
    Transcript.check(
        driver,
        """
        send input sdi
        > 08 01 80 09 00*8 80
        < 08 01 80 FF*9 76
        refused: only when PIP and POP are off
        """);
  }

  @Test
  void aBrokenRuleSendsNothing() {
    Transcript.check(
        driver,
        """
        send backlight 0
        invalid: It accepts 1 to 100
        send brightness 101
        invalid: It accepts 0 to 100
        send pip-position top-left
        invalid: It accepts bottom-right
        frame input dvi address=2
        invalid: It accepts only 1
        read status
        invalid: There are none
        """);
  }

  @Test
  void itConforms() {
    Conformance.check(driver, 808);
  }

  @Test
  void itsReferencePageIsCurrent() throws IOException {
    ReferencePage.check(driver, Path.of("../docs/drivers/lbm808.md"));
  }
}
