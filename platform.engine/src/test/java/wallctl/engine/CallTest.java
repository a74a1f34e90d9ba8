package wallctl.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Failure;
import wallctl.text.Hex;

class CallTest extends LampFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "trim 2 100",
        "TRIM Level=50% 2",
        "trim sync=now level＝0x64 channel=２",
        "trim 2 100 now"
      })
  void argumentsGoByPositionOrByNameAndDefaultsAreFilledIn(String line) {
    assertThat(command(line).arguments()).hasToString("channel=2 level=100 sync=now");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          dmi 5               | Unknown lamp command 'dmi'. Did you mean dim?
          trim 2              | trim needs level: 0 to 200, or 0% to 100%. Usage: trim channel level [sync=now]
          dim 5 6             | '6' is one argument too many.
          dim levl=5          | Unknown dim parameter 'levl'. Did you mean level?
          dim level=5 level=6 | level is given twice.
          dim level=          | level cannot be ''.
          dim 5 address=2     | Unknown dim parameter 'address'.
          dim 5 ack=maybe     | ack cannot be 'maybe'.
          wipe                | wipe is destructive (Erases all). Add confirm=yes
          wipe confirm=no     | wipe is destructive
          """)
  void aMistakeSaysWhatWouldBeRight(String line, String message) {
    assertThatThrownBy(() -> command(line))
        .isInstanceOf(Failure.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource({
    "trim 2 99, true",
    "trim 3 10, false",
    "trim 2 10 staged, false",
    "trim 2 10 ack=off, false",
    "dim 10, false"
  })
  void onlyTheSameSettingMadeInTheSameWayReplacesAQueuedOne(String newer, boolean replaces) {
    assertThat(command(newer).replaces(command("trim 2 10"))).isEqualTo(replaces);
  }

  @Test
  void anActionIsNeitherASettingNorAnAdjustment() {
    assertThat(command("toggle").replaces(command("toggle"))).isFalse();
    assertThat(command("toggle").isAdjustment()).isFalse();
    assertThat(command("dim 5").isAdjustment()).isTrue();
  }

  @Test
  void aPrintedFrameTakesAnAddressAndNeedsNoConfirmation() {
    assertThat(DryRun.frames(dialect, false, request("wipe address=7 ack=off")))
        .containsExactly(Hex.parse("A5 05 07 05 A2"));
  }
}
