package wallctl.web.http;

import java.util.function.Supplier;
import wallctl.api.Failure;
import wallctl.api.Outcome;

/** Ends a request as {@code invalid}, with a status that says more than 400. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  Rejection(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  /** A 404 with a sentence. */
  public static Rejection notFound(String message) {
    return new Rejection(404, message);
  }

  /** What a service finds by name; its {@link Failure} for an unknown name becomes a 404. */
  public static <T> T unlessFound(Supplier<T> search) {
    try {
      return search.get();
    } catch (Failure e) {
      throw e.outcome() == Outcome.INVALID ? notFound(e.getMessage()) : e;
    }
  }

  Reply reply() {
    return Reply.invalid(status, String.valueOf(getMessage()));
  }
}
