package wallctl.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;

class TranscriptTest {
  @Test
  void aTrueTranscriptPassesInEveryNotation() {
    String transcript =
        """
        # A comment.
        device ack=off
        send dim 65
        > 09 01 01 "A" 00*4  # and another
        + 00*4 xor
        sent
        read status
        > 09 01 10 00*9 18
        < 09 01 10 00 41 00*7 xor
        ok dim=65
        frame dim 101
        invalid: It accepts 0 to 100
        """;
    assertThatCode(() -> Transcript.check(Dimmer.SOUND, transcript)).doesNotThrowAnyException();
  }

  @Test
  void aFieldInTheWrongPlaceIsShownWithItsLineAndByte() {
    Dimmer wrong =
        Dimmer.setting(
            Operation.command(0x01, "dim", "Dims").takes(Field.of("level", Dimmer.LEVEL).at(4)));
    assertThatThrownBy(
            () -> Transcript.check(wrong, "send dim 5\n> 09 01 81 05 00*8 8C\n< echo\nok"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "Line 2", "byte 3 differs", "wanted 09 01 81 05 00", "wrote  09 01 81 00 05");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          send dim 5; sent                                        | the driver also wrote 09 01 81 05
          frame dim 5; > 09 01 81 06 00*8 xor; ok                 | byte 3 differs
          send dim 101; > 09 01 81 65 00*8 xor; invalid           | this was never written
          send dim 5; > 09 01 81 05 00*8 8C; < 09 01 81 FF*9 xor; ok | it ended with refused
          send dim 101; invalid: too bright                       | It accepts 0 to 100
          read status; > 09 01 10 00*9 18; < echo; ok dim=1       | dim=1 does not hold
          read status; > 09 01 10 00*9 18; < echo; ok level=0     | level=0 does not hold
          send dim 101; send dim 102; invalid                     | the request before it has no outcome
          ok                                                      | it follows no request
          send dim 5                                              | must end with the outcome
          ;                                                       | must end with the outcome
          """)
  void aTranscriptThatDoesNotHoldSaysWhy(String lines, String message) {
    assertThatThrownBy(() -> Transcript.check(Dimmer.SOUND, lines.replace(';', '\n')))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }
}
