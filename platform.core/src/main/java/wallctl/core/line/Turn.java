package wallctl.core.line;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Values;
import wallctl.engine.Debts;
import wallctl.engine.Report;
import wallctl.engine.Wire;

/**
 * A job that has started: its way to the port, and the means to see that it is stuck. It keeps to
 * the session that it started in, so nothing of it is sent after a reconnection.
 */
public final class Turn implements Wire {
  private enum Activity {
    COMPUTING,
    WRITING,
    WAITING
  }

  private static final Duration STUCK = Duration.ofSeconds(2);

  final Job job;
  private final Line line;
  private final Session session;
  private final Semaphore granted = new Semaphore(0);
  private final AtomicBoolean claimed = new AtomicBoolean();
  private final AtomicLong stillFor = new AtomicLong();
  private volatile Activity activity = Activity.WAITING;
  private volatile Duration allowance = STUCK;
  private volatile boolean wrote;
  private @Nullable Thread thread;
  private volatile @Nullable Report cutShort;

  Turn(Line line, Job job, Session session) {
    this.line = line;
    this.job = job;
    this.session = session;
  }

  /** Whose turn it is. */
  public Job job() {
    return job;
  }

  /** The answers that this job's unit still owes. */
  public Debts debts() {
    return line.debts(job.unit);
  }

  /** Does work of the platform's own, such as writing a file, which a driver is not blamed for. */
  public <T> T unwatched(Supplier<T> work) {
    begin(Activity.WAITING);
    try {
      return work.get();
    } finally {
      activity = Activity.COMPUTING;
    }
  }

  @Override
  public long now() {
    return System.nanoTime();
  }

  @Override
  public void write(byte[] frame) throws IOException {
    begin(Activity.COMPUTING);
    Optional<String> lost = session.loss().isPresent() ? session.loss() : line.whyClosed();
    if (lost.isPresent()) {
      throw new Failure(Outcome.OFFLINE, lost.get());
    }
    allowance = STUCK.plusMillis(10_000L * frame.length / line.link().baud());
    begin(Activity.WRITING);
    wrote = true;
    try {
      session.connection.write(frame.clone());
    } catch (IOException | RuntimeException e) {
      line.link().lose(session, line.link().sentence(e));
      throw new IOException(line.link().sentence(e), e);
    } finally {
      allowance = STUCK;
      activity = Activity.COMPUTING;
    }
  }

  @Override
  public byte[] read(long deadline) throws IOException {
    begin(Activity.WAITING);
    try {
      return session.take(deadline - now());
    } catch (InterruptedException e) {
      throw new InterruptedIOException("The wait for the unit was interrupted.");
    } finally {
      activity = Activity.COMPUTING;
    }
  }

  @Override
  public void pause(Duration time) {
    begin(Activity.WAITING);
    try {
      if (!time.isZero()) {
        line.stepBack(this);
        line.sleep(time);
      }
      line.queueAgain(this);
      granted.acquireUninterruptibly();
    } finally {
      activity = Activity.COMPUTING;
    }
    if (job.priority() == Job.Priority.POLL && line.hasRequestsFor(job.unit)) {
      throw new Failure(Outcome.OFFLINE, "Polling gave way to a request.");
    }
  }

  @Override
  public void trace(boolean outgoing, byte[] bytes, Supplier<String> meaning) {
    job.client.trace(job, outgoing, bytes, meaning);
  }

  /** Says whether the caller is the first who offers to run the job. */
  boolean claim() {
    return !claimed.getAndSet(true);
  }

  boolean isClaimed() {
    return claimed.get();
  }

  /** Does the job on this thread. */
  Report run() {
    setThread(Thread.currentThread());
    try {
      begin(Activity.COMPUTING);
      return job.work.apply(this);
    } catch (Failure e) {
      return Report.of(e.outcome(), e.getMessage());
    } catch (Throwable e) {
      return new Report(
          Outcome.ERROR,
          "The request failed: " + e + ".",
          Values.none(),
          Report.Contact.NONE,
          wrote);
    } finally {
      setThread(null);
    }
  }

  void grant() {
    granted.release();
  }

  /**
   * Notes that time has passed, and cuts the job short if it is stuck. Ticks are counted, and not
   * the clock, so a machine that was suspended blames nobody.
   */
  Optional<Report> watch(Duration tick) {
    Activity doing = activity;
    if (doing == Activity.WAITING || stillFor.addAndGet(tick.toNanos()) <= allowance.toNanos()) {
      return Optional.empty();
    }
    String blocked =
        "A write to " + line.link().port() + " is blocked, so the port is opened again.";
    String why =
        doing == Activity.WRITING ? blocked : "The driver hung, and was given up after 2s.";
    Report report =
        new Report(
            doing == Activity.WRITING ? Outcome.TIMEOUT : Outcome.ERROR,
            why + (wrote ? " The unit may or may not have acted." : " Nothing was sent."),
            Values.none(),
            Report.Contact.NONE,
            wrote);
    cutShort = report;
    if (doing == Activity.WRITING) {
      line.link().lose(session, blocked);
    }
    interrupt();
    return Optional.of(report);
  }

  private void begin(Activity next) {
    stillFor.set(0);
    activity = next;
    Report report = cutShort;
    if (report != null) {
      throw new Failure(report.outcome(), report.message());
    }
  }

  private synchronized void setThread(@Nullable Thread running) {
    thread = running;
  }

  private synchronized void interrupt() {
    if (thread != null) {
      thread.interrupt();
    }
  }
}
