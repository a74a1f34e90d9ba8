package wallctl.commissioning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Simulator;
import wallctl.commissioning.Backups;
import wallctl.testkit.Rig;

class BackupFileTest {
  @TempDir private Path home;

  /** Files that release 1.0.0 wrote. Never write them again: later releases must open them. */
  @ParameterizedTest
  @ValueSource(strings = {"lvp606a", "lvp100", "lbm808", "lvp86xx", "d6000"})
  void aBackupOfTheFirstFormatIsStillRestored(String driver) {
    Path file = Path.of("src/test/resources/format-1", driver + ".json");
    Stage spare = new Stage(home, driver);
    assertThat(spare.diff(file)).isNotEmpty();

    assertThat(spare.restore(file).result().outcome()).isEqualTo(Outcome.OK);
    assertThat(spare.diff(file)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "format-version": 1 | "format-version": 2   | line 2: This backup has format '2'
          "format-version": 1 | "format-version": "x" | line 2: format-version cannot be 'x'
          "format-version"    | "format"              | line 1: This is not a wallctl backup
          "driver": "lvp100"  | "driver": "d6000"     | line 3: This backup is for the driver 'd6000'
          "brightness": 50    | "brightness": 101     | line 14: brightness cannot be '101'
          "brightness": 50    | "brightness": null    | line 14: 'brightness' must be a number or a text
          "brightness": 50    | "brightness": [5]     | line 14: 'brightness' must be a number or a text
          "brightness": 50    | "brigthness": 50      | Did you mean brightness?
          "brightness": 50    | "contrast": 50        | line 14: contrast can be read but not written
          "brightness": 50    | "saturation": 50      | line 15: 'saturation' is there twice
          "brightness": 50    | "brightness" 50       | line 14: This is not JSON
          "1920x1080@60"      | "1024x768@60"         | line 13: output-window: rect cannot be 1920x1080+0+0
          """)
  void aMistakeIsRefusedWithItsPlaceBeforeTheUnitIsAsked(String good, String bad, String words)
      throws IOException {
    Path file = new Stage(home, "lvp100").backup("a.json");
    Files.writeString(file, Files.readString(file).replace(good, bad));

    assertRefused(new Stage(home, "lvp100"), file, words);
  }

  @Test
  void aFileThatIsCutShortAnywhereIsRefused() throws IOException {
    Path file = new Stage(home, "lvp606a").backup("a.json");
    String whole = Files.readString(file).strip();
    Stage stage = new Stage(home, "lvp606a");
    for (int length = 1; length < whole.length(); length++) {
      Files.writeString(file, whole.substring(0, length));
      assertRefused(stage, file, "cut short");
    }
  }

  @Test
  void aBackupWithMoreCardsThanTheDeviceHasSaysSo() {
    Path file = new Stage(home, "lvp86xx", "cards=k,l").backup("a.json");

    assertRefused(new Stage(home, "lvp86xx"), file, "a unit with cards=k,l, but stage has cards=k");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
  void anEditorsEncodingAndLineEndsChangeNothing(String charset, boolean marked)
      throws IOException {
    Stage stage = new Stage(home, "lvp100");
    Path file = stage.backup("a.json");
    Files.write(
        file,
        ((marked ? "\uFEFF" : "") + Files.readString(file).replace("\n", "\r\n"))
            .getBytes(charset));

    assertThat(stage.with("saturation 3").diff(file))
        .map(Backups.Difference::name)
        .containsExactly("saturation");
  }

  @Test
  void aCommentALastCommaAndADecimalPointChangeNothingAndAValueThatIsDeletedIsKept()
      throws IOException {
    Path file =
        Files.writeString(
            home.resolve("a.json"),
            """
    // For the tour
    {"format-version": 1.0, "driver": "LVP100", "values": {"brightness": 30.0,},}
    """);

    assertThat(new Stage(home, "lvp100").with("saturation 3").restore(file).commands())
        .map(Request::toString)
        .containsExactly("brightness 30");
  }

  @Test
  void aBackupThatFailsLeavesTheFileThatWasThere() throws IOException {
    Path file = Files.writeString(home.resolve("a.json"), "precious");
    DeviceDriver driver = Stage.driver("lvp86xx");
    Simulator unit = driver.simulator(Values.of("address", 1).with("cards", "k")).orElseThrow();
    AtomicInteger frames = new AtomicInteger();
    Simulator dying =
        (frame, uptime) ->
            frames.incrementAndGet() > 40 ? Optional.empty() : unit.receive(frame, uptime);

    assertThatThrownBy(() -> new Stage(home, driver, Rig.of(driver, dying)).backup("a.json"))
        .hasMessageContaining("had no answer");
    assertThatThrownBy(() -> new Stage(home, "lbm808").backup("a.json"))
        .hasMessageContaining("left as it is");
    assertThat(file).hasContent("precious");
    assertThat(home.toFile().list()).containsExactly("a.json");
  }

  @Test
  void whatOldFirmwareCannotTellIsListed() {
    DeviceDriver driver = Stage.driver("lvp86xx");
    Simulator unit = driver.simulator(Values.of("address", 1).with("cards", "k")).orElseThrow();
    Simulator old =
        (frame, uptime) ->
            frame[2] == 3 || frame[2] == 4 ? Optional.empty() : unit.receive(frame, uptime);

    Backups.Backup backup =
        new Stage(home, driver, Rig.of(driver, old)).backups().backup("stage", phrase -> {});

    assertThat(backup.unreadable())
        .anyMatch(gap -> gap.contains("brightness") && gap.contains("1.34"));
    assertThat(backup.result().values().has("card-k.preset-15.input-crop.4")).isTrue();
  }

  private static void assertRefused(Stage stage, Path file, String words) {
    assertThatThrownBy(() -> stage.restore(file))
        .isInstanceOfSatisfying(
            Failure.class, e -> assertThat(e.outcome()).isEqualTo(Outcome.INVALID))
        .hasMessageContainingAll(file + " line ", words);
    assertThat(stage.sent).isEmpty();
    assertThat(stage.reads).isZero();
  }
}
