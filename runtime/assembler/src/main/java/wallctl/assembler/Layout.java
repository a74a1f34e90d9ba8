package wallctl.assembler;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import wallctl.text.Disk;

/** The folder of a distribution. */
final class Layout {
  private static final String PROPERTIES = "lib/runtime.properties";
  private static final List<String> OWN_FOLDERS = List.of("bin", "lib", "bundles", "drivers");

  private final Path out;
  private final Path base;

  /** A distribution in {@code out}, with the scripts of the one in {@code base}. */
  Layout(Path out, Path base) {
    this.out = out;
    this.base = base;
  }

  void write(Resolution resolution) throws IOException {
    clear(resolution);
    try (Stream<Path> scripts = Files.list(base.resolve("bin"))) {
      for (Path script : scripts.toList()) {
        Files.copy(
            script,
            out.resolve("bin").resolve(script.getFileName()),
            StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    for (Artifact jar : resolution.classPath()) {
      Files.copy(jar.file(), out.resolve("lib").resolve(jar.fileName()));
    }
    for (Artifact jar : resolution.bundles()) {
      Files.copy(
          jar.file(), out.resolve(jar.isDriver() ? "drivers" : "bundles").resolve(jar.fileName()));
    }
    Properties properties = new Properties();
    properties.putAll(resolution.properties());
    StringWriter text = new StringWriter();
    properties.store(text, null);
    // Without the date that store() adds, and in order, so that a build is reproducible.
    Files.write(
        out.resolve(PROPERTIES),
        text.toString().lines().filter(line -> !line.startsWith("#")).sorted().toList());
  }

  /** Replaces only what an earlier run wrote, and nothing that this one reads. */
  private void clear(Resolution resolution) throws IOException {
    for (String name : OWN_FOLDERS) {
      Path folder = out.resolve(name);
      if (Files.exists(folder) && !Files.exists(out.resolve(PROPERTIES))) {
        throw new IOException(
            folder + " exists, and is not part of a distribution. Choose another folder.");
      }
      for (Artifact jar :
          Stream.concat(resolution.classPath().stream(), resolution.bundles().stream()).toList()) {
        if (Files.exists(folder) && jar.file().toRealPath().startsWith(folder.toRealPath())) {
          throw new IOException(
              out + " holds jars that the runtime is made from. Choose another folder.");
        }
      }
    }
    for (String name : OWN_FOLDERS) {
      Disk.deleteTree(out.resolve(name));
      Files.createDirectories(out.resolve(name));
    }
    Files.createFile(out.resolve(PROPERTIES));
  }
}
