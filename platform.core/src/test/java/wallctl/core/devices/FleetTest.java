package wallctl.core.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.Device;
import wallctl.api.Device.State;
import wallctl.api.DeviceListener;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Port;
import wallctl.api.Probe;
import wallctl.api.Reading;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.Operation;
import wallctl.text.Hex;

@Timeout(120)
class FleetTest {
  @TempDir private Path home;
  private Site site;

  @BeforeEach
  void start() {
    site = new Site(home);
  }

  @AfterEach
  void stop() {
    site.close();
  }

  @Test
  void aConfirmedValueIsKnownWithItsAgeAndListenersHearOfIt() {
    List<String> heard = new CopyOnWriteArrayList<>();
    site.events.addListener(
        new DeviceListener() {
          @Override
          public void deviceChanged(Device device) {
            heard.add(device.state().toString());
          }

          @Override
          public void valuesChanged(String device, Values changed, Set<String> forgotten) {
            heard.add(changed.toString());
          }
        });
    Instant before = Instant.now();
    site.add("Stage", "p");
    site.cable("p").unit = site.cable("p")::answer;
    site.send("STAGE", "brightness 7").join();

    Reading reading = site.devices.get("stage").values().get("brightness");
    assertThat(reading.value()).isEqualTo(7);
    assertThat(reading.confirmed()).isTrue();
    assertThat(reading.time()).isBetween(before, Instant.now());
    Site.until(() -> heard.size() == 3);
    assertThat(heard).containsExactly("unknown", "brightness=7", "online");
  }

  @Test
  void whatWasKnownOfOneAddressIsNotShownForAnother() throws IOException {
    site.add("a", "p");
    site.cable("p").unit = site.cable("p")::answer;
    site.send("a", "brightness 7").join();
    Files.writeString(
        home.resolve("a.cfg"), "driver = dimmer\nport = p\npoll = off\naddress = two\n");
    site.awaitState("a", State.MISCONFIGURED);

    assertThat(site.store.edit("a", Map.of("address", "2")).values()).isEmpty();
  }

  @Test
  void pollingFindsWhatWasChangedAtTheFrontPanel() {
    site.add("a", "p", "poll=10ms");
    assertThat(Hex.format(site.cable("p").take()))
        .isEqualTo("44 01 10 00 00 00 00 00 00 00 00 00 55");
    site.cable("p").answer(Hex.parse("44 01 10 00 00 2A 00 00 00 00 00 00 7F"));

    site.awaitState("a", State.ONLINE);
    assertThat(site.devices.get("a").values().get("brightness").value()).isEqualTo(42);
  }

