package wallctl.commissioning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.commissioning.Backups.Difference;
import wallctl.commissioning.Backups.Report;

class RestoreTest {
  @TempDir private Path home;

  @Test
  void onlyWhatDiffersIsSentAndTheEarlierStateCanBeRestored() {
    Stage stage = new Stage(home, "lvp100");
    Path file = stage.backup("a.json");
    stage.with("brightness 7");

    Report report = stage.restore(file);

    assertThat(report.commands()).map(Request::toString).containsExactly("brightness 50");
    assertThat(report.differences())
        .containsExactly(new Difference("brightness", Optional.of(7), 50, true, ""));
    assertThat(report.result().message()).contains(report.saved().orElseThrow().toString());
    assertThat(stage.restore(file).commands()).isEmpty();
    assertThat(stage.restore(report.saved().orElseThrow()).commands())
        .map(Request::toString)
        .containsExactly("brightness 7");
  }

  @Test
  void theLvp86xxGetsFormatAndModeFirstAndItsPresetLast() {
    Path file =
        new Stage(home, "lvp86xx")
            .with("initialize 1600x1200@60 1", "input-crop 2 800x600+0+0 5", "preset-recall 5")
            .backup("a.json");
    Stage spare = new Stage(home, "lvp86xx");

    assertThat(spare.restore(file).result().outcome()).isEqualTo(Outcome.OK);
    assertThat(spare.sentNames())
        .containsExactly("resolution", "config-mode", "input-crop", "preset-recall");
  }

  @Test
  void theD6000GetsTheImportThenItsWallsAndThenItsPreset() {
    Path file =
        new Stage(home, "d6000")
            .with(
                "input-brightness 9",
                "geometry out-a 1 crop=9x8+7+6 preset=4",
                "preset-recall 2 outputs",
                "wall-size 3840x1080",
                "preset-recall 0 outputs")
            .backup("a.json");
    Stage spare = new Stage(home, "d6000");

    assertThat(spare.restore(file).result().outcome()).isEqualTo(Outcome.OK);
    assertThat(spare.sentNames())
        .containsExactly(
            "import-inputs",
            "import-settings",
            "import-geometry",
            "import-commit",
            "preset-recall",
            "wall-size",
            "preset-recall");
    assertThat(spare.rig.read("status").values().number("preset-recall.outputs")).isZero();
  }

  @ParameterizedTest
  @CsvSource({"lvp100, 1", "lvp100, 4", "lvp86xx, 1", "lvp86xx, 9", "d6000, 3", "d6000, 9"})
  void aRestoreThatWasInterruptedIsFinishedByTheNext(String driver, int commands) {
    Stage original = new Stage(home, driver);
    original.rig.scramble(5, "set-id");
    Path file = original.backup("a.json");
    Stage spare = new Stage(home, driver);
    spare.fault =
        command -> {
          if (spare.sent.size() == commands) {
            Thread.currentThread().interrupt();
          }
          return Optional.empty();
        };

    Report first = spare.restore(file);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(spare.sent).hasSize(commands);
    assertThat(first.result().outcome()).isEqualTo(Outcome.ERROR);
    assertThat(first.result().message()).contains("Interrupted", "run it again");
    Result second = spare.restore(file).result();
    assertThat(second.outcome()).as(second.message()).isEqualTo(Outcome.OK);
    assertThat(second.message()).contains(first.saved().orElseThrow().toString());
    assertThat(spare.diff(file)).noneMatch(Difference::restorable);
  }

  @Test
  void anImportThatReadsBackButWasNeverCommittedIsSentAgain() {
    Path file = new Stage(home, "d6000").with("border 2 on").backup("a.json");
    Stage spare = new Stage(home, "d6000");
    spare.fault =
        command -> {
          if (command.name().equals("import-commit")) {
            spare.with("border 2 on");
            return Optional.of(Outcome.TIMEOUT);
          }
          return Optional.empty();
        };
    assertThat(spare.restore(file).result().outcome()).isEqualTo(Outcome.ERROR);

    spare.fault = command -> Optional.empty();
    assertThat(spare.restore(file).commands()).map(Request::name).endsWith("import-commit");
    assertThat(spare.restore(file).commands()).isEmpty();
  }

  @Test
  void aValueThatIsEchoedButNotTakenIsReported() {
    Stage stage = new Stage(home, "lvp100");
    Path file = stage.backup("a.json");
    stage.with("brightness 7", "saturation 8");
    stage.fault =
        command -> Optional.of(Outcome.OK).filter(ok -> command.name().equals("brightness"));

    Report report = stage.restore(file);

    assertThat(report.result().outcome()).isEqualTo(Outcome.ERROR);
    assertThat(report.missed())
        .containsExactly(new Difference("brightness", Optional.of(7), 50, true, ""));
  }

  @Test
  void aRefusalIsReportedWithItsReasonAndDoesNotStopTheRest() {
    Stage stage = new Stage(home, "lvp606a");
    Path file = stage.backup("a.json");
    stage.with("input dvi", "sharpness sharp", "pip-group x");

    Report report = stage.restore(file);

    assertThat(report.result().outcome()).isEqualTo(Outcome.REFUSED);
    assertThat(report.missed()).map(Difference::name).containsExactly("input");
    assertThat(report.missed().get(0).reason()).contains("PIP off");
  }

  @Test
  void nothingFollowsADestructiveCommandThatFailed() {
    Path file = new Stage(home, "lvp86xx").with("config-mode 1", "brightness 3").backup("a.json");
    Stage spare = new Stage(home, "lvp86xx");
    spare.fault = command -> Optional.of(Outcome.TIMEOUT);

    assertThat(spare.restore(file).result().outcome()).isEqualTo(Outcome.TIMEOUT);
    assertThat(spare.sentNames()).containsExactly("config-mode");
  }

  @Test
  void aDryRunListsTheCommandsAndNeitherSendsNorSaves() {
    Stage stage = new Stage(home, "lvp606a");
    Path file = stage.backup("a.json");
    stage.with("language chinese");

    assertThat(stage.backups().rehearse("stage", file, phrase -> {}).commands())
        .map(Request::toString)
        .containsExactly("language english");
    assertThat(stage.sent).isEmpty();
    assertThat(home.resolve("backups")).doesNotExist();
  }

  @Test
  void nothingIsSentIfThePresentStateCannotBeSaved() throws IOException {
    Stage stage = new Stage(home, "lvp606a");
    Path file = stage.backup("a.json");
    stage.with("language chinese");
    Files.createFile(home.resolve("backups"));

    assertThatThrownBy(() -> stage.restore(file)).hasMessageContaining("nothing was sent");
    assertThat(stage.sent).isEmpty();
  }

  @Test
  void aUnitThatCannotBeReadIsSentEveryValueAndSaysSo() throws IOException {
    Stage stage = new Stage(home, "lbm808").with("input dvi", "pip pop", "pip-input vga");
    Path file = stage.backup("a.json");

    assertThat(Files.readString(file)).contains("last confirmed");
    assertThat(stage.restore(file).commands())
        .map(Request::toString)
        .containsExactly("pip off", "input dvi", "pip on", "pip-input vga", "pip pop");
  }
}
