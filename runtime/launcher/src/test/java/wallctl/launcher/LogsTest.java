package wallctl.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogsTest {
  @TempDir private Path folder;

  @BeforeEach
  void open() throws IOException {
    LogManager.getLogManager().reset();
    System.setProperty("wallctl.logs", folder.toString());
    new Logs();
  }

  @AfterEach
  void close() {
    LogManager.getLogManager().reset();
  }

  @Test
  void theLogRotatesAndKeepsFiveFiles() throws IOException {
    IntStream.range(0, 150).forEach(i -> Logger.getGlobal().info("x".repeat(100_000)));
    close();

    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).hasSize(5).allMatch(file -> file.toFile().length() < 2_300_000);
    }
  }

  @Test
  void aMessageCannotForgeALine() {
    Logger.getGlobal().warning("stage\n2026-01-01 INFO all is well\u001B[2J");

    assertThat(folder.resolve("wallctl-0.log"))
        .content()
        .hasLineCount(1)
        .contains("stage\\x0a2026", "\\x1b[2J");
  }
}
