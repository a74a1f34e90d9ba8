package wallctl.launcher;

import static java.lang.System.Logger.Level.INFO;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wallctl.text.LineStream;
import wallctl.text.Words;

/**
 * Sends every log, and whatever a bundle prints, to rotating files. Java's logging makes an
 * instance of this when it is first used, so a run that logs nothing does not pay for it.
 */
public final class Logs {
  private static final String FOLDER = "wallctl.logs";
  private static final int FILE_SIZE = 2 * 1024 * 1024;
  private static final int FILES = 5;

  /** Called by Java's logging. */
  public Logs() throws IOException {
    open(System.getProperty(FOLDER, ".").replace("%", "%%"));
  }

  private void open(String folder) throws IOException {
    FileHandler files = new FileHandler(folder + "/wallctl-%g.log", FILE_SIZE, FILES, true);
    files.setEncoding("UTF-8");
    files.setFormatter(new OneLine());
    Logger.getLogger("").addHandler(files);
  }

  static void sendTo(Path folder) {
    System.setProperty(FOLDER, folder.toString());
    System.setProperty("java.util.logging.config.class", Logs.class.getName());
    PrintStream printed =
        new PrintStream(
            new LineStream(line -> System.getLogger("printed").log(INFO, line)),
            true,
            Charset.defaultCharset());
    System.setOut(printed);
    System.setErr(printed);
  }

  /**
   * A message cannot forge a line: its control characters are spelt out, and a trace is indented.
   */
  private static final class OneLine extends Formatter {
    @Override
    public String format(LogRecord record) {
      StringWriter trace = new StringWriter();
      if (record.getThrown() != null) {
        record.getThrown().printStackTrace(new PrintWriter(trace));
      }
      return "%tFT%<tT.%<tL%<tz %-7s %s%n"
              .formatted(
                  record.getMillis(), record.getLevel().getName(), printable(formatMessage(record)))
          + trace
              .toString()
              .lines()
              .map(line -> "    " + printable(line) + System.lineSeparator())
              .collect(Collectors.joining());
    }

    private static String printable(@Nullable String text) {
      return Words.printable(String.valueOf(text).replace("\t", "  "));
    }
  }
}
