package wallctl.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static wallctl.engine.ScriptedWire.after;
import static wallctl.engine.ScriptedWire.bytes;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Outcome;

class BadLineTest extends LampFixture {
  private static final String PAGE_OF_50 = "A5 06 01 10 32 80";

  @Test
  void noiseBeforeAFrameIsSkipped() {
    wire.answer(bytes(10, "00 FF A5 A5 06 13 " + PAGE_OF_50));
    assertOk(read("dim"), "dim=50");
    assertThat(wire.written()).hasSize(1);
  }

  @Test
  void aFlippedBitIsNeverAValueAndTheMessageShowsWhatCame() {
    wire.answer(bytes(10, "A5 06 01 10 33 80"));
    assertEnds(read("dim"), Outcome.TIMEOUT, "A5 06 01 10 33 80, which is no valid frame");
  }

  @Test
  void aReplyThatLostAByteIsNotCompletedByTheNextOne() {
    wire.answer(bytes(10, "A5 06 01 10 80")).answer(bytes(10, PAGE_OF_50));
    assertOk(read("dim"), "dim=50");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 900})
  void aFrameSplitAcrossReadsIsJoinedHoweverLongTheGap(int gap) {
    wire.answer(bytes(10, "A5 06 01"), bytes(10 + gap, "10 32 80"));
    assertOk(read("dim"), "dim=50");
    assertThat(wire.written()).hasSize(1);
  }

  @Test
  void theAnswerIsFoundBehindAnotherFrameInTheSameRead() {
    wire.answer(bytes(10, "A5 05 01 82 23 " + PAGE_OF_50));
    assertOk(read("dim"), "dim=50");
  }

  @Test
  void aLengthThatPromisesMoreThanComesDelaysTheAnswerOnlyBriefly() {
    wire.answer(bytes(10, "A5 28 01 10 " + PAGE_OF_50));
    assertOk(read("dim"), "dim=50");
    assertThat(wire.elapsed()).isLessThan(Duration.ofMillis(100));
  }

  @Test
  void aReplyFromAnotherAddressOrAboutAnotherChannelIsNotTheAnswer() {
    wire.answer("02 82");
    assertEnds(send("toggle"), Outcome.TIMEOUT, "check the address");

    wire.answer(after(10, "01 11 03 07"), after(20, "01 11 02 08"));
    assertOk(read("trim 2"), "channel=2 trim=8");
  }

  @Test
  void endlessChatterDoesNotKeepARequestFromEnding() {
    IntStream.range(0, 5000).forEach(i -> wire.deliver(after(i, "02 82")));
    wire.pause(Duration.ofSeconds(1));
    assertEnds(send("toggle"), Outcome.TIMEOUT, "");
    assertThat(wire.elapsed()).isLessThan(Duration.ofMillis(2100));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 15})
  void aDoubledReplyIsNotTakenForTheNextPage(int second) {
    wire.answer(after(10, "01 10 32"), after(second, "01 10 32")).answer("01 10 07");
    assertOk(conversation().readEveryday(), "dim=50 heat=7");
  }

  @Test
  void aReplyThatComesThreeTimesIsNotTakenForTheNextPage() {
    wire.answer(after(10, "01 10 32"), after(15, "01 10 32"), after(20, "01 10 32"))
        .answer(after(40, "01 10 07"));
    assertOk(conversation().readEveryday(), "dim=50 heat=7");
  }

  @Test
  void aDoubleIsNotTakenEvenWhenTheRealAnswerIsSlow() {
    wire.answer(after(10, "01 10 32"), after(15, "01 10 32")).answer(after(400, "01 10 07"));
    assertOk(conversation().readEveryday(), "dim=50 heat=7");
  }

  @Test
  void anAnswerThatADoubleStoodInForIsNotTakenForTheNextPage() {
    wire.answer(after(10, "01 10 32"), after(15, "01 10 32"))
        .answer(after(900, "01 10 32"))
        .answer(after(910, "01 10 07"));
    assertOk(read("dim"), "dim=50");
    assertOk(read("dim"), "dim=50");
    assertOk(read("heat"), "heat=7");
  }

  @Test
  void aDoubledEchoDoesNotConfirmTheSameActionSentAgain() {
    wire.answer(after(11, "01 82"), after(16, "01 82")).answer(after(11, "01 EE 01"));
    assertOk(send("toggle"), "");
    assertEnds(send("toggle"), Outcome.REFUSED, "");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 11})
  void theSameActionAgainCostsNoExtraTimeOnASerialLineOrAFasterOne(int delay) {
    wire.answer(after(delay, "01 82")).answer(after(delay, "01 82"));
    assertOk(send("toggle"), "");
    assertOk(send("toggle"), "");
    assertThat(wire.elapsed()).isEqualTo(Duration.ofMillis(2L * delay));
  }

  @Test
  void twoPagesThatHoldTheSameBytesAreToldFromADoubleByAskingAgain() {
    wire.answer("01 10 32").answer("01 10 32").answer("01 10 32");
    assertOk(conversation().readEveryday(), "dim=50 heat=50");
    assertThat(wire.written()).containsExactly("01 10 00", "01 10 01", "01 10 01");
  }

  @Test
  void whatCameBeforeARequestNeverConfirmsIt() {
    wire.deliver(bytes(1, "00"));
    wire.deliver(after(2, "01 82"));
    wire.deliver(bytes(3, "A5 05 01"));
    wire.pause(Duration.ofSeconds(1));
    wire.answer(bytes(10, "82 23"));
    assertEnds(send("toggle"), Outcome.TIMEOUT, "may or may not have acted");
  }

  @Test
  void aLatePageIsNotTakenForTheNextOne() {
    wire.answer(after(2500, "01 10 32")).answer(after(1600, "01 10 33")).answer("01 10 07");
    assertEnds(read("dim"), Outcome.TIMEOUT, "had no answer within 1s (2 tries)");
    wire.pause(Duration.ofMillis(100));
    assertOk(read("heat"), "heat=7");
  }

  @Test
  void theSecondAnswerToAResentReadIsDrained() {
    wire.answer(after(1100, "01 10 32"))
        .answer(after(800, "01 10 33"))
        .answer(after(900, "01 10 07"));
    assertOk(conversation().readEveryday(), "dim=50 heat=7");
  }

  @Test
  void aLateEchoDoesNotConfirmTheSameCommandSentAgain() {
    wire.answer(after(1500, "01 82")).answer(after(700, "01 EE 01"));
    assertEnds(send("toggle"), Outcome.TIMEOUT, "");
    assertEnds(send("toggle"), Outcome.REFUSED, "it gave no reason");
  }

  @Test
  void anAnswerThatNeverComesIsGivenUpAfterASecondTimeOut() {
    wire.answer().answer("01 82");
    assertEnds(send("toggle"), Outcome.TIMEOUT, "Check the power");
    assertOk(send("toggle"), "");
    assertThat(wire.elapsed()).isBetween(Duration.ofSeconds(2), Duration.ofMillis(2100));
  }

  @Test
  void aCommandThatAsksForNoEchoDoesNotWaitForLateAnswers() {
    assertEnds(read("dim"), Outcome.TIMEOUT, "");
    Duration before = wire.elapsed();
    assertEnds(send("dim 5 ack=off"), Outcome.SENT, "");
    assertThat(wire.elapsed()).isEqualTo(before);
  }

  @Test
  void theRefusalOfACommandThatAskedForNoEchoIsNotChargedToTheNext() {
    wire.answer("01 EE 01").answer(after(20, "01 82"));
    assertEnds(send("dim 5 ack=off"), Outcome.SENT, "");
    assertOk(send("toggle"), "");
  }
}
