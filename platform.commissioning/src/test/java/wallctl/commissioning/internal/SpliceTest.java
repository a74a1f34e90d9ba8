package wallctl.commissioning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Outcome;
import wallctl.api.Rect;
import wallctl.api.Result;
import wallctl.api.driver.Splicer;

class SpliceTest {
  private static final List<Integer> ONE_ROW = List.of(1080);

  @TempDir private Path home;

  @Test
  void theLvp86xxIsStagedAndThenAppliedAtOnce() {
    Stage stage = new Stage(home, "lvp86xx").with("config-mode 1");

    assertThat(splice(stage, List.of(1920, 1536, 896), OptionalInt.empty()).outcome())
        .isEqualTo(Outcome.OK);

    assertThat(
            IntStream.rangeClosed(1, 3)
                .mapToObj(n -> stage.rig.read("input-crop " + n).values().text("input-crop")))
        .containsExactly("847x1080+0+0", "678x1080+847+0", "395x1080+1525+0");
    assertThat(stage.rig.read("output-window 3").values().text("output-window"))
        .isEqualTo("896x1080+0+0");
    assertThat(stage.sent.subList(0, 6))
        .allMatch(command -> command.arguments().contains("sync=staged"));
    assertThat(stage.sent).hasSize(7).last().asString().startsWith("apply-windows card=k ch4=off");
  }

  @Test
  void theD6000ReturnsToItsPresetEvenIfACommandFails() {
    Stage stage = new Stage(home, "d6000");
    stage.fault =
        command -> Optional.of(Outcome.REFUSED).filter(no -> command.name().equals("panels"));
    assertThat(splice(stage, List.of(1920, 1920, 1920), OptionalInt.of(3)).outcome())
        .isEqualTo(Outcome.REFUSED);
    assertThat(stage.rig.read("status").values().number("preset-recall.outputs")).isZero();

    stage.fault = command -> Optional.empty();
    assertThat(splice(stage, List.of(1920, 1920, 1920), OptionalInt.of(3)).outcome())
        .isEqualTo(Outcome.OK);
    assertThat(stage.rig.read("preset-geometry 3").values().text("preset-geometry.out-a.crop2"))
        .isEqualTo("1280x2160+1280+0");
    assertThat(stage.rig.read("wall-sizes").values().text("wall-size.1.3")).isEqualTo("5760x1080");
  }

  @Test
  void aSpliceThatIsEchoedButNotTakenIsAnError() {
    Stage stage = new Stage(home, "lvp86xx").with("config-mode 1");
    stage.fault = command -> Optional.of(Outcome.OK);

    Result result = splice(stage, List.of(1920, 1920), OptionalInt.empty());

    assertThat(result.outcome()).isEqualTo(Outcome.ERROR);
    assertThat(result.message()).contains("did not take card-k.preset-0.input-crop.1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lvp86xx", "d6000"})
  void theCropsOfAnyWallCoverEachPixelOfTheSourceOnce(String driver) {
    Stage stage =
        driver.equals("d6000")
            ? new Stage(home, driver)
            : new Stage(home, driver, "cards=k,l,m,n")
                .with("config-mode 1 k", "config-mode 1 l", "config-mode 1 m", "config-mode 1 n");
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      List<Integer> columns = random.ints(random.nextInt(1, 5), 600, 1921).boxed().toList();
      List<Integer> rows = random.ints(random.nextInt(1, 5), 500, 1081).boxed().toList();
      Splicer.Plan plan =
          stage.splicing().rehearse("stage", columns, rows, OptionalInt.empty()).plan();
      BitSet covered = new BitSet();
      long area = 0;
      for (Splicer.Output output : plan.outputs()) {
        Rect crop = output.crop();
        assertThat(plan.source().contains(crop)).isTrue();
        IntStream.range(crop.y(), crop.bottom())
            .map(y -> y * plan.source().width())
            .forEach(row -> covered.set(row + crop.x(), row + crop.right()));
        area += (long) crop.width() * crop.height();
      }
      assertThat(covered.cardinality())
          .isEqualTo(plan.source().width() * plan.source().height())
          .isEqualTo(area);
    }
    assertThat(stage.sent).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "lvp86xx, config-mode 6, 1920 1920,           config mode 6",
    "lvp86xx, config-mode 2, 960 960 960,         config mode 2",
    "lvp86xx, config-mode 1, 960 960 960 960 960, only 4 outputs",
    "lvp86xx, config-mode 1, 1921 1920,           larger than an output",
    "lvp86xx, config-mode 1, 1920 1920 200,       at least 128x128",
    "d6000,   input dp1,     2048 1920,           no larger than the resolution of out-a",
    "lvp100,  input dvi,     1920 1920,           cannot splice"
  })
  void aWallThatBreaksALimitIsRefusedAndNothingIsSent(
      String driver, String command, String columns, String words) {
    Stage stage = new Stage(home, driver).with(command);

    assertThatThrownBy(
            () ->
                splice(
                    stage,
                    Stream.of(columns.split(" ")).map(Integer::valueOf).toList(),
                    OptionalInt.empty()))
        .hasMessageContaining(words);
    assertThat(stage.sent).isEmpty();
  }

  private static Result splice(Stage stage, List<Integer> columns, OptionalInt preset) {
    return stage.splicing().splice("stage", columns, ONE_ROW, preset, phrase -> {}).result();
  }
}
