package wallctl.launcher.input;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wallctl.launcher.Stop;
import wallctl.shell.Shell;
import wallctl.shell.Statements;
import wallctl.text.Words;

/** Runs commands with no prompt, until they end or one fails. */
public final class Batch {
  private static final int LONGEST_BLOCK = 1024 * 1024;

  private final Shell.Session session;
  private final PlainScreen screen;
  private final boolean json;
  private final boolean keepGoing;
  private int worst;
  private boolean watching;

  /** A batch for a session, whose own messages go to the same screen. */
  public Batch(Shell.Session session, PlainScreen screen, boolean json, boolean keepGoing) {
    this.session = session;
    this.screen = screen;
    this.json = json;
    this.keepGoing = keepGoing;
  }

  /**
   * Runs the lines, and gives the exit code.
   *
   * @param follow whether to stay, if the last statement starts a trace or the like
   */
  public int run(Lines lines, boolean follow) throws IOException, InterruptedException {
    String pending = "";
    for (Optional<Lines.Line> line = lines.next(); line.isPresent(); line = lines.next()) {
      Statements statements = Statements.of(pending + line.get().text());
      pending =
          statements.open() && pending.length() < LONGEST_BLOCK
              ? pending + line.get().text() + "\n"
              : "";
      if (pending.isEmpty() && !runAll(statements.list(), line.get())) {
        return worst;
      }
    }
    if (!pending.isEmpty()) {
      throw Stop.invalid(
          "A brace is not closed, so " + Words.quote(pending.strip()) + " was not run.");
    }
    while (follow && watching && screen.isRead()) {
      Thread.sleep(1_000);
      session.complete(List.of("exit")); // Fails once the process that it is attached to has ended.
    }
    return worst;
  }

  /** The exit code that a statement asks for, if it is {@code exit} or {@code quit}. */
  static OptionalInt exit(String statement) {
    if (!statement.regionMatches(true, 2, "it", 0, 2)) {
      return OptionalInt.empty(); // Spares nearly every statement the pattern.
    }
    Matcher exit = Pattern.compile("(?i)(?:exit|quit)(?:\\s+(\\d{1,2}))?").matcher(statement);
    return exit.matches()
        ? OptionalInt.of(exit.group(1) == null ? 0 : Integer.parseInt(exit.group(1)))
        : OptionalInt.empty();
  }

  /** A comment may be in any encoding, but a command must mean one thing. */
  static void checkEncoding(Lines.Line line) {
    if (!line.encoding().isCertain(line.text())) {
      for (String statement : Statements.of(line.text()).list()) {
        if (!line.encoding().isCertain(statement)) {
          throw Stop.invalid(
              (line.place().isEmpty() ? "" : line.place() + ": ")
                  + line.encoding().doubt(statement));
        }
      }
    }
  }

  /** Says whether to go on. */
  private boolean runAll(List<String> statements, Lines.Line line) {
    try {
      checkEncoding(line);
    } catch (Stop e) {
      worst = Math.max(worst, e.report(screen, json));
      return keepGoing;
    }
    for (String statement : statements) {
      OptionalInt exit = exit(statement);
      Shell.Ending ending =
          exit.isPresent() ? new Shell.Ending(exit.getAsInt(), false) : session.run(statement);
      worst = Math.max(worst, ending.exitCode());
      watching = ending.watching();
      if (exit.isPresent()) {
        return false;
      } else if (ending.exitCode() != 0 && !keepGoing) {
        if (!line.place().isEmpty() && !json) {
          screen.err("Stopped at " + Words.printable(line.place()) + ".");
        }
        return false;
      }
    }
    return true;
  }
}
