package wallctl.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.text.Words;

/** What a command does to the values that are known of a unit. */
final class Effect {
  private final Operation command;
  private final Values arguments;
  private final List<Field> selectors = new ArrayList<>();
  private final String where;
  private final Values set;

  /**
   * Works it out from the table.
   *
   * @param stated what its procedure told {@link Exchange#willSet}, if anything
   */
  Effect(Operation command, Values arguments, Values stated) {
    this.command = command;
    this.arguments = arguments;
    for (Field field : command.parameters()) {
      if (field.isSelector()) {
        selectors.add(field);
      }
    }
    this.where = suffix(selectors, arguments);
    Values own = stated.isEmpty() ? setBy(command, arguments) : stated;
    this.set = command.is(Operation.Flag.SETTING) ? own : Values.none();
  }

  /** The values that are known once the unit has confirmed it. */
  Values known() {
    if (!isPlain(command, arguments)) {
      return Values.none();
    }
    return where.isEmpty() ? set : set.renamed(name -> name + where);
  }

  /** A value of one channel and the value of all channels outdate each other. */
  boolean outdates(String name) {
    for (String value : set.asMap().keySet()) {
      String placed = value.concat(where);
      if (Words.covers(placed, name)
          || Words.covers(name, placed)
          || mayMean(name, value)
          || mayMean(name, command.name())) {
        return true;
      }
    }
    return command.is(Operation.Flag.RESETS);
  }

  /** Whether a parameter of a setting is a value that it sets, and not where or how it is set. */
  static boolean isKept(Field parameter) {
    return !parameter.isSelector() && parameter.fallback().isEmpty();
  }

  /** Whether a setting is made in the usual way, and not staged, say. */
  static boolean isPlain(Operation command, Values arguments) {
    for (Field field : command.parameters()) {
      if (!field.isSelector() && !isKept(field) && !isDefault(field, arguments)) {
        return false;
      }
    }
    return true;
  }

  static boolean isDefault(Field field, Values arguments) {
    return !arguments.has(field.name())
        || field.fallback().equals(Optional.of(arguments.get(field.name())));
  }

  /** What the selectors add to the name of a value. */
  static String suffix(List<Field> selectors, Values arguments) {
    String suffix = "";
    for (Field field : selectors) {
      suffix = isDefault(field, arguments) ? suffix : suffix + "." + arguments.get(field.name());
    }
    return suffix;
  }

  private static Values setBy(Operation command, Values arguments) {
    List<String> kept = new ArrayList<>();
    for (Field field : command.parameters()) {
      if (isKept(field)) {
        kept.add(field.name());
      }
    }
    Values set = Values.none();
    for (String name : kept) {
      if (arguments.has(name)) {
        set =
            set.with(
                kept.size() == 1 ? command.name() : command.name() + "." + name,
                arguments.get(name));
      }
    }
    return set;
  }

  /**
   * Whether a name may stand for a value at the place that the arguments select. A selector that
   * either of them leaves out, such as the current preset, may be the one that the other gives.
   */
  private boolean mayMean(String name, String value) {
    if (name.equals(value) || !Words.covers(value, name)) {
      return false;
    }
    Deque<String> parts =
        new ArrayDeque<>(List.of(name.substring(value.length() + 1).split("\\.", -1)));
    for (Field selector : selectors) {
      boolean open = selector.isOptional() && selector.fallback().isEmpty();
      if (!parts.isEmpty() && maySelect(parts.element(), selector)) {
        parts.remove();
      } else if (!open && !isDefault(selector, arguments)) {
        return false;
      }
    }
    return parts.isEmpty();
  }

  private boolean maySelect(String part, Field selector) {
    return arguments.has(selector.name())
        ? arguments.is(selector.name(), part)
        : selector.type().parse(part).isPresent();
  }
}
