package wallctl.commissioning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import wallctl.api.Failure;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.Values;

/**
 * The service that saves a unit's settings, compares them with a saved file, and puts them back.
 *
 * <p>Each method throws {@link Failure} if the device is unknown, its unit cannot be read, or the
 * file is not a valid backup for it. The unit has then not been changed.
 */
@ProviderType
public interface Backups {
  /** Reads every setting of a unit, and writes no file. */
  Backup backup(String device, Consumer<String> progress);

  /** The same, into a file. That is replaced whole, or else left as it was. */
  Backup backup(String device, Path file, Consumer<String> progress);

  /** Compares a unit with a backup. */
  Report diff(String device, Path file, Consumer<String> progress);

  /** Says what {@link #restore} would send at most, and sends only reads. */
  Report rehearse(String device, Path file, Consumer<String> progress);

  /**
   * Saves a unit's present state, sends it what differs from a backup, and reads it back. Once a
   * command may have been sent, a failure is reported and not thrown. Calling again finishes a
   * restore that was cut short.
   *
   * @param consent runs when the file has proved valid and before the unit is asked anything; it
   *     throws {@link Failure} to call the restore off
   */
  Report restore(String device, Path file, Runnable consent, Consumer<String> progress);

  /**
   * A unit's settings.
   *
   * @param result whose they are, with any caveat as its message and those that can be restored as
   *     its values
   * @param readOnly those that can be read but not written
   * @param unreadable sentences about what the backup lacks
   * @param json the text of the file
   */
  record Backup(Result result, Values readOnly, List<String> unreadable, String json) {
    /** Copies the list. */
    public Backup {
      unreadable = List.copyOf(unreadable);
    }

    /** The content of the file. */
    public byte[] bytes() {
      return json.getBytes(UTF_8);
    }
  }

  /**
   * How a comparison or a restore ended.
   *
   * @param result its outcome; a restore is ok only if every value that can be restored took
   * @param differences where the unit differed from the file at the start
   * @param commands those that were sent, or would be
   * @param missed the values that did not take, as they were read back
   * @param saved the file that holds the unit's state from before a restore
   */
  record Report(
      Result result,
      List<Difference> differences,
      List<Request> commands,
      List<Difference> missed,
      Optional<Path> saved) {
    /** Copies the lists. */
    public Report {
      differences = List.copyOf(differences);
      commands = List.copyOf(commands);
      missed = List.copyOf(missed);
    }
  }

  /**
   * A value that a unit does not have as a file has it.
   *
   * @param name its name in the file
   * @param unit what the unit has, if that is known
   * @param file what the file has
   * @param restorable whether a restore sets it
   * @param reason why it did not take; may be empty
   */
  record Difference(
      String name, Optional<Object> unit, Object file, boolean restorable, String reason) {}
}
