package wallctl.runtime.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Constants;
import wallctl.harness.Running;

/** From an empty folder to a running device, with only the distribution and Maven Central. */
class NewDriverIT {
  private static Download download;

  @TempDir Path folder;

  @BeforeAll
  static void unpack(@TempDir Path shared) throws Exception {
    download = Download.of("wallctl", shared);
  }

  @Test
  void theProjectBuildsAndItsJarHotDeploys() throws Exception {
    try (Running console = console()) {
      Path jar = Path.of(console.ask(newDriver("4k-Wall")).path("jar").asText());

      buildAndDeploy(console, jar, "4k-wall");

      assertThat(console.outcome("send demo input hdmi")).isEqualTo("ok");
      assertThat(console.ask("read demo").at("/values/input").asText()).isEqualTo("hdmi");
      try (JarFile bundle = new JarFile(jar.toFile())) {
        assertThat(bundle.getManifest().getMainAttributes().getValue(Constants.IMPORT_PACKAGE))
            .contains("wallctl.api.driver;version=\"[1.0,2)\"");
      }
    }
  }

  @Test
  void soDoesTheCodeOnThePage() throws Exception {
    try (Running console = console()) {
      Path jar = Path.of(console.ask(newDriver("beam")).path("jar").asText());
      String page = Files.readString(Path.of("../docs/writing-a-driver.md"));
      Matcher listing =
          Pattern.compile("(?s)`(src/[\\w/]+\\.java)`:\\s+```java\n(.*?)```").matcher(page);
      while (listing.find()) {
        Files.writeString(project().resolve(listing.group(1)), listing.group(2));
      }

      buildAndDeploy(console, jar, "beam");

      assertThat(console.outcome("send demo gain green=75")).isEqualTo("ok");
      assertThat(console.ask("read demo gain").path("values"))
          .hasToString("{\"gain.red\":99,\"gain.green\":75,\"gain.blue\":99}");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"class", "808", "device", "short-frame", "Acme_X.2"})
  void anySensibleIdGivesCodeThatCompiles(String id) throws Exception {
    try (Running console = console()) {
      List<String> javac = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
      for (JsonNode file : console.ask(newDriver(id)).path("files")) {
        if (file.asText().endsWith(".java")) {
          javac.add(project().resolve(file.asText()).toString());
        }
      }
      ByteArrayOutputStream errors = new ByteArrayOutputStream();

      ToolProvider.getSystemJavaCompiler().run(null, null, errors, javac.toArray(String[]::new));

      assertThat(errors.toString(UTF_8)).isEmpty();
      assertThat(folder.resolve("com/example/driver")).isDirectoryContaining("glob:**Driver.class");
    }
  }

  @Test
  void aMistakeWritesNothingAndNoFileIsReplaced() throws Exception {
    try (Running console = console()) {
      JsonNode badId = console.ask(newDriver("a/b"));
      assertThat(badId.path("outcome").asText()).isEqualTo("invalid");
      assertThat(badId.path("message").asText()).contains("cannot be a driver's id");
      assertThat(project()).doesNotExist();

      Path pom = Files.writeString(Files.createDirectory(project()).resolve("pom.xml"), "mine");
      assertThat(console.ask(newDriver("acme")).path("message").asText())
          .contains("already has pom.xml, so nothing was written");

      Files.move(pom, project().resolve("src"));
      assertThat(console.ask(newDriver("acme")).path("message").asText())
          .endsWith("a file of that name is in the way.");
      assertThat(project().toFile().list()).containsExactly("src");
      assertThat(project().resolve("src")).hasContent("mine");
    }
  }

  private Running console() {
    return download.wallctl(folder.resolve("home")).console();
  }

  private Path project() {
    return folder.resolve("my driver");
  }

  private String newDriver(String id) {
    return "new-driver " + id + " '" + project() + "'";
  }

  private void buildAndDeploy(Running console, Path jar, String id) throws Exception {
    String maven = Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
    String repository = "-Dmaven.repo.local=" + System.getProperty("localRepository");
    Download.Ended build =
        download.run(maven, "--batch-mode", repository, "--file", project().toString(), "package");
    assertThat(build.output())
        .containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0")
        .contains("BUILD SUCCESS")
        .doesNotContain("[WARNING]");

    Files.copy(jar, folder.resolve("home/drivers").resolve(jar.getFileName()));
    Running.until(id + " is in use", () -> console.outcome("describe " + id).equals("ok"));
    assertThat(console.outcome("add demo " + id + " sim:demo")).isEqualTo("ok");
  }
}
