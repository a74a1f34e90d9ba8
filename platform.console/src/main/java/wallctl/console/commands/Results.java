package wallctl.console.commands;

import java.util.ArrayList;
import java.util.List;
import wallctl.api.Result;
import wallctl.console.Answer;
import wallctl.console.Table;
import wallctl.json.Shapes;

/** Results as answers. */
final class Results {
  private Results() {}

  /** One line for a device, and one for each member of a group. */
  static Answer sent(Result result) {
    List<String> lines = List.of();
    if (!result.results().isEmpty()) {
      Table table = new Table();
      result
          .results()
          .forEach(member -> table.row(member.outcome(), label(member), member.message()));
      result.skipped().forEach(name -> table.row("skipped", name, "It has no such command."));
      lines = table.lines();
    } else if (!result.outcome().isFailure()) {
      String what =
          switch (result.outcome()) {
            case OK ->
                result.values().has("reply")
                    ? " answered " + result.values().get("reply")
                    : " confirmed";
            case SENT -> ", with no echo asked for";
            default -> "";
          };
      String advice = result.message().isEmpty() ? "" : ". " + result.message();
      lines = List.of(result.outcome() + ": " + label(result) + what + advice);
    }
    return new Answer(result.outcome(), message(result), Shapes.result(result, false), lines);
  }

  /** A line for each value. */
  static Answer read(Result result) {
    List<String> lines = new ArrayList<>();
    if (!result.outcome().isFailure()) {
      Table table = new Table();
      result.values().asMap().forEach(table::row);
      lines.add(
          "ok: " + label(result) + (result.message().isEmpty() ? "" : ". " + result.message()));
      lines.addAll(table.lines("  "));
    }
    return new Answer(result.outcome(), message(result), Shapes.result(result, true), lines);
  }

  /** A failure names its device, unless it is about the name. */
  private static String message(Result result) {
    boolean named = !result.outcome().isFailure() || result.message().startsWith("Unknown device");
    return named
        ? result.message()
        : (result.results().isEmpty() ? label(result) : result.target()) + ": " + result.message();
  }

  private static String label(Result result) {
    return result.target() + (result.simulated() ? " (simulated)" : "");
  }
}
