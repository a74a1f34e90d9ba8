package wallctl.console;

import java.util.List;
import wallctl.api.Outcome;
import wallctl.json.Json;
import wallctl.json.Shapes;

/**
 * What a command has to say, for people and for programs.
 *
 * @param outcome how it ended
 * @param message the cause of a failure, else advice or nothing
 * @param json the members that follow those two
 * @param lines what people see; the message of a failure is shown after them
 */
public record Answer(Outcome outcome, String message, Json json, List<String> lines) {
  /** A command that worked. */
  public static Answer ok(Json json, List<String> lines) {
    return new Answer(Outcome.OK, "", json, lines);
  }

  /** A command that has only a failure to report. */
  public static Answer of(Outcome outcome, String message) {
    return new Answer(outcome, message, new Json(), List.of());
  }

  Json toJson() {
    return Shapes.outcome(outcome, message).putAll(json);
  }
}
