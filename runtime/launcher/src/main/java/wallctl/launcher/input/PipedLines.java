package wallctl.launcher.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wallctl.launcher.Stop;
import wallctl.text.Encoding;
import wallctl.text.TextFile;

/** Lines from a pipe, each as soon as it has come. Its first bytes tell whether it is UTF-16. */
public final class PipedLines implements Lines {
  private final InputStream in;
  private @Nullable Reader reader;
  private boolean wide;
  private boolean afterReturn;
  private int number;

  /** Reads a stream. */
  public PipedLines(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  @Override
  public Optional<Line> next() throws IOException {
    Reader text = reader == null ? open() : reader;
    StringBuilder line = new StringBuilder();
    int c = text.read();
    c = afterReturn && c == '\n' ? text.read() : c;
    if (c < 0) {
      return Optional.empty();
    }
    String place = "input line " + ++number;
    for (; c >= 0 && c != '\n' && c != '\r'; c = text.read()) {
      if (line.append((char) c).length() > TextFile.LONGEST_LINE) {
        throw Stop.invalid(
            place + " is longer than the limit of " + TextFile.LONGEST_LINE + " characters.");
      }
    }
    afterReturn = c == '\r';
    byte[] bytes =
        line.toString().replace("\uFEFF", "").getBytes(wide ? UTF_8 : StandardCharsets.ISO_8859_1);
    Encoding encoding = Encoding.of(bytes);
    return Optional.of(new Line(encoding.decode(bytes), encoding, place));
  }

  private Reader open() throws IOException {
    in.mark(2);
    Charset charset = Encoding.of(in.readNBytes(2)).charset();
    in.reset();
    wide = charset.name().startsWith("UTF-16");
    reader =
        new BufferedReader(new InputStreamReader(in, wide ? charset : StandardCharsets.ISO_8859_1));
    return reader;
  }
}
