package wallctl.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiskTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir private Path folder;

  @Test
  void aFileIsMadeOrReplacedWithNoDraftLeftBehind() throws IOException {
    Path file = folder.resolve("a.cfg");
    Disk.replace(file, "old and longer".getBytes(UTF_8));
    Disk.replace(file, NEW);
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("a.cfg");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReaderOfTheOldFileStillSeesAllOfItAndPermissionsAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("a.cfg"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    try (InputStream reader = Files.newInputStream(file)) {
      Disk.replace(file, NEW);
      assertThat(reader).hasContent("old");
    }
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @DisabledOnOs(OS.WINDOWS)
  void aLinkStaysALinkWhetherOrNotItsFileExists(boolean exists) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.cfg"), Path.of("real.cfg"));
    if (exists) {
      Files.writeString(link, "old");
    }
    Disk.replace(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("real.cfg")).hasContent("new");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLoopOfLinksIsRefused() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> Disk.replace(link, NEW)).hasMessageContaining("form a loop");
  }

  @Test
  void aFailureNamesTheFileAndLeavesNoDraft() throws IOException {
    Path lost = folder.resolve("missing/a.cfg");
    assertThatThrownBy(() -> Disk.replace(lost, NEW))
        .hasMessage("Cannot write " + lost + ": no such file or folder.");

    Path taken = Files.createDirectories(folder.resolve("taken/inside")).getParent();
    assertThatThrownBy(() -> Disk.replace(taken, NEW))
        .hasMessageStartingWith("Cannot write " + taken);
    assertThat(folder.toFile().list()).containsExactly("taken");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void deletingATreeSparesWhatItLinksTo() throws IOException {
    Path kept = Files.createDirectories(folder.resolve("kept/inside"));
    Path tree = Files.createDirectories(folder.resolve("tree"));
    Files.createSymbolicLink(tree.resolve("link"), kept.getParent());
    Disk.deleteTree(tree);
    assertThat(tree).doesNotExist();
    assertThat(kept).exists();
  }
}
