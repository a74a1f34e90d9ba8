package wallctl.driver.d6000;

import static wallctl.driver.d6000.Table.OUTPUTS;
import static wallctl.driver.d6000.Table.broken;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Rect;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;

/**
 * What the rules need to know of a unit now. With no unit to ask it has no values: every card then
 * counts as fitted, with the largest resolution.
 *
 * @param values what the read {@code status} gave
 */
record Status(Values values) {
  static final Status UNKNOWN = new Status(Values.none());

  private static final Duration POLL = Duration.ofSeconds(1);
  private static final int POLLS = 10;

  static Status of(Exchange unit) {
    return new Status(unit.lookUp("status", Values.none()));
  }

  /**
   * Waits until the unit has finished a command that it has echoed. Someone who asked for no echo
   * does not want to wait, and gets {@link #UNKNOWN} at once.
   */
  static Status whenIdle(Exchange unit) {
    if (!unit.canRead() || unit.settings().is("ack", "off")) {
      return UNKNOWN;
    }
    Status status = unlessRefused(unit);
    for (int polls = 0; !status.values.is("idle", "yes"); polls++) {
      if (polls == POLLS) {
        throw new Failure(
            Outcome.TIMEOUT,
            "The unit took the command, but was still busy after " + POLLS + "s. Read its status.");
      }
      unit.pause(POLL);
      status = unlessRefused(unit);
    }
    return status;
  }

  /** A unit may be too busy even to say so in its status. */
  private static Status unlessRefused(Exchange unit) {
    try {
      return of(unit);
    } catch (Failure e) {
      if (e.outcome() != Outcome.REFUSED) {
        throw e;
      }
      return UNKNOWN;
    }
  }

  boolean isKnown() {
    return !values.isEmpty();
  }

  boolean isOldFirmware() {
    return values.is("generation", "old");
  }

  boolean isFitted(String card) {
    return !values.is("fitted." + card, "no");
  }

  void requireFitted(String card) {
    if (!isFitted(card)) {
      throw broken("card", card, "that card is not fitted");
    }
  }

  /** The output cards that are fitted. */
  List<String> outputs() {
    return OUTPUTS.stream().filter(this::isFitted).toList();
  }

  /** The current preset of a card's bank. */
  Optional<Integer> preset(String card) {
    String name = Presets.current(card);
    return values.has(name) ? Optional.of(values.number(name)) : Optional.empty();
  }

  /** The size of an output card's picture. */
  Bounds resolution(String card) {
    return values.asMap().get("resolution." + card) instanceof String format
        ? new Bounds(Rect.parse(format), "the resolution of " + card)
        : Format.LARGEST;
  }
}
