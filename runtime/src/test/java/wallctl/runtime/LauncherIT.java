package wallctl.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

class LauncherIT {
  private static final String SCRIPT =
      "# 开场 café\r\n  add 舞台 lbm808 sim:a \r\nSend 舞台 brightness 80%  # 亮\r\n";

  @TempDir private Path folder;
  private Wallctl wallctl;

  @BeforeEach
  void home() {
    wallctl = Wallctl.in(folder.resolve("a home 家"));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false"})
  void aScriptOrAPipeWorksInAnyUnicode(String charset, boolean marked) {
    byte[] script =
        ((marked ? "\uFEFF" : "") + SCRIPT + "remove 舞台").getBytes(Charset.forName(charset));
    Running.Ended expected =
        new Running.Ended(
            0, "ok: added 舞台 (simulated)\nok: 舞台 (simulated) confirmed\nok: removed 舞台\n", "");

    assertThat(wallctl.run("--script", wallctl.save("show.txt", script).toString()))
        .isEqualTo(expected);
    assertThat(wallctl.start().type(script).end()).isEqualTo(expected);
  }

  @Test
  void aScriptInACodePageRunsIfOnlyItsCommentsNeedItAndElseNotAtAll() {
    Charset gbk = Charset.forName("GBK");
    Running.Ended ambiguous =
        wallctl.run(
            "--script", wallctl.save("a.txt", ("help\n" + SCRIPT).getBytes(gbk)).toString());
    Running.Ended certain =
        wallctl.run(
            "--script", wallctl.save("b.txt", SCRIPT.replace("舞台", "a").getBytes(gbk)).toString());

    assertThat(ambiguous.exitCode()).isEqualTo(2);
    assertThat(ambiguous.out()).isEmpty();
    assertThat(ambiguous.err()).contains("a.txt line 3", "ambiguous");
    assertThat(certain.out()).endsWith("confirmed\n");
  }

  @ParameterizedTest
  @CsvSource({
    "64, serve, java.options",
    "65, serve, java.options large.options",
    "65, -c help, java.options brief.options",
    "0, -c help --http=0, java.options"
  })
  void javaGetsTheOptionsThatSuitTheRunAndTheHome(int devices, String arguments, String files)
      throws IOException {
    for (int i = 0; i < devices; i++) {
      wallctl.device("d" + i, "driver=lbm808 port=sim:a");
    }
    Path java = Files.createDirectories(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    ProcessBuilder command = wallctl.command(arguments.split(" "));
    command.environment().put("JAVA_HOME", folder.toString());

    assertThat(command.start().inputReader().lines())
        .filteredOn(argument -> argument.startsWith("@"))
        .map(argument -> Path.of(argument).getFileName().toString())
        .containsExactly(files.split(" "));
  }

  @Test
  void inputStopsAtTheFirstFailureUnlessToldToKeepGoing() {
    String lines = "frame lbm808 input sdi\nsend nobody input dvi\nframe lbm808 pip pop";
    Running.Ended stopped = wallctl.start().type(lines).end();
    Running.Ended kept = wallctl.start("--keep-going").type(lines).end();

    assertThat(List.of(stopped.exitCode(), kept.exitCode())).containsOnly(2);
    assertThat(stopped.out()).hasLineCount(1);
    assertThat(stopped.err()).contains("Stopped at input line 2");
    assertThat(kept.out()).hasLineCount(2);
  }

  @ParameterizedTest
  @CsvSource({
    "--dmeo, Did you mean --demo?",
    "--script, needs a value",
    "--script=none.txt, no such file",
    "--http=eighty, PORT or HOST:PORT"
  })
  void aBadCallIsInvalidInJsonToo(String option, String words) {
    Running.Ended ended = wallctl.run("--json", option);

    assertThat(ended.exitCode()).isEqualTo(2);
    assertThat(ended.json())
        .singleElement()
        .satisfies(line -> assertThat(line.path("message").asText()).contains(words));
  }

  @Test
  void helpVersionAndTheDemoLeaveTheHomeAlone() {
    assertThat(wallctl.run("--help").out()).contains("--keep-going");
    assertThat(wallctl.run("--version").out()).matches("wallctl \\d+\\.\\d+\\.\\d+\n");
    assertThat(wallctl.run("--demo", "-c", "send lvp606a input dvi").exitCode()).isZero();
    assertThat(wallctl.home()).doesNotExist();
  }

  @Test
  void aFileThatIsEditedWhileItRunsTakesEffectAndProblemsGoToTheLog() {
    try (Running console = wallctl.console()) {
      console.ask("add stage lvp606a sim:a");
      console.awaitState("stage", "online");
      Path file = wallctl.device("stage", "driver=lvp606a port=sim:a address=256");

      assertThat(console.awaitState("stage", "misconfigured").path("reason").asText())
          .contains(file + " line 3", "0 to 255");
      assertThat(console.end().err()).isEmpty();
      assertThat(wallctl.home().resolve("logs/wallctl-0.log"))
          .content()
          .contains("stage is misconfigured");
    }
  }

  @Test
  void aKillInTheMiddleOfChangesLeavesEveryDeviceReadable() {
    for (int round = 0; round < 4; round++) {
      Running console = wallctl.console();
      for (int i = 0; i < 100; i++) {
        console.type(
            "add d%d-%d lbm808 sim:%d enabled=off; edit d0-0 groups=g%2$d".formatted(round, i, i));
      }
      IntStream.range(0, 9 + round).forEach(i -> console.answer());
      console.process().destroyForcibly().onExit().join();
    }

    List<String> states =
        wallctl.run("--json", "-c", "devices").json().get(0).findValuesAsText("state");
    assertThat(states).hasSizeGreaterThan(20).containsOnly("disabled");
  }
}
