package wallctl.api.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.Failure;
import wallctl.api.Outcome;

class TypeTest {
  private static final Map<String, Type> TYPES =
      Map.of(
          "preset", Type.number(1, 7, 0),
          "level", Type.level(0, 64),
          "backlight", Type.level(1, 100),
          "state", Type.onOff(),
          "source", Type.choice("cvbs", "dvi|hdmi=8", "dvi-i2"),
          "format", Type.choice("1s", "1024x768@60", "1024x768@75", "1366x768@60"),
          "rect", Type.rect(),
          "size", Type.size(),
          "color", Type.color(),
          "order", Type.text("two layers, such as 2-1", "\\d-\\d", "2-1"));

  @ParameterizedTest
  @CsvSource({
    "preset, ７, 7",
    "preset, +3, 3",
    "preset, 007, 7",
    "preset, 0x04, 4",
    "level, 30%, 19",
    "level, 100 %, 64",
    "level, ５０％, 32",
    "level, 0.79%, 1",
    "level, 0.78%, 0",
    "backlight, 0%, 1",
    "backlight, 50%, 51",
    "state, ON, on",
    "state, true, on",
    "state, 1, on",
    "state, no, off",
    "source, HDMI, dvi",
    "source, dvi_i2, dvi-i2",
    "format, 1.0s, 1s",
    "format, 1024×768@75Hz, 1024x768@75",
    "format, 1366X768, 1366x768@60",
    "rect, 0960×540+1+2, 960x540+1+2",
    "size, 1920*1080, 1920x1080",
    "color, #FF8000, ff8000",
    "color, 0x00000a, 00000a",
    "order, ４-３, 4-3"
  })
  void inputIsForgivenWhereItIsUnambiguous(String type, String typed, String meant) {
    assertThat(TYPES.get(type).parse(typed).map(Object::toString)).contains(meant);
  }

  @ParameterizedTest
  @CsvSource({
    "preset, 0",
    "preset, 8",
    "preset, 50%",
    "preset, 1.5",
    "preset, 4294967297",
    "preset, ''",
    "level, 65",
    "level, -1",
    "level, 100.1%",
    "level, -5%",
    "state, 2",
    "source, 8",
    "source, 1",
    "source, dv",
    "format, 1024x768",
    "rect, 960x540",
    "rect, 960x540-1+0",
    "rect, 65535x1+1+0",
    "size, 65536x1",
    "size, 1x1+0+0",
    "color, f80",
    "order, 4-3-2"
  })
  void whatIsAmbiguousOrOutOfRangeIsRefused(String type, String typed) {
    assertThat(TYPES.get(type).parse(typed)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          preset | 8    | preset cannot be '8'. It accepts 1 to 7.
          level  | max  | level cannot be 'max'. It accepts 0 to 64, or 0% to 100%.
          source | cvsb | source cannot be 'cvsb'. Did you mean cvbs? It accepts cvbs, dvi (or hdmi), dvi-i2.
          rect   | 1x1  | rect cannot be '1x1'. It accepts WIDTHxHEIGHT+X+Y, such as 960x540+0+0.
          order  | up   | order cannot be 'up'. It accepts two layers, such as 2-1.
          """)
  void aMistakeNamesTheParameterAndWhatItAccepts(String name, String typed, String message) {
    assertThatThrownBy(() -> Field.of(name, TYPES.get(name)).parse(typed))
        .hasMessage(message)
        .isInstanceOfSatisfying(
            Failure.class, e -> assertThat(e.outcome()).isEqualTo(Outcome.INVALID));
  }

  @Test
  void everyExampleOfATypeIsAcceptedAsItIs() {
    for (Type type : TYPES.values()) {
      assertThat(type.choices())
          .isNotEmpty()
          .allSatisfy(text -> assertThat(type.parse(text).map(Object::toString)).contains(text));
    }
  }

  @Test
  void aTypeThatContradictsItselfCannotBeDeclared() {
    assertThatThrownBy(() -> Type.choice("a=1", "b=0", "c")).hasMessageContaining("repeats a code");
    assertThatThrownBy(() -> Type.choice("DVI")).hasMessageContaining("not in lower case");
    assertThatThrownBy(() -> Type.number(2, 1)).hasMessageContaining("Bad range");
    assertThatThrownBy(() -> Type.text("a digit", "\\d", "x")).hasMessageContaining("examples");
  }
}
