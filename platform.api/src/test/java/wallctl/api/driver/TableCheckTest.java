package wallctl.api.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TableCheckTest {
  private static final Field LEVEL = Field.of("level", Type.level(0, 100));
  private static final Operation SET = Operation.command(1, "dim", "Dims");
  private static final Operation GET = Operation.read(2, "dim", "The level");

  static Stream<Arguments> faults() {
    return Stream.of(
        fault(Family.named("Lamp", "", 9600), "the id is not a lower-case name"),
        fault(Family.named("lamp", "", 0), "the baud rate is not positive"),
        fault(table().key(LEVEL), "the key level has no default"),
        fault(
            table().key(Field.of("poll", Type.onOff()).orElse("on")),
            "the key poll is the platform's"),
        fault(table(SET, SET), "command dim is declared twice"),
        fault(table(Operation.read(1, "a b", "")), "read a b is not a lower-case name"),
        fault(table(SET.since("v1")), "command dim has a bad version"),
        fault(table(SET.takes(LEVEL, LEVEL)), "level in command dim is declared twice"),
        fault(
            table(SET.takes(Field.of("ack", Type.onOff()))),
            "ack in command dim has a reserved name"),
        fault(
            table(GET.returns(LEVEL.at(3, 2), Field.constant(4, 0))),
            "a constant in the reply to read dim overlaps another field at byte 4"),
        fault(
            table(SET.sized(4, 4).takes(LEVEL.at(4))),
            "level in command dim lies beyond the frame"),
        fault(
            table(SET.takes(LEVEL.at(3).bits(5, 0))),
            "level in command dim does not fit its 6 bits"),
        fault(
            table(SET.takes(Field.of("rect", Type.rect()).at(3, 4))),
            "rect in command dim does not fit its 32 bits"),
        fault(table(GET.takes(LEVEL)).everyday("dim"), "dim is not a read that needs no arguments"),
        fault(table(SET).firmwareFrom("dim"), "dim is not a read that needs no arguments"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void anInconsistentTableIsRefusedWithItsFault(Family.Builder table, String fault) {
    assertThatThrownBy(table::build).hasMessageEndingWith(" is inconsistent: " + fault);
  }

  @Test
  void allFaultsAreListedAtOnce() {
    assertThatThrownBy(table(SET, SET).key(LEVEL)::build)
        .hasMessageContainingAll("has no default; ", "is declared twice");
  }

  @Test
  void aCommandAndAReadMayShareANameAndTwoFieldsAByte() {
    Field lit = Field.of("lit", Type.onOff()).at(3).bit(7);
    Family family = table(SET.takes(LEVEL.at(3).bits(6, 0), lit), GET).everyday("dim").build();
    assertThat(family.command("DIM").usage()).isEqualTo("dim level lit");
    assertThat(family.read("dim").isRead()).isTrue();
  }

  private static Family.Builder table(Operation... operations) {
    return Family.named("lamp", "A lamp", 9600).operations(operations);
  }

  private static Arguments fault(Family.Builder table, String fault) {
    return Arguments.of(table, fault);
  }
}
