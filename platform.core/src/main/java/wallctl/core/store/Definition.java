package wallctl.core.store;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wallctl.text.Words;

/**
 * What a device's file says, before any driver has judged it.
 *
 * @param name the device's name
 * @param file where it is stored
 * @param modified when that was last written
 * @param entries the values by key, in lower case
 * @param flaw why the file cannot be used, whatever its driver
 */
public record Definition(
    String name, Path file, Instant modified, Map<String, Entry> entries, Optional<String> flaw) {
  /**
   * The value of one key.
   *
   * @param value as it is written
   * @param line where, from 1
   */
  public record Entry(String value, int line) {}

  /** The value of a key; empty if it has none. */
  public String value(String key) {
    Entry entry = entries.get(key);
    return entry == null ? "" : entry.value;
  }

  /** The id of its driver. */
  public String driver() {
    return Words.fold(value("driver"));
  }

  /** Its groups, so that a device which is misconfigured is still reported as a member. */
  public List<String> groups() {
    return Settings.split(value("groups"));
  }

  /** The file and line of a key, to start a message with. */
  public String place(String key) {
    Entry entry = entries.get(key);
    return file + (entry == null ? "" : " line " + entry.line) + ": ";
  }

  Definition flawed(String newName, String why) {
    return new Definition(newName, file, modified, entries, Optional.of(why));
  }
}
