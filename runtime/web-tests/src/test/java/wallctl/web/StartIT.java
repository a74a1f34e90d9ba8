package wallctl.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wallctl.harness.Running;

/** Where the server listens, and its token. */
class StartIT {
  @TempDir private Path home;

  @Test
  void theTokenIsPrivateAndKeptAndNeverLogged() throws IOException {
    String token;
    try (Site site = new Site(Site.full(home))) {
      token = site.token;
      assertThat(token).matches("[0-9a-f]{48}");
      assertThat(mode()).isEqualTo("rw-------");
      assertThat(site.get("/api/devices").verdict()).isEqualTo("200 ok");
      assertThat(site.post("/api/devices/all/commands/input", "{").status()).isEqualTo(400);
    }
    Files.setPosixFilePermissions(
        home.resolve("token"), PosixFilePermissions.fromString("rw-r--r--"));
    Running.Ended again = Site.full(home).run("--http", "0", "-c", "drivers");

    assertThat(home.resolve("token")).hasContent(token);
    assertThat(mode()).isEqualTo("rw-------");
    assertThat(again.err()).contains("http://127.0.0.1:").doesNotContain(token);
    String log = Files.readString(home.resolve("logs/wallctl-0.log"));
    assertThat(log).doesNotContain(token);
    assertThat(
            log.lines()
                .filter(line -> line.contains("Started") && line.contains("ServerConnector")))
        .hasSize(2)
        .allMatch(line -> line.contains("{127.0.0.1:"));
  }

  @Test
  void aDemoPrintsAnAddressWhoseFragmentIsTheToken() {
    Running.Ended demo = Site.full(home).run("--demo", "--http", "0", "-c", "devices");
    assertThat(demo.err())
        .matches("The panel is at http://127\\.0\\.0\\.1:[1-9]\\d+/#token=[0-9a-f]{48}\n");
  }

  @Test
  void withoutTheOptionNoHttpBundleIsEvenInstalled() {
    Running.Ended bundles = Site.full(home).run("-c", "lb -s");
    assertThat(bundles.out())
        .contains("wallctl.platform.core")
        .doesNotContain("felix.http", "platform.web");
    assertThat(home.resolve("token")).doesNotExist();
  }

  @Test
  void aPortInUseIsAnErrorWithARemedy() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Running.Ended ended = Site.full(home).run("serve", "--http", "" + taken.getLocalPort());
      assertThat(ended.exitCode()).isEqualTo(1);
      assertThat(ended.err())
          .contains("127.0.0.1:" + taken.getLocalPort(), "in use", "give --http another");
    }
  }

  @Test
  void aGuessableTokenIsNotServed() {
    Site.full(home).save("token", "1234\n".getBytes(UTF_8));
    Running.Ended ended = Site.full(home).run("serve", "--http", "0");
    assertThat(ended.exitCode()).isEqualTo(1);
    assertThat(ended.err()).contains("does not hold a token", "Delete it");
  }

  private String mode() throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(home.resolve("token")));
  }
}
