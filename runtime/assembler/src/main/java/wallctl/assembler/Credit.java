package wallctl.assembler;

import static java.nio.charset.StandardCharsets.UTF_8;

import aQute.bnd.header.OSGiHeader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.osgi.framework.Constants;

/**
 * What a jar says about who made it, and on what terms.
 *
 * @param name its symbolic name
 * @param title what people call it, with its version
 * @param licences as its manifest or else its Maven descriptors state them; may be empty
 * @param texts its licence and notice files, by name
 */
record Credit(String name, String title, List<String> licences, Map<String, byte[]> texts) {
  private static final Pattern TEXT =
      Pattern.compile(
          "(?i)(META-INF/)?([\\w.-]*(licen[cs]e|notice|copying)[\\w.-]*(?<!\\.class)|about\\.html)");
  private static final Pattern DECLARED =
      Pattern.compile("<license>.*?<name>\\s*(.*?)\\s*</name>", Pattern.DOTALL);

  static Credit of(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile())) {
      Attributes headers =
          Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new).getMainAttributes();
      Map<String, byte[]> texts = new TreeMap<>();
      Set<String> declared = new LinkedHashSet<>();
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (TEXT.matcher(entry.getName()).matches()) {
          texts.put(entry.getName().replaceFirst(".*/", ""), read(jar, entry));
        } else if (entry.getName().matches("META-INF/maven/.*/pom\\.xml")) {
          DECLARED
              .matcher(new String(read(jar, entry), UTF_8))
              .results()
              .forEach(licence -> declared.add(licence.group(1)));
        }
      }
      String name =
          header(headers, Constants.BUNDLE_SYMBOLICNAME)
              .map(clause -> clause.replaceFirst("\\s*;.*", ""))
              .orElse(file.getFileName().toString());
      String title =
          header(headers, Constants.BUNDLE_NAME).filter(text -> !text.startsWith("%")).orElse(name)
              + header(headers, Constants.BUNDLE_VERSION).map(version -> " " + version).orElse("");
      Set<String> licences =
          header(headers, Constants.BUNDLE_LICENSE)
              .map(clauses -> OSGiHeader.parseHeader(clauses).keySet())
              .orElse(declared);
      return new Credit(name, title, List.copyOf(licences), texts);
    }
  }

  boolean isThirdParty() {
    return !name.startsWith("wallctl.");
  }

  /** Whether it may be used under the Apache License 2.0, whose text is the same for everybody. */
  boolean offersApache() {
    return licences.stream().anyMatch(licence -> licence.matches("(?i).*apache.*2\\.0.*"));
  }

  private static Optional<String> header(Attributes headers, String name) {
    return Optional.ofNullable(headers.getValue(name));
  }

  private static byte[] read(JarFile jar, JarEntry entry) throws IOException {
    try (InputStream in = jar.getInputStream(entry)) {
      return in.readAllBytes();
    }
  }
}
