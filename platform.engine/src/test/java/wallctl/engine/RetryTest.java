package wallctl.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static wallctl.engine.ScriptedWire.after;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Outcome;

class RetryTest extends LampFixture {
  @ParameterizedTest
  @CsvSource({"dim 5, 2", "toggle, 1", "wipe confirm=yes, 1"})
  void onlyWhatIsRepeatableIsSentAgain(String command, int writes) {
    Report report = send(command);
    assertEnds(report, Outcome.TIMEOUT, "may or may not have acted");
    assertThat(report.contact()).isEqualTo(Report.Contact.SILENT);
    assertThat(wire.written()).hasSize(writes);
  }

  @Test
  void theEchoOfASecondTryConfirmsASetting() {
    wire.answer().answer("01 81 05");
    assertOk(send("dim 5"), "");
  }

  @Test
  void aReadIsResentAfterItsOwnTimeAndItsLastTryWaitsTheWholeTimeOut() {
    wire.answer().answer(after(900, "01 11 02 08"));
    assertOk(read("trim 2"), "channel=2 trim=8");
    assertThat(wire.elapsed()).isEqualTo(Duration.ofMillis(1100));
  }

  @Test
  void aSlowCommandHasItsExtraTime() {
    wire.answer(after(2900, "01 85"));
    assertOk(send("wipe confirm=yes"), "");
  }

  @Test
  void aRefusalIsFinalAndGivesThePrecondition() {
    wire.answer("01 EE 01");
    Report report = send("dim 5");
    assertEnds(report, Outcome.REFUSED, "refused dim level=5: it works only when the lamp is lit.");
    assertThat(report.changed()).isFalse();
    assertThat(report.contact()).isEqualTo(Report.Contact.HEARD);
    assertThat(wire.written()).hasSize(1);
  }

  @Test
  void aRefusalAfterAnUnansweredTryDoesNotPromiseThatNothingChanged() {
    wire.answer().answer("01 EE 01");
    assertEnds(send("dim 5"), Outcome.TIMEOUT, "it may have acted on that");
  }

  @Test
  void aBusyUnitIsAskedAgainEvenForWhatIsNotRepeatable() {
    wire.answer("01 EE 02").answer("01 EE 02").answer("01 82");
    assertOk(send("toggle"), "");
  }

  @Test
  void aDoubledBusyDoesNotMakeTheUnitActTwice() {
    wire.answer(after(10, "01 EE 02"), after(20, "01 EE 02")).answer("01 82");
    assertOk(send("toggle"), "");
    assertThat(wire.written()).hasSize(2);
  }

  @Test
  void aUnitThatStaysBusyHasRefusedWhenTheTimeOutEnds() {
    IntStream.range(0, 50).forEach(i -> wire.answer("01 EE 02"));
    assertEnds(send("toggle"), Outcome.REFUSED, "it is busy");
    assertThat(wire.elapsed()).isBetween(Duration.ofSeconds(1), Duration.ofMillis(1300));
  }

  @Test
  void aPortLostBeforeTheWriteIsOffline() {
    wire.loseBeforeWrite();
    Report report = send("toggle");
    assertEnds(report, Outcome.OFFLINE, "The port is gone.");
    assertThat(report.changed()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"during", "after", "before the second try"})
  void aPortLostOnceBytesMayHaveLeftIsATimeOut(String when) {
    switch (when) {
      case "during" -> wire.loseDuringWrite();
      case "after" -> wire.loseAfterWrite();
      default -> wire.answer().loseBeforeWrite();
    }
    Report report = send("dim 5");
    assertEnds(report, Outcome.TIMEOUT, "The port is gone.");
    assertThat(report.changed()).isTrue();
  }

  @Test
  void aReadThatLosesItsPortIsOffline() {
    wire.loseAfterWrite();
    assertEnds(read("dim"), Outcome.OFFLINE, "The port is gone.");
  }

  @Test
  void anAddressThatReachesSeveralUnitsAsksForNoEchoAndIsNotRead() {
    company = Terms.Company.CROWDED;
    assertEnds(send("dim 5"), Outcome.SENT, "");
    assertEnds(read("dim"), Outcome.INVALID, "their answers would collide");
    assertThat(wire.written()).containsExactly("01 01 05");
  }
}
