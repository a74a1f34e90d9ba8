package wallctl.driver.lvp86xx;

import java.util.Locale;

/** A card's firmware version. */
record Version(int major, int minor) {
  /** From text such as {@code 1.30}. */
  static Version parse(String text) {
    String[] parts = text.split("\\.", 2);
    return new Version(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
  }

  /** Whether it is this version or a later one, given as in the table, where empty means any. */
  boolean reaches(String since) {
    Version least = since.isEmpty() ? this : parse(since);
    return major == least.major ? minor >= least.minor : major > least.major;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%d.%02d", major, minor);
  }
}
