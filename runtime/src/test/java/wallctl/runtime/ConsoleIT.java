package wallctl.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** The console's commands, in one running demo. */
class ConsoleIT {
  @TempDir private static Path folder;
  private static Running console;

  @BeforeAll
  static void start() {
    console = Wallctl.in(folder).start("--demo", "--json", "--keep-going");
  }

  @AfterAll
  static void stop() {
    console.close();
  }

  @Test
  void theDemoHasASimulatedUnitForEachDriver() {
    List<String> families = List.of("d6000", "lbm808", "lvp100", "lvp606a", "lvp86xx");

    assertThat(console.ask("drivers").path("drivers").findValuesAsText("id")).isEqualTo(families);
    assertThat(console.ask("devices").path("devices").findValuesAsText("name"))
        .containsAll(families);
    assertThat(families)
        .allMatch(name -> console.ask("read " + name).path("simulated").asBoolean());
  }

  @Test
  void whatIsSentIsReadBackAndKnownWithItsAge() {
    assertThat(console.outcome("SEND LVP606A Input DVI")).isEqualTo("ok");
    assertThat(console.ask("read lvp606a").at("/values/input").asText()).isEqualTo("dvi");
    assertThat(console.ask("devices lvp606a").at("/devices/0/ages/input").isIntegralNumber())
        .isTrue();
  }

  @Test
  void aPercentageGoesToEveryFamilyOnItsOwnScale() {
    JsonNode all = console.ask("send all brightness 50%");

    assertThat(all.path("results").findValuesAsText("outcome"))
        .containsExactly("ok", "ok", "ok", "ok");
    assertThat(all.path("skipped")).hasToString("[\"lvp606a\"]");
    assertThat(console.ask("read lvp86xx brightness").at("/values/brightness").asInt())
        .isEqualTo(16);
    assertThat(console.ask("read lbm808").at("/values/brightness").asInt()).isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lbm808 brightness 08                      | 08 01 84 08 00 00 00 00 00 00 00 00 85
          lbm808 brightness ８０%                     | 08 01 84 50 00 00 00 00 00 00 00 00 DD
          lvp606a bypass true                       | 06 00 87 01 00 00 00 00 00 00 00 00 80
          lvp606a output-window 1920×1080+0+0       | 06 00 97 00 00 07 80 00 00 04 38 00 2A
          lvp606a source-window window=9 vga1       | 06 00 84 01 09 00 00 00 00 00 00 00 8A
          lvp606a read settings                     | 06 00 25 0D 00 00 00 00 00 00 00 00 2E
          lvp86xx border 2 on #ff8000 4 # orange    | 7D 01 55 02 FF 80 00 04 01 00 00 00 51
          """)
  void argumentsReachTheDriverAsTheyWereMeant(String arguments, String frame) {
    assertThat(console.ask("frame " + arguments).path("frames")).hasToString("[\"" + frame + "\"]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C:\\a.json",
        "a&b",
        "a?",
        "$nothing",
        "(a)",
        "[a]",
        "//a",
        "80%",
        "*",
        "{a,b}",
        "1d",
        "null",
        "<a"
      })
  void whatGogoWouldTakeForSyntaxStaysText(String word) {
    assertThat(console.ask("send lbm808 input " + word).path("message").asText())
        .contains("cannot be '" + word + "'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "06 00 80 02 00 00 00 00 00 00 00 00 84",
        "06008002000000000000000084",
        "0x06,0x00,0x80,0x02,0,0,0,0,0,0,0,0,84h"
      })
  void aFrameIsDecodedHoweverItsHexIsWritten(String hex) {
    JsonNode meaning = console.ask("decode lvp606a " + hex);

    assertThat(meaning.path("name").asText()).isEqualTo("input");
    assertThat(meaning.at("/values/source").asText()).isEqualTo("dvi");
  }

  @Test
  void rawSendsAsTypedAndShowsTheReply() {
    assertThat(
            console
                .ask("raw lvp606a 06 00 95 01 00 00 00 00 00 00 00 00 92")
                .at("/values/reply")
                .asText())
        .startsWith("06 00 95 01");
    assertThat(console.ask("read lvp606a settings").at("/values/language").asText())
        .isEqualTo("chinese");
  }

  @Test
  void aDestructiveCommandNeedsConfirmation() {
    assertThat(console.ask("send d6000 factory-reset").path("message").asText())
        .contains("confirm=yes");
    assertThat(console.outcome("send d6000 factory-reset confirm=yes")).isEqualTo("ok");
  }

  @Test
  void theCommandsWorkBesideGogosOwnInPipesAndClosures() {
    assertThat(console.ask("lb").path("output").asText()).contains("platform.core");
    assertThat(console.ask("scr:list").path("output").asText()).contains("Lvp606aDriver");
    assertThat(console.ask("drivers | grep LBM").path("output").asText())
        .startsWith("lbm808")
        .hasLineCount(1);
    assertThat(console.ask("each [1 2] { frame lbm808 contrast $it% }").path("output").asText())
        .containsSubsequence("85 01", "85 02");
    console.ask("family = lbm808");
    assertThat(console.ask("frame $family contrast (echo 3)").path("output").asText())
        .contains("85 03");
    assertThat(console.outcome("send lbm808 input nothing | grep x")).isEqualTo("invalid");
    assertThat(console.outcome("send lbm808 input 'dvi")).isEqualTo("invalid");
    assertThat(console.outcome("echo )")).isEqualTo("invalid");
  }

  @Test
  void describeGivesRangesNotesAndAnExample() {
    JsonNode command = console.ask("describe lvp606a preset-recall").at("/commands/0");

    assertThat(command.at("/parameters/0/max").asInt()).isEqualTo(7);
    assertThat(command.path("example").asText()).isEqualTo("preset-recall 1");
    assertThat(console.ask("describe lvp606a mode-key").at("/commands/0/notes").toString())
        .contains("Unverified");
  }

  @Test
  void traceAndMonitorShowWhatHappensUntilTheyAreOff() {
    console.type("trace lbm808; monitor lbm808; send lbm808 backlight 33; trace off; monitor off");
    List<JsonNode> lines = new ArrayList<>();
    do {
      lines.add(console.answer());
    } while (!lines.get(lines.size() - 1).path("monitor").asText().equals("off"));

    assertThat(lines).allMatch(line -> line.has("outcome"));
    assertThat(lines.toString())
        .contains(
            "backlight level=33", "\"meaning\":\"confirmed\"", "\"values\":{\"backlight\":33}");
  }

  @Test
  void aSimulatedUnitAnswersAnotherControllerOnLoopback() throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    console.ask("add fake lvp606a sim:fake,paced,listen=" + port);
    console.awaitState("fake", "online");
    console.ask("add remote lvp606a tcp://127.0.0.1:" + port + " poll=off");

    assertThat(console.outcome("send remote input vga2")).isEqualTo("ok");
    assertThat(console.ask("read fake status").at("/values/input").asText()).isEqualTo("vga2");
    console.ask("remove fake");
    console.awaitState("remote", "no-port");
    console.ask("remove remote");
  }
}
