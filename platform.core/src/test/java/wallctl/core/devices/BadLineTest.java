package wallctl.core.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import wallctl.api.Device.State;
import wallctl.api.DeviceListener;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.api.Traffic;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Procedure;

@Timeout(120)
class BadLineTest {
  private final CompletableFuture<Void> forEver = new CompletableFuture<>();
  private Site site;
  private Cable cable;

  @BeforeEach
  void start(@TempDir Path home) {
    site = new Site(home);
    cable = site.cable("p");
  }

  @AfterEach
  void stop() {
    forEver.complete(null);
    site.close();
  }

  @Test
  void nothingIsKeptToBeSentAfterAReconnection() {
    site.add("a", "p");
    CompletableFuture<Result> inFlight = site.send("a", "brightness 1");
    CompletableFuture<Result> queued = site.send("a", "step 2");
    cable.take();
    cable.plug(false);

    assertThat(inFlight.join().outcome()).isEqualTo(Outcome.TIMEOUT);
    assertThat(queued.join().outcome()).isEqualTo(Outcome.OFFLINE);
    assertThat(site.send("a", "step 3").join().outcome()).isEqualTo(Outcome.OFFLINE);
    cable.plug(true);
    site.awaitState("a", State.UNKNOWN);
    site.send("a", "contrast 4");
    assertThat(cable.confirm()).isEqualTo("82 00 04");
  }

  @Test
  void aBlockedWriteWithAHangingCloseAffectsItsOwnLineOnly() {
    site.add("a", "p");
    site.add("b", "q");
    site.cable("q").unit = site.cable("q")::answer;
    cable.unit = frame -> forEver.join();
    cable.closing = forEver::join;

    CompletableFuture<Result> blocked = site.send("a", "step 1");
    assertThat(site.send("b", "step 1").join().outcome()).isEqualTo(Outcome.OK);
    assertThat(blocked.join().outcome()).isEqualTo(Outcome.TIMEOUT);
    assertThat(blocked.join().message()).contains("is blocked");

    cable.unit = cable::answer;
    site.awaitState("a", State.UNKNOWN);
    assertThat(site.send("a", "step 2").join().outcome()).isEqualTo(Outcome.OK);
  }

  @Test
  void aProcedureThatHangsOrThrowsFailsAloneAndCanSendNothingAfterwards() {
    CompletableFuture<Void> woke = new CompletableFuture<>();
    Procedure hangs =
        (unit, arguments) -> {
          forEver.join();
          try {
            return unit.transmit(arguments);
          } finally {
            woke.complete(null);
          }
        };
    site.install(
        new Dimmer(
            "bad",
            9600,
            Operation.command(0x06, "hang", "Hangs").runs(hangs),
            Operation.command(0x07, "fail", "Throws")
                .runs(
                    (unit, arguments) -> {
                      throw new InternalError("on purpose");
                    })));
    site.add("a", "p", "driver=bad");

    assertThat(site.send("a", "fail").join().message()).contains("on purpose");
    assertThat(site.send("a", "hang").join().message())
        .contains("The driver hung", "Nothing was sent");
    forEver.complete(null);
    woke.join();
    site.send("a", "step 1");
    assertThat(cable.confirm()).isEqualTo("84 00 01");
  }

  @Test
  void aUnitThatWasSwitchedOffIsStillTriedAndComesBackWithItsAnswer() {
    cable.unit = frame -> {};
    site.add("a", "p", "timeout=20ms", "poll=10ms");
    site.awaitState("a", State.NO_ANSWER);

    site.store.edit("a", Map.of("timeout", "60s", "poll", "off"));
    cable.unit = cable::answer;
    assertThat(site.send("a", "step 1").join().outcome()).isEqualTo(Outcome.OK);
    assertThat(site.devices.get("a").state()).isEqualTo(State.ONLINE);
  }

  @Test
  void aListenerThatNeverReturnsHoldsUpNoLine() {
    site.events.addListener(
        new DeviceListener() {
          @Override
          public void traffic(Traffic traffic) {
            forEver.join();
          }
        });
    site.add("a", "p");
    cable.unit = cable::answer;

    assertThat(
            IntStream.range(0, 6000)
                .mapToObj(mark -> site.send("a", "step " + mark).join().outcome()))
        .containsOnly(Outcome.OK);
  }
}
