package wallctl.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The lines of a text file that a person may have saved with any editor.
 *
 * @param lines the lines, without their ends
 * @param encoding how the file was saved
 * @param lineEnd what ends its lines
 */
public record TextFile(List<String> lines, Encoding encoding, String lineEnd) {
  /** The most characters that a line may have. */
  public static final int LONGEST_LINE = 16_384;

  /** A file that has not been written yet. */
  public static final TextFile EMPTY = new TextFile(List.of(), Encoding.PLAIN, "\n");

  public TextFile {
    lines = List.copyOf(lines);
  }

  /**
   * Reads a file of at most {@code limit} bytes.
   *
   * @throws IOException with a sentence that names the file and the cause
   */
  public static TextFile read(Path file, int limit) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(limit + 1);
    } catch (IOException e) {
      throw new IOException("Cannot read " + file + ": " + Disk.cause(e) + ".", e);
    }
    if (bytes.length > limit) {
      throw new IOException(file + " is larger than the limit of " + limit / 1024 + " KiB.");
    }
    Encoding encoding = Encoding.of(bytes);
    // DOS editors end a file with Ctrl-Z.
    String text = encoding.decode(bytes).replaceFirst("\\x1A\\z", "");
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String place = file + " line " + (i + 1);
      if (lines.get(i).length() > LONGEST_LINE) {
        throw new IOException(
            place + " is longer than the limit of " + LONGEST_LINE + " characters.");
      }
      if (lines.get(i).indexOf(0) >= 0) {
        throw new IOException(place + " holds binary data, not text.");
      }
    }
    return new TextFile(lines, encoding, text.contains("\r\n") ? "\r\n" : "\n");
  }

  /** The same file with other lines. */
  public TextFile with(List<String> newLines) {
    return new TextFile(newLines, encoding, lineEnd);
  }

  /**
   * Writes the file atomically, in the encoding and with the line ends that it came with.
   *
   * @throws IOException with a sentence, also if that encoding cannot hold the text
   */
  public void write(Path file) throws IOException {
    String text = lines.stream().map(line -> line + lineEnd).collect(Collectors.joining());
    if (!encoding.charset().newEncoder().canEncode(text)) {
      throw new IOException(
          "Cannot write " + file + ": its encoding cannot hold the new text. Save it as UTF-8.");
    }
    Disk.replace(file, encoding.encode(text));
  }
}
