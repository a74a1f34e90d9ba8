package wallctl.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wallctl.harness.Wallctl;

/** Scenes and backups, which are optional. */
class ShowsIT {
  @TempDir private Path folder;

  @Test
  void scenesAreListedAndRun() throws IOException {
    Wallctl wallctl = Site.full(folder);
    wallctl.device("left", "driver=lvp100 port=sim:left");
    wallctl.device("gone", "driver=lvp100 port=" + folder.resolve("ttyGone"));
    wallctl.save("scenes/Walk in.scene", "# Doors open\nsend left input dvi\n".getBytes(UTF_8));
    wallctl.save("scenes/both.scene", "send all brightness 20\n".getBytes(UTF_8));
    wallctl.save("scenes/typo.scene", "send left input vga\nsend left inptu dvi\n".getBytes(UTF_8));
    try (Site site = new Site(wallctl)) {
      assertThat(site.get("/api/scenes").json()).isEqualTo(site.type("scene list"));
      assertThat(site.post("/api/scenes/walk%20in", "").json())
          .isEqualTo(site.type("scene run 'Walk in'"));

      Site.Answer partly = site.post("/api/scenes/both", "{}");
      assertThat(partly.verdict()).isEqualTo("503 offline");
      assertThat(partly.json()).isEqualTo(site.console.ask("scene run both"));
      assertThat(site.post("/api/scenes/typo", "").verdict()).isEqualTo("400 invalid");
      assertThat(site.post("/api/scenes/walk", "").verdict()).isEqualTo("404 invalid");
      assertThat(site.post("/api/scenes/..%2Fscenes%2Fboth", "").verdict())
          .isEqualTo("404 invalid");
      assertThat(site.type("read left").at("/values/input").asText()).isEqualTo("dvi");
    }
  }

  @Test
  void aBackupThatIsDownloadedRestoresTheUnit() throws IOException {
    Wallctl wallctl = Site.full(folder);
    wallctl.device("left", "driver=lvp100 port=sim:left");
    wallctl.device("gone", "driver=lvp100 port=" + folder.resolve("ttyGone"));
    try (Site site = new Site(wallctl)) {
      site.type("send left brightness 17");
      Site.Answer backup = site.get("/api/devices/left/backup");
      assertThat(backup.header("Content-Disposition"))
          .isEqualTo("attachment; filename*=UTF-8''left.json");

      site.type("send left brightness 90");
      site.type(
          "restore left "
              + wallctl.save("left.json", backup.response().body().getBytes(UTF_8))
              + " confirm=yes");
      assertThat(site.type("read left").at("/values/brightness").asInt()).isEqualTo(17);
      assertThat(site.get("/api/devices/gone/backup").verdict()).isEqualTo("503 offline");
      assertThat(site.get("/api/devices/lefy/backup").verdict()).isEqualTo("404 invalid");
      assertThat(site.get("/api/devices/left/backup?file=left.json").verdict())
          .isEqualTo("400 invalid");
    }
  }

  @Test
  void withoutTheirBundlesTheRoutesSayWhatIsMissing() throws IOException {
    Wallctl wallctl =
        Site.without(folder, "bundles/platform.scenes.jar", "bundles/platform.commissioning.jar");
    wallctl.device("left", "driver=lvp100 port=sim:left");
    try (Site site = new Site(wallctl)) {
      assertThat(
              List.of(
                  site.get("/api/scenes"),
                  site.post("/api/scenes/any", ""),
                  site.get("/api/devices/left/backup")))
          .extracting(answer -> answer.status() + " " + answer.message())
          .containsExactly(
              "404 This runtime has no scenes. They need the bundle platform.scenes.",
              "404 This runtime has no scenes. They need the bundle platform.scenes.",
              "404 This runtime has no backups. They need the bundle platform.commissioning.");
      assertThat(site.post("/api/devices/left/commands/input", "{\"source\": \"dvi\"}").verdict())
          .isEqualTo("200 ok");
    }
  }
}
