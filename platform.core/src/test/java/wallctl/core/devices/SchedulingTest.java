package wallctl.core.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Procedure;

/** Each test holds the line with a first command, queues more, and then lets the unit answer. */
@Timeout(120)
class SchedulingTest {
  private Site site;
  private Cable cable;
  private byte[] inFlight;

  @BeforeEach
  void holdTheLine(@TempDir Path home) {
    site = new Site(home);
    site.add("a", "p");
    site.add("b", "p", "address=2");
    cable = site.cable("p");
    site.send("a", "step 0");
    inFlight = cable.take();
  }

  @AfterEach
  void stop() {
    site.close();
  }

  @Test
  void aNewerValueReplacesAQueuedOne() {
    CompletableFuture<Result> older = site.send("a", "brightness 1");
    site.send("a", "contrast 5");
    CompletableFuture<Result> newer = site.send("a", "brightness 2");

    assertThat(older.join().outcome()).isEqualTo(Outcome.SUPERSEDED);
    assertThat(release(2)).containsExactly("82 00 05", "81 00 02");
    assertThat(newer.join().outcome()).isEqualTo(Outcome.OK);
  }

  @Test
  void aPresetBetweenTwoValuesKeepsAllThree() {
    Stream.of("brightness 10", "preset-recall 1", "brightness 20")
        .forEach(command -> site.send("a", command));

    assertThat(release(3)).containsExactly("81 00 0A", "83 01 00", "81 00 14");
  }

  @Test
  void anotherChannelOrDeviceOrAnActionIsNeverReplaced() {
    site.send("a", "brightness 1");
    site.send("a", "brightness 2 channel=2");
    site.send("b", "brightness 3");
    site.send("a", "step 4");
    site.send("a", "step 5");

    assertThat(release(5))
        .containsExactly("81 00 01", "81 00 02", "81 00 03", "84 00 04", "84 00 05");
  }

  @Test
  void anOperatorGoesBeforeBulkWork() {
    site.devices.send("a", Site.request("step 1").asBulk());
    site.devices.send("a", Site.request("step 2").asBulk());
    site.send("a", "step 3");

    assertThat(release(3)).containsExactly("84 00 03", "84 00 01", "84 00 02");
  }

  @Test
  void aProcedureLetsOtherUnitsInBetweenItsFramesButNotItsOwn() {
    addDeviceWithProcedure();
    site.send("c", "twice");
    site.send("c", "step 3");
    site.send("b", "step 9");

    assertThat(release(4)).containsExactly("84 00 01", "84 00 09", "84 00 02", "84 00 03");
  }

  @Test
  void anOperatorWhoWaitsForABulkProcedureDoesNotAlsoWaitForOtherBulkWork() {
    addDeviceWithProcedure();
    site.devices.send("c", Site.request("twice").asBulk());
    site.devices.send("b", Site.request("step 9").asBulk());
    cable.answer(inFlight);
    inFlight = cable.take();
    site.send("c", "step 3");

    assertThat(release(3)).containsExactly("84 00 02", "84 00 03", "84 00 09");
  }

  @Test
  void aCancelledRequestIsNotSent() {
    site.send("a", "step 1").cancel(false);
    site.send("all", "step 2").cancel(false);
    site.send("a", "step 3");

    assertThat(release(1)).containsExactly("84 00 03");
  }

  @Test
  void anotherLineIsNotHeldUp() {
    site.add("c", "q");
    CompletableFuture<Result> result = site.send("c", "step 1");
    site.cable("q").confirm();

    assertThat(result.join().outcome()).isEqualTo(Outcome.OK);
  }

  @Test
  void theQueueIsBounded() {
    IntStream.range(0, 1000).forEach(mark -> site.send("a", "step " + mark));

    Result result = site.send("b", "step 1").join();
    assertThat(result.outcome()).isEqualTo(Outcome.OFFLINE);
    assertThat(result.message()).contains("is full");
  }

  @Test
  void whatIsChainedToAResultMayBlock() {
    CompletableFuture<Void> gate = new CompletableFuture<>();
    site.send("a", "step 1").thenRun(gate::join);
    site.send("a", "step 2");

    assertThat(release(2)).containsExactly("84 00 01", "84 00 02");
    gate.complete(null);
  }

  @Test
  void whatIsChainedToAResultMayWaitForAnotherRequestOnItsLine() {
    CompletableFuture<Void> javasTimerIsFree = new CompletableFuture<>();
    CompletableFuture.delayedExecutor(0, TimeUnit.SECONDS, Runnable::run)
        .execute(javasTimerIsFree::join);
    CompletableFuture<Result> second =
        site.send("a", "step 1").thenApply(first -> site.send("a", "step 2").join());

    try {
      assertThat(release(2)).containsExactly("84 00 01", "84 00 02");
      assertThat(second.join().outcome()).isEqualTo(Outcome.OK);
    } finally {
      javasTimerIsFree.complete(null);
    }
  }

  @Test
  void whatWasQueuedForAnOldAddressIsNotSentToTheNewOne() {
    CompletableFuture<Result> queued = site.send("b", "step 1");
    site.store.edit("b", Map.of("address", "5"));

    assertThat(queued.join().outcome()).isEqualTo(Outcome.OFFLINE);
    assertThat(cable.opens).hasValue(1);
  }

  private void addDeviceWithProcedure() {
    Procedure twice =
        (unit, arguments) -> {
          unit.send("step", Values.of("mark", 1));
          unit.send("step", Values.of("mark", 2));
          return Values.none();
        };
    site.install(
        new Dimmer("twice", 115_200, Operation.command(0x05, "twice", "Sends two").runs(twice)));
    site.add("c", "p", "driver=twice", "address=3");
  }

  private List<String> release(int frames) {
    cable.answer(inFlight);
    return Stream.generate(cable::confirm).limit(frames).toList();
  }
}
