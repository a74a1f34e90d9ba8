package wallctl.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({"250ms, 250", "1.5s, 1500", "2 M, 120000", "2min, 120000", "1h, 3600000", "０ｓ, 0"})
  void aNumberWithAUnitIsADuration(String typed, long millis) {
    assertThat(Durations.parse(typed)).contains(Duration.ofMillis(millis));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "5", "s", "-1s", "1,5s", "0.5ms", "99999999999999999999h"})
  void anythingUnclearIsNone(String typed) {
    assertThat(Durations.parse(typed)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0ms", "999ms", "1s", "1.001s", "600s"})
  void aDurationIsShownAsItCanBeTyped(String text) {
    assertThat(Durations.parse(text).map(Durations::format)).contains(text);
  }
}
