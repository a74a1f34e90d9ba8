package wallctl.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          a 1; b 2 ;;                 ~ [a 1, b 2]
          a 'x;y' "#; z"; b           ~ [a 'x;y' "#; z", b]
          each [1] { a; b }; c        ~ [each [1] { a; b }, c]
          a # it's a comment; b       ~ [a]
          a #注释                      ~ [a]
          `#comment`                  ~ []
          a; // comment               ~ [a]
          a #ff8000 4                 ~ [a #ff8000 4]
          a //server/share tcp://h:1  ~ [a //server/share tcp://h:1]
          """)
  void aLineIsSplitWhereAPersonMeansItToBe(String line, String statements) {
    assertThat(Statements.of(line).list()).hasToString(statements);
  }

  @Test
  void anOpenBraceAsksForAnotherLine() {
    assertThat(Statements.of("each [1] {").open()).isTrue();
    assertThat(Statements.of("each [1] {\n a # one\n}"))
        .isEqualTo(new Statements(List.of("each [1] {\n a \n}"), false));
  }
}
