package wallctl.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Type;

class ProcedureTest extends LampFixture {
  private static final Values NONE = Values.none();

  @Test
  void oneThatThrowsIsAnErrorThatNamesTheDriver() {
    macro((unit, arguments) -> arguments.get("colour"));
    assertEnds(send("macro 5"), Outcome.ERROR, "The driver lamp failed in macro");
    assertEnds(send("macro 5"), Outcome.ERROR, "Nothing was changed.");
  }

  @Test
  void oneThatSendsNothingIsNotOk() {
    macro((unit, arguments) -> {});
    assertEnds(send("macro 5"), Outcome.ERROR, "sent nothing");
    assertEnds(read("macro"), Outcome.ERROR, "sent nothing");
  }

  @Test
  void oneThatSwallowsARefusalIsRefusedAndItsSettingUnknown() {
    macro(
        (unit, arguments) -> {
          unit.send("toggle", NONE);
          swallow(() -> unit.transmit(arguments));
        });
    wire.answer("01 82").answer("01 EE 01");
    assertEnds(send("macro 5"), Outcome.REFUSED, "Some or all of macro had been sent");
    assertThat(knowledge.values().has("macro")).isFalse();
  }

  @Test
  void aReadThatSwallowsItsOnlyTimeOutHasNoValues() {
    dialect =
        Lamp.dialect(
            (unit, arguments) -> {
              swallow(() -> unit.transmit(arguments));
              return Values.of("macro", 0);
            });
    assertEnds(read("macro"), Outcome.TIMEOUT, "had no answer");
    assertThat(knowledge.values().has("macro")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"false, OK", "true, ERROR"})
  void afterAnAnsweredReadAnotherMaySendNothingButNotInventValues(
      boolean invents, Outcome outcome) {
    dialect = Lamp.dialect((unit, arguments) -> invents ? Values.of("macro", 0) : NONE);
    wire.answer("01 10 07");
    Conversation poll = conversation();
    assertOk(poll.run(Call.everyday(dialect, "heat")), "heat=7");
    assertEnds(poll.run(Call.everyday(dialect, "macro")), outcome, "");
  }

  @Test
  void aReadMayFallBackOnAnotherPage() {
    dialect =
        Lamp.dialect(
            (unit, arguments) -> {
              swallow(() -> unit.transmit(arguments));
              return unit.read("heat", NONE);
            });
    wire.answer("01 EE 01").answer("01 10 07");
    assertOk(read("macro"), "heat=7");
  }

  @Test
  void aBrokenRuleIsInvalidOnlyUntilSomethingHasChanged() {
    macro(
        (unit, arguments) -> {
          if (unit.read("heat", NONE).number("heat") > 100) {
            unit.send("toggle", NONE);
          }
          throw Failure.invalid("Too hot.");
        });
    wire.answer("01 10 07").answer("01 10 C8").answer("01 82");
    assertEnds(send("macro 5"), Outcome.INVALID, "Too hot.");
    assertEnds(send("macro 5"), Outcome.ERROR, "Too hot. Some or all of macro had been sent");
  }

  @Test
  void aSilentReadBeforeTheChangeSaysThatNothingChanged() {
    macro((unit, arguments) -> unit.read("heat", NONE));
    assertEnds(send("macro 5"), Outcome.TIMEOUT, "Nothing was changed.");
  }

  @Test
  void oneFrameWithNoEchoMakesTheWholeOnlySent() {
    macro(
        (unit, arguments) -> {
          unit.transmit(arguments.with("ack", false));
          unit.send("toggle", NONE);
        });
    wire.answer().answer("01 82");
    assertEnds(send("macro 5"), Outcome.SENT, "");
  }

  @Test
  void oneThatWaitsForEverIsEnded() {
    macro((unit, arguments) -> Stream.generate(() -> Duration.ofSeconds(1)).forEach(unit::pause));
    assertEnds(send("macro 5"), Outcome.ERROR, "did not end within five minutes");
  }

  @Test
  void oneThatSwallowsTheEndOfItsTimeIsNotOk() {
    macro(
        (unit, arguments) -> {
          unit.send("toggle", NONE);
          wire.pause(Duration.ofMinutes(5));
          swallow(() -> unit.transmit(arguments));
        });
    wire.answer("01 82");
    assertEnds(send("macro 5"), Outcome.ERROR, "did not end within five minutes");
  }

  @Test
  void aPercentageFollowsTheNarrowerRangeAndIsKnownAsItWasSent() {
    macro(
        (unit, arguments) ->
            unit.transmit(
                Values.of("level", unit.narrow("level", Type.level(0, 10), "It is hot."))));
    wire.answer("01 86 05");
    assertOk(send("macro 50%"), "");
    assertThat(knowledge.values()).hasToString("macro=5");
    assertEnds(send("macro 11"), Outcome.INVALID, "It accepts 0 to 10, or 0% to 100%. It is hot.");
  }

  @Test
  void aFactIsAskedForOnceUntilItIsForgotten() {
    macro(
        (unit, arguments) -> {
          unit.advise(unit.recall("heat", NONE).toString());
          unit.transmit(arguments.with("ack", false));
        });
    wire.answer("01 10 07").answer().answer().answer("01 10 08");
    assertEnds(send("macro 5"), Outcome.SENT, "heat=7");
    assertEnds(send("macro 5"), Outcome.SENT, "heat=7");
    knowledge.forgetFacts();
    assertEnds(send("macro 5"), Outcome.SENT, "heat=8");
  }

  private void macro(BiConsumer<Exchange, Values> steps) {
    dialect =
        Lamp.dialect(
            (unit, arguments) -> {
              steps.accept(unit, arguments);
              return NONE;
            });
  }

  private static void swallow(Runnable step) {
    assertThatThrownBy(step::run).isInstanceOf(Failure.class);
  }
}
