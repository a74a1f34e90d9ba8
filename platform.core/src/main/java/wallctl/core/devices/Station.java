package wallctl.core.devices;

import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wallctl.api.Device;
import wallctl.api.Device.State;
import wallctl.api.Reading;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.core.Events;
import wallctl.core.line.Client;
import wallctl.core.line.Job;
import wallctl.core.line.Line;
import wallctl.core.store.Definition;
import wallctl.core.store.Settings;
import wallctl.engine.Knowledge;
import wallctl.engine.Report;
import wallctl.engine.Terms;

/** A device while the platform runs. It outlives its driver, its line and changes to its file. */
final class Station implements Client {

  final Health health = new Health();
  final Knowledge knowledge;
  private final Events events;
  private final Duration firstPoll;
  private final BooleanSupplier starting;
  private final StateLog log = new StateLog();
  private volatile Plan plan;
  private volatile List<Station> twins = List.of();

  /**
   * The driver's keys when they were last valid. They say which unit, or which cards, are meant.
   */
  private Values lastKeys = Values.none();

  private @Nullable Device published;

  private volatile boolean retired;

  Station(Plan plan, Events events, Duration firstPoll, BooleanSupplier starting) {
    this.starting = starting;
    this.plan = plan;
    this.events = events;
    this.firstPoll = firstPoll;
    this.knowledge =
        new Knowledge(
            InstantSource.system(),
            (changed, forgotten) -> events.values(name(), changed, forgotten));
    restart();
  }

  String name() {
    return plan.definition().name();
  }

  Plan plan() {
    return plan;
  }

  /** Takes on a new plan. What was queued for another unit or another line is not sent. */
  void follow(Plan next) {
    Plan was = plan;
    plan = next;
    Values keys = next.settings().map(Settings::forDriver).orElse(Values.none());
    boolean otherUnit =
        !was.definition().driver().equals(next.definition().driver())
            || !was.definition().value("port").equals(next.definition().value("port"))
            || !keys.only(
                    key ->
                        !key.equals("ack")
                            && lastKeys.has(key)
                            && !lastKeys.is(key, keys.text(key)))
                .isEmpty();
    lastKeys = keys.isEmpty() ? lastKeys : keys;
    if (otherUnit) {
      knowledge.forgetValues();
    }
    if (otherUnit || !was.line().equals(next.line())) {
      String why =
          next.obstacle()
              .map(Plan.Obstacle::reason)
              .orElse("The device was changed before this was sent.");
      was.line().ifPresent(line -> line.withdraw(this, why));
      restart();
    } else if (!was.dialect().equals(next.dialect())) {
      knowledge.forgetFacts();
      next.line().ifPresent(Line::advance);
    }
    if (!was.definition().equals(next.definition())) {
      next.pollInterval().ifPresent(interval -> health.hasten(System.nanoTime(), interval));
    }
  }

  /** Ends the device: nothing more is sent for it. */
  void retire() {
    follow(
        plan.on(Optional.empty(), plan.company(), plan.simulated())
            .hindered(State.DISABLED, "The device was removed."));
    retired = true;
  }

  /**
   * Notes which devices of its line have units that its own commands reach, or the other way round.
   */
  void findTwinsAmong(List<Station> neighbours) {
    List<Station> found = new ArrayList<>();
    for (Station other : neighbours) {
      if (!other.equals(this) && plan.reaches(other.plan)) {
        found.add(other);
      }
    }
    twins = found;
  }

  /** Starts again with a unit that has not been heard from. */
  void restart() {
    knowledge.forgetFacts();
    health.reset(System.nanoTime() + firstPoll.toNanos());
  }

  Device snapshot() {
    return snapshot(knowledge.readings());
  }

  private Device snapshot(Map<String, Reading> values) {
    Plan now = plan;
    Plan.Obstacle status =
        now.obstacle()
            .or(
                () ->
                    now.line()
                        .flatMap(line -> line.link().problem())
                        .map(why -> new Plan.Obstacle(State.NO_PORT, why)))
            .orElseGet(() -> reachability(now));
    Definition definition = now.definition();
    return new Device(
        definition.name(),
        definition.driver(),
        definition.value("port"),
        status.state(),
        status.reason(),
        now.simulated(),
        definition.groups(),
        now.settings().map(Settings::values).orElse(Values.none()),
        values);
  }

  private Plan.Obstacle reachability(Plan now) {
    State state = health.state();
    String reason =
        switch (state) {
          case ONLINE -> "The unit answers.";
          case NO_ANSWER ->
              "The unit does not answer. Check the power, the cable, the baud rate and the address.";
          default -> {
            if (now.company() == Terms.Company.CROWDED) {
              yield "Its address reaches several units, so no answer is asked for.";
            }
            yield now.pollInterval().isPresent()
                ? "The unit has not been heard from yet."
                : "It is not polled. A command will show whether the unit answers.";
          }
        };
    return new Plan.Obstacle(state, reason);
  }

  /** Tells listeners of a change. */
  synchronized void publish() {
    Device now = snapshot(Map.of());
    if (!retired && !Objects.equals(published, now)) {
      published = now;
      Device whole = snapshot();
      events.tell(listener -> listener.deviceChanged(whole));
    }
    // At start-up the core may be there before a device's transport, which is not worth a warning.
    boolean lacksTransport = now.state() == State.NO_PORT && plan.line().isEmpty();
    if (!retired && !(lacksTransport && starting.getAsBoolean())) {
      log.note(now);
    }
  }

  @Override
  public boolean isReady() {
    return plan.dialect().isPresent();
  }

  @Override
  public boolean isSilent() {
    return health.state() == State.NO_ANSWER;
  }

  @Override
  public Result finish(Job job, Report report) {
    State was = health.state();
    if (job.unit().equals(plan.unit())) {
      health.note(report, job.priority() == Job.Priority.POLL, System.nanoTime());
    }
    if (report.contact() == Report.Contact.SILENT) {
      knowledge.forgetFacts();
    }
    if (report.changed()) {
      for (Station twin : twins) {
        twin.knowledge.forgetValues();
        twin.health.pollSoon(System.nanoTime());
      }
    }
    if (health.state() != was) {
      publish();
    }
    return result(report);
  }

  Result result(Report report) {
    return report.result(name(), plan.simulated());
  }

  @Override
  public void trace(Job job, boolean outgoing, byte[] bytes, Supplier<String> meaning) {
    events.traffic(name(), outgoing, job.priority() == Job.Priority.POLL, bytes, meaning);
  }
}
