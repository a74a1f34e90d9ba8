package wallctl.core.store;

import java.util.Optional;
import java.util.regex.Pattern;
import wallctl.text.Words;

/** The rules for names of devices and groups. A device's name is also the name of its file. */
public final class Names {
  private static final int LONGEST = 60;
  private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Cf}/\\\\:*?\"<>|=,]");
  private static final Pattern RESERVED =
      Pattern.compile("all|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private Names() {}

  /** What two spellings of one name have in common. */
  public static String key(String name) {
    return Words.fold(name);
  }

  /** Why a name cannot be used, if it cannot. */
  static Optional<String> flaw(String name) {
    String why = "";
    if (name.isBlank() || name.codePointCount(0, name.length()) > LONGEST) {
      why = "a name has 1 to " + LONGEST + " characters";
    } else if (name.indexOf(0xFFFD) >= 0) {
      why = "it is not in this system's encoding, which should be UTF-8";
    } else if (FORBIDDEN.matcher(name).find()) {
      why = "a name has no control characters, and none of / \\ : * ? \" < > | = ,";
    } else if (name.startsWith(".") || name.startsWith("-") || !name.equals(name.strip())) {
      why = "a name does not start with a dot or a hyphen, and has no space at either end";
    } else if (RESERVED.matcher(key(name)).matches()) {
      why = "that name is reserved";
    }
    return why.isEmpty()
        ? Optional.empty()
        : Optional.of(Words.quote(name) + " cannot be a name: " + why + ".");
  }
}
