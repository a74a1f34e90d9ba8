package wallctl.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.harness.Pty;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** A run with -c starts only the drivers and bundles that it needs, which nobody should notice. */
class BriefRunIT {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          send stage input dvi                         | ok: stage
          frame d6000 auto-splice                      | 3C 01 04 01 00 A3 08 93
          add b lvp100 sim:b; send b input hdmi        | ok: b (simulated) confirmed
          drivers                                      | lvp86xx
          lb                                           | driver.lvp606a
          send stage input dvi; help                   | scene
          send stage brightness (echo 5)               | ok: stage
          """)
  void everyDriverIsThereWhenItIsAskedFor(String commands, String output, @TempDir Path home) {
    Wallctl wallctl = Wallctl.in(home);
    wallctl.device("stage", "driver=lbm808 port=sim:a");
    Running.Ended ended = wallctl.run("-c", commands);

    assertThat(ended.out()).contains(output);
    assertThat(ended.exitCode()).isZero();
  }

  @Test
  void aProcessThatAttachesToACueHasEveryCommand(@TempDir Path home) {
    try (Pty unit = new Pty()) {
      Wallctl wallctl = Wallctl.in(home);
      wallctl.device("stage", "driver=lbm808 timeout=60s port=" + unit.path());
      try (Running cue = wallctl.start("-c", "send stage input dvi")) {
        String command = unit.take(13);

        Running.Ended guest = wallctl.run("-c", "help; lb | grep Configuration");
        unit.write(command);

        assertThat(guest.out())
            .contains("scene ", "backup ")
            .containsPattern("Active.*Admin Service");
        assertThat(cue.end()).isEqualTo(new Running.Ended(0, "ok: stage confirmed\n", ""));
      }
    }
  }
}
