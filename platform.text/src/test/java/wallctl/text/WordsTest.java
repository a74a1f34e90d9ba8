package wallctl.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  private static final List<String> COMMANDS = List.of("input", "brightness", "bypass");

  @Test
  void foldingDropsCaseWidthAndSurroundingSpace() {
    assertThat(Words.fold("\u3000ＤＶＩ-I１\u00A0")).isEqualTo("dvi-i1");
  }

  @ParameterizedTest
  @CsvSource({"inptu, input", "BRIGHTNES, brightness", "bri, brightness", "bipass, bypass"})
  void aNearMissOrABeginningIsOfferedItsMatch(String typed, String meant) {
    assertThat(Words.suggestion(typed, COMMANDS)).isEqualTo(" Did you mean " + meant + "?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "volume"})
  void aWordThatIsNearNothingIsOfferedNothing(String typed) {
    assertThat(Words.suggestion(typed, COMMANDS)).isEmpty();
  }

  @Test
  void anUnknownNameComesWithTheChoices() {
    assertThat(Words.unknown("command", "inpt", COMMANDS))
        .isEqualTo(
            "Unknown command 'inpt'. Did you mean input? Choose from: input, brightness, bypass.");
    assertThat(Words.unknown("read", "x", List.of()))
        .isEqualTo("Unknown read 'x'. There are none.");
  }

  @Test
  void aQuoteIsSafeToPrintAndIsCutBetweenCharacters() {
    assertThat(Words.quote("a\u001B[2J\n")).isEqualTo("'a\\x1b[2J\\x0a'");
    assertThat(Words.quote("𠀀".repeat(81))).isEqualTo("'" + "𠀀".repeat(80) + "...'");
  }

  @Test
  void aLongListIsCutShort() {
    assertThat(Words.list(IntStream.rangeClosed(1, 30).mapToObj(Integer::toString).toList()))
        .endsWith("23, 24 and 6 more");
  }
}
