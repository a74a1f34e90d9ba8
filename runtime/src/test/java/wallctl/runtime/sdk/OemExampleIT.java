package wallctl.runtime.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.oem.Kiosk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wallctl.api.Values;
import wallctl.api.driver.Simulator;
import wallctl.driver.lvp606a.Lvp606aDriver;
import wallctl.harness.Pty;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;
import wallctl.text.Hex;

/** The example of an OEM's bundle, in the minimal runtime, against a pseudo-terminal. */
class OemExampleIT {
  private static final String INPUT_DVI = "06 00 80 02 00 00 00 00 00 00 00 00 84";

  private final Simulator simulator =
      new Lvp606aDriver().simulator(Values.of("address", 0)).orElseThrow();

  @Test
  void itFindsDriversCreatesItsDeviceAndSwitchesItEachTimeThatItComesOnline(@TempDir Path folder)
      throws Exception {
    Download download = Download.of("wallctl", folder);
    Path port = folder.resolve("port");
    String bndrun =
        Files.readString(Path.of("../examples/oem/kiosk.bndrun"))
            .replaceFirst("(?<=com.example.port=).*", Matcher.quoteReplacement(port.toString()));
    Path jar = Path.of(Kiosk.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assertThat(download.assemble(bndrun, folder.resolve("kiosk"), jar).exitCode()).isZero();
    Wallctl kiosk = new Wallctl(folder.resolve("kiosk"), folder.resolve("home"));

    try (Running serving = kiosk.start("serve")) {
      assertThat(serving.errorLine()).contains("serves");
      assertThat(kiosk.home().resolve("devices/wall.cfg")).content().contains("port = " + port);

      for (int pluggedIn = 1; pluggedIn <= 2; pluggedIn++) {
        try (Pty unit = new Pty()) {
          Files.createSymbolicLink(port, Path.of(unit.path()));
          assertThat(answerUntilACommandComes(unit)).isEqualTo(INPUT_DVI);
          awaitLog(kiosk, "Switching the wall to the player: ok", pluggedIn);
          Files.delete(port);
        }
      }

      Path driver = download.root().resolve("drivers/driver.lbm808.jar");
      kiosk.save("drivers/new.jar", Files.readAllBytes(driver));
      awaitLog(kiosk, "The kiosk can control: VDWALL LBM808", 1);
    }
  }

  private String answerUntilACommandComes(Pty unit) {
    while (true) {
      String hex = unit.take(13);
      byte[] frame = Hex.parse(hex);
      simulator.receive(frame, Duration.ofHours(1)).ifPresent(reply -> unit.write(reply.bytes()));
      if ((frame[2] & 0x80) != 0) {
        return hex;
      }
    }
  }

  private static void awaitLog(Wallctl kiosk, String words, int times) {
    Running.until(
        "the log says: " + words,
        () -> {
          try (Stream<String> log = Files.lines(kiosk.home().resolve("logs/wallctl-0.log"))) {
            return log.filter(line -> line.contains(words)).count() == times;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
