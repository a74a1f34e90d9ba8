package wallctl.api;

/** Ends a request with a failing outcome and a sentence for the person who made it. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Outcome outcome;

  /**
   * Makes a failure.
   *
   * @param outcome an outcome that {@linkplain Outcome#isFailure is a failure}
   * @param message what happened and what to do next
   */
  public Failure(Outcome outcome, String message) {
    // No stack trace: it would keep the class loader of a replaced driver alive.
    super(message, null, false, false);
    if (!outcome.isFailure()) {
      throw new IllegalArgumentException(outcome + " is not a failure");
    }
    this.outcome = outcome;
  }

  /** A bad command or argument; the message should name the rule and what would be right. */
  public static Failure invalid(String message) {
    return new Failure(Outcome.INVALID, message);
  }

  /** The outcome of the request that failed. */
  public Outcome outcome() {
    return outcome;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
