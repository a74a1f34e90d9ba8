package wallctl.core.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Supplier;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.api.transport.Connection;
import wallctl.api.transport.Transport;
import wallctl.engine.Report;

/** The limits on waiting, with a clock that the test moves. */
@Timeout(60)
class LineTest implements Client, Transport {
  private final Line line = new Line(new Link(this, "p", 9600), Runnable::run, () -> this.now);
  private long now;
  private boolean silent;

  @ParameterizedTest
  @CsvSource({"false, 60", "true, 5"})
  void aCommandThatHasWaitedTooLongIsDropped(boolean unitIsSilent, int seconds) {
    silent = unitIsSilent;
    Job job = new Job(this, "unit", Job.Priority.OPERATOR, turn -> Report.of(Outcome.OK, ""));
    line.submit(job);

    now = Duration.ofSeconds(seconds).toNanos();
    line.watch(Duration.ZERO);
    assertThat(job.result()).isNotDone();
    now++;
    line.watch(Duration.ZERO);
    assertThat(job.result().join().outcome()).isEqualTo(Outcome.OFFLINE);
    assertThat(job.result().join().message()).contains("waited more than " + seconds + "s");
  }

  @Override
  public boolean isReady() {
    return true;
  }

  @Override
  public boolean isSilent() {
    return silent;
  }

  @Override
  public Result finish(Job job, Report report) {
    return report.result("a", false);
  }

  @Override
  public void trace(Job job, boolean outgoing, byte[] bytes, Supplier<String> meaning) {}

  @Override
  public boolean handles(String port) {
    return true;
  }

  @Override
  public Connection open(String port, int baud) throws IOException {
    throw new IOException("It is never opened");
  }
}
