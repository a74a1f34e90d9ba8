package wallctl.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Simulator;
import wallctl.api.framing.Deframer;
import wallctl.driver.d6000.D6000Driver;
import wallctl.driver.lvp86xx.Lvp86xxDriver;
import wallctl.harness.Pty;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;
import wallctl.text.Hex;

/** Scans, backups and the walk-through, in the distribution. */
class CommissioningIT {
  /** The reads that probe, from the manuals: LVP100 17, LVP606A 25, LVP86XX 1 and 3, D6000 FE. */
  private static final String READS =
      "(05 0. 17( ..){10} |06 0. 25( ..){10} |(7D|7E|7F|80) 0. 0[13]( ..){10} |3C 0. 04 01 00 FE 0A( ..){3} )+";

  @TempDir private Path home;

  @Test
  void aScanSendsOnlyReadsAndOnlyToThePortsThatAreNamed() {
    try (Unit cards = new Unit(new Lvp86xxDriver(), Values.of("address", 2).with("cards", "l,n"));
        Unit large = new Unit(new D6000Driver(), Values.of("address", 1));
        Pty silent = new Pty();
        Pty other = new Pty();
        Running console = Wallctl.in(home).console()) {
      JsonNode scan =
          console.ask(
              "scan %s %s %s addresses=1-2 timeout=400ms"
                  .formatted(cards.cable.path(), large.cable.path(), silent.path()));

      assertThat(scan.path("outcome").asText()).isEqualTo("ok");
      assertThat(scan.path("found").findValuesAsText("add"))
          .containsExactly(
              "add lvp86xx lvp86xx " + cards.cable.path() + " address=2 cards=l,n",
              "add d6000 d6000 " + large.cable.path() + " address=1");
      assertThat(scan.path("found").findValuesAsText("firmware")).containsExactly("1.39", "new");
      assertThat(scan.path("notes").toString()).contains("LBM808", "same type byte");
      assertThat(List.of(cards.heard(), large.heard(), silent.rest() + " "))
          .allMatch(bytes -> bytes.matches(READS));
      assertThat(other.rest()).isEmpty();
      assertThat(console.outcome(scan.at("/found/0/add").asText())).isEqualTo("ok");
      assertThat(console.outcome("read lvp86xx status n")).isEqualTo("ok");
    }
  }

  @Test
  void aRestoreThatWasKilledIsFinishedByTheNext() throws InterruptedException {
    try (Unit unit = new Unit(new D6000Driver(), Values.of("address", 1))) {
      Wallctl wallctl = Wallctl.in(home);
      wallctl.device("stage", "driver=d6000 poll=off port=" + unit.cable.path());
      String file = " stage '" + home.resolve("stage.json") + "'";
      assertThat(
              wallctl
                  .run(
                      "-c",
                      "send stage border 2 on; send stage input dp1; send stage pip on; backup"
                          + file
                          + "; send stage factory-reset confirm=yes")
                  .exitCode())
          .isZero();
      assertThat(wallctl.run("-c", "restore" + file).err())
          .startsWith("invalid:")
          .contains("confirm=yes");

      Running killed = wallctl.start("-c", "restore" + file + " confirm=yes");
      Running.until("the import has begun", () -> unit.heard().contains("3C 01 04 01 01 C1 68"));
      killed.process().destroyForcibly().waitFor();

      List<JsonNode> answers =
          wallctl.run("--json", "-c", "restore" + file + " confirm=yes; diff" + file).json();
      assertThat(answers.get(0).path("message").asText()).contains("cut short");
      assertThat(answers.get(1).path("differences")).hasToString("[]");
    }
  }

  @Test
  void theWalkThroughGivesWhatItsPageShows() throws IOException, InterruptedException {
    List<String> shown =
        Pattern.compile("```console\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/commissioning.md")))
            .results()
            .flatMap(block -> block.group(1).lines())
            .toList();
    Path script =
        Files.write(
            home.resolve("walk"),
            shown.stream()
                .filter(line -> line.startsWith("> "))
                .map(line -> line.substring(2))
                .toList());
    String expected =
        shown.stream()
            .filter(line -> !line.startsWith("> "))
            .map(
                line ->
                    line.equals("...")
                        ? "(.*\n)*"
                        : Pattern.quote(line).replace("...", "\\E.*\\Q") + "\n")
            .collect(Collectors.joining());

    Process demo =
        Wallctl.in(home)
            .command("--demo", "--script", script.toString())
            .directory(home.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(demo.getInputStream().readAllBytes(), UTF_8))
        .contains("ok: spliced")
        .matches(expected);
    assertThat(demo.waitFor()).isZero();
  }

  @Test
  void theConsoleRunsWithoutTheOptionalBundles() throws IOException, InterruptedException {
    Path bndrun =
        Files.writeString(
            home.resolve("bare.bndrun"),
            "-include: ${sdk}/base.bndrun\n-runrequires: bnd.identity;id=wallctl.platform.console\n");
    Path bare = home.resolve("bare");
    Process assemble =
        new ProcessBuilder("sh", "target/wallctl/sdk/assemble", bndrun.toString(), bare.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(assemble.getInputStream().readAllBytes(), UTF_8)).startsWith("Assembled");
    assertThat(assemble.waitFor()).isZero();

    Running.Ended help = new Wallctl(bare, home.resolve("home")).run("-c", "help");

    assertThat(help.out()).contains("send TARGET").doesNotContain("backup", "scene");
    assertThat(help.err()).isEmpty();
  }

  /** A simulated unit at the end of a pseudo-terminal, which notes all that it is sent. */
  private static final class Unit implements AutoCloseable {
    final Pty cable = new Pty();

    private final StringBuffer heard = new StringBuffer();
    private final Thread thread;

    Unit(DeviceDriver driver, Values settings) {
      Simulator simulator = driver.simulator(settings).orElseThrow();
      Deframer deframer = new Deframer(driver.protocol().framing());
      long start = System.nanoTime();
      thread =
          new Thread(
              () -> {
                while (!Thread.currentThread().isInterrupted()) {
                  byte[] bytes = cable.read(1024, Duration.ofMillis(20));
                  heard.append(bytes.length == 0 ? "" : Hex.format(bytes) + " ");
                  for (byte[] frame :
                      bytes.length == 0 ? deframer.skipStalled() : deframer.feed(bytes)) {
                    simulator
                        .receive(frame, Duration.ofNanos(System.nanoTime() - start))
                        .ifPresent(reply -> cable.write(reply.bytes()));
                  }
                }
              });
      thread.start();
    }

    String heard() {
      return heard.toString();
    }

    @Override
    public void close() {
      thread.interrupt();
      Running.until("the unit has stopped", () -> !thread.isAlive());
      cable.close();
    }
  }
}
