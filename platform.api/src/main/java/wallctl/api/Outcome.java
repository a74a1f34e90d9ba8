package wallctl.api;

import java.util.Locale;

/** How a request ended. The constants run from best to worst. */
public enum Outcome {
  /** Done; for a device command, the unit confirmed it. */
  OK(0),
  /** Written with no echo asked for. */
  SENT(0),
  /** A newer value of the same setting replaced it in the queue. */
  SUPERSEDED(0),
  /** Anything that went wrong and has no outcome of its own. */
  ERROR(1),
  /** A bad command or argument; nothing was changed. */
  INVALID(2),
  /** The unit said no. */
  REFUSED(3),
  /** No valid answer came; the unit may or may not have acted. */
  TIMEOUT(4),
  /** Not sent: there is no port or no driver, or the queue is full. */
  OFFLINE(5);

  private final int exitCode;

  Outcome(int exitCode) {
    this.exitCode = exitCode;
  }

  /** The exit code of a program that ends with this outcome. */
  public int exitCode() {
    return exitCode;
  }

  /** Whether something went wrong. */
  public boolean isFailure() {
    return exitCode != 0;
  }

  /** The name as the console and JSON spell it, such as {@code ok}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
