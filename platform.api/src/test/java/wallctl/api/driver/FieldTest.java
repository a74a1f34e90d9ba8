package wallctl.api.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Values;
import wallctl.text.Hex;

class FieldTest {
  private static final Type WORD = Type.number(0, 0xFFFF);
  private static final Type NIBBLE = Type.number(0, 15);

  static Stream<Arguments> places() {
    return Stream.of(
        Arguments.of(Field.of("v", Type.number(1, 7, 0)).at(1), 7, "00 06"),
        Arguments.of(Field.of("v", WORD).at(1), 0x12F4, "00 12 F4"),
        Arguments.of(Field.of("v", WORD).at(1).lowByteFirst(), 0x12F4, "00 F4 12"),
        Arguments.of(Field.of("v", NIBBLE).at(0, 3), 9, "00 00 09"),
        Arguments.of(Field.of("v", NIBBLE).at(0).bits(7, 4), 9, "90"),
        Arguments.of(Field.of("v", NIBBLE).at(0, 2).bits(9, 6), 15, "03 C0"),
        Arguments.of(Field.of("v", Type.onOff()).at(0).bit(2), "on", "04"),
        Arguments.of(Field.of("v", Type.choice("a=0x10", "b")).at(0), "b", "11"),
        Arguments.of(
            Field.of("v", Type.rect()).at(0), "772x263+33026+518", "81 02 03 04 02 06 01 07"),
        Arguments.of(Field.of("v", Type.size()).at(0), "1920x1080", "07 80 04 38"),
        Arguments.of(Field.of("v", Type.color()).at(1), "0180ff", "00 01 80 FF"));
  }

  @ParameterizedTest
  @MethodSource("places")
  void aValueIsWrittenToItsPlaceAndReadFromIt(Field field, Object value, String bytes) {
    assertThat(written(List.of(field), Values.of("v", value), Hex.parse(bytes).length))
        .isEqualTo(bytes);
    assertThat(Field.readAll(List.of(field), Hex.parse(bytes))).contains(Values.of("v", value));
  }

  @Test
  void fieldsShareAByteAndABlockMovesAndRenamesThem() {
    List<Field> pair =
        List.of(
            Field.of("low", NIBBLE).at(0).bits(3, 0),
            Field.of("high", NIBBLE).at(0).bits(7, 4),
            Field.constant(1, 0xEE));
    List<Field> moved = Field.block("b.", 1, pair);
    Values values = Values.of("b.low", 1).with("b.high", 2);
    assertThat(written(moved, values, 3)).isEqualTo("00 21 EE");
    assertThat(Field.readAll(moved, Hex.parse("FF 21 EE"))).contains(values);
  }

  @Test
  void aFrameThatIsTooShortOrHasAnotherConstantHasNoValues() {
    List<Field> page = List.of(Field.constant(0, 5), Field.of("v", WORD).at(1));
    assertThat(Field.readAll(page, Hex.parse("05 00"))).isEmpty();
    assertThat(Field.readAll(page, Hex.parse("06 00 00"))).isEmpty();
  }

  @Test
  void anUndefinedCodeIsKeptAsItsNumberAndWrittenBackUnchanged() {
    List<Field> fields = List.of(Field.of("v", Type.onOff()).at(0));
    Values values = Field.readAll(fields, Hex.parse("C8")).orElseThrow();
    assertThat(values.get("v")).isEqualTo(200);
    assertThat(Field.allDefined(fields, values)).isFalse();
    assertThat(written(fields, values, 1)).isEqualTo("C8");
  }

  @Test
  void aNameWithTwoCodesIsReadFromBothAndWrittenWithTheFirst() {
    List<Field> fields = List.of(Field.of("v", Type.choice("a=15", "a=14")).at(0));
    assertThat(written(fields, Field.readAll(fields, Hex.parse("0E")).orElseThrow(), 1))
        .isEqualTo("0F");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 16})
  void aValueNeverSpillsIntoItsNeighbours(int value) {
    List<Field> fields = List.of(Field.of("v", NIBBLE).at(0).bits(3, 0));
    assertThatThrownBy(() -> written(fields, Values.of("v", value), 1))
        .hasMessage(value + " does not fit 4 bits at byte 0");
  }

  @Test
  void anImpossiblePlaceOrDefaultCannotBeDeclared() {
    Field field = Field.of("v", NIBBLE);
    assertThatThrownBy(() -> field.bit(1)).hasMessage("v needs at() first");
    assertThatThrownBy(() -> field.at(0).bit(8)).hasMessageStartingWith("No place has");
    assertThatThrownBy(() -> field.orElse("16")).hasMessage("Bad default 16 for v");
  }

  private static String written(List<Field> fields, Values values, int length) {
    byte[] frame = new byte[length];
    Field.writeAll(fields, values, frame);
    return Hex.format(frame);
  }
}
