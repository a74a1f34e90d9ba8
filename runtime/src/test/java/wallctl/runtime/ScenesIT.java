package wallctl.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wallctl.harness.Pty;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** Scenes, in the distribution. Bytes are from the LVP606A's manual. */
class ScenesIT {
  private static final String INPUT_DVI = "06 00 80 02 00 00 00 00 00 00 00 00 84";
  private static final String BYPASS_ON = "06 00 87 01 00 00 00 00 00 00 00 00 80";

  private final Pty left = new Pty();
  private final Pty right = new Pty();
  private Wallctl wallctl;

  @BeforeEach
  void home(@TempDir Path home) {
    wallctl = Wallctl.in(home);
    wallctl.device("left", "driver=lvp606a poll=off timeout=20s groups=walls port=" + left.path());
    wallctl.device(
        "right", "driver=lvp606a poll=off timeout=20s groups=walls port=" + right.path());
  }

  @AfterEach
  void unplug() {
    left.close();
    right.close();
  }

  @Test
  void aUnitThatDoesNotAnswerHoldsUpNeitherTheOthersNorAWait() {
    scene("go", "send walls input dvi\nwait 100ms\nsend walls bypass on\n");
    Running running = wallctl.start("--json", "-c", "scene run GO");

    assertThat(left.take(13)).isEqualTo(INPUT_DVI);
    for (String frame : List.of(INPUT_DVI, BYPASS_ON)) {
      assertThat(right.take(13)).isEqualTo(frame);
      right.write(frame);
    }
    left.write("06 00 80 FF FF FF FF FF FF FF FF FF 79");

    Running.Ended ended = running.end();
    JsonNode results = ended.json().get(0).path("results");
    assertThat(results.findValuesAsText("outcome")).containsExactly("refused", "ok");
    assertThat(results.at("/0/message").asText()).contains("Line 1", "not sent: 1");
    assertThat(ended.exitCode()).isEqualTo(3);
    assertThat(left.rest()).isEmpty();
  }

  @Test
  void aMistakeInAnyLineIsNamedAndNothingIsSent() {
    Map<String, String> mistakes =
        Map.of(
            "send right input dvj", "Did you mean dvi?",
            "send rihgt input dvi", "Did you mean right?",
            "send walls brightness 5", "Unknown lvp606a command",
            "send right output-window 4000x100+0+200", "largest resolution",
            "send right audio dvi dvi", "two different sources",
            "wait 2", "with its unit",
            "remove right", "is not send or wait");
    try (Running console = wallctl.console()) {
      mistakes.forEach(
          (line, words) -> {
            scene("bad", "send left input dvi\n" + line + "\n");
            JsonNode answer = console.ask("scene run bad");
            assertThat(answer.path("outcome").asText()).isEqualTo("invalid");
            assertThat(answer.path("message").asText()).contains("bad.scene line 2: ", words);
            assertThat(console.ask("scene list").at("/scenes/0/problem").asText()).contains(words);
          });
      assertThat(console.outcome("scene save ../outside left")).isEqualTo("invalid");
    }
    assertThat(left.rest() + right.rest()).isEmpty();
  }

  @Test
  void aSceneFromAWindowsEditorRuns() {
    wallctl.save(
        "scenes/doors.scene",
        "\uFEFF# Doors\r\nsend left input dvi ack=off\r\n".getBytes(StandardCharsets.UTF_16LE));

    List<JsonNode> answers = wallctl.run("--json", "-c", "scene run doors; scene list").json();

    assertThat(answers.get(0).path("outcome").asText()).isEqualTo("sent");
    assertThat(answers.get(1).at("/scenes/0/summary").asText()).isEqualTo("Doors");
    assertThat(left.take(13)).isEqualTo("06 00 00 02 00 00 00 00 00 00 00 00 04");
  }

  @Test
  void aSavedSceneBringsEveryFamilyBack() {
    try (Running console = wallctl.start("--demo", "--json", "--keep-going")) {
      for (String command :
          List.of(
              "send lbm808 input sdi",
              "send lvp606a input dvi",
              "send lvp100 input hdmi",
              "send lvp86xx preset-recall 4",
              "send d6000 preset-recall 5 outputs",
              "send all brightness 25%",
              "send d6000 brightness 9 out-b 2",
              "scene save look all",
              "send lbm808 input vga",
              "send lvp606a input v2",
              "send lvp100 input vga",
              "send all preset-recall 1",
              "send d6000 preset-recall 1 outputs",
              "send all brightness 0",
              "scene run look")) {
        assertThat(console.outcome(command)).as(command).isEqualTo("ok");
      }
      assertThat(console.ask("read lbm808").path("values").toString())
          .contains("\"input\":\"sdi\"", "\"brightness\":25");
      assertThat(console.ask("read lvp606a").at("/values/input").asText()).isEqualTo("dvi");
      assertThat(console.ask("read lvp100").path("values").toString())
          .contains("\"input\":\"hdmi\"", "\"brightness\":25");
      assertThat(console.ask("read lvp86xx").path("values").toString())
          .contains("\"preset-recall\":4", "\"brightness\":8");
      assertThat(console.ask("read d6000").path("values").toString())
          .contains("\"preset-recall\":0", "\"preset-recall.outputs\":5");
      assertThat(console.ask("read d6000 levels").path("values").toString())
          .contains("\"brightness.out-b.1\":64", "\"brightness.out-b.2\":9");
    }
  }

  private void scene(String name, String text) {
    wallctl.save("scenes/" + name + ".scene", text.getBytes(UTF_8));
  }
}
