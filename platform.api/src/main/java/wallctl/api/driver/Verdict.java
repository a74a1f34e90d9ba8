package wallctl.api.driver;

/**
 * What a frame says about the request that is waiting for an answer.
 *
 * @param kind what it says
 * @param reason the unit's own reason for saying no, in a few words; may be empty
 */
public record Verdict(Kind kind, String reason) {
  /** The frame is not about this request. */
  public static final Verdict UNRELATED = new Verdict(Kind.UNRELATED, "");

  /** The frame confirms the command, or carries the values of the read. */
  public static final Verdict ANSWER = new Verdict(Kind.ANSWER, "");

  /** The unit said no. With no reason, the operation's precondition is shown. */
  public static Verdict refused(String reason) {
    return new Verdict(Kind.REFUSED, reason);
  }

  /** The unit said that it did not act, and may if asked again within the time-out. */
  public static Verdict notNow(String reason) {
    return new Verdict(Kind.NOT_NOW, reason);
  }

  /** The kinds of verdict. */
  public enum Kind {
    /** See {@link Verdict#UNRELATED}. */
    UNRELATED,
    /** See {@link Verdict#ANSWER}. */
    ANSWER,
    /** See {@link Verdict#refused}. */
    REFUSED,
    /** See {@link Verdict#notNow}. */
    NOT_NOW
  }
}
