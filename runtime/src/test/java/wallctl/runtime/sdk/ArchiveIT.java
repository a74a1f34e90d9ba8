package wallctl.runtime.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Constants;

/** What the two archives hold. */
class ArchiveIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"wallctl", "wallctl-minimal"})
  void everyThirdPartyJarIsListedWithItsLicenceAndItsTexts(String product) throws Exception {
    Path root = Download.of(product, folder).root();
    String list = Files.readString(root.resolve("THIRD-PARTY.txt"));

    assertThat(list).doesNotContain("not stated", "none found");
    assertThat(jars(root))
        .filteredOn(jar -> !header(jar, Constants.BUNDLE_SYMBOLICNAME).startsWith("wallctl."))
        .filteredOn(jar -> !jar.startsWith(root.resolve("sdk/api")))
        .isNotEmpty()
        .allSatisfy(jar -> assertThat(list).contains(root.relativize(jar) + "\n"));
    assertThat(Pattern.compile("legal/.*").matcher(list).results())
        .isNotEmpty()
        .allSatisfy(text -> assertThat(root.resolve(text.group())).isNotEmptyFile());
  }

  @Test
  void theMinimalRuntimeHasOneDriverSerialPortsAndNoConsole() throws Exception {
    Download minimal = Download.of("wallctl-minimal", folder);

    assertThat(jars(minimal.root()))
        .map(jar -> jar.getFileName().toString())
        .filteredOn(name -> name.matches("(driver|transport)\\..*|.*(console|gogo|jline).*"))
        .containsExactlyInAnyOrder("driver.lvp606a.jar", "transport.serial.jar");
    assertThat(minimal.root().resolve("systemd/wallctl.service")).exists();
    assertThat(minimal.wallctl(folder.resolve("home")).run("-c", "devices").err())
        .contains("This runtime has no console.");
  }

  @Test
  void theApiAndTheTestKitComeWithSourcesAndJavadoc() {
    for (String jar : List.of("platform.api", "platform.testkit")) {
      for (String kind : List.of(".jar", "-sources.jar", "-javadoc.jar")) {
        assertThat(Path.of("target/wallctl/sdk/api", jar + kind)).isNotEmptyFile();
      }
    }
  }

  @Test
  void driversAndTransportsTakeAnyLaterMinorVersionOfTheApiButTheCoreDoesNot() throws IOException {
    assertThat(jars(Path.of("target/wallctl")))
        .filteredOn(jar -> jar.getFileName().toString().matches("(driver|transport)\\..*"))
        .isNotEmpty()
        .allSatisfy(
            jar -> {
              assertThat(apiCeilings(jar)).isNotEmpty().allMatch(below -> below.matches("\\d+"));
              assertThat(header(jar, Constants.EXPORT_PACKAGE)).isEmpty();
            });
    assertThat(apiCeilings(Path.of("target/wallctl/bundles/platform.core.jar")))
        .anyMatch(below -> below.matches("\\d+\\.\\d+"));
  }

  @Test
  void everyTypeOfTheApiThatCanBeImplementedHasARole() throws IOException {
    Pattern open = Pattern.compile("(?m)^public (interface|abstract class) ");
    try (Stream<Path> files = Files.walk(Path.of("../platform.api/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String source = Files.readString(file);
        if (open.matcher(source).find()) {
          assertThat(source).containsPattern("(?m)^@(Provider|Consumer)Type$");
        }
      }
    }
  }

  /** The version that each import of an API package must stay below. */
  private static List<String> apiCeilings(Path jar) {
    return Pattern.compile("wallctl\\.api[\\w.]*;version=\"\\[[\\d.]+,([\\d.]+)\\)")
        .matcher(header(jar, Constants.IMPORT_PACKAGE))
        .results()
        .map(range -> range.group(1))
        .toList();
  }

  private static List<Path> jars(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> file.toString().endsWith(".jar")).toList();
    }
  }

  private static String header(Path file, String name) {
    try (JarFile jar = new JarFile(file.toFile())) {
      return Objects.toString(jar.getManifest().getMainAttributes().getValue(name), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
