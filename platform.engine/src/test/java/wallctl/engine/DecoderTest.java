package wallctl.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.Failure;
import wallctl.text.Hex;

class DecoderTest extends LampFixture {
  @ParameterizedTest
  @CsvSource({
    "07 83 02 08 01, command trim channel=2 level=8 sync=staged address=7 ack=on",
    "01 01 FF,       command dim level=255 address=1 ack=off",
    "01 11 02 08,    reply trim channel=2 trim=8",
    "01 10 32,       reply dim dim=50; reply heat heat=50; reply macro macro=50",
    "01 10 01,       read heat address=1; reply dim dim=1; reply heat heat=1; reply macro macro=1",
    "01 EE 02,       refusal  reason=it is busy"
  })
  void aFrameIsExplainedByEachOfItsLikeliestMeanings(String body, String meanings) {
    assertThat(Decoder.decode(dialect, Lamp.frame(body)))
        .map(meaning -> meaning.kind() + " " + meaning.name() + " " + meaning.values())
        .containsExactly(meanings.split("; "));
  }

  @ParameterizedTest
  @CsvSource({
    "'', it is cut short",
    "A5 06 01 81, it is cut short",
    "A5 05 01 82 23 00, a frame ends after 5 of them",
    "A5 05 01 82 00, the check byte should be 23",
    "00 05 01 82 86, its length or its check is wrong",
    "A5 05 01 FF 5E, declares nothing that it could be"
  })
  void bytesThatMeanNothingAreInvalidWithTheirFlaw(String bytes, String flaw) {
    assertThatThrownBy(() -> Decoder.decode(dialect, Hex.parse(bytes)))
        .isInstanceOf(Failure.class)
        .hasMessageContaining(flaw);
  }
}
