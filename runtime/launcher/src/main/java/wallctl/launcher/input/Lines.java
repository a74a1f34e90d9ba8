package wallctl.launcher.input;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import wallctl.launcher.Stop;
import wallctl.text.Encoding;
import wallctl.text.TextFile;

/** Lines of commands. */
public interface Lines {
  /** The most bytes that a script may have. */
  int SCRIPT_LIMIT = 16 * 1024 * 1024;

  /** The next line, waiting for it if need be. */
  Optional<Line> next() throws IOException;

  /**
   * One line.
   *
   * @param text what it says
   * @param encoding how it was saved
   * @param place its file and number, to start a message with; may be empty
   */
  record Line(String text, Encoding encoding, String place) {}

  /** Lines that are all there already. */
  static Lines of(List<Line> all) {
    Iterator<Line> lines = all.iterator();
    return () -> lines.hasNext() ? Optional.of(lines.next()) : Optional.empty();
  }

  /** The lines of an argument. */
  static List<Line> ofArgument(String commands) {
    List<Line> lines = new ArrayList<>();
    for (String text : commands.replace('\r', '\n').split("\n", -1)) {
      lines.add(new Line(text, Encoding.PLAIN, ""));
    }
    return lines;
  }

  /** The lines of a file. All of it is checked for what cannot be read before any of it runs. */
  static List<Line> ofScript(String name) {
    TextFile file;
    try {
      file = TextFile.read(Path.of(name), SCRIPT_LIMIT);
    } catch (IOException | InvalidPathException e) {
      throw Stop.invalid(String.valueOf(e.getMessage()));
    }
    List<Line> lines = new ArrayList<>();
    file.lines()
        .forEach(
            text ->
                lines.add(new Line(text, file.encoding(), name + " line " + (lines.size() + 1))));
    lines.forEach(Batch::checkEncoding);
    return lines;
  }
}
