package wallctl.runtime.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static wallctl.runtime.embedded.LampJar.lamp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Constants;
import wallctl.harness.Running;

/** A bad jar never takes a working driver down, and {@code drivers} says what is wrong with it. */
class BadJarIT {
  private static final String NOT_WHOLE =
      "It is not a whole jar: it is half copied, damaged, or not a zip file.";

  @TempDir Path folder;

  static Stream<Arguments> badJars() {
    byte[] good = lamp(3).bytes();
    byte[] damaged = good.clone();
    damaged[damaged.length / 2] ^= 0x55;
    int java = Runtime.version().feature();
    return Stream.of(
        bad("empty", new byte[0], NOT_WHOLE),
        bad("half copied", Arrays.copyOf(good, good.length / 2), NOT_WHOLE),
        bad("one byte short", Arrays.copyOf(good, good.length - 1), NOT_WHOLE),
        bad("damaged", damaged, NOT_WHOLE),
        bad("not a zip", "<html>Not found</html>".getBytes(UTF_8), NOT_WHOLE),
        bad(
            lamp(3).without(Constants.BUNDLE_SYMBOLICNAME),
            "It is a jar but not an OSGi bundle: it has no Bundle-SymbolicName."),
        bad(lamp(3).with(Constants.BUNDLE_VERSION, "three"), "It is not a valid bundle: "),
        bad(lamp(3).without("Service-Component"), "It registers no DeviceDriver service."),
        bad(
            lamp(3).with(Constants.IMPORT_PACKAGE, LampJar.IMPORTS + ",org.acme.crc;version=2.1"),
            "It imports the package org.acme.crc 2.1.0, which is missing."),
        bad(
            lamp(3).with(Constants.IMPORT_PACKAGE, "wallctl.api.driver;version=\"[1.7,2)\""),
            "It was built for another version of the API: it needs wallctl.api.driver 1.7.0."),
        bad(
            lamp(3).without(Constants.IMPORT_PACKAGE),
            "It uses the class wallctl.api.driver.DeviceDriver, which it neither holds nor imports."),
        bad(
            lamp(3)
                .with(
                    Constants.REQUIRE_CAPABILITY,
                    "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\""),
            "It was built for Java 99, and this is Java " + java + "."),
        bad(lamp(3).compiledFor(99), "It was built for a newer Java than " + java + "."),
        bad(
            lamp(3).needing("java.lang.Readable"),
            "Its driver needs the service java.lang.Readable, which is missing."),
        bad(lamp(3).that("throws"), "It failed to start: IllegalStateException: No licence key."),
        bad(lamp(3).that("asserts"), "It failed to start: AssertionError: Not written yet."),
        bad(lamp(3).that("hangs"), "It did not start within 5s."),
        bad(
            lamp(3).that("overlap"),
            "The table of lamp is inconsistent: fade in command cue overlaps another field at byte 5."),
        bad(
            lamp(3).that("duplicate"),
            "The table of lamp is inconsistent: command cue is declared twice."),
        bad(
            lamp(3).that("static-table"),
            "The table of lamp is inconsistent: the baud rate is not positive."));
  }

  @ParameterizedTest
  @MethodSource("badJars")
  void theLastGoodDriverKeepsRunningUntilAGoodJarComes(byte[] jar, String sentence)
      throws Exception {
    try (Site site = new Site(folder, lamp(1));
        Operator operator = site.operator()) {
      site.deploy("lamp.jar", lamp(2));
      site.add("stage", "lamp", "wire:a");
      Flow flow = Flow.to(site, "stage", "cue");
      try (flow) {
        Path file = site.copy("lamp.jar", jar);

        String problem = site.awaitProblem("lamp.jar");
        assertThat(problem)
            .startsWith(sentence)
            .endsWith(" Its last good version is still in use.");
        assertThat(operator.type("drivers")).contains("Rejected " + file + ": " + problem);
      }
      assertThat(site.wire.frames("wire:a"))
          .allMatch(frame -> frame.mark() == 2)
          .map(Wire.Frame::cue)
          .isEqualTo(flow.numbers());

      site.deploy("lamp.jar", lamp(4));
      Running.until("the complaint is gone", () -> site.entry("lamp.jar").isEmpty());
      assertThat(site.wire.opened()).containsExactly("wire:a");
    }
  }

  @Test
  void aBadJarUnderANewNameLeavesTheShippedDriverAndIsForgottenWithItsFile() throws Exception {
    try (Site site = new Site(folder, lamp(1))) {
      Path file = site.copy("new.jar", lamp(2).that("throws").bytes());

      assertThat(site.awaitProblem("new.jar")).endsWith("No licence key.");
      assertThat(site.version("lamp")).isEqualTo("1.0.0");
      Files.delete(file);
      Running.until("the complaint is gone", () -> site.entry("new.jar").isEmpty());
    }
  }

  @Test
  void aJarThatLacksALibraryStartsWhenTheLibraryComes() throws Exception {
    try (Site site = new Site(folder)) {
      String imports = Constants.IMPORT_PACKAGE;
      site.copy("a.jar", lamp(1).with(imports, LampJar.IMPORTS + ",org.acme.crc").bytes());
      site.copy("b.jar", library("crc").with(imports, "org.acme.bits").bytes());
      assertThat(site.awaitProblem("b.jar")).contains("org.acme.bits");

      site.copy("c.jar", library("bits").bytes());

      site.awaitVersion("lamp", "1.0.0");
    }
  }

  @Test
  void aDriverThatWouldRunTheClassesOfItsOlderVersionIsRejected() throws Exception {
    String own = LampDriver.class.getPackageName();
    try (Site site = new Site(folder)) {
      site.deploy("lamp.jar", lamp(1).with(Constants.EXPORT_PACKAGE, own));
      site.copy(
          "lamp.jar",
          lamp(2)
              .with(Constants.EXPORT_PACKAGE, own)
              .with(Constants.IMPORT_PACKAGE, LampJar.IMPORTS + "," + own)
              .bytes());

      assertThat(site.awaitProblem("lamp.jar"))
          .startsWith("It would take its own package " + own + " from version 1.0.0.");
    }
  }

  private static LampJar library(String name) {
    return new LampJar(name, 1)
        .without("Service-Component")
        .with(Constants.EXPORT_PACKAGE, "org.acme." + name);
  }

  private static Arguments bad(LampJar jar, String sentence) {
    return bad("a bundle", jar.bytes(), sentence);
  }

  private static Arguments bad(String name, byte[] jar, String sentence) {
    return arguments(Named.of(name, jar), sentence);
  }
}
