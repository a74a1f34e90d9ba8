package com.example.driver;

import org.junit.jupiter.api.Test;
import wallctl.api.driver.DeviceDriver;
import wallctl.testkit.Conformance;
import wallctl.testkit.Transcript;

/** Every line here is written out from the manual. */
class BeamDriverTest {
  private final DeviceDriver driver = new BeamDriver();

  @Test
  void aCommandIsConfirmedOnlyByItsOwnAnswer() {
    Transcript.check(
        driver,
        """
        device address=12
        send input sdi
        > "12 SRC 2\\r\\n"
        < "12 OK SRC 2\\r\\n"
        ok

        send power on
        > "12 PWR 1\\r\\n"
        < "12 OK PWR 0\\r\\n"   # another value
        > "12 PWR 1\\r\\n"      # a setting is tried again
        < "7 OK PWR 1\\r\\n"    # another unit
        timeout
        """);
  }

  @Test
  void aRefusalGivesTheUnitsReason() {
    Transcript.check(
        driver,
        """
        send input hdmi
        > "1 SRC 1\\r\\n"
        < "1 ERR SRC 1\\r\\n"
        refused: standby
        """);
  }

  @Test
  void gainsThatAreLeftOutStayAsTheyAre() {
    Transcript.check(
        driver,
        """
        send gain green=75
        > "1 RGB?\\r\\n"
        < "1 OK RGB? 80 99 70\\r\\n"
        > "1 RGB 80 75 70\\r\\n"
        < "1 OK RGB 80 75 70\\r\\n"
        ok
        """);
  }

  @Test
  void theStatusIsReadByName() {
    Transcript.check(
        driver,
        """
        read status
        > "1 STA?\\r\\n"
        < "1 OK STA? 1 2\\r\\n"
        ok power=on input=sdi
        """);
  }

  @Test
  void theDriverConforms() {
    Conformance.check(driver, 1);
  }
}
