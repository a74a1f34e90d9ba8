package wallctl.shell;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that runs console commands. */
@ProviderType
public interface Shell {
  /** Starts a session, with its own variables. */
  Session open(Screen screen, Style style);

  /**
   * How a session talks.
   *
   * @param json whether each command gives one JSON object
   * @param attended whether a person is there to answer a question
   * @param directory what relative file names start from
   */
  record Style(boolean json, boolean attended, String directory) {}

  /**
   * How a statement ended.
   *
   * @param exitCode that of its outcome
   * @param watching whether it switched on output that goes on, such as a trace
   */
  record Ending(int exitCode, boolean watching) {}

  /** Where a session's words go. May be called from any thread, also between statements. */
  interface Screen {
    /** A line of output. */
    void out(String line);

    /** A line that tells of a failure. */
    void err(String line);

    /** How far long work has come; empty when it is over. */
    void progress(String text);

    /** Asks a question, and says whether the answer was yes. */
    boolean confirm(String question);
  }

  /** One user's commands, one at a time. */
  interface Session extends AutoCloseable {
    /** What to show a person first. */
    String greeting();

    /** Runs one of the {@link Statements} of a line. */
    Ending run(String statement);

    /** What the last of these words, which may be empty, could become. */
    List<String> complete(List<String> words);

    /** Stops the statement that is running; may be called from another thread. */
    void interrupt();

    @Override
    void close();
  }
}
