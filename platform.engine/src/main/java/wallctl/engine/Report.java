package wallctl.engine;

import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.api.Values;

/**
 * How a request to one unit ended.
 *
 * @param outcome what happened
 * @param message the cause of a failure, else advice or nothing
 * @param values what was read
 * @param contact what that showed of the unit
 * @param changed whether the unit may have been changed
 */
public record Report(
    Outcome outcome, String message, Values values, Contact contact, boolean changed) {
  /** What a request showed of its unit. */
  public enum Contact {
    /** It answered, if only to refuse. */
    HEARD,
    /** It was asked, and never answered. */
    SILENT,
    /** Nothing either way. */
    NONE
  }

  /** A request that ended before it reached the line. */
  public static Report of(Outcome outcome, String message) {
    return new Report(outcome, message, Values.none(), Contact.NONE, false);
  }

  /** As users get it. */
  public Result result(String device, boolean simulated) {
    return new Result(device, outcome, message, values, simulated);
  }
}
