package wallctl.assembler;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import wallctl.text.Disk;

/** The folder of a distribution. */
final class Layout {
  private static final String PROPERTIES = "lib/runtime.properties";
  private static final List<String> FOLDERS =
      List.of("bin", "systemd", "lib", "bundles", "drivers");
  private static final List<String> OWN =
      Stream.concat(FOLDERS.stream(), Stream.of(Notices.LIST, Notices.TEXTS)).toList();

  private final Path out;
  private final Path base;

  /** A distribution in {@code out}, with the scripts of the one in {@code base}. */
  Layout(Path out, Path base) {
    this.out = out;
    this.base = base;
  }

  void write(Resolution resolution) throws IOException {
    clear(resolution);
    copyFromBase("bin");
    copyFromBase("systemd");
    for (Artifact jar : resolution.classPath()) {
      copy(jar, "lib");
    }
    for (Artifact jar : resolution.bundles()) {
      copy(jar, jar.isDriver() ? "drivers" : "bundles");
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

  private void copyFromBase(String folder) throws IOException {
    try (Stream<Path> files = Files.list(base.resolve(folder))) {
      for (Path file : files.toList()) {
        Files.copy(
            file,
            out.resolve(folder).resolve(file.getFileName()),
            StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
  }

  /** A second version of one bundle is told from the first by its name. */
  private void copy(Artifact jar, String folder) throws IOException {
    Path plain = out.resolve(folder).resolve(jar.fileName());
    String versioned = jar.fileName().replaceFirst("\\.jar$", "-" + jar.version() + ".jar");
    Files.copy(jar.file(), Files.exists(plain) ? plain.resolveSibling(versioned) : plain);
  }

  /** Replaces only what an earlier run wrote, and nothing that this one reads. */
  private void clear(Resolution resolution) throws IOException {
    List<Path> inputs = new ArrayList<>(List.of(base.resolve("bin").toRealPath()));
    for (List<Artifact> jars : List.of(resolution.classPath(), resolution.bundles())) {
      for (Artifact jar : jars) {
        inputs.add(jar.file().toRealPath());
      }
    }
    for (Path own : OWN.stream().map(out::resolve).filter(Files::exists).toList()) {
      Path real = own.toRealPath();
      if (!Files.exists(out.resolve(PROPERTIES))) {
        throw new IOException(
            own + " exists, and is not part of a distribution. Choose another folder.");
      } else if (inputs.stream().anyMatch(input -> input.startsWith(real))) {
        throw new IOException(
            out + " holds files that the runtime is made from. Choose another folder.");
      }
    }
    for (String name : OWN) {
      Disk.deleteTree(out.resolve(name));
    }
    for (String name : FOLDERS) {
      Files.createDirectories(out.resolve(name));
    }
    Files.createFile(out.resolve(PROPERTIES));
  }
}
