package wallctl.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BracesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.win1.0 a.win2.0 a.win1.1 a.win2.1 | a.win{1,2}.{0,1}
          a.9 a.10 a.11                       | a.{9..11}
          a.1 a.2 a.4                         | a.{1,2,4}
          a.x.1 a.x.2 a.y.1                   | a.x.{1,2} a.y.1
          a a.x a.y b.x                       | a a.{x,y} b.x
          """)
  void namesFoldToPatternsThatStandForJustThem(String names, String patterns) {
    assertThat(String.join(" ", Braces.fold(List.of(names.split(" "))))).isEqualTo(patterns);
  }
}
