package wallctl.launcher;

import wallctl.shell.Shell;
import wallctl.text.Words;

/** Ends the program with an outcome and a sentence. */
public final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int exitCode;

  private Stop(int exitCode, String message) {
    super(message, null, false, false);
    this.exitCode = exitCode;
  }

  /** The call or its input is wrong. */
  public static Stop invalid(String message) {
    return new Stop(2, message);
  }

  /** Something else went wrong. */
  public static Stop error(String message) {
    return new Stop(1, message);
  }

  /** Says so, as a command would, and gives the exit code. */
  public int report(Shell.Screen screen, boolean json) {
    String outcome = exitCode == 2 ? "invalid" : "error";
    String message = Words.printable(String.valueOf(getMessage()));
    if (json) {
      // Control characters have been spelt out, which leaves two to escape.
      screen.out(
          "{\"outcome\":\"%s\",\"message\":\"%s\"}"
              .formatted(outcome, message.replace("\\", "\\\\").replace("\"", "\\\"")));
    } else {
      screen.err(outcome + ": " + message);
    }
    return exitCode;
  }
}
