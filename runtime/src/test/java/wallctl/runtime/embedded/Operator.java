package wallctl.runtime.embedded;

import java.nio.file.Path;
import java.util.List;
import wallctl.shell.Shell;

/** Somebody at a site's console. */
final class Operator implements Shell.Screen, AutoCloseable {
  private final StringBuffer shown = new StringBuffer();
  private final Shell.Session session;

  Operator(Shell shell, Path directory) {
    session = shell.open(this, new Shell.Style(false, false, directory.toString()));
  }

  /** Runs a statement, and gives all that it showed. */
  String type(String statement) {
    shown.setLength(0);
    session.run(statement);
    return shown.toString().strip();
  }

  List<String> complete(String... words) {
    return session.complete(List.of(words));
  }

  @Override
  public void out(String line) {
    shown.append(line).append('\n');
  }

  @Override
  public void err(String line) {
    out(line);
  }

  @Override
  public void progress(String text) {}

  @Override
  public boolean confirm(String question) {
    return false;
  }

  @Override
  public void close() {
    session.close();
  }
}
