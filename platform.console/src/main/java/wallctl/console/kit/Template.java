package wallctl.console.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import wallctl.api.Failure;
import wallctl.text.Words;

/** The text files of a new driver's project. */
final class Template {
  private static final Pattern ID = Pattern.compile("(?=.{1,60}$)[a-z0-9]+([.-][a-z0-9]+)*");

  /** Java would not take these for a class, or would confuse the class with one of the API's. */
  private static final Pattern AWKWARD = Pattern.compile("\\d.*|Device|ShortFrame");

  private final String id;
  private final String name;
  private final String version;

  /**
   * Prepares the files for a driver.
   *
   * @param version that of the API's jar
   * @throws Failure if no driver can have the id
   */
  Template(String typedId, String version) {
    this.id = Words.name(typedId);
    this.version = version;
    if (!ID.matcher(id).matches()) {
      throw Failure.invalid(
          Words.quote(typedId)
              + " cannot be a driver's id. Use up to 60 letters a to z and digits, in words joined"
              + " by - or a dot, such as acme-x200.");
    }
    String words =
        Pattern.compile("(?:^|[.-])(.)")
            .matcher(id)
            .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
    this.name = AWKWARD.matcher(words).matches() ? "Unit" + words : words;
  }

  String id() {
    return id;
  }

  /** Where in the project its build leaves the bundle. */
  String jar() {
    return "target/driver." + id + ".jar";
  }

  /** The content of each file, by its path in the project. */
  Map<String, byte[]> files() {
    String classes = "/java/com/example/driver/" + name;
    return Map.of(
        ".gitignore",
        filled("gitignore"),
        "README.md",
        filled("README.md"),
        "pom.xml",
        filled("pom.xml"),
        "src/main" + classes + "Driver.java",
        filled("Driver.java"),
        "src/main" + classes + "Simulator.java",
        filled("Simulator.java"),
        "src/test" + classes + "DriverTest.java",
        filled("DriverTest.java"));
  }

  private byte[] filled(String resource) {
    try (InputStream in = Template.class.getResourceAsStream(resource + ".txt")) {
      return new String(Objects.requireNonNull(in, resource).readAllBytes(), UTF_8)
          .replace("{{id}}", id)
          .replace("{{Name}}", name)
          .replace("{{version}}", version)
          .getBytes(UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
