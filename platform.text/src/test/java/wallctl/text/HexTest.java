package wallctl.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HexTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "06 AF",
        "06af",
        "0x06,0xAF",
        "06h AFh",
        "6 af",
        "06:AF",
        "\\x06\\xaf",
        " ０６，ＡＦ\n"
      })
  void bytesMayBeWrittenInAnyUsualWay(String typed) {
    assertThat(Hex.parse(typed)).containsExactly(0x06, 0xAF);
  }

  @ParameterizedTest
  @ValueSource(strings = {"060", "0x", "zz", "-1"})
  void aWordThatIsNotWholeBytesIsNamed(String word) {
    assertThatThrownBy(() -> Hex.parse("06 " + word))
        .hasMessageStartingWith("'" + word + "' is not hex.");
  }

  @Test
  void bytesAreShownAsSpacedUpperCasePairs() {
    assertThat(Hex.format(new byte[] {0, 0x0A, -1})).isEqualTo("00 0A FF");
  }
}
