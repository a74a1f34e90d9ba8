package wallctl.commissioning.internal;

import static java.lang.System.Logger.Level.WARNING;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.text.Disk;

/**
 * What the restores of one device leave in the home: the unit's earlier state, and a mark for as
 * long as a restore has not reached its end. The mark outlives a crash.
 */
final class Journal {
  private final Path folder;
  private final String device;
  private final Path mark;

  Journal(Path folder, String device) {
    this.folder = folder;
    this.device = device;
    this.mark = folder.resolve("." + device + ".unfinished");
  }

  /** The state from before a restore that was cut short, if there was one. */
  Optional<Path> unfinished() {
    try {
      return Files.exists(mark)
          ? Optional.of(folder.resolve(Files.readString(mark).strip()))
          : Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.of(folder);
    }
  }

  /**
   * Saves a unit's state under a new name, and marks a restore as begun.
   *
   * @throws Failure if either cannot be written
   */
  Path begin(byte[] state, Instant now) {
    String stem =
        device
            + "-before-restore-"
            + DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT)
                .format(now.atZone(ZoneId.systemDefault()));
    Path file = folder.resolve(stem + ".json");
    for (int n = 2; Files.exists(file); n++) {
      file = folder.resolve(stem + "-" + n + ".json");
    }
    try {
      Files.createDirectories(folder);
      Disk.replace(file, state);
      if (!Files.exists(mark)) {
        Disk.replace(mark, (file.getFileName() + "\n").getBytes(UTF_8));
      }
      return file;
    } catch (IOException e) {
      throw new Failure(
          Outcome.ERROR,
          "The unit's present state cannot be saved in %s, so nothing was sent: %s"
              .formatted(folder, Disk.cause(e)));
    }
  }

  /** Takes the mark away. One that stays only makes the next restore send more. */
  void end() {
    try {
      Files.deleteIfExists(mark);
    } catch (IOException e) {
      System.getLogger(Journal.class.getName()).log(WARNING, "Cannot delete " + mark, e);
    }
  }
}
