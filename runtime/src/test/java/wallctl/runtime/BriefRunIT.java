package wallctl.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/**
 * A run with -c starts only the shipped drivers that its devices need, which nobody should notice.
 */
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
          """)
  void everyDriverIsThereWhenItIsAskedFor(String commands, String output, @TempDir Path home) {
    Wallctl wallctl = Wallctl.in(home);
    wallctl.device("stage", "driver=lbm808 port=sim:a");
    Running.Ended ended = wallctl.run("-c", commands);

    assertThat(ended.out()).contains(output);
    assertThat(ended.exitCode()).isZero();
  }
}
