package wallctl.console.shows;

import java.util.ArrayList;
import java.util.List;
import wallctl.api.Failure;
import wallctl.api.Result;
import wallctl.api.driver.Field;
import wallctl.api.driver.Type;
import wallctl.console.Answer;
import wallctl.json.Json;

/** What these commands say alike. */
final class Wording {
  static final Field DRY_RUN = Field.of("dry-run", Type.onOff()).orElse("off");

  private Wording() {}

  /** A device's name, marked if a simulator stands for its unit. */
  static String label(Result result) {
    return result.target() + (result.simulated() ? " (simulated)" : "");
  }

  /**
   * An answer whose last line says what was done. After a failure, the console shows its message.
   */
  static Answer answer(Result result, Json more, List<String> lines, String done) {
    List<String> shown = new ArrayList<>(lines);
    if (!result.outcome().isFailure()) {
      shown.add(
          result.outcome()
              + ": "
              + done
              + (result.message().isEmpty() ? "" : ". " + result.message()));
    }
    Json json =
        Json.of("device", result.target()).put("simulated", result.simulated()).putAll(more);
    return new Answer(result.outcome(), result.message(), json, shown);
  }

  /** A number with its noun. */
  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static Failure usage(String mistake, String usage) {
    return Failure.invalid(mistake + " Usage: " + usage);
  }
}
