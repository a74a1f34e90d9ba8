package wallctl.driver.lvp86xx;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.Simulator;
import wallctl.api.framing.CheckByte;
import wallctl.testkit.Rig;
import wallctl.testkit.Transcript;

/** Several replies do not say what they answer. None may pass for another request's. */
class LateAnswersTest {
  private final Lvp86xxDriver driver = new Lvp86xxDriver();
  private final Simulator unit = new Lvp86xxSimulator(Values.of("address", 1).with("cards", "k"));
  private final List<Duration> writes = new ArrayList<>();
  private final Rig rig = Rig.of(driver, this::receive);
  private Function<byte[], Optional<Simulator.Reply>> line = Simulator.Reply::now;

  /** The simulator behind a line of the test's choosing, answering read 4 with opcode 3. */
  private Optional<Simulator.Reply> receive(byte[] frame, Duration uptime) {
    writes.add(uptime);
    return unit.receive(frame, uptime)
        .map(Simulator.Reply::bytes)
        .flatMap(
            reply -> {
              reply[2] = reply[2] == 4 ? 3 : reply[2];
              return line.apply(CheckByte.XOR.seal(reply));
            });
  }

  @ParameterizedTest
  @MethodSource("faults")
  void eachReadGetsItsOwnValues(int millisLate, boolean doubled) {
    for (int n = 1; n <= 4; n++) {
      rig.send("output-window %d 20%1$dx200+0+0".formatted(n)).orThrow();
      rig.send("input-crop %d 30%1$dx300+0+0".formatted(n)).orThrow();
      rig.send("route %d preset=%1$d".formatted(n)).orThrow();
    }
    rig.send("brightness 1 ch4=20").orThrow();
    Duration delay = Duration.ofMillis(millisLate);
    line = reply -> Simulator.Reply.after(delay, doubled ? twice(reply) : reply);

    for (int n = 1; n <= 4; n++) {
      assertThat(read("output-window " + n + " 0", "output-window")).startsWith("20" + n);
    }
    for (int n = 1; n <= 4; n++) {
      assertThat(read("input-crop " + n + " 0", "input-crop")).startsWith("30" + n);
    }
    for (int n = 1; n <= 4; n++) {
      assertThat(read("route " + n, "route.ch1")).isEqualTo(Integer.toString(n));
      assertThat(read("system", "firmware")).isEqualTo("1.39");
      assertThat(read("brightness", "brightness.ch4")).isEqualTo("20");
      assertThat(read("system", "firmware")).isEqualTo("1.39");
    }
  }

  @ParameterizedTest
  @MethodSource("faults")
  void theFirmwareReadDoesNotPassForTheBrightnessThatIsKept(int millisLate, boolean doubled) {
    Duration delay = Duration.ofMillis(millisLate);
    line = reply -> Simulator.Reply.after(delay, doubled ? twice(reply) : reply);
    rig.send("brightness ch1=5");
    assertThat(rig.written()).last().asString().startsWith("7D 01 63 05 20 20 20");
  }

  static Stream<Arguments> faults() {
    return Stream.of(0, 50, 150, 210, 290, 350, 450, 700, 1100)
        .flatMap(millis -> Stream.of(Arguments.of(millis, false), Arguments.of(millis, true)));
  }

  @Test
  void aDoubleThatComesAfterTheNextRequestIsNotItsAnswer() {
    Transcript.check(
        driver,
        """
        read brightness
        > 7D 01 03 00*9 xor
        < 7D 01 03 00 01 01 22 00*5 xor
        > 7D 01 04 00*9 xor
        < 7D 01 03 00 01 01 22 00*5 xor  # the system page again
        < 7D 01 03 10 10 10 10 00*5 xor
        ok brightness=16

        read system
        > 7D 01 03 00*9 xor
        < 7D 01 03 10 10 10 10 00*5 xor  # the brightness again, with nothing behind it
        > 7D 01 03 00*9 xor
        < 7D 01 03 00 01 01 22 00*5 xor
        ok firmware=1.34

        read output-window 1 0
        > 7D 01 33 00*9 xor
        < 7D 01 33 00 00 01 00 00 00 01 00 00 xor
        ok output-window=256x256+0+0

        read output-window 2 0
        > 7D 01 33 00*8 01 xor
        < 7D 01 33 00 00 01 00 00 00 01 00 00 xor
        < 7D 01 33 00 00 02 00 00 00 02 00 00 xor
        ok output-window=512x512+0+0
        """);
  }

  @ParameterizedTest
  @CsvSource({"status, 200", "output-window 1 0, 200", "signal 1, 500"})
  void aReadIsResentAfterTheManualsTime(String read, long millis) {
    line = reply -> Optional.empty();
    assertThat(rig.read(read).outcome()).isEqualTo(Outcome.TIMEOUT);
    assertThat(writes).hasSize(2);
    assertThat(writes.get(1).minus(writes.get(0)).toMillis()).isEqualTo(millis);
  }

  @Test
  void aLostEchoDoesNotDelayTheNextValue() {
    line = reply -> Optional.empty();
    assertThat(rig.send("preset-recall 0").outcome()).isEqualTo(Outcome.TIMEOUT);
    line = Simulator.Reply::now;
    Duration before = rig.elapsed();
    rig.send("preset-recall 1").orThrow();
    assertThat(rig.elapsed()).isEqualTo(before);
  }

  @Test
  void aLateEchoDoesNotConfirmTheSameCommandSentAgain() {
    line = reply -> Simulator.Reply.after(Duration.ofMillis(3500), reply);
    assertThat(rig.send("hdmi-reset 1").outcome()).isEqualTo(Outcome.TIMEOUT);
    line = reply -> Optional.empty();
    assertThat(rig.send("hdmi-reset 1").outcome()).isEqualTo(Outcome.TIMEOUT);
  }

  private String read(String read, String name) {
    Result result = rig.read(read);
    result.orThrow();
    return result.values().text(name);
  }

  private static byte[] twice(byte[] frame) {
    return ByteBuffer.allocate(2 * frame.length).put(frame).put(frame).array();
  }
}
