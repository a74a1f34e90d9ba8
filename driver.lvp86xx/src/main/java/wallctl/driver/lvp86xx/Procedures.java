package wallctl.driver.lvp86xx;

import static wallctl.driver.lvp86xx.Types.CHANNELS;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;

/** What the table of commands cannot say: which rules apply, and what is read before a change. */
final class Procedures {
  private Procedures() {}

  static Values route(Exchange unit, Values arguments) {
    Values named = Rules.requireChannels(arguments, "route needs");
    Card card = Card.one(unit, arguments);
    Rules.requirePresets(card, arguments, "preset");
    Values frame = card.withPreset(arguments);
    Values routes = named;
    boolean fillsIn = !isComplete(named) || named.asMap().containsValue("off");
    if (fillsIn) {
      routes = reroute(card.lookUp("route", frame.only("preset"::equals)).under("route."), named);
    }
    unit.willSet(routes.renamed(channel -> "route." + channel));
    card.transmit(frame.with(routes.under("ch").renamed(n -> "map" + n)));
    if (fillsIn) {
      adviseOfWaitingChanges(unit, arguments);
    }
    return Values.none();
  }

  /** The present routes, changed by those that are named; {@code off} keeps a channel's port. */
  private static Values reroute(Values present, Values named) {
    Values routes = present.with(named);
    for (String channel : CHANNELS) {
      if (named.is(channel, "off")) {
        if (!present.has(channel) || !Types.ROUTE.defines(present.get(channel))) {
          throw Failure.invalid(
              "The port of %s is not known, so off cannot keep it. Give it, as in %1$s=2-off."
                  .formatted(channel));
        }
        routes = routes.with(channel, present.text(channel).charAt(0) + "-off");
      }
    }
    List<String> missing = CHANNELS.stream().filter(Predicate.not(routes::has)).toList();
    if (!missing.isEmpty()) {
      throw Failure.invalid(
          "There is no unit to ask. Give the routes to keep: " + String.join(", ", missing) + ".");
    }
    return routes;
  }

  static Values layers(Exchange unit, Values arguments) {
    Card card = Card.one(unit, arguments);
    Rules.requirePresets(card, arguments, "preset");
    if (arguments.has("mode")) {
      Rules.requireStatus(
          card, "config-mode", arguments.text("mode"), "mode must be the card's config mode");
    }
    Values frame = card.complete(card.withPreset(arguments), "mode", "config-mode");
    if (!frame.has("transition") && unit.canRead()) {
      Values layers = card.read("layers", Values.none());
      frame = frame.with("transition", layers.get("layers.transition." + frame.get("preset")));
    }
    unit.willSet(frame.only(Set.of("order", "transition")::contains).renamed(n -> "layers." + n));
    return card.transmit(frame);
  }

  static Values setId(Exchange unit, Values arguments) {
    if (!unit.isAlone()) {
      throw Failure.invalid(
          "set-id goes to address 0, which every unit hears, so this must be the only device on its line.");
    }
    Values settings = unit.settings();
    boolean leavesCardsBehind = arguments.has("card") && Card.fitted(settings).size() > 1;
    if (leavesCardsBehind && unit.canRead() && !settings.is("address", arguments.text("id"))) {
      throw Failure.invalid(
          "All cards of a unit must have the same id. Leave out card, or give id=%s."
              .formatted(settings.get("address")));
    }
    Card.transmitToAll(unit, arguments, card -> arguments.with("address", 0));
    unit.store("address", arguments.get("id"));
    return Values.none();
  }

  static Values presetRecall(Exchange unit, Values arguments) {
    return Card.transmitToAll(
        unit,
        arguments,
        card -> {
          // A recall that asks for no echo must also work on a line that brings no answers.
          if (isConfirmed(unit)) {
            Rules.requirePresets(card, arguments, "preset");
          }
          return arguments;
        });
  }

  static Values window(Exchange unit, Values arguments) {
    Card card = Card.one(unit, arguments);
    Rules.requireFit(card, arguments.rect("rect"));
    Rules.requirePresets(card, arguments, "preset");
    return card.transmit(card.withPreset(arguments));
  }

