package wallctl.core.devices;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.core.drivers.Catalog;
import wallctl.core.line.Job;
import wallctl.core.line.Turn;
import wallctl.core.store.DeviceFolder;
import wallctl.core.store.Settings;
import wallctl.engine.Call;
import wallctl.engine.Conversation;
import wallctl.engine.Dialect;
import wallctl.engine.Report;
import wallctl.engine.Terms;

/** Turns what is asked of a device into a job on its line. */
final class Dispatcher {
  private final Catalog catalog;
  private final DeviceFolder folder;

  Dispatcher(Catalog catalog, DeviceFolder folder) {
    this.catalog = catalog;
    this.folder = folder;
  }

  CompletableFuture<Result> send(Station station, Request command) {
    return call(station, command, dialect -> Call.command(dialect, command));
  }

  CompletableFuture<Result> read(Station station, Request read) {
    return call(station, read, dialect -> Call.read(dialect, read));
  }

  CompletableFuture<Result> readEveryday(Station station) {
    return submit(
        station, Job.Priority.OPERATOR, Optional.empty(), (dialect, talk) -> talk.readEveryday());
  }

  CompletableFuture<Result> raw(Station station, byte[] frame) {
    return submit(
        station, Job.Priority.OPERATOR, Optional.empty(), (dialect, talk) -> talk.raw(frame));
  }

  /** Starts a round of polling if one is due. Each read is a job, so requests can come between. */
  void poll(Station station) {
    Plan plan = station.plan();
    Duration interval = plan.pollInterval().orElse(null);
    if (interval != null
        && plan.line().filter(line -> line.link().problem().isEmpty()).isPresent()
        && station.health.beginRound(System.nanoTime(), interval)) {
      poll(station, plan.dialect().orElseThrow().family().everyday(), interval);
    }
  }

  private void poll(Station station, List<String> reads, Duration interval) {
    CompletableFuture<?> unused =
        submit(
                station,
                Job.Priority.POLL,
                Optional.empty(),
                (dialect, talk) -> talk.run(Call.everyday(dialect, reads.get(0))))
            .thenAccept(
                result -> {
                  if (result.outcome() == Outcome.OK
                      && reads.size() > 1
                      && !station.health.isRoundOvertaken()) {
                    poll(station, reads.subList(1, reads.size()), interval);
                  } else {
                    station.health.endRound(result.outcome(), System.nanoTime(), interval);
                  }
                });
  }

  /** A request is checked at once, and again if another driver has taken over when it runs. */
  private CompletableFuture<Result> call(
      Station station, Request request, Function<Dialect, Call> check) {
    Optional<Dialect> checker = station.plan().dialect();
    Optional<Call> checked;
    try {
      checked = checker.map(check);
    } catch (Failure e) {
      return ended(station, e.outcome(), e.getMessage());
    }
    return submit(
        station,
        request.isBulk() ? Job.Priority.BULK : Job.Priority.OPERATOR,
        checked,
        (dialect, talk) ->
            talk.run(
                checker.equals(Optional.of(dialect))
                    ? checked.orElseThrow()
                    : check.apply(dialect)));
  }

  private CompletableFuture<Result> submit(
      Station station,
      Job.Priority priority,
      Optional<Call> call,
      BiFunction<Dialect, Conversation, Report> work) {
    Plan plan = station.plan();
    if (plan.line().isEmpty()) {
      return ended(station, Outcome.OFFLINE, plan.obstacle().orElseThrow().reason());
    }
    Job job = new Job(station, plan.unit(), priority, turn -> run(station, plan, turn, work));
    call.ifPresent(job::carrying);
    plan.line().get().submit(job);
    return job.result();
  }

  private Report run(
      Station station, Plan queued, Turn turn, BiFunction<Dialect, Conversation, Report> work) {
    Plan plan = station.plan();
    if (!plan.line().equals(queued.line()) || !plan.unit().equals(queued.unit())) {
      return Report.of(Outcome.OFFLINE, "The device was changed before this was sent.");
    }
    String id = plan.definition().driver();
    Dialect dialect =
        turn.unwatched(() -> catalog.borrow(id, turn.job().ended(), Fleet.DRIVER_GRACE))
            .orElseThrow(() -> new Failure(Outcome.OFFLINE, "The driver " + id + " was removed."));
    Settings settings = plan.settings().orElseThrow();
    Terms terms =
        new Terms(
            plan.dialect().equals(Optional.of(dialect))
                ? settings.forDriver()
                : dialect.defaults().with(settings.forDriver()),
            settings.baud(),
            settings.timeout(),
            turn.job().priority() == Job.Priority.POLL ? 0 : settings.retries(),
            plan.company(),
            (key, value) -> turn.unwatched(() -> store(station, key, value)));
    return work.apply(
        dialect, new Conversation(dialect, terms, turn, station.knowledge, turn.debts()));
  }

  private boolean store(Station station, String key, String value) {
    folder.change(station.name(), Map.of(key, value));
    return true;
  }

  private static CompletableFuture<Result> ended(Station station, Outcome outcome, String message) {
    return CompletableFuture.completedFuture(station.result(Report.of(outcome, message)));
  }
}
