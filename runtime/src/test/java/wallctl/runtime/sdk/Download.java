package wallctl.runtime.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import wallctl.harness.Wallctl;

/**
 * A distribution as its users get it: unpacked from its archive, away from the checkout.
 *
 * @param root its folder
 * @param desk where its user works
 */
record Download(Path root, Path desk) {
  /** How a program ended, with all that it printed. */
  record Ended(int exitCode, String output) {}

  /** Unpacks {@code wallctl} or {@code wallctl-minimal} into a folder with a space in its name. */
  static Download of(String product, Path folder) throws IOException, InterruptedException {
    Path desk = Files.createDirectories(folder.toRealPath().resolve("my desk"));
    Path archive;
    try (DirectoryStream<Path> found =
        Files.newDirectoryStream(Path.of("target").toAbsolutePath(), product + "-[0-9]*.tar.gz")) {
      archive = found.iterator().next();
    }
    String name = archive.getFileName().toString().replace(".tar.gz", "");
    Download download = new Download(desk.resolve(name), desk);
    assertThat(download.run("tar", "xzf", archive.toString())).isEqualTo(new Ended(0, ""));
    return download;
  }

  Wallctl wallctl(Path home) {
    return new Wallctl(root, home);
  }

  /** Saves a file as {@code my.bndrun}, and assembles it. */
  Ended assemble(String bndrun, Path out, Path... jars) throws IOException, InterruptedException {
    Files.writeString(desk.resolve("my.bndrun"), bndrun);
    return run(
        Stream.concat(Stream.of(root.resolve("sdk/assemble"), "my.bndrun", out), Stream.of(jars))
            .map(Object::toString)
            .toArray(String[]::new));
  }

  /** Runs a program at the desk. */
  Ended run(String... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(desk.toFile()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Ended(process.waitFor(), output);
  }
}
