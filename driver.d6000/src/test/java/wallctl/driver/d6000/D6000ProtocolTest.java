package wallctl.driver.d6000;

import static org.assertj.core.api.Assertions.assertThat;
import static wallctl.driver.d6000.Manual.play;
import static wallctl.driver.d6000.Manual.playOnline;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What counts as an answer, and what the driver does about errors, busy units and old firmware. */
class D6000ProtocolTest {
  private static final String ASK_LEGACY = "> 3C 01 04 01 00 FE 0A 00 00 CC";
  private static final String REFUSED = "< 3C 01 04 01 00 FF 09 0C xor";

  /** Idle, at 1920x1080@60, with a stored custom format of 1280x1024@60. */
  private static final String LEGACY =
      ASK_LEGACY
          + "\n< 3C 01 04 01 00 FE 1C 00 00 07 00 7F 2B 67 43 31 A0 52 47 4B 18 01 25 0500 0400 xor";

  @ParameterizedTest
  @CsvSource({"04, length", "05, address", "06, checksum", "0C, out of range", "2A, error code 2A"})
  void anErrorFrameGivesItsReason(String code, String reason) {
    play(
        """
        send auto-splice
        > 3C 01 04 01 00 A3 08 93
        < 3C 01 04 01 00 FF 09 %s xor
        refused: %s
        """
            .formatted(code, reason));
  }

  @Test
  void aBusyUnitIsAskedAgain() {
    play(
        """
        send factory-reset confirm=yes
        > 3C 01 04 01 00 B0 08 80
        < 3C 01 04 01 00 FF 09 07 xor
        > 3C 01 04 01 00 B0 08 80
        < 3C 01 04 01 00 B0 08 3C  # the other check byte
        ok
        """);
  }

  @Test
  void onlyItsOwnBytesFromItsOwnAddressConfirmACommand() {
    play(
        """
        send fade out 1s
        > 3C 01 04 01 00 9D 0A 81 01 xor
        < 3C 02 04 01 00 FF 09 05 xor
        < 3C 02 04 01 00 9D 0A 81 01 xor
        < 3C 01 04 01 00 9D 0A 80 01 xor
        < 3C 01 04 01 00 9D 0A 81 01 00
        timeout
        """);
  }

  @Test
  void neitherNoiseNorTheRequestNorAnotherCardsPageIsTheReply() {
    play(
        """
        read input b
        > 3C 01 04 01 00 FE 0A 01 01 xor
        < 3C 3C 01 04 02 00 FE FF
        < echo
        < 3C 01 04 01 00 FE 1D 01 00 [9..27] xor
        < 3C 01 04 01 00 FE 1D 01 01 [59..77] xor
        ok input-brightness=60
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "3C01040100FE0A0700CB, 3C01040100FE0A07003C, true",
    "3C01040100FE0A0700CB, 3C01040100FE0A1900D5, false",
    "3C01040100910A0003A0, 3C01040100910A0003A0, true",
    "3C01040100910A0003A0, 3C01040100910A0004A7, false",
    "3C01040100910A0003A0, 3C01040100A30893, false"
  })
  void onlyATwinWaitsForALateAnswer(String earlier, String later, boolean confusable) {
    HexFormat hex = HexFormat.of();
    assertThat(new D6000Protocol().isConfusable(hex.parseHex(earlier), hex.parseHex(later)))
        .isEqualTo(confusable);
  }

  @Test
  void anInputIsSentAtOnceAndEndsWhenTheUnitIsIdle() {
    playOnline(
        """
        send input hdmi6
        > 3C 01 04 01 00 81 0A 03 06 xor
        < echo
        %s
        [status]
        ok

        send input hdmi5 ack=off
        > 3C 01 04 01 00 01 0A 03 05 xor
        sent
        """
            .formatted(Manual.STATUS.replace("7F 2B", "7F 2A")));
  }

  @Test
  void aUnitThatStaysBusyIsNotOk() {
    String busy = Manual.STATUS.replace("7F 2B", "7F 2A") + "\n";
    playOnline(
        "send pip on\n> 3C 01 04 01 00 82 0A 00 01 xor\n< echo\n"
            + busy.repeat(11)
            + "timeout: still busy");
  }

  @Test
  void anInputThatWasEchoedButNotTakenIsNotOk() {
    playOnline(
        """
        send input dp2
        > 3C 01 04 01 00 81 0A 03 07 xor
        < echo
        [status]
        refused: card d is still on hdmi6

        send input hdmi1  # the socket on which VGA is live
        > 3C 01 04 01 00 81 0A 00 03 xor
        < echo
        [status]
        ok
        """);
  }

  @Test
  void aUnitThatWakesUpWhileItIsAskedIsNotTakenForAnOldOne() {
    play(
        String.join(
            "\n",
            "read status",
            Manual.ASK_STATUS,
            Manual.ASK_STATUS,
            LEGACY,
            "[status]",
            "[status]",
            "ok generation=new"));
  }

  @Test
  void aUnitThatRefusesBothPagesIsAskedAfreshNextTime() {
    play(
        String.join(
            "\n",
            "read status",
            Manual.ASK_STATUS,
            REFUSED,
            ASK_LEGACY,
            "< 3C 01 04 01 00 FF 09 06 xor",
            "refused",
            "read status",
            "[status]",
            "[status]",
            "ok generation=new"));
  }

  @Test
  void oldFirmwareGetsItsCustomFormatBackIfItRefusesTheNewOne() {
    play(
        """
        read status
        [no page 19]
        [legacy]
        [no page 19]
        [legacy]
        ok generation=old resolution=1920x1080@60 input.d=hdmi6

        send resolution 1600x1200@60
        [legacy]
        [legacy]
        > 3C 01 04 01 00 9E 0D 0640 04B0 01 xor
        < echo
        > 3C 01 04 01 00 9F 0A 0D 09 xor
        < 3C 01 04 01 00 FF 09 0C xor
        > 3C 01 04 01 00 9E 0D 0500 0400 01 xor
        < echo
        refused: out of range
        """
            .replace("[no page 19]", Manual.ASK_STATUS + "\n" + REFUSED)
            .replace("[legacy]", LEGACY));
  }
}
