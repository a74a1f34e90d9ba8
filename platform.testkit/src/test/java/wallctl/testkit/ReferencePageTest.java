package wallctl.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferencePageTest {
  private static final String REWRITE = "wallctl.rewrite";

  private final Properties before = (Properties) System.getProperties().clone();
  private Path page;

  @BeforeEach
  void writeThePage(@TempDir Path folder) throws IOException {
    page = folder.resolve("drivers/dimmer.md");
    System.setProperty(REWRITE, "");
    ReferencePage.check(Dimmer.SOUND, page);
    System.clearProperty(REWRITE);
  }

  @AfterEach
  void restoreTheProperties() {
    System.setProperties(before);
  }

  @Test
  void thePageShowsEachOperationWithItsExampleAndRanges() {
    assertThat(page)
        .content(UTF_8)
        .contains(
            "| 01 | `dim` | Dims |", "send stage dim 50%", "| `level` | 0 to 100", "It is polled.");
  }

  @Test
  void aCurrentPagePassesWithEitherLineEnd() throws IOException {
    Files.writeString(page, Files.readString(page).replace("\n", "\r\n"));
    assertThatCode(() -> ReferencePage.check(Dimmer.SOUND, page)).doesNotThrowAnyException();
  }

  @Test
  void aChangedTableFailsWithTheRemedyAndLeavesThePageAlone() {
    Dimmer changed = Dimmer.setting(Dimmer.SET.note("It hums."));
    assertThatThrownBy(() -> ReferencePage.check(changed, page))
        .isInstanceOf(AssertionError.class)
        .hasMessage(page + " is stale. Run this test with -Dwallctl.rewrite to write it.");
    assertThat(page).content(UTF_8).doesNotContain("It hums.");
  }

  @Test
  void aMissingPageFails() {
    assertThatThrownBy(() -> ReferencePage.check(Dimmer.SOUND, page.resolveSibling("none.md")))
        .hasMessageContaining("none.md is stale");
  }
}
