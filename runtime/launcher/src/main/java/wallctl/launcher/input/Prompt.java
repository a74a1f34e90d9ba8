package wallctl.launcher.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jline.utils.InfoCmp;
import org.jspecify.annotations.Nullable;
import wallctl.shell.Shell;
import wallctl.shell.Statements;
import wallctl.text.Words;

/** The console at a terminal, with history and completion. */
public final class Prompt implements Shell.Screen {
  private final Terminal terminal;
  private final LineReader reader;
  private Shell.@Nullable Session session;

  private Prompt(Terminal terminal, Path history) {
    this.terminal = terminal;
    this.reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new DefaultParser().escapeChars(new char[0]))
            .completer((unused, line, candidates) -> complete(line, candidates))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            .option(LineReader.Option.INSERT_TAB, false)
            .option(LineReader.Option.AUTO_REMOVE_SLASH, false)
            .variable(LineReader.HISTORY_FILE, history)
            .build();
  }

  /** Runs until the user leaves, and gives the exit code. */
  public static int run(Shell shell, String directory, String title, Path history)
      throws IOException {
    try (Terminal terminal = TerminalBuilder.builder().system(true).dumb(true).build()) {
      if (terminal.getWidth() == 0) {
        // A serial console tells no size, and JLine would show no line on it.
        terminal.setSize(new Size(80, 24));
      }
      Prompt prompt = new Prompt(terminal, history);
      try (Shell.Session session = shell.open(prompt, new Shell.Style(false, true, directory))) {
        prompt.session = session;
        terminal.handle(Terminal.Signal.INT, signal -> session.interrupt());
        title.lines().map(Words::printable).forEach(prompt::out);
        prompt.out(session.greeting());
        return prompt.loop(session);
      }
    }
  }

  private int loop(Shell.Session open) {
    while (true) {
      try {
        for (String statement : read()) {
          OptionalInt exit = Batch.exit(statement);
          if (exit.isPresent()) {
            return exit.getAsInt();
          } else if (open.run(statement).exitCode() != 0) {
            break;
          }
        }
      } catch (UserInterruptException e) {
        terminal.flush();
      } catch (EndOfFileException e) {
        return 0;
      }
    }
  }

  private List<String> read() {
    String text = reader.readLine("> ");
    while (Statements.of(text).open()) {
      text += "\n" + reader.readLine("  ");
    }
    return Statements.of(text).list();
  }

  private void complete(ParsedLine line, List<Candidate> candidates) {
    List<String> words = new ArrayList<>();
    for (String word : line.words().subList(0, line.wordIndex())) {
      words.add(word);
      if (word.endsWith(";") || word.equals("|") || word.equals("&&") || word.equals("{")) {
        words.clear();
      }
    }
    words.add(line.word().substring(0, line.wordCursor()));
    for (String word : Objects.requireNonNull(session).complete(words)) {
      candidates.add(
          new Candidate(
              word,
              Words.printable(word),
              null,
              null,
              null,
              null,
              !word.endsWith("="),
              candidates.size()));
    }
  }

  @Override
  public void out(String line) {
    progress("");
    reader.printAbove(line + "\n");
  }

  @Override
  public void err(String line) {
    out(
        new AttributedString(line, AttributedStyle.DEFAULT.foreground(AttributedStyle.RED))
            .toAnsi(terminal));
  }

  @Override
  public void progress(String text) {
    if (!reader.isReading() && terminal.puts(InfoCmp.Capability.clr_bol)) {
      int room = Math.max(20, terminal.getWidth() - 1);
      terminal.writer().print("\r" + text.substring(0, Math.min(text.length(), room)));
      terminal.flush();
    }
  }

  @Override
  public boolean confirm(String question) {
    try {
      // A reader of its own keeps the answer out of the history.
      return PlainScreen.isYes(
          LineReaderBuilder.builder()
              .terminal(terminal)
              .build()
              .readLine(question.replace("%", "%%") + " [y/N] "));
    } catch (UserInterruptException | EndOfFileException e) {
      return false;
    }
  }
}
