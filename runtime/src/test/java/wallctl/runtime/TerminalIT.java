package wallctl.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wallctl.harness.Pty;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** The console as a person meets it, with a pseudo-terminal for a terminal. */
class TerminalIT {
  private final Pty terminal = new Pty();
  private final StringBuilder screen = new StringBuilder();

  @Test
  void itGreetsCompletesAsksBeforeDestroyingAndKeepsAHistory(@TempDir Path home)
      throws IOException, InterruptedException {
    Wallctl wallctl = Wallctl.in(home);
    wallctl.device("stage", "driver=d6000 port=sim:a");
    File tty = new File(terminal.path());
    ProcessBuilder builder =
        wallctl.command().redirectInput(tty).redirectOutput(tty).redirectError(tty);
    builder.environment().put("TERM", "xterm");
    Process process = builder.start();
    try (terminal) {
      expect("read stage");
      atThePrompt("sen\tsta\tpreset-r\t3\r");
      expect("ok: stage (simulated) confirmed");
      atThePrompt("send stage factory-reset\r");
      expect("[y/N]");
      terminal.write("n\r".getBytes(UTF_8));
      expect("nothing was sent");
      atThePrompt("exit\r");

      assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(process.exitValue()).isZero();
      assertThat(home.resolve("history")).content().contains("send stage preset-recall 3");
    } finally {
      process.destroyForcibly();
    }
  }

  private void atThePrompt(String keys) {
    expect("> ");
    terminal.write(keys.getBytes(UTF_8));
  }

  /** Waits for text, and forgets the screen up to its end. */
  private void expect(String text) {
    Running.until(
        "the screen shows " + text,
        () ->
            screen.append(new String(terminal.read(4096, Duration.ZERO), UTF_8)).indexOf(text)
                >= 0);
    screen.delete(0, screen.indexOf(text) + text.length());
  }
}
