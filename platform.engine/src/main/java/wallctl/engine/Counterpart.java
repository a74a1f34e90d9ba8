package wallctl.engine;

import java.time.Duration;
import java.util.Optional;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;

/** Where a procedure's frames go: to a unit, or onto a list that is printed. */
interface Counterpart {
  /** Puts a question, and gives the values of its answer. */
  Values ask(Question question);

  /** Why there is no unit to read, in a sentence; nothing if there is one. */
  Optional<String> whyUnreadable();

  /** Whether the frames of a read may be put, if only to be printed. */
  boolean takesReads();

  /** See {@link Exchange#pause}. */
  void pause(Duration time);

  /** How many commands the unit may have acted on so far. */
  int changes();

  /** How many of those it confirmed. */
  int confirmations();
}