  static Values blend(Exchange unit, Values arguments) {
    Card card = Card.one(unit, arguments);
    card.transmit(arguments);
    if (isConfirmed(unit)) {
      Values bands = card.read("blend", Values.none());
      for (String parameter : List.of("start", "ramp", "axis")) {
        Object actual = bands.get("blend." + parameter + "." + arguments.get("port"));
        if (!actual.equals(arguments.get(parameter))) {
          throw new Failure(
              Outcome.ERROR,
              "The unit confirmed blend, but %s reads back %s=%s, not %s. Check the wall."
                  .formatted(card, parameter, actual, arguments.get(parameter)));
        }
      }
    }
    return Values.none();
  }

  static Values clockFallback(Exchange unit, Values arguments) {
    Card card = Card.one(unit, arguments);
    if (arguments.is("state", "on") && card.autoCheck().equals(Optional.of("off"))) {
      unit.advise("The fallback has no effect until auto-check is on.");
    }
    return card.transmit(arguments);
  }

  static Values frameSync(Exchange unit, Values arguments) {
    Values named = Rules.requireChannels(arguments, "frame-sync needs");
    Card card = Card.one(unit, arguments);
    boolean locks = named.asMap().values().stream().anyMatch(port -> !port.equals("off"));
    if (locks && card.status("clock").equals(Optional.of("crystal"))) {
      unit.advise("Frame sync has no effect until the clock comes from an input.");
    }
    return card.transmit(kept(card, "sync", "frame-sync.", arguments));
  }

  static Values border(Exchange unit, Values arguments) {
    return Card.transmitToOne(
        unit,
        Rules.requireBothOrNeither(arguments, "color", "size")
            ? arguments.with("look", "given")
            : arguments.with("look", "stored").with("color", "000000").with("size", 0));
  }

  static Values preview(Exchange unit, Values arguments) {
    boolean given = Rules.requireBothOrNeither(arguments, "x", "y");
    Card card = Card.one(unit, arguments);
    if (arguments.number("mode") != 0) {
      Rules.requireStatus(card, "config-mode", "6", "preview needs config mode 6");
    }
    return card.transmit(
        given
            ? arguments.with("offsets", "given")
            : arguments.with("offsets", "stored").with("x", 0).with("y", 0));
  }

  static Values applyWindows(Exchange unit, Values arguments) {
    Card card = Card.one(unit, arguments);
    if (arguments.has("preset")) {
      Rules.requireStatus(
          card, "preset-recall", arguments.text("preset"), "preset must be the current preset");
    }
    return card.transmit(card.withPreset(arguments));
  }

  static Values presetCopy(Exchange unit, Values arguments) {
    if (arguments.number("from") == arguments.number("to")) {
      throw Failure.invalid("from and to must be two different presets.");
    }
    return Card.transmitToAll(
        unit,
        arguments,
        card -> {
          Rules.requirePresets(card, arguments, "from", "to");
          return arguments;
        });
  }

  static Values brightness(Exchange unit, Values arguments) {
    Values level =
        arguments.has("level") ? Types.each("ch", n -> arguments.get("level")) : Values.none();
    Values frame = level.with(arguments);
    Values named = Rules.requireChannels(frame, "brightness needs level, or");
    unit.willSet(
        Reads.shared("brightness", named).with(named.renamed(channel -> "brightness." + channel)));
    Card.transmitToAll(unit, arguments, card -> kept(card, "brightness", "brightness.", frame));
    if (!isComplete(frame)) {
      adviseOfWaitingChanges(unit, arguments);
    }
    return Values.none();
  }

  /** No read shows a change that waits for the sync line, so a frame filled from one undoes it. */
  private static void adviseOfWaitingChanges(Exchange unit, Values arguments) {
    if (arguments.is("sync", "line")) {
      unit.advise(
          "What was left out is sent as the card has it now, which undoes any change to it that still waits for the line: give all changes for one line in one command.");
    }
  }

  /** The arguments, with the channels that they leave out as a read gives them under a prefix. */
  private static Values kept(Card card, String read, String prefix, Values arguments) {
    return isComplete(arguments)
        ? arguments
        : card.lookUp(read, Values.none()).under(prefix).with(arguments);
  }

  private static boolean isComplete(Values channels) {
    return CHANNELS.stream().allMatch(channels::has);
  }

  /** Whether there is a unit, and it is asked to confirm. */
  private static boolean isConfirmed(Exchange unit) {
    return unit.canRead() && unit.settings().is("ack", "on");
  }
}
