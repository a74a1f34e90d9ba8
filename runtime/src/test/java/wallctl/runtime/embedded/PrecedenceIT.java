package wallctl.runtime.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static wallctl.runtime.embedded.LampJar.lamp;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.util.tracker.ServiceTracker;
import wallctl.api.Device;
import wallctl.api.Outcome;
import wallctl.api.driver.DeviceDriver;
import wallctl.harness.Running;

/** Which of the jars with one id is in use, as they come and go. */
class PrecedenceIT {
  @TempDir Path folder;

  @Test
  void aCopiedJarShowsEverywhereAndItsDevicesComeUp() throws Exception {
    try (Site site = new Site(folder);
        Operator operator = site.operator()) {
      ServiceTracker<DeviceDriver, DeviceDriver> tracker =
          new ServiceTracker<>(site.context(), DeviceDriver.class, null);
      tracker.open();
      Files.writeString(site.home("devices/stage.cfg"), "driver = lamp\nport = wire:a\n");
      site.awaitState("stage", Device.State.NO_DRIVER);

      site.deploy("Any Name.JAR", lamp(1));

      site.awaitState("stage", Device.State.UNKNOWN);
      assertThat(operator.type("drivers")).containsPattern("lamp +1\\.0\\.0 +A lamp");
      assertThat(operator.complete("frame", "")).contains("lamp");
      assertThat(operator.complete("send", "stage", "")).contains("cue");
      assertThat(tracker.getService().family().id()).isEqualTo("lamp");
      assertThat(site.send("stage", "cue", "7").outcome()).isEqualTo(Outcome.OK);
    }
  }

  @Test
  void theHomeWinsOverTheShippedThenTheHighestVersionAndEachRemovalFallsBack() throws Exception {
    try (Site site = new Site(folder, lamp(9))) {
      site.add("stage", "lamp", "wire:a");
      Path low = site.deploy("z.jar", lamp(2));
      site.send("stage", "cue", "0");
      Path high = site.deploy("m.jar", lamp(10));
      Path middle = site.copy("a.jar", lamp(3).bytes());
      assertThat(site.awaitProblem("a.jar")).isEqualTo("Not in use: m.jar has lamp 10.0.0.");
      site.send("stage", "cue", "0");

      Files.delete(high);
      site.awaitVersion("lamp", "3.0.0");
      site.send("stage", "cue", "0");
      Files.delete(low);
      Files.delete(middle);
      site.awaitVersion("lamp", "9.0.0");
      site.send("stage", "cue", "0");

      assertThat(site.wire.frames("wire:a")).map(Wire.Frame::mark).containsExactly(2, 10, 3, 9);
      assertThat(site.wire.opened()).containsExactly("wire:a");
    }
  }

  @Test
  void aFileMayBeReplacedByAnOlderVersionOrByTheSame() throws Exception {
    try (Site site = new Site(folder)) {
      site.deploy("lamp.jar", lamp(5));
      site.deploy("lamp.jar", lamp(4));
      Bundle before = site.bundle("lamp");

      site.copy("lamp.jar", lamp(4).bytes());

      Running.until("the old bundle is gone", () -> before.getState() == Bundle.UNINSTALLED);
      assertThat(site.bundle("lamp")).isNotEqualTo(before);
    }
  }

  @Test
  void removingTheOnlyJarLeavesItsDevicesAndTheirFiles() throws Exception {
    try (Site site = new Site(folder)) {
      Path jar = site.deploy("lamp.jar", lamp(1));
      site.add("stage", "lamp", "wire:a");
      String stored = Files.readString(site.home("devices/stage.cfg"));

      Files.delete(jar);

      site.awaitState("stage", Device.State.NO_DRIVER);
      assertThat(site.send("stage", "cue", "1").outcome()).isEqualTo(Outcome.OFFLINE);
      assertThat(site.home("devices/stage.cfg")).hasContent(stored);

      site.deploy("lamp.jar", lamp(2));
      site.awaitState("stage", Device.State.UNKNOWN);
      assertThat(site.send("stage", "cue", "2").outcome()).isEqualTo(Outcome.OK);
      assertThat(site.wire.frames("wire:a")).map(Wire.Frame::cue).containsExactly(2);
    }
  }

  @Test
  void aBundleThatIsStoppedAtTheConsoleGivesWayUntilItIsStarted() throws Exception {
    try (Site site = new Site(folder, lamp(1));
        Operator operator = site.operator()) {
      site.deploy("lamp.jar", lamp(2));
      site.add("stage", "lamp", "wire:a");
      long bundle = site.bundle("lamp").getBundleId();

      operator.type("stop " + bundle);
      site.send("stage", "cue", "0");
      operator.type("start " + bundle);
      site.send("stage", "cue", "0");

      assertThat(site.wire.frames("wire:a")).map(Wire.Frame::mark).containsExactly(1, 2);
    }
  }
}
