package wallctl.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.harness.Pty;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** Faults on a real serial port. An LVP100 stands for the worst case: its replies name no page. */
class FaultsIT {
  private static final String ASK_OUTPUT = "05 01 17 03 00 00 00 00 00 00 00 00 10";
  private static final String OUTPUT = "05 01 17 06 00 10 05 00 00 08 02 D0 DA";
  private static final String ASK_WINDOW = "05 01 17 07 00 00 00 00 00 00 00 00 14";
  private static final String WINDOW = "05 01 17 00 00 00 03 C0 00 00 02 1C CE";

  @TempDir private static Path home;
  private static Running console;
  private final Pty unit = new Pty();

  @BeforeAll
  static void start() {
    console = Wallctl.in(home).console();
  }

  @AfterAll
  static void stop() {
    console.close();
  }

  @AfterEach
  void remove() {
    console.ask("remove stage");
    unit.close();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          noise before the frame     | FF 05 00 05 01 ANSWER
          another address first      | 05 02 17 06 00 00 07 80 00 00 04 38 AD ANSWER
          two frames in one read     | 05 01 80 05 00 00 00 00 00 00 00 00 81 ANSWER
          a doubled reply            | ANSWER ANSWER
          """)
  void theAnswerIsFoundAmongOtherBytes(String fault, String bytes) {
    add("lvp100 timeout=20s");
    ask("output", ASK_OUTPUT);
    unit.write(bytes.replace("ANSWER", OUTPUT));

    assertThat(console.answer().at("/values/output-window").asText()).isEqualTo("1280x720+16+8");
    assertTheNextReadGetsItsOwnAnswer();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a flipped bit, 05 01 17 06 00 11 05 00 00 08 02 D0 DA",
    "a lost byte, 05 01 17 06 00 05 00 00 08 02 D0 DA"
  })
  void aDamagedAnswerIsAskedForAgain(String fault, String damaged) {
    add("lvp100");
    ask("output", ASK_OUTPUT);
    unit.write(damaged);
    assertThat(unit.take(13)).isEqualTo(ASK_OUTPUT);
    unit.write(OUTPUT);

    assertThat(console.answer().at("/values/output-window").asText()).isEqualTo("1280x720+16+8");
    assertTheNextReadGetsItsOwnAnswer();
  }

  @Test
  void aFrameMayComeAByteAtATime() {
    add("lvp100 timeout=20s");
    ask("output", ASK_OUTPUT);
    for (String oneByte : OUTPUT.split(" ")) {
      assertThat(unit.read(1, Duration.ofMillis(60))).isEmpty();
      unit.write(oneByte);
    }

    assertThat(console.answer().at("/values/output-window").asText()).isEqualTo("1280x720+16+8");
  }

  @Test
  void aLateReplyIsNotTakenForTheNextAnswer() {
    add("lvp100 retries=0 timeout=2s");
    ask("output", ASK_OUTPUT);
    assertThat(console.answer().path("outcome").asText()).isEqualTo("timeout");
    console.type("read stage pip-window 1 main");
    assertThat(unit.read(1, Duration.ofMillis(200)))
        .as("the next read waits for what is owed")
        .isEmpty();
    unit.write(OUTPUT);

    assertThat(unit.take(13)).isEqualTo(ASK_WINDOW);
    unit.write(WINDOW);
    assertThat(console.answer().at("/values/pip-window").asText()).isEqualTo("960x540+0+0");
  }

  @Test
  void aLengthThatPromisesMoreThanComesHidesNoEcho() {
    add("d6000 timeout=20s");
    console.type("send stage preset-recall 3");
    String frame = unit.take(10);
    unit.write("3C 01 04 01 02 FE 00 " + frame);

    assertThat(console.answer().path("outcome").asText()).isEqualTo("ok");
  }

  @Test
  void anAdapterThatIsMissingOrComesBackUnderAnotherNumberWorksAndIsLoggedOnce()
      throws IOException {
    Path link = home.resolve("adapter");
    console.ask("add stage lbm808 " + link);
    assertThat(console.outcome("send stage input vga")).isEqualTo("offline");

    for (int plugging = 0; plugging < 2; plugging++) {
      try (Pty adapter = new Pty()) {
        Files.createSymbolicLink(link, Path.of(adapter.path()));
        console.awaitState("stage", "unknown");
        console.type("send stage input sdi");
        String first = adapter.take(13);
        assertThat(first)
            .as("nothing stale is replayed")
            .isEqualTo("08 01 80 09 00 00 00 00 00 00 00 00 80");
        adapter.write(first);
        assertThat(console.answer().path("outcome").asText()).isEqualTo("ok");
        Files.delete(link);
      }
      console.awaitState("stage", "no-port");
      assertThat(console.outcome("send stage input vga")).isEqualTo("offline");
    }

    Path log = home.resolve("logs/wallctl-0.log");
    assertThat(Files.readAllLines(log).stream().filter(line -> line.contains("stage is no-port")))
        .hasSize(3);
  }

  private void add(String driverAndKeys) {
    assertThat(
            console.outcome(
                "add stage "
                    + driverAndKeys.replaceFirst("( |$)", " " + unit.path() + " poll=off ")))
        .isEqualTo("ok");
  }

  private void ask(String read, String frame) {
    console.type("read stage " + read);
    assertThat(unit.take(13)).isEqualTo(frame);
  }

  private void assertTheNextReadGetsItsOwnAnswer() {
    ask("pip-window 1 main", ASK_WINDOW);
    unit.write(WINDOW);
    assertThat(console.answer().at("/values/pip-window").asText()).isEqualTo("960x540+0+0");
  }
}
