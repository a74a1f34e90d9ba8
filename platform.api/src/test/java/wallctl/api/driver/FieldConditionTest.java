package wallctl.api.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import wallctl.api.Values;

class FieldConditionTest {
  private static final Field CARD = Field.of("card", Type.choice("in", "out", "spare")).at(0);
  private static final Field GAIN =
      Field.of("gain", Type.number(0, 255)).at(1).when("card", List.of("in"));
  private static final Field LEVEL = Field.of("level", Type.number(0, 255)).at(1);

  private static Family family(Field... fields) {
    return Family.named("test", "Test", 9600)
        .operations(Operation.command(1, "set", "Sets").takes(fields))
        .build();
  }

  @Test
  void onlyTheFieldsOfTheAddressedLayoutAreWrittenAndRead() {
    List<Field> fields = List.of(CARD, GAIN, LEVEL.when("card", List.of("out")));
    Values values = Values.of("card", "out").with("level", 6);
    byte[] frame = new byte[2];
    Field.writeAll(fields, values.with("gain", 1), frame);
    assertThat(frame).containsExactly(1, 6);
    assertThat(Field.readAll(fields, frame)).contains(values);
  }

  @Test
  void fieldsShareBytesOnlyIfTheyAreNeverInAFrameTogether() {
    assertThat(family(CARD, GAIN, LEVEL.when("card", List.of("out", "spare"))).commands())
        .hasSize(1);
    assertThatThrownBy(() -> family(CARD, GAIN, LEVEL)).hasMessageContaining("overlaps");
    assertThatThrownBy(() -> family(CARD, GAIN, LEVEL.when("card", List.of("in", "out"))))
        .hasMessageContaining("overlaps");
  }

  @Test
  void aConditionNeedsAnEarlierField() {
    assertThatThrownBy(() -> family(GAIN, CARD)).hasMessageContaining("no earlier field");
  }
}
