package wallctl.scenes.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Request;

class LineTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      send a border 2 on #ff8000 8  | send,a,border,2,on,#ff8000,8
      send a input dvi # it's late  | send,a,input,dvi
      send a input dvi // the stage | send,a,input,dvi
      send "main wall" brightness 8% | send,main wall,brightness,8%
      send 舞台\u3000input source='dvi' | send,舞台,input,source=dvi
      send a x $(reboot) {y}        | send,a,x,$(reboot),{y}
      `  #send a input dvi`         | ``
      """)
  void quotesAndCommentsAreItsOnlySyntax(String line, String words) {
    assertThat(String.join(",", Line.words(line))).isEqualTo(words);
  }

  @Test
  void anOpenQuoteIsAMistake() {
    assertThatThrownBy(() -> Line.words("send \"main wall input dvi"))
        .hasMessageContaining("not closed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"stage", "main wall", "Bob's", "# 1"})
  void aLineThatIsWrittenIsReadBack(String device) {
    assertThat(Line.words(Line.send(device, Request.of("input", "dvi"))))
        .containsExactly("send", device, "input", "dvi");
  }
}
