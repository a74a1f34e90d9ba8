package wallctl.core.line;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.core.Threads;
import wallctl.engine.Debts;
import wallctl.engine.Report;
import wallctl.text.Durations;

/**
 * Lends a port to one job at a time. A job runs on a thread of its own, and gives the port back
 * between its exchanges; its unit stays reserved until it ends.
 */
public final class Line {
  /** A wall must not change long after it was told to. */
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);

  private static final Duration LONGEST_WAIT_IF_SILENT = Duration.ofSeconds(5);
  private static final Duration CLOSING = Duration.ofSeconds(10);

  private final Link link;
  private final Executor threads;
  private final LongSupplier clock;
  private final Backlog backlog = new Backlog();
  private final Map<String, Turn> underWay = new HashMap<>();
  private final Map<String, Debts> debts = new ConcurrentHashMap<>();
  private final CompletableFuture<Void> closing = new CompletableFuture<>();

  private @Nullable Turn holder;

  private volatile @Nullable Ending ending;

  /** A thread that is ending a job, and will then look for the next. */
  private record Ending(Thread thread, Job.Priority priority) {}

  /**
   * Makes a line whose port is not open yet.
   *
   * @param clock nanoseconds, for the age of waiting jobs
   */
  public Line(Link link, Executor threads, LongSupplier clock) {
    this.link = link;
    this.threads = threads;
    this.clock = clock;
  }

  /**
   * Starts opening the port.
   *
   * @param freed completes when an earlier line has let go of it
   * @param changed is told when the port has opened, or has failed in a new way
   */
  public void open(Future<?> freed, Runnable changed) {
    link.start(
        freed,
        () -> {
          changed.run();
          advance();
        });
  }

  /** Its port. */
  public Link link() {
    return link;
  }

  /** Queues a job, or ends it at once if it cannot be sent. */
  public synchronized void submit(Job job) {
    backlog
        .removeReplacedBy(job)
        .ifPresent(older -> dismiss(older, Outcome.SUPERSEDED, "A newer value replaced it."));
    if (backlog.isFull(job.priority())) {
      dismiss(
          job,
          Outcome.OFFLINE,
          "The queue of " + link.port() + " is full, with " + Backlog.CAPACITY + " requests.");
      return;
    }
    job.queuedAt = clock.getAsLong();
    backlog.add(job);
    advance();
  }

  /** Ends a device's waiting jobs as offline. */
  public synchronized void withdraw(Client client, String why) {
    backlog
        .removeAll(job -> job.client.equals(client))
        .forEach(job -> dismiss(job, Outcome.OFFLINE, why));
  }

  /** Gives the port to the next job, if it is free. */
  public synchronized void advance() {
    if (backlog.isEmpty()) {
      return;
    }
    Optional<String> why = closing.isDone() ? whyClosed() : link.problem();
    if (why.isPresent()) {
      backlog.removeAll(job -> true).forEach(job -> dismiss(job, Outcome.OFFLINE, why.get()));
    }
    Session session = link.session().orElse(null);
    while (holder == null) {
      Job next = backlog.removeNext(job -> whatRunsFor(job, session != null)).orElse(null);
      if (next == null) {
        return;
      } else if (next.turn != null) {
        holder = next.turn;
        holder.grant();
      } else if (!next.result().isDone() && !dismissIfStale(next)) {
        start(new Turn(this, next, Objects.requireNonNull(session)));
      }
    }
  }

  /** Whether it has nothing to {@link #watch}, and its port is not about to come back. */
  public synchronized boolean isCalm() {
    return underWay.isEmpty() && backlog.isEmpty() && link.problem().isEmpty();
  }

  /** Ends the jobs that are stuck or stale; to be called once in each tick. */
  public void watch(Duration tick) {
    Turn watched;
    synchronized (this) {
      watched = holder;
      if (!backlog.isEmpty()) {
        backlog.removeAll(job -> job.result().isDone() || dismissIfStale(job));
      }
    }
    if (watched != null) {
      watched
          .watch(tick)
          .flatMap(report -> finish(watched, report))
          .ifPresent(result -> complete(watched.job, result));
    }
  }

  /** Ends the waiting jobs, lets the exchange in flight finish, and then frees the port. */
  public synchronized CompletableFuture<Void> close() {
    closing.complete(null);
    advance();
    CompletableFuture<?> inFlight =
        holder == null || holder.job.priority() == Job.Priority.POLL ? closing : holder.job.ended;
    return CompletableFuture.runAsync(
        () -> {
          Threads.await(inFlight, CLOSING);
          link.end();
        },
        threads);
  }

  Optional<String> whyClosed() {
    return closing.isDone()
        ? Optional.of("The port " + link.port() + " is being closed.")
        : Optional.empty();
  }

  Debts debts(String unit) {
    return debts.computeIfAbsent(unit, key -> new Debts());
  }

  synchronized boolean hasRequestsFor(String unit) {
    return backlog.has(job -> job.unit.equals(unit) && job.priority() != Job.Priority.POLL);
  }

  synchronized void stepBack(Turn turn) {
    if (turn.equals(holder)) {
      holder = null;
      advance();
    }
  }

  void sleep(Duration time) {
    if (Threads.await(closing, time)) {
      throw new Failure(Outcome.OFFLINE, whyClosed().orElseThrow());
    }
  }

  synchronized void queueAgain(Turn turn) {
    if (!turn.equals(underWay.get(turn.job.unit))) {
      throw new Failure(Outcome.ERROR, "The request was given up.");
    }
    holder = turn.equals(holder) ? null : holder;
    backlog.add(turn.job);
    advance();
  }

  /** A job whose unit is reserved by a less urgent one lends that its place, if it is waiting. */
  private Optional<Job> whatRunsFor(Job job, boolean open) {
    Turn reserving = underWay.get(job.unit);
    if (reserving == null) {
      return open && job.client.isReady() ? Optional.of(job) : Optional.empty();
    }
    boolean entitled =
        reserving.job.equals(job) || reserving.job.priority().compareTo(job.priority()) > 0;
    return entitled ? Optional.of(reserving.job) : Optional.empty();
  }

  private boolean dismissIfStale(Job job) {
    Duration limit = job.client.isSilent() ? LONGEST_WAIT_IF_SILENT : LONGEST_WAIT;
    boolean stale =
        job.priority() == Job.Priority.OPERATOR
            && clock.getAsLong() - job.queuedAt > limit.toNanos();
    if (stale) {
      dismiss(
          job,
          Outcome.OFFLINE,
          "It waited more than " + Durations.format(limit) + " for the line, and was not sent.");
    }
    return stale;
  }

  private void start(Turn turn) {
    holder = turn;
    turn.job.turn = turn;
    underWay.put(turn.job.unit, turn);
    Ending last = ending;
    if (last == null || !last.thread.equals(Thread.currentThread())) {
      threads.execute(() -> work(turn));
    } else if (last.priority != Job.Priority.POLL) {
      Threads.soon(() -> standIn(turn));
    }
  }

  /** Wakes a thread after all, if the one that ended the last job is held up by its caller. */
  private void standIn(Turn turn) {
    if (!turn.isClaimed()) {
      threads.execute(() -> work(turn));
    }
  }

  /**
   * Does a job, unless another thread has. Its future is completed after the line has moved on, so
   * what is chained to it may block. If that is quick, this thread takes the next job too.
   */
  private void work(Turn first) {
    for (Turn turn = first; turn != null && turn.claim(); turn = nextTurn()) {
      Report report = turn.run();
      ending = new Ending(Thread.currentThread(), turn.job.priority());
      finish(turn, report).ifPresent(turn.job.result()::complete);
      Thread.interrupted(); // Cleared, since it was meant for that job alone.
    }
  }

  private synchronized @Nullable Turn nextTurn() {
    ending = null;
    return holder;
  }

  /** Nothing if the job had been ended already. */
  private synchronized Optional<Result> finish(Turn turn, Report report) {
    if (!underWay.remove(turn.job.unit, turn)) {
      return Optional.empty();
    }
    backlog.remove(turn.job);
    Result result = turn.job.client.finish(turn.job, report);
    turn.job.ended.complete(null);
    holder = turn.equals(holder) ? null : holder;
    advance();
    return Optional.of(result);
  }

  private void dismiss(Job job, Outcome outcome, String why) {
    complete(job, job.client.finish(job, Report.of(outcome, why)));
  }

  private void complete(Job job, Result result) {
    threads.execute(() -> job.result().complete(result));
  }
}
