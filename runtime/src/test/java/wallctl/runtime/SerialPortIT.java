package wallctl.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.harness.Pty;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** The distribution, through jSerialComm, against a pseudo-terminal. Bytes are from the manuals. */
class SerialPortIT {
  private static final String INPUT_DVI = "06 00 80 02 00 00 00 00 00 00 00 00 84";

  private final Pty unit = new Pty();
  private Wallctl wallctl;

  @BeforeEach
  void home(@TempDir Path home) {
    wallctl = Wallctl.in(home);
  }

  @AfterEach
  void unplug() {
    unit.close();
  }

  @Test
  void aDeviceThatIsAddedSendsTheExactBytesAndIsStored() {
    Running first =
        wallctl.start("-c", "add stage lvp606a " + unit.path() + "; send stage input dvi");
    assertThat(unit.take(13)).isEqualTo(INPUT_DVI);
    unit.write(INPUT_DVI);
    assertThat(first.end())
        .isEqualTo(new Running.Ended(0, "ok: added stage\nok: stage confirmed\n", ""));

    Running.Ended second = wallctl.run("--json", "-c", "send stage input v1 ack=off");
    assertThat(second.out())
        .isEqualTo("{\"outcome\":\"sent\",\"device\":\"stage\",\"simulated\":false}\n");
    assertThat(second.exitCode()).isZero();
    assertThat(unit.rest()).isEqualTo("06 00 00 00 00 00 00 00 00 00 00 00 06");
  }

  @Test
  void aRefusalExitsWithThreeAndGivesThePrecondition() {
    wallctl.device("stage", "driver=lvp606a port=" + unit.path());
    Running running = wallctl.start("-c", "send stage input dvi; send stage input v1");
    assertThat(unit.take(13)).isEqualTo(INPUT_DVI);
    unit.write("06 00 80 FF FF FF FF FF FF FF FF FF 79");

    Running.Ended ended = running.end();
    assertThat(ended.exitCode()).isEqualTo(3);
    assertThat(ended.out()).isEmpty();
    assertThat(ended.err()).startsWith("refused: stage:").contains("switching mode");
    assertThat(unit.rest()).isEmpty();
  }

  @Test
  void silenceExitsWithFourAndOnlyWhatIsSafeIsRetried() {
    wallctl.device("stage", "driver=lvp606a timeout=50ms poll=off port=" + unit.path());
    Running.Ended ended =
        wallctl.run("--keep-going", "-c", "send stage bypass on; send stage mode-key");

    assertThat(ended.exitCode()).isEqualTo(4);
    assertThat(ended.err()).contains("may or may not have acted");
    String bypass = "06 00 87 01 00 00 00 00 00 00 00 00 80";
    assertThat(unit.rest())
        .isEqualTo(bypass + " " + bypass + " 06 00 8A 00 00 00 00 00 00 00 00 00 8C");
  }

  @Test
  void aMistakeExitsWithTwoNamesWhatIsRightAndSendsNothing() {
    wallctl.device("stage", "driver=lvp606a poll=off port=" + unit.path());
    Running.Ended ended =
        wallctl.run(
            "--json",
            "--keep-going",
            "-c",
            "send stage input dvj; send stage inptu dvi; send stag input dvi; sned stage; send stage input dvi #x");

    assertThat(ended.exitCode()).isEqualTo(2);
    assertThat(ended.json())
        .allMatch(line -> line.path("outcome").asText().equals("invalid"))
        .hasSize(5);
    assertThat(ended.out())
        .containsSubsequence(
            "Did you mean dvi?",
            "Did you mean input?",
            "Did you mean stage?",
            "Did you mean send?",
            "'#x' is one argument too many");
    assertThat(unit.rest()).isEmpty();
  }

  @Test
  void aMissingPortAndOneInUseEachHaveTheirOwnSentence(@TempDir Path otherHome) {
    wallctl.device("gone", "driver=lvp606a port=" + otherHome.resolve("null"));
    wallctl.device("taken", "driver=lvp606a port=" + unit.path());
    try (Running other = Wallctl.in(otherHome).console()) {
      other.ask("add holder lvp606a " + unit.path() + " poll=off");
      Running.Ended ended =
          wallctl.run("--keep-going", "-c", "send gone input dvi; send taken input dvi");

      assertThat(ended.exitCode()).isEqualTo(5);
      assertThat(ended.err())
          .containsSubsequence(
              "does not exist. Plug the adapter in", "is in use by another program");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lvp100  | input hdmi         | 05 01 80 05 00 00 00 00 00 00 00 00 81
          lbm808  | brightness 80%     | 08 01 84 50 00 00 00 00 00 00 00 00 DD
          lvp86xx | preset-recall 0    | 7D 01 29 00 00 00 00 00 00 00 00 00 55
          d6000   | preset-recall 3    | 3C 01 04 01 00 91 0A 00 03 A0
          """)
  void eachFamilyIsConfirmedByItsEcho(String driver, String command, String frame) {
    wallctl.device("stage", "poll=off driver=" + driver + " port=" + unit.path());
    Running running = wallctl.start("-c", "send stage " + command);
    assertThat(unit.take(frame.split(" ").length)).isEqualTo(frame);
    unit.write(frame);

    assertThat(running.end()).isEqualTo(new Running.Ended(0, "ok: stage confirmed\n", ""));
  }

  @Test
  void aReadGivesWhatTheUnitSaid() {
    wallctl.device("stage", "driver=lvp606a address=7 poll=off port=" + unit.path());
    Running running = wallctl.start("--json", "-c", "read stage output-window");
    assertThat(unit.take(13)).isEqualTo("06 07 25 02 00 00 00 00 00 00 00 00 26");
    unit.write("06 07 25 02 01 02 05 00 00 08 02 D0 FA");

    assertThat(running.end().json().get(0).path("values"))
        .hasToString("{\"output-window\":\"1280x720+258+8\"}");
  }
}
