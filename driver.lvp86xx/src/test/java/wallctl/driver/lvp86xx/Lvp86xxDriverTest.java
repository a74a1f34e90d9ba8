package wallctl.driver.lvp86xx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.testkit.Conformance;
import wallctl.testkit.ReferencePage;

class Lvp86xxDriverTest {
  private final DeviceDriver driver = new Lvp86xxDriver();

  @ParameterizedTest
  @ValueSource(strings = {"cards=k", "cards=k,l,m,n"})
  void itConforms(String cards) {
    Conformance.check(driver, 86, cards);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"k | k", "K, L | kl", "lmn | lmn", "n m | nm"})
  void theCardsMayBeListedInAnyPlainWay(String text, String cards) {
    assertThat(Card.fitted(Values.of("cards", Card.KEY.parse(text))))
        .containsExactly(cards.split(""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "o", "k,k", "k,l,", "k-n"})
  void aBadListOfCardsIsInvalid(String text) {
    assertThatThrownBy(() -> Card.KEY.parse(text)).hasMessageContaining("some of k, l, m and n");
  }

  @Test
  void itsReferencePageIsCurrent() throws IOException {
    ReferencePage.check(driver, Path.of("../docs/drivers/lvp86xx.md"));
  }

  @Test
  void noCommandLeavesAKnownValueStale() {
    Conformance.checkKnownValues(new Lvp86xxDriver(), 1, Set.of(), "cards=k,l");
  }
}
