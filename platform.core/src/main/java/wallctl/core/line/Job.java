package wallctl.core.line;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import wallctl.api.Result;
import wallctl.engine.Call;
import wallctl.engine.Report;

/** A request on its way through a line. */
public final class Job {
  /** Who goes first. */
  public enum Priority {
    OPERATOR,
    BULK,
    /** The platform's own. What is chained to its result must not block. */
    POLL
  }

  final Client client;
  final String unit;
  final Function<Turn, Report> work;
  private final Priority priority;
  private final CompletableFuture<Result> result = new CompletableFuture<>();
  private @Nullable Call call;
  final CompletableFuture<Void> ended = new CompletableFuture<>();
  long queuedAt;
  @Nullable Turn turn;

  /**
   * Makes a job.
   *
   * @param unit names the unit on the line; jobs for one unit are never interleaved
   * @param work runs on a thread of its own
   */
  public Job(Client client, String unit, Priority priority, Function<Turn, Report> work) {
    this.client = client;
    this.unit = unit;
    this.priority = priority;
    this.work = work;
  }

  /** Says which command it carries, so that a newer value of the same setting can replace it. */
  public Job carrying(Call carried) {
    call = carried;
    return this;
  }

  /** Who it goes before. */
  public Priority priority() {
    return priority;
  }

  /** How it ends. Cancelling this withdraws a job that has not started. */
  public CompletableFuture<Result> result() {
    return result;
  }

  /** See the constructor. */
  public String unit() {
    return unit;
  }

  /** Completes when a job that started has left its line, even if its result was cancelled. */
  public CompletableFuture<Void> ended() {
    return ended;
  }

  boolean isUnderWay() {
    return turn != null;
  }

  boolean replaces(Job older) {
    return call != null && older.call != null && call.replaces(older.call);
  }

  /** Whether the other is unaffected if the value that this one replaces is never sent. */
  boolean isIndependentOf(Job other) {
    return call != null && other.call != null && call.isAdjustment() && other.call.isAdjustment();
  }
}
