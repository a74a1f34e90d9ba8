package wallctl.api.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import wallctl.api.Failure;
import wallctl.api.Request;
import wallctl.api.Values;

/**
 * What a backup of one unit holds, and the safe order in which to put it back.
 *
 * <pre>{@code
 * new Inventory()
 *     .page(Request.of("settings"))
 *     .step(Step.setting("resolution").disturbing(name -> true))
 *     .step(Step.setting("brightness"))
 *     .unreadable("The presets.")
 * }</pre>
 *
 * A value that no step sets is kept as read-only. The names are in users' files, so a later version
 * of a driver must keep them. Not thread-safe: a driver makes a new one each time.
 */
public final class Inventory {
  private final List<Page> pages = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<String> unreadable = new ArrayList<>();

  /** An empty one. With no pages, a backup holds what the unit last confirmed. */
  public Inventory() {}

  /** Adds a read, whose values keep their names. */
  public Inventory page(Request read) {
    return page(read, name -> name);
  }

  /** Adds a read; see {@link Page}. */
  public Inventory page(Request read, UnaryOperator<String> naming) {
    pages.add(new Page(read, naming));
    return this;
  }

  /** Adds the next step of a restore. */
  public Inventory step(Step step) {
    steps.add(step);
    return this;
  }

  /** Adds a {@link Step#setting} for each name. */
  public Inventory settings(String... names) {
    Stream.of(names).map(Step::setting).forEach(steps::add);
    return this;
  }

  /** Adds a limit on a value that its type cannot state; see {@link Rule}. */
  public Inventory rule(String name, Consumer<Values> check, String... others) {
    rules.add(new Rule(name, List.of(others), check));
    return this;
  }

  /** Says what the unit holds and no read returns, in sentences. */
  public Inventory unreadable(String... sentences) {
    unreadable.addAll(List.of(sentences));
    return this;
  }

  /** The reads, in order. */
  public List<Page> pages() {
    return List.copyOf(pages);
  }

  /** The steps, in order. */
  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** The rules. */
  public List<Rule> rules() {
    return List.copyOf(rules);
  }

  /** See {@link #unreadable}. */
  public List<String> gaps() {
    return List.copyOf(unreadable);
  }

  /**
   * A read whose values a backup holds.
   *
   * @param read one of those that users see, with its arguments
   * @param naming gives a value of the reply its name in the backup, or empty text to leave it out
   */
  public record Page(Request read, UnaryOperator<String> naming) {}

  /**
   * A limit on a value. A file that breaks it is refused, and a unit's own value that breaks it is
   * kept as read-only.
   *
   * @param name the value
   * @param others the values that the limit depends on; it is checked only where all are known
   * @param check throws {@link Failure#invalid} if the limit is broken
   */
  public record Rule(String name, List<String> others, Consumer<Values> check) {}

  /**
   * Commands that set some values, and are sent if one of those differs. The first that fails ends
   * the step; if it is destructive, it ends the restore.
   *
   * @param names the values
   * @param commands makes them from what the unit is known to have (first) and what it should have
   * @param disturbs tells the other values that they may change, which are then read again
   * @param staged whether reads may show the values before the last command applies them, so that
   *     all must be sent again after an interruption
   */
  public record Step(
      List<String> names,
      BiFunction<Values, Values, List<Request>> commands,
      Predicate<String> disturbs,
      boolean staged) {
    /** Copies the list. */
    public Step {
      names = List.copyOf(names);
    }

    /** A step that disturbs nothing and is not staged. */
    public static Step of(List<String> names, BiFunction<Values, Values, List<Request>> commands) {
      return new Step(names, commands, name -> false, false);
    }

    /** One command, which takes the values in order after the arguments that it has. */
    public static Step sending(Request command, String... names) {
      List<String> values = List.of(names);
      return of(
          values,
          (present, wanted) ->
              List.of(
                  Request.of(
                      command.name(),
                      Stream.concat(command.arguments().stream(), values.stream().map(wanted::text))
                          .toList())));
    }

    /** The command that is named as its one value. */
    public static Step setting(String name) {
      return sending(Request.of(name), name);
    }

    /** This step, with the values that it may change besides its own. */
    public Step disturbing(Predicate<String> others) {
      return new Step(names, commands, others, staged);
    }

    /** This step, as one that is staged. */
    public Step asStaged() {
      return new Step(names, commands, disturbs, true);
    }
  }
}