  @Test
  void aBadFileMakesOnlyItsOwnDeviceMisconfiguredUntilItIsMended() throws IOException {
    site.add("good", "p");
    Path file =
        Files.writeString(
            home.resolve("bad.cfg"), "driver = dimmer\nport = q\nadress = 2\npoll = off\n");
    site.awaitState("good", State.UNKNOWN);
    Site.until(() -> site.devices.list().size() == 2);

    assertThat(site.devices.get("bad").state()).isEqualTo(State.MISCONFIGURED);
    assertThat(site.send("bad", "step 1").join().message())
        .contains(file + " line 3", "Did you mean address?");
    assertThat(site.store.edit("bad", Map.of("adress", "", "address", "2")).state())
        .isEqualTo(State.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ../up | address=1     | cannot be a name
          all   | address=1     | reserved
          A     | address=1     | There is already a device a
          walls | address=1     | is a group of a
          b     | groups=A      | cannot be a group too
          b     | address=10    | It accepts 0 to 9
          b     | colour=red    | Unknown key 'colour'
          b     | driver=dimer  | Did you mean dimmer?
          b     | port=udp://x  | No transport handles
          b     | port=         | needs a port
          """)
  void aMistakeInAddIsInvalidAndStoresNothing(String name, String key, String message)
      throws IOException {
    site.add("a", "p", "groups=walls");

    assertThatThrownBy(() -> site.add(name, "q", key))
        .isInstanceOfSatisfying(
            Failure.class, e -> assertThat(e.outcome()).isEqualTo(Outcome.INVALID))
        .hasMessageContaining(message);
    try (Stream<Path> files = Files.list(home)) {
      assertThat(files).containsExactly(home.resolve("a.cfg"));
    }
  }

  @Test
  void twoNamesForOnePortShareALineAndAnotherBaudRateIsMisconfigured() {
    site.add("z", "p");
    site.add("y", "link-to-p", "address=2");
    Device slow = site.add("a", "p", "address=3", "baud=9600");

    assertThat(slow.state()).isEqualTo(State.MISCONFIGURED);
    assertThat(slow.reason()).contains("wants 9600 baud", "same port at 115200");
    assertThat(site.devices.ports())
        .singleElement()
        .extracting(Port::devices)
        .isEqualTo(List.of("a", "y", "z"));
    assertThat(site.cable("p").opens).hasValue(1);
  }

  @Test
  void aBroadcastAmongOthersAsksForNoEchoAndOutdatesTheirValues() {
    site.add("one", "p");
    site.add("every", "p", "address=0");
    CompletableFuture<Result> first = site.send("one", "brightness 1");
    site.cable("p").confirm();
    first.join();

    assertThat(site.send("every", "brightness 2").join().outcome()).isEqualTo(Outcome.SENT);
    assertThat(site.devices.read("every").join().outcome()).isEqualTo(Outcome.INVALID);
    assertThat(site.devices.get("one").values()).isEmpty();
  }

  @Test
  void aGroupGivesEachResultAndItsWorstOutcome() {
    site.install(new Dimmer("fogger", 9600, Operation.command(0x06, "fog", "Fogs")));
    site.add("a", "p", "groups=Walls", "driver=fogger");
    site.add("b", "q", "groups=walls");
    site.cable("r").plug(false);
    site.add("c", "r", "groups=walls,x", "driver=fogger");
    site.add("off", "s", "groups=walls", "driver=fogger", "enabled=off");
    site.cable("p").unit = site.cable("p")::answer;

    Result result = site.send("walls", "fog").join();

    assertThat(result.outcome()).isEqualTo(Outcome.OFFLINE);
    assertThat(result.results())
        .extracting(r -> r.target() + " " + r.outcome())
        .containsExactly("a ok", "c offline");
    assertThat(result.skipped()).containsExactly("b");
    assertThat(site.send("all", "smoke").join().outcome()).isEqualTo(Outcome.INVALID);
  }

  @Test
  void aDisabledOrRemovedDeviceFreesItsPort() {
    site.add("a", "p");
    assertThat(site.store.edit("a", Map.of("enabled", "off")).state()).isEqualTo(State.DISABLED);
    Site.until(() -> site.cable("p").closes.get() == 1);
    assertThat(site.send("a", "step 1").join().outcome()).isEqualTo(Outcome.OFFLINE);

    site.store.edit("a", Map.of("enabled", ""));
    site.store.remove("a");
    Site.until(() -> site.cable("p").closes.get() == 2);
    assertThat(site.cable("p").opens).hasValue(2);
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void aProbeReadsAPortThatHasNoDeviceAndSharesOneThatHas() {
    site.cable("p").unit =
        read -> site.cable("p").answer(Hex.parse("44 03 10 00 00 2A 00 00 00 00 00 00 7D"));
    try (Probe probe = site.devices.probe("p", 9600)) {
      assertThat(
              probe.read("dimmer", Map.of("address", "3"), Request.of("contrast")).join().values())
          .hasToString("contrast=42");
    }
    Site.until(() -> site.cable("p").closes.get() == 1);

    site.add("a", "p");
    site.devices.probe("link-to-p", 115_200).close();
    assertThatThrownBy(() -> site.devices.probe("p", 9600)).hasMessageContaining("at 115200 baud");
    assertThat(site.cable("p").closes).hasValue(1);
  }
}
