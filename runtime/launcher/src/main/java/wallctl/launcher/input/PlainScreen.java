package wallctl.launcher.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wallctl.shell.Shell;
import wallctl.text.Words;

/** The process's own output. It is UTF-8, except on a terminal that says otherwise. */
public final class PlainScreen implements Shell.Screen {
  private final @Nullable Console console = terminal();
  private final Charset charset = console == null ? UTF_8 : console.charset();
  private final PrintStream out = stream(FileDescriptor.out);
  private final PrintStream err = stream(FileDescriptor.err);
  private int progressWidth;

  /** Whether both input and output are a terminal. */
  public boolean isTerminal() {
    return console != null;
  }

  /** Whether the output still has a reader; in a pipe it may have gone. */
  boolean isRead() {
    return !out.checkError();
  }

  @Override
  public synchronized void out(String line) {
    progress("");
    out.writeBytes((line + System.lineSeparator()).getBytes(charset));
  }

  @Override
  public synchronized void err(String line) {
    progress("");
    err.print(line + System.lineSeparator());
  }

  @Override
  public synchronized void progress(String text) {
    if (console != null && progressWidth + text.length() > 0) {
      err.print("\r" + " ".repeat(progressWidth) + "\r" + text);
      progressWidth = text.length();
    }
  }

  @Override
  public boolean confirm(String question) {
    return console != null && isYes(console.readLine("%s [y/N] ", question));
  }

  static boolean isYes(@Nullable String answer) {
    return answer != null && Set.of("y", "yes").contains(Words.fold(answer));
  }

  private PrintStream stream(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), true, charset);
  }

  /** Java 22 to 24 give a console for a pipe too, and have a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static @Nullable Console terminal() {
    Console console = System.console();
    try {
      return console == null
              || Runtime.version().feature() < 22
              || (boolean) Console.class.getMethod("isTerminal").invoke(console)
          ? console
          : null;
    } catch (ReflectiveOperationException e) {
      return console;
    }
  }
}
