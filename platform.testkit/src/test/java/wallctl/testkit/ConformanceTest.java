package wallctl.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static wallctl.testkit.Dimmer.GET;
import static wallctl.testkit.Dimmer.SET;

import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;

class ConformanceTest {
  static Stream<Arguments> wrongDrivers() {
    Operation narrow =
        Operation.read(0x10, "status", "").returns(Field.of("dim", Type.number(0, 9)).at(4, 1));
    return Stream.of(
        Arguments.of(Dimmer.setting(SET.shownAs("101")), "dim 101: the example is invalid"),
        Arguments.of(
            Dimmer.setting(SET.runs((unit, given) -> unit.transmit(Values.of("level", 7)))),
            "its frames decode to [level=7"),
        Arguments.of(
            Dimmer.setting(SET.runs((unit, given) -> given)),
            "error: The driver dimmer failed in dim"),
        Arguments.of(
            Dimmer.setting(SET.runs((unit, given) -> unit.transmit(Values.of("level", 200)))),
            "command dim: it never succeeded"),
        Arguments.of(Dimmer.setting(SET.sized(12, 12)), "a frame has 13 bytes"),
        Arguments.of(
            Dimmer.getting(GET.derives(page -> Values.of("heat", 1))),
            "values that it does not declare: [heat]"),
        Arguments.of(Dimmer.getting(narrow), "it returns undefined codes"),
        Arguments.of(
            new Dimmer(SET, GET, Dimmer.FRAMES.replyingWith((read, reply) -> false)),
            "timeout: read status had no answer"),
        Arguments.of(
            Dimmer.setting(SET.derives(ConformanceTest::throwsAbove100)),
            "throws java.lang.IndexOutOfBounds"));
  }

  private static Values throwsAbove100(Values frame) {
    Objects.checkIndex(frame.number("level"), 101);
    return Values.none();
  }

  @Test
  void aSoundDriverPasses() {
    assertThatCode(() -> Conformance.check(Dimmer.SOUND, 1)).doesNotThrowAnyException();
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("wrongDrivers")
  void aWrongDriverFailsWithTheSeedAndItsFault(Dimmer driver, String fault) {
    assertThatThrownBy(() -> Conformance.check(driver, 1))
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("With seed 1, ")
        .hasMessageContaining(fault);
  }
}
