package wallctl.launcher;

import java.util.List;
import java.util.regex.Pattern;
import wallctl.launcher.input.Lines;
import wallctl.shell.Statements;

/** How much of the platform a run needs. */
enum Purpose {
  /** It stays for a person, a pipe or other processes. */
  STAY,
  /** It runs its commands and ends, so polling should not get in their way. */
  BRIEF,
  /** It is brief, and each command only talks to units. */
  CUE;

  private static final Pattern PLAIN = Pattern.compile("(?:send|read|raw) [^$(){}|&>]*");

  /** That of a run which has nothing to do but these lines. */
  static Purpose of(List<Lines.Line> lines) {
    for (Lines.Line line : lines) {
      for (String statement : Statements.of(line.text()).list()) {
        if (!PLAIN.matcher(statement).matches()) {
          return BRIEF;
        }
      }
    }
    return CUE;
  }
}
