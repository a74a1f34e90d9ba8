package wallctl.commissioning.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import wallctl.api.Outcome;
import wallctl.api.Rect;
import wallctl.api.Result;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;

/**
 * Random settings, a backup, other settings or a factory state, a restore, and the same settings
 * again. They are compared through the family's reads, and not through its inventory.
 */
class RoundTripTest {
  private static final int SEEDS = Integer.getInteger("wallctl.seeds", 2);

  /** What is no setting, or what no command can set, as the manuals have it. */
  private static final Pattern NOT_RESTORABLE =
      Pattern.compile(
          ".*: (preset-action|sync-wait|fade|wall-size\\.\\d\\.1[345])|panels preset=1[345]: .*");

  private static final String[] SPARED = {"set-id", "pip-group"};

  @TempDir private Path home;

  static Stream<Arguments> cases() {
    return Stream.of("lvp606a", "lvp100", "lbm808", "lvp86xx", "d6000")
        .flatMap(
            driver ->
                IntStream.range(0, SEEDS * (driver.matches("lvp86xx|d6000") ? 1 : 10))
                    .mapToObj(seed -> Arguments.of(driver, seed)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aRestoreUndoesAnyChangeAndClonesOntoASpare(String driver, int seed) {
    Stage stage = stage(driver, 1);
    stage.rig.scramble(seed, SPARED);
    Path file = stage.backup("stage.json");
    Map<String, Object> state = state(stage);
    assertThat(state).isNotEmpty();

    stage.rig.scramble(seed + 1000, SPARED);
    Stage spare = stage(driver, driver.equals("lbm808") ? 1 : 7);
    Object address = spare.rig.settings().get("address");
    for (Stage unit : List.of(stage, spare)) {
      Result result = unit.restore(file).result();
      assertThat(result.outcome()).as(result.message()).isEqualTo(Outcome.OK);
      assertThat(state(unit)).containsAllEntriesOf(state);
    }
    assertThat(spare.rig.settings().get("address")).isEqualTo(address);
  }

  private Stage stage(String driver, int address) {
    return driver.equals("lvp86xx")
        ? new Stage(home, driver, "address=" + address, "cards=k,m")
        : new Stage(home, driver, "address=" + address);
  }

  private static Map<String, Object> state(Stage stage) {
    if (stage.family.reads().isEmpty()) {
      return stage.rig.known().asMap();
    }
    Map<String, Object> state = new LinkedHashMap<>();
    for (Operation read : stage.family.reads()) {
      for (String request : requests(read)) {
        stage
            .rig
            .read(request)
            .values()
            .asMap()
            .forEach((name, value) -> state.put(request + ": " + name, value));
      }
    }
    state.keySet().removeIf(NOT_RESTORABLE.asMatchPredicate());
    // A D6000's old page also tells by which mode its resolution is made, and an unused custom one.
    state
        .keySet()
        .removeIf(name -> name.matches(".*: legacy-.*resolution") || isOversized(name, state));
    return state;
  }

  /** A unit may hold a rectangle from an earlier resolution, which it would not take now. */
  private static boolean isOversized(String name, Map<String, Object> state) {
    if (name.equals("output-window: output-window")) {
      return !Rect.parse(state.get("settings: resolution").toString())
          .contains(Rect.parse(state.get(name).toString()));
    }
    Matcher panel = Pattern.compile(".*: panels\\.(out-.)\\..*").matcher(name);
    return panel.matches()
        && !Rect.parse(state.get("status: resolution." + panel.group(1)).toString())
            .contains(Rect.parse(Rect.parse(state.get(name).toString()).size()));
  }

  private static List<String> requests(Operation read) {
    List<String> requests = List.of(read.name());
    for (Field field : read.parameters()) {
      requests =
          requests.stream()
              .flatMap(
                  start ->
                      field.type().choices().stream()
                          .map(value -> start + " " + field.name() + "=" + value))
              .toList();
    }
    return requests;
  }
}
