package wallctl.api;

import java.util.Comparator;
import java.util.List;
import wallctl.text.Words;

/**
 * How a request to a device or a group ended.
 *
 * @param target the device or the group
 * @param outcome what happened; for a group, the worst outcome of its members
 * @param message the cause of a failure, else advice or nothing
 * @param values what was read
 * @param simulated whether a simulator answered, and not a unit
 * @param results for a group, the result of each member that has the command
 * @param skipped for a group, the members that lack the command
 */
public record Result(
    String target,
    Outcome outcome,
    String message,
    Values values,
    boolean simulated,
    List<Result> results,
    List<String> skipped) {

  /** Copies the lists. */
  public Result {
    results = List.copyOf(results);
    skipped = List.copyOf(skipped);
  }

  /** The result for one device. */
  public Result(String target, Outcome outcome, String message, Values values, boolean simulated) {
    this(target, outcome, message, values, simulated, List.of(), List.of());
  }

  /** The result for a group, from those of its members, of which there is at least one. */
  public static Result ofGroup(String target, List<Result> results, List<String> skipped) {
    List<String> failed =
        results.stream()
            .filter(one -> one.outcome.isFailure())
            .map(one -> one.target + " (" + one.outcome + ")")
            .toList();
    return new Result(
        target,
        results.stream().map(Result::outcome).max(Comparator.naturalOrder()).orElseThrow(),
        failed.isEmpty()
            ? ""
            : failed.size() + " of " + results.size() + " failed: " + Words.list(failed) + ".",
        Values.none(),
        results.stream().anyMatch(Result::simulated),
        results,
        skipped);
  }

  /**
   * This result, unless it is a failure.
   *
   * @throws Failure with its outcome and message
   */
  public Result orThrow() {
    if (outcome.isFailure()) {
      throw new Failure(outcome, message);
    }
    return this;
  }
}
