package wallctl.core.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import wallctl.api.Device;
import wallctl.api.Outcome;
import wallctl.api.Values;
import wallctl.engine.Report;

class HealthTest {
  private static final Duration INTERVAL = Duration.ofSeconds(2);
  private static final long SECOND = 1_000_000_000L;

  private final Health health = new Health();
  private long now;

  @Test
  void aSilentUnitIsPolledLessAndLessOftenUntilItAnswers() {
    List<Long> waits =
        Stream.of(false, false, false, false, false, true, true).map(this::poll).toList();

    assertThat(waits).containsExactly(0L, 2L, 4L, 8L, 15L, 15L, 1L);
    assertThat(poll(true)).isEqualTo(2);
  }

  @Test
  void oneMissedPollIsNotYetNoAnswer() {
    poll(true);
    poll(false);
    assertThat(health.state()).isEqualTo(Device.State.ONLINE);
    poll(false);
    assertThat(health.state()).isEqualTo(Device.State.NO_ANSWER);
  }

  /** Plays the next round, and gives the seconds that went by before it. */
  private long poll(boolean answers) {
    long start = now;
    while (!health.beginRound(now, INTERVAL)) {
      now += SECOND;
    }
    Outcome outcome = answers ? Outcome.OK : Outcome.TIMEOUT;
    health.note(
        new Report(
            outcome,
            "",
            Values.none(),
            answers ? Report.Contact.HEARD : Report.Contact.SILENT,
            false),
        true,
        now);
    health.endRound(outcome, now, INTERVAL);
    return (now - start) / SECOND;
  }
}
