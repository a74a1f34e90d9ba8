package wallctl.runtime.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static wallctl.runtime.embedded.LampJar.lamp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.Constants;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.harness.Running;

/** A driver is replaced, or misbehaves, during a show. */
class SwapIT {
  private Site site;
  private Operator operator;
  private Path elsewhere;

  /** How a driver is replaced. */
  enum Way {
    COPY,
    UPDATE
  }

  @BeforeEach
  void start(@TempDir Path folder) throws Exception {
    site = new Site(folder, lamp(1), new LampJar("other", 1));
    operator = site.operator();
    elsewhere = folder.resolve("elsewhere.jar");
    site.deploy("lamp.jar", lamp(2));
    site.add("stage", "lamp", "wire:a");
  }

  @AfterEach
  void stop() throws Exception {
    operator.close();
    site.close();
  }

  @ParameterizedTest
  @EnumSource
  void noCommandIsLostOrSentTwiceOrSentByTheShippedDriver(Way way) throws Exception {
    site.add("side", "other", "wire:b");
    Flow flow = Flow.to(site, "stage", "cue");
    Flow side = Flow.to(site, "side", "cue");
    try (flow;
        side) {
      swapOften(way, flow);
    }

    List<Wire.Frame> frames = site.wire.frames("wire:a");
    assertThat(frames).map(Wire.Frame::cue).isEqualTo(flow.numbers());
    assertThat(frames).map(Wire.Frame::mark).isSorted().startsWith(2).endsWith(20);
    assertThat(site.wire.frames("wire:b")).map(Wire.Frame::cue).isEqualTo(side.numbers());
    assertThat(site.wire.opened()).containsExactly("wire:a", "wire:b");
  }

  @ParameterizedTest
  @EnumSource
  void norIsOneForAGroupOrFromTheConsoleOrToASimulator(Way way) throws Exception {
    site.add("demo", "lamp", "sim:demo");
    site.add("side", "other", "wire:b");
    try (Operator second = site.operator();
        Flow group = Flow.to(site, "lamps", "relay");
        Flow typed = new Flow(number -> second.type("send demo cue " + number))) {
      swapOften(way, group);
      typed.awaitMore();
    }

    assertThat(site.wire.frames("wire:a")).map(Wire.Frame::cue).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource
  void aLongProcedureEndsOnItsOwnDriverAndWhatWaitsBehindItRunsOnTheNew(Way way) throws Exception {
    CompletableFuture<Result> fade = site.devices().send("stage", Request.of("fade", "10"));
    CompletableFuture<Result> next = site.devices().send("stage", Request.of("cue", "12"));
    Running.until("the fade has begun", () -> !site.wire.frames("wire:a").isEmpty());

    swap(way, lamp(3));

    assertThat(List.of(fade.join(), next.join())).map(Result::outcome).containsOnly(Outcome.OK);
    assertThat(site.wire.frames("wire:a"))
        .map(frame -> frame.cue() + " by " + frame.mark())
        .containsExactly("10 by 2", "11 by 2", "12 by 3");
    assertThat(site.wire.opened()).containsExactly("wire:a");
  }

  @Test
  void updateWithNoLocationReadsTheBundlesOwnFileAgain() {
    ClassLoader before = site.classLoader("lamp");

    operator.type("update " + site.bundle("lamp").getBundleId());

    assertThat(site.classLoader("lamp")).isNotSameAs(before);
    assertThat(site.version("lamp")).isEqualTo("2.0.0");
  }

  @ParameterizedTest
  @CsvSource({
    "throws, wallctl.api.framing, No licence key",
    "sound, org.acme.crc, It imports the package org.acme.crc"
  })
  void anUpdateToABadJarIsUndone(String fault, String imported, String why) throws Exception {
    Flow flow = Flow.to(site, "stage", "cue");
    try (flow) {
      update(lamp(3).that(fault).with(Constants.IMPORT_PACKAGE, LampJar.IMPORTS + "," + imported));

      assertThat(site.awaitProblem("lamp.jar")).startsWith("Its update was undone.").contains(why);
    }

    assertThat(site.wire.frames("wire:a"))
        .allMatch(frame -> frame.mark() == 2)
        .map(Wire.Frame::cue)
        .isEqualTo(flow.numbers());
    assertThat(site.wire.opened()).containsExactly("wire:a");
  }

  @ParameterizedTest
  @CsvSource({
    "throw, No value missing",
    "overflow, StackOverflowError",
    "hang, 'The driver hung, and was given up after 2s. Nothing was sent.'"
  })
  void aProcedureThatMisbehavesFailsItsOwnCommandOnly(String command, String message) {
    site.add("side", "other", "wire:a");

    CompletableFuture<Result> bad = site.devices().send("stage", Request.of(command));
    Result neighbour = site.send("side", "cue", "1");
    Result next = site.send("stage", "cue", "2");

    assertThat(bad.join().outcome()).isEqualTo(Outcome.ERROR);
    assertThat(bad.join().message()).contains(message);
    assertThat(List.of(neighbour, next)).map(Result::outcome).containsOnly(Outcome.OK);
    assertThat(site.wire.frames("wire:a")).map(Wire.Frame::cue).containsExactly(1, 2);
    assertThat(site.wire.opened()).containsExactly("wire:a");
  }

  private void swapOften(Way way, Flow flow) throws IOException {
    for (int version = 3; version <= 20; version++) {
      flow.awaitMore();
      swap(way, lamp(version));
    }
  }

  private void swap(Way way, LampJar jar) throws IOException {
    if (way == Way.COPY) {
      site.copy("lamp.jar", jar.bytes());
    } else {
      update(jar);
    }
    site.awaitVersion("lamp", jar.version());
  }

  private void update(LampJar jar) throws IOException {
    Files.write(elsewhere, jar.bytes());
    operator.type("update " + site.bundle("lamp").getBundleId() + " '" + elsewhere.toUri() + "'");
  }
}
