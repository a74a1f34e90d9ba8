package wallctl.core.devices;

import java.time.Duration;
import wallctl.api.Device;
import wallctl.api.Outcome;
import wallctl.engine.Report;
import wallctl.engine.Terms;

/** Whether a unit answers, and so when to poll it next. Times are in nanoseconds. */
final class Health {
  /** A command may change more than it names, so a poll follows when commands have stopped. */
  private static final long AFTER_COMMAND = Duration.ofMillis(300).toNanos();

  private static final long LONGEST_BACK_OFF = Duration.ofSeconds(15).toNanos();

  private Device.State state = Device.State.UNKNOWN;
  private int failedPolls;
  private long nextPoll;
  private boolean polling;
  private boolean overtaken;

  synchronized Device.State state() {
    return state;
  }

  /** Starts again, as for a port that has just been opened. */
  synchronized void reset(long firstPoll) {
    state = Device.State.UNKNOWN;
    failedPolls = 0;
    nextPoll = firstPoll;
  }

  /** Notes how a request ended. A poll is not retried, so one that is missed proves nothing yet. */
  synchronized void note(Report report, boolean poll, long now) {
    if (report.contact() == Report.Contact.HEARD) {
      nextPoll = state == Device.State.NO_ANSWER ? now + AFTER_COMMAND : nextPoll;
      failedPolls = poll ? failedPolls : 0;
      state = Device.State.ONLINE;
    } else if (report.contact() == Report.Contact.SILENT
        && !(poll && state == Device.State.ONLINE && failedPolls == 0)) {
      state = Device.State.NO_ANSWER;
    }
    if (report.changed() && state != Device.State.NO_ANSWER) {
      pollSoon(now);
    }
  }

  synchronized void pollSoon(long now) {
    nextPoll = now + AFTER_COMMAND;
    overtaken = true;
  }

  /** Whether a command has come since this round began, so that another round will follow. */
  synchronized boolean isRoundOvertaken() {
    return overtaken;
  }

  synchronized long untilPoll(long now) {
    return nextPoll - now;
  }

  /** Whether a round of polling is due; if so, it counts as begun. */
  synchronized boolean beginRound(long now, Duration interval) {
    boolean due = !polling && now - nextPoll >= 0;
    if (due) {
      polling = true;
      overtaken = false;
      nextPoll = now + interval.toNanos();
    }
    return due;
  }

  /**
   * Ends a round. Each failure in a row doubles the wait, so a silent unit leaves the line free.
   */
  synchronized void endRound(Outcome outcome, long now, Duration interval) {
    polling = false;
    if (outcome == Outcome.OK) {
      failedPolls = 0;
    } else if (outcome != Outcome.OFFLINE) {
      failedPolls = Math.min(failedPolls + 1, 12);
      long backOff =
          Math.min(Math.max(interval.toNanos(), Terms.USUAL_TIMEOUT.toNanos()), LONGEST_BACK_OFF)
              << (failedPolls - 1);
      nextPoll = now + Math.max(interval.toNanos(), Math.min(backOff, LONGEST_BACK_OFF));
    }
  }

  /** Brings the next poll forward to within a new interval. */
  synchronized void hasten(long now, Duration interval) {
    nextPoll = now + Math.min(nextPoll - now, interval.toNanos());
  }
}
