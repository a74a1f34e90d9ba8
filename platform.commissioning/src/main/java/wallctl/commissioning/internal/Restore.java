package wallctl.commissioning.internal;

import static wallctl.api.driver.Operation.Flag.DESTRUCTIVE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.Inventory.Step;
import wallctl.commissioning.Backups.Difference;

/** Goes through a driver's steps once, and sends those whose values differ. */
final class Restore {
  private final Unit unit;
  private final Snapshot file;
  private final List<Step> steps;
  private final boolean readable;

  /**
   * The file's values, and the unit's own where the file is silent: a reset must not lose those.
   */
  private final Values target;

  /** The values that reads may show although the unit has not applied them. */
  private final Set<String> staged;

  /** The same, if a restore that was cut short may have left them so. */
  private final Set<String> doubted;

  private final List<Request> commands = new ArrayList<>();
  private final Set<String> advice = new LinkedHashSet<>();
  private final Map<String, Result> failures = new LinkedHashMap<>();

  /** The latest that is known of each value. */
  private Values latest;

  /** Those of them that still hold. */
  private Values present;

  private boolean unconfirmed;

  /**
   * Prepares a restore.
   *
   * @param before the unit's settings; of a unit that cannot be read they are not trusted
   * @param resuming whether an earlier restore was cut short
   */
  Restore(Unit unit, Snapshot before, Snapshot file, boolean resuming) {
    this.unit = unit;
    this.file = file;
    this.steps = unit.catalogue().inventory().steps();
    this.readable = unit.catalogue().isReadable();
    this.target =
        readable
            ? before.values().only(name -> !file.readOnly().has(name)).with(file.values())
            : file.values();
    this.latest = readable ? before.all() : Values.none();
    this.staged =
        steps.stream()
            .filter(Step::staged)
            .flatMap(step -> step.names().stream())
            .collect(Collectors.toSet());
    this.doubted = resuming ? staged : Set.of();
    this.present = latest.only(name -> !doubted.contains(name));
  }

  /** The commands so far. */
  List<Request> commands() {
    return commands;
  }

  /** What the commands had to say, such as that the unit must be restarted. */
  Set<String> advice() {
    return advice;
  }

  /** Whether a command went out with no echo asked for. */
  boolean isUnconfirmed() {
    return unconfirmed;
  }

  /** Whether the unit refused a command. */
  boolean wasRefused() {
    return failures.values().stream().anyMatch(result -> result.outcome() == Outcome.REFUSED);
  }

  /** Whether a staged step failed, so that reads may show what the unit has not applied. */
  boolean isStagedInPart() {
    return !Collections.disjoint(staged, failures.keySet());
  }

  /** Lists the commands without sending them. What a step disturbs is taken to differ after it. */
  void rehearse() {
    for (Step step : steps) {
      if (isDue(step)) {
        commands.addAll(commandsOf(step));
        forget(step);
      }
    }
  }

  /**
   * Sends the commands.
   *
   * @throws Failure if it is interrupted, the unit is lost, or a destructive command fails
   */
  void run() {
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (isDue(step)) {
        send(
            step,
            "Restoring %s, step %s of %s".formatted(unit.device().name(), i + 1, steps.size()));
        forget(step);
        Values fresh = unit.read(step.disturbs(), "Rereading");
        latest = latest.with(fresh);
        present = present.with(fresh.only(name -> !doubted.contains(name)));
      }
    }
  }

  /**
   * Reads the unit back, and gives the values that did not take.
   *
   * @throws Failure if it cannot be read
   */
  List<Difference> verify() {
    Values now = readable ? unit.read(name -> true, "Checking") : file.values();
    // Where no read can prove a value, a command that failed leaves it unknown.
    Values proven =
        now.only(name -> !failures.containsKey(name) || (readable && !staged.contains(name)));
    return file.differencesOf(proven).stream()
        .filter(Difference::restorable)
        .map(this::withReason)
        .toList();
  }

  private Difference withReason(Difference missed) {
    String reason =
        Optional.ofNullable(failures.get(missed.name())).map(Result::message).orElse("");
    return new Difference(missed.name(), missed.unit(), missed.file(), true, reason);
  }

  private boolean isDue(Step step) {
    return step.names().stream().anyMatch(this::differs);
  }

  private boolean differs(String name) {
    return target.has(name) && !present.is(name, target.text(name));
  }

  private List<Request> commandsOf(Step step) {
    try {
      return step.commands().apply(present, latest.with(target));
    } catch (NoSuchElementException incomplete) {
      fail(
          step,
          unit.result(
              Outcome.INVALID,
              "It is set together with a value that neither the file nor the unit gives."));
      return List.of();
    }
  }

  private void send(Step step, String doing) {
    for (Request command : commandsOf(step)) {
      commands.add(command);
      Result result = unit.send(command, doing);
      unconfirmed |= result.outcome() == Outcome.SENT;
      if (result.outcome().isFailure()) {
        fail(step, result);
        if (isFatal(command, result)) {
          throw new Failure(result.outcome(), unit.device().name() + ": " + result.message());
        }
        return;
      } else if (!result.message().isEmpty()) {
        advice.add(result.message());
      }
    }
  }

  /**
   * A unit with no refusal frame is silent about what it does not take, but still answers reads.
   */
  private boolean isFatal(Request command, Result result) {
    return result.outcome() == Outcome.OFFLINE
        || unit.catalogue().family().command(command.name()).is(DESTRUCTIVE)
        || (result.outcome() == Outcome.TIMEOUT && !unit.answers());
  }

  private void fail(Step step, Result result) {
    step.names().stream().filter(this::differs).forEach(name -> failures.put(name, result));
  }

  private void forget(Step step) {
    Set<String> own = Set.copyOf(step.names());
    present = present.only(name -> own.contains(name) || !step.disturbs().test(name));
  }
}
