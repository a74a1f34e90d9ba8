package wallctl.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.harness.Pty;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** One process runs on a home, and others attach to it. */
class ServiceIT {
  private static final String INPUT_DVI = "06 00 80 02 00 00 00 00 00 00 00 00 84";

  private final Pty unit = new Pty();
  @TempDir private Path folder;

  @AfterEach
  void unplug() {
    unit.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 150})
  void aCallUsesTheServicesPortThroughAPrivateSocket(int lengthOfHome) throws IOException {
    Wallctl wallctl = home("h".repeat(lengthOfHome));
    try (Running service = serve(wallctl)) {
      Running call = wallctl.start("-c", "send stage input dvi; send stage input hdmi");
      unit.write(unit.take(13));
      Running.Ended ended = call.end();

      assertThat(ended.out()).isEqualTo("ok: stage confirmed\n");
      assertThat(ended.err()).startsWith("invalid: stage: source cannot be 'hdmi'");
      assertThat(ended.exitCode()).isEqualTo(2);
      assertThat(
              wallctl
                  .run("--json", "-c", "devices")
                  .json()
                  .get(0)
                  .at("/devices/0/values/input")
                  .asText())
          .isEqualTo("dvi");
      Path socket = wallctl.home().resolve("run/socket").toRealPath();
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(socket.getParent())))
          .isEqualTo("rwx------");
      assertThat(service.process().isAlive()).isTrue();
      Path log = wallctl.home().resolve("logs/wallctl-0.log");
      assertThat(Files.exists(log) ? Files.readString(log) : "")
          .as("the log of a good start")
          .isEmpty();
    }
  }

  @Test
  void sigtermFinishesTheExchangeInFlightAndFreesThePort() {
    Wallctl wallctl = home("h");
    try (Running service = serve(wallctl)) {
      Running call = wallctl.start("-c", "send stage input dvi");
      assertThat(unit.take(13)).isEqualTo(INPUT_DVI);
      service.terminate();
      Running.until(
          "it stops listening", () -> Files.notExists(wallctl.home().resolve("run/socket")));
      unit.write(INPUT_DVI);

      assertThat(call.end()).isEqualTo(new Running.Ended(0, "ok: stage confirmed\n", ""));
      assertThat(service.end().exitCode()).isZero();
      assertThat(wallctl.run("-c", "send stage input dvi ack=off").exitCode()).isZero();
    }
  }

  @Test
  void aSecondServiceIsRefusedAndAKilledOneLeavesNothingInTheWay() {
    Wallctl wallctl = home("h");
    Running service = serve(wallctl);
    assertThat(wallctl.run("serve").err()).contains("Another wallctl is running");

    try (Running attached = wallctl.console()) {
      attached.ask("devices");
      service.process().destroyForcibly().onExit().join();
      assertThat(attached.ask("devices").path("message").asText()).contains("has ended");
    }
    assertThat(wallctl.run("-c", "devices").exitCode()).isZero();
  }

  @Test
  void callsThatStartTogetherDoNotFightForThePort() {
    Wallctl wallctl = home("h");
    List<Running> calls =
        Stream.generate(() -> wallctl.start("-c", "send stage mode-key ack=off")).limit(4).toList();

    assertThat(calls.stream().map(Running::end)).allMatch(ended -> ended.exitCode() == 0);
    assertThat(unit.rest())
        .isEqualTo(
            String.join(" ", Collections.nCopies(4, "06 00 0A 00 00 00 00 00 00 00 00 00 0C")));
  }

  private Wallctl home(String name) {
    Wallctl wallctl = Wallctl.in(folder.resolve(name));
    wallctl.device("stage", "driver=lvp606a poll=off timeout=30s port=" + unit.path());
    return wallctl;
  }

  private static Running serve(Wallctl wallctl) {
    Running service = wallctl.start("serve");
    assertThat(service.errorLine()).contains("serves");
    return service;
  }
}
