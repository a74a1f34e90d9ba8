package wallctl.core.devices;

import java.time.Duration;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Probe;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.core.Events;
import wallctl.core.Threads;
import wallctl.core.drivers.Catalog;
import wallctl.core.line.Client;
import wallctl.core.line.Job;
import wallctl.core.line.Line;
import wallctl.core.store.Settings;
import wallctl.engine.Call;
import wallctl.engine.Conversation;
import wallctl.engine.Dialect;
import wallctl.engine.Knowledge;
import wallctl.engine.Report;
import wallctl.engine.Terms;

/** A probe: a user of a line that is no device, and of whose units nothing is kept. */
final class Visit implements Probe, Client {
  private static final Duration OPENING = Duration.ofSeconds(5);

  private final Line line;
  private final Catalog catalog;
  private final Events events;
  private final Runnable leave;

  Visit(Line line, Catalog catalog, Events events, Runnable leave) {
    this.line = line;
    this.catalog = catalog;
    this.events = events;
    this.leave = leave;
  }

  /** This, once its port is open. */
  Probe opened() {
    boolean tried = Threads.await(line.link().tried(), OPENING);
    Optional<String> problem =
        tried ? line.link().problem() : Optional.of("The port " + port() + " did not open.");
    if (problem.isPresent()) {
      close();
      throw new Failure(Outcome.OFFLINE, problem.get());
    }
    return this;
  }

  @Override
  public CompletableFuture<Result> read(String driver, Map<String, String> keys, Request read) {
    return DeviceService.guarded(
        port(),
        () -> {
          Dialect dialect = catalog.require(driver);
          Settings settings = Settings.of(keys, dialect);
          Call call = Call.read(dialect, read);
          Terms terms =
              new Terms(
                  settings.forDriver(),
                  line.link().baud(),
                  settings.timeout(),
                  settings.retries(),
                  Terms.Company.SHARED,
                  (key, value) -> {});
          Knowledge unkept = new Knowledge(InstantSource.system(), (changed, forgotten) -> {});
          String unit =
              Plan.unit(dialect.family().id(), Optional.of(settings.forDriver().number("address")));
          Job job =
              new Job(
                  this,
                  unit,
                  Job.Priority.BULK,
                  turn -> new Conversation(dialect, terms, turn, unkept, turn.debts()).run(call));
          line.submit(job);
          return job.result();
        });
  }

  @Override
  public void close() {
    line.withdraw(this, "The probe was closed.");
    leave.run();
  }

  @Override
  public boolean isReady() {
    return true;
  }

  @Override
  public boolean isSilent() {
    return false;
  }

  @Override
  public Result finish(Job job, Report report) {
    return report.result(port(), line.link().transport().isSimulated());
  }

  @Override
  public void trace(Job job, boolean outgoing, byte[] bytes, Supplier<String> meaning) {
    events.traffic(port(), outgoing, false, bytes, meaning);
  }

  private String port() {
    return line.link().port();
  }
}
