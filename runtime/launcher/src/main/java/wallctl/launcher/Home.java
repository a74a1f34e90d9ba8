package wallctl.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import wallctl.text.Disk;

/**
 * The folder that holds what one site stores.
 *
 * @param path where it is
 * @param temporary whether it is deleted at the end
 */
public record Home(Path path, boolean temporary) {
  /** The home that was named, or else the environment's, or else the user's; made if need be. */
  static Home at(Optional<String> named) {
    String name = named.orElse(Objects.requireNonNullElse(System.getenv("WALLCTL_HOME"), ""));
    Path path =
        name.isBlank() ? Path.of(System.getProperty("user.home"), ".wallctl") : Path.of(name);
    return new Home(path.toAbsolutePath().normalize(), false).made();
  }

  static Home throwAway() throws IOException {
    return new Home(Files.createTempDirectory("wallctl-demo-"), true).made();
  }

  /** What may be deleted while nothing runs. */
  public Path cache() {
    return path.resolve("cache");
  }

  /** Where the running process is found. Only its user may enter. */
  public Path run() {
    return path.resolve("run");
  }

  private Home made() {
    try {
      for (String folder : List.of("devices", "drivers", "scenes", "logs", "cache", "run")) {
        if (!Files.isDirectory(path.resolve(folder))) {
          Files.createDirectories(path.resolve(folder));
        }
      }
      if (Files.getFileAttributeView(run(), PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(run(), PosixFilePermissions.fromString("rwx------"));
      }
      return this;
    } catch (IOException e) {
      throw Stop.error(
          "Cannot use "
              + path
              + " as the home: "
              + Disk.cause(e)
              + ". Run as its owner, or choose another with --home.");
    }
  }
}
