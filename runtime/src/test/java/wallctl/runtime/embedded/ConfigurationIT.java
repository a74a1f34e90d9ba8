package wallctl.runtime.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static wallctl.runtime.embedded.LampJar.lamp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import wallctl.api.Device;
import wallctl.api.DeviceStore;
import wallctl.api.Devices;
import wallctl.api.Outcome;
import wallctl.harness.Running;

/** A device's file and its factory configuration follow each other. */
class ConfigurationIT {
  private static final Map<String, Object> LAMP = Map.of("driver", "lamp", "port", "wire:a");

  private Site site;
  private ConfigurationAdmin admin;

  @BeforeEach
  void start(@TempDir Path folder) throws Exception {
    site = new Site(folder, lamp(1));
    admin = site.service(ConfigurationAdmin.class);
  }

  @AfterEach
  void stop() throws Exception {
    site.close();
  }

  @Test
  void aConfigurationIsADeviceAndAFileWhenItsUpdateReturns() throws Exception {
    update(named("舞台"), Map.of("retries", 3, "ack", true, "groups", new String[] {"a", "b"}));

    assertThat(site.send("舞台", "cue", "1").outcome()).isEqualTo(Outcome.OK);
    assertThat(site.devices().get("舞台").groups()).containsExactly("a", "b");
    assertThat(Files.readAllLines(file("舞台")))
        .containsExactlyInAnyOrder(
            "driver = lamp", "port = wire:a", "retries = 3", "ack = true", "groups = a,b");
    assertThat(shown()).containsOnlyKeys("舞台");
  }

  @Test
  void anUpdateChangesAndRemovesKeysAndKeepsComments() throws Exception {
    Files.writeString(file("stage"), "# Left\ndriver = lamp\nport = wire:a\nretries = 3\n");
    site.awaitState("stage", Device.State.UNKNOWN);

    update(named("stage"), Map.of("port", "wire:b"));

    assertThat(file("stage")).hasContent("# Left\ndriver = lamp\nport = wire:b\n");
    assertThat(site.devices().get("stage").port()).isEqualTo("wire:b");
  }

  @Test
  void deletingTheConfigurationRemovesTheDeviceAndItsFile() throws Exception {
    site.add("stage", "lamp", "wire:a");

    named("stage").delete();

    assertThat(site.devices().list()).isEmpty();
    assertThat(file("stage")).doesNotExist();
  }

  @Test
  void addEditAndRemoveShowInConfigurationAdmin() throws Exception {
    site.add("stage", "lamp", "wire:a");
    assertThat(shown()).isEqualTo(Map.of("stage", "wire:a"));

    site.service(DeviceStore.class).edit("stage", Map.of("port", "wire:b"));
    assertThat(shown()).isEqualTo(Map.of("stage", "wire:b"));

    site.service(DeviceStore.class).remove("stage");
    assertThat(shown()).isEmpty();
  }

  @Test
  void soDoesAFileThatIsWrittenChangedAndDeletedByHand() throws Exception {
    for (String port : List.of("wire:a", "wire:b")) {
      Files.writeString(file("stage"), "driver = lamp\nport = " + port);
      Running.until(port + " is shown", () -> shown().equals(Map.of("stage", port)));
    }
    Files.delete(file("stage"));
    Running.until("the configuration is gone", () -> shown().isEmpty());

    assertThat(site.home("devices")).isEmptyDirectory();
  }

  @Test
  void aBadValueMakesTheDeviceMisconfiguredAndABadNameMakesNone() throws Exception {
    update(named("stage"), Map.of("baud", "fast"));
    update(named("../outside"), Map.of());

    assertThat(site.devices().list()).map(Device::name).containsExactly("stage");
    assertThat(site.devices().get("stage").state()).isEqualTo(Device.State.MISCONFIGURED);
    assertThat(site.devices().get("stage").reason()).contains("baud");
    assertThat(site.home("outside.cfg")).doesNotExist();
  }

  @Test
  void aValueCannotAddALineToTheFile() throws Exception {
    update(named("stage"), Map.of());
    update(named("stage"), Map.of("groups", "a\nenabled = off"));

    assertThat(Files.readAllLines(file("stage"))).doesNotContain("enabled = off");
  }

  @Test
  void theNamePropertyRenamesADeviceAndFreesItsOldName() throws Exception {
    Configuration configuration = named("stage");
    update(configuration, Map.of());
    update(configuration, Map.of("name", "foyer"));
    assertThat(file("stage")).doesNotExist();

    site.add("stage", "lamp", "wire:b");
    assertThat(shown()).isEqualTo(Map.of("foyer", "wire:a", "stage", "wire:b"));

    configuration.delete();
    assertThat(site.devices().list()).map(Device::name).containsExactly("stage");
  }

  @Test
  void aSecondConfigurationOfOneNameTakesTheDeviceOver() throws Exception {
    site.add("stage", "lamp", "wire:a");

    update(
        admin.createFactoryConfiguration(DeviceStore.FACTORY_PID, "?"),
        Map.of("name", "STAGE", "port", "wire:b"));

    assertThat(shown()).isEqualTo(Map.of("stage", "wire:b"));
    assertThat(site.devices().list()).map(Device::port).containsExactly("wire:b");
  }

  @Test
  void whatChangedWhileTheCoreWasStoppedIsTakenInFromBothSides() throws Exception {
    for (String name : List.of("kept", "deleted", "updated")) {
      site.add(name, "lamp", "wire:a");
    }
    Bundle core = site.context().getServiceReference(Devices.class).getBundle();
    core.stop();
    Files.delete(file("deleted"));
    update(named("updated"), Map.of("port", "wire:b"));
    update(named("early"), Map.of("port", "wire:c"));
    update(named("broken"), Map.of("groups", "a\nb"));

    core.start();

    assertThat(shown())
        .containsAllEntriesOf(Map.of("kept", "wire:a", "updated", "wire:b", "early", "wire:c"))
        .doesNotContainKey("deleted");
    assertThat(site.devices().list()).map(Device::name).contains("early", "kept", "updated");
  }

  private Path file(String device) {
    return site.home("devices/" + device + ".cfg");
  }

  private Configuration named(String name) throws IOException {
    return admin.getFactoryConfiguration(DeviceStore.FACTORY_PID, name, "?");
  }

  private static void update(Configuration configuration, Map<String, Object> more)
      throws IOException {
    Map<String, Object> properties = new HashMap<>(LAMP);
    properties.putAll(more);
    configuration.update(FrameworkUtil.asDictionary(properties));
  }

  /** The port of each configuration, by its name. */
  private Map<Object, Object> shown() {
    try {
      return Stream.ofNullable(admin.listConfigurations("(&(name=*)(driver=lamp))"))
          .flatMap(Stream::of)
          .map(Configuration::getProperties)
          .collect(Collectors.toMap(keys -> keys.get("name"), keys -> keys.get("port")));
    } catch (IllegalStateException deletedMeanwhile) {
      return shown();
    } catch (IOException | InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }
}
