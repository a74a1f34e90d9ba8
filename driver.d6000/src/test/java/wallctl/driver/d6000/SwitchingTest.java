package wallctl.driver.d6000;

import static org.assertj.core.api.Assertions.assertThat;
import static wallctl.driver.d6000.Manual.playOnline;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.testkit.Rig;

/** What an input card's commands make of the status that follows their echo. */
class SwitchingTest {
  /** Byte 11 has the fitted cards, 15 the sources of the PIPs, and 16 their states and sockets. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pip on b       | 82 0A 01 01 | 7D 2B 67 43 31 A0 | refused: input card b is not fitted
          pip-input sdi2 | 83 0A 01 04 | 7D 2B 67 43 41 A0 | refused: input card b is not fitted
          vga-auto b     | 8D 09 01    | 7D 2B 67 43 31 A0 | refused: input card b is not fitted
          input cvbs2    | 81 0A 01 01 | 7D 2B 67 43 31 A0 | refused: input card b is not fitted
          vga-auto a     | 8D 09 00    | 7D 2B 67 43 31 A0 | ok
          pip on a       | 82 0A 00 01 | 7F 2B 67 43 31 A0 | refused: card a is still off
          pip off b      | 82 0A 01 00 | 7F 2B 67 43 31 A0 | refused: card b is still on
          pip on a       | 82 0A 00 01 | 7F 2B 67 43 31 A2 | ok
          pip on a       | 82 0A 00 01 | 7F 2B 67 43 31 A1 | ok
          pip off a      | 82 0A 00 00 | 7F 2B 67 43 31 A0 | ok
          pip-input sdi2 | 83 0A 01 04 | 7F 2B 67 43 31 A0 | refused: card b is still on hdmi4
          pip-input sdi2 | 83 0A 01 04 | 7F 2B 67 43 41 A0 | ok
          pip-input sdi2 | 83 0A 01 04 | 7F 2B 67 43 01 A0 | ok
          pip-input sdi1 | 83 0A 00 04 | 7F 2B 67 43 31 A0 | ok: still gives cvbs1
          pip-input vga2 | 83 0A 01 03 | 7F 2B 67 43 31 A0 | ok: vga2 now carries hdmi4
          input vga1     | 81 0A 00 03 | 7F 2B 67 43 31 A8 | ok: vga1 now carries hdmi1
          input HDMI1    | 81 0A 00 03 | 7F 2B 67 43 31 A0 | ok: hdmi1 now carries vga1
          """)
  void theStatusDecidesTheOutcome(String command, String frame, String bytes11To16, String end) {
    playOnline(
        String.join(
            "\n",
            "send " + command,
            "> 3C 01 04 01 00 " + frame + " xor",
            "< echo",
            Manual.STATUS.replace("7F 2B 67 43 31 A0", bytes11To16),
            end));
  }

  @ParameterizedTest
  @ValueSource(strings = {"input hdmi1", "input sdi1", "input dp1", "pip-input hdmi4"})
  void theSignalThatWasAskedForNeedsNoAdvice(String command) {
    assertThat(Rig.of(new D6000Driver()).send(command).orThrow().message())
        .doesNotContain("socket");
  }
}
