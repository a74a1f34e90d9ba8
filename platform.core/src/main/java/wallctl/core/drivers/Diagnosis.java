package wallctl.core.drivers;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.BundleException;

/** Puts into a sentence why a jar gave no driver. */
final class Diagnosis {
  private static final Pattern PACKAGE =
      Pattern.compile("osgi\\.wiring\\.package=([\\w.]+)\\)(?:\\(version>=([\\d.]+))?");
  private static final Pattern JAVA = Pattern.compile("osgi\\.ee=JavaSE\\)\\(version=([\\d.]+)");

  private static final Pattern TABLE = Pattern.compile("The table of \\S+ is inconsistent: .*");
  private static final Pattern CLASS = Pattern.compile("ClassNotFoundException: (\\S+) not found");

  private Diagnosis() {}

  static String of(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; depth < 20 && cause.getCause() != null; depth++) {
      cause = cause.getCause();
    }
    if (cause instanceof UnsupportedClassVersionError) {
      return "It was built for a newer Java than " + Runtime.version().feature() + ".";
    } else if (cause instanceof BundleException e && e.getType() == BundleException.RESOLVE_ERROR) {
      return unresolved(String.valueOf(e.getMessage()));
    }
    return failedToStart(cause.toString());
  }

  /** From the stack trace that Declarative Services keeps of a failed activation. */
  static String ofTrace(String trace) {
    String cause =
        trace
            .lines()
            .filter(line -> line.startsWith("Caused by: "))
            .reduce((first, last) -> last)
            .orElse(trace.lines().findFirst().orElse(""));
    return failedToStart(cause.replaceFirst("^Caused by: ", ""));
  }

  private static String failedToStart(String exception) {
    Matcher table = TABLE.matcher(exception);
    Matcher missing = CLASS.matcher(exception);
    if (table.find()) {
      return table.group() + ".";
    } else if (missing.find()) {
      return "It uses the class "
          + missing.group(1)
          + ", which it neither holds nor imports. Build it with bnd.";
    }
    return "It failed to start: "
        + exception.replaceFirst("^java\\.lang\\.", "").replaceFirst("\\.?$", ".");
  }

  private static String unresolved(String message) {
    Matcher java = JAVA.matcher(message);
    Matcher missing = PACKAGE.matcher(message);
    if (java.find()) {
      return "It was built for Java "
          + java.group(1)
          + ", and this is Java "
          + Runtime.version().feature()
          + ".";
    } else if (!missing.find()) {
      return "It needs something that is not installed: " + message;
    }
    String wanted = missing.group(1) + (missing.group(2) == null ? "" : " " + missing.group(2));
    return missing.group(1).startsWith("wallctl.api")
        ? "It was built for another version of the API: it needs "
            + wanted
            + ". Rebuild it, or upgrade wallctl."
        : "It imports the package "
            + wanted
            + ", which is missing. Embed it, or add a bundle that exports it.";
  }
}
