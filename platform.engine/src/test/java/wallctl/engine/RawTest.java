package wallctl.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static wallctl.engine.ScriptedWire.after;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.Outcome;
import wallctl.text.Hex;

class RawTest extends LampFixture {
  @Test
  void aReadGivesItsReplyAndKeepsWhatIsKnown() {
    wire.answer("01 81 05").answer("01 10 32");
    send("dim 5");
    assertOk(raw("A5 06 01 10 09 BB"), "reply=A5 06 01 10 32 80");
    assertThat(knowledge.values()).hasToString("dim=5");
  }

  @Test
  void aCommandIsConfirmedByItsEchoAndMayHaveChangedAnything() {
    wire.answer("01 81 05").answer("01 FF");
    send("dim 5");
    assertOk(raw("A5 05 01 FF 5E"), "reply=A5 05 01 FF 5E");
    assertThat(knowledge.values().isEmpty()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "A5 06 01 81 05 26, TIMEOUT", "A5 06 01 10 00 B2, TIMEOUT",
    "A5 06 01 01 05 A6, SENT", "01 02 03, SENT"
  })
  void bytesGoOutOnceAndWithNoAnswerAreNeverOk(String bytes, Outcome outcome) {
    assertEnds(raw(bytes), outcome, "");
    assertThat(wire.written()).hasSize(1);
  }

  @Test
  void theAnswersToSeveralFramesSentAsOneAreNotTakenForTheNextRequests() {
    wire.answer(after(10, "01 10 32"), after(20, "01 10 33")).answer(after(30, "01 10 07"));
    assertEnds(raw("A5 06 01 10 00 B2  A5 06 01 10 02 B0"), Outcome.SENT, "");
    assertOk(read("heat"), "heat=7");
  }

  private Report raw(String hex) {
    return conversation().raw(Hex.parse(hex));
  }
}
