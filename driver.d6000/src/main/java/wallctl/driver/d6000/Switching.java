package wallctl.driver.d6000;

import java.util.Optional;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Type;

/**
 * The commands that keep an input card busy. An echo alone may not mean that the card acted, so
 * each is held against the status that ends the wait. A code that the manual does not define
 * contradicts nothing.
 */
final class Switching {
  static final String MODE = "the unit is in switching mode";

  private Switching() {}

  static Values input(Exchange unit, Values arguments) {
    String source = arguments.text("source");
    String card = Inputs.cardOf(source);
    Values status = sendAndWait(unit, arguments, card);
    Optional<String> other = otherSource(status, "input." + card, source);
    if (other.isPresent()) {
      throw notTaken(
          "card %s is still on %s: it works only when %s".formatted(card, other.get(), MODE));
    }
    adviseOfSocket(unit, status, source);
    return Values.none();
  }

  static Values pip(Exchange unit, Values arguments) {
    String card = arguments.text("card");
    String opposite = arguments.is("state", "on") ? "off" : "on";
    if (sendAndWait(unit, arguments, card).is("pip" + Inputs.suffix(card), opposite)) {
      throw notTaken("the PIP of card %s is still %s".formatted(card, opposite));
    }
    return Values.none();
  }

  /** The manual does not say which source the status gives for a PIP that is not shown. */
  static Values pipInput(Exchange unit, Values arguments) {
    String source = arguments.text("source");
    String card = Inputs.cardOf(source);
    Values status = sendAndWait(unit, arguments, card);
    Optional<String> other = otherSource(status, "pip-input." + card, source);
    if (other.isEmpty()) {
      adviseOfSocket(unit, status, source);
    } else if (status.is("pip" + Inputs.suffix(card), "on")) {
      throw notTaken("the PIP of card %s is still on %s".formatted(card, other.get()));
    } else {
      unit.advise(
          "The status still gives %s for the PIP of card %s: check it once PIP is on."
              .formatted(other.get(), card));
    }
    return Values.none();
  }

  static Values vgaAuto(Exchange unit, Values arguments) {
    sendAndWait(unit, arguments, arguments.text("card"));
    return Values.none();
  }

  /** Gives the status once the unit is idle; no values if nothing waits for that. */
  private static Values sendAndWait(Exchange unit, Values arguments, String card) {
    unit.transmit(arguments);
    Status status = Status.whenIdle(unit);
    if (!status.isFitted(card)) {
      throw notTaken("input card " + card + " is not fitted");
    }
    return status.values();
  }

  /** The source that the status gives under a name, if that is not the wanted one. */
  private static Optional<String> otherSource(Values status, String name, String wanted) {
    return status.asMap().get(name) instanceof String live
            && !Inputs.isSameSource(Inputs.cardOf(wanted), live, wanted)
        ? Optional.of(live)
        : Optional.empty();
  }

  /** HDMI and VGA share a code, so only the argument as it was typed tells which was meant. */
  private static void adviseOfSocket(Exchange unit, Values status, String source) {
    String card = Inputs.cardOf(source);
    if (status.asMap().get("socket." + card) instanceof String live
        && Inputs.isSameSource(card, live, source)) {
      Object meant = unit.narrow("source", Type.choice("hdmi1", "vga1", "hdmi4", "vga2"), "");
      if (!meant.equals(live)) {
        unit.advise(
            "The socket of %s now carries %s: the two share it, and no command chooses between them."
                .formatted(meant, live));
      }
    }
  }

  private static Failure notTaken(String evidence) {
    return new Failure(Outcome.REFUSED, "The unit echoed the command, but " + evidence + ".");
  }
}
