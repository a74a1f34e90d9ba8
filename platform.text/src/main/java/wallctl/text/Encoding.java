package wallctl.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a text was saved.
 *
 * <p>A text that is not Unicode is in some code page, which its bytes do not name. It is read as
 * ISO 8859-1, which keeps every byte, and only its ASCII may be trusted.
 *
 * @param charset what turns the bytes into text and back
 * @param marked whether the text starts with a byte-order mark
 */
public record Encoding(Charset charset, boolean marked) {
  /** UTF-8 with no mark. */
  public static final Encoding PLAIN = new Encoding(UTF_8, false);

  private static final String MARK = "\uFEFF";

  /** Tells the encoding of a whole text from its mark, its zero bytes, or its being UTF-8. */
  public static Encoding of(byte[] bytes) {
    return isPlainAscii(bytes) ? PLAIN : detect(bytes);
  }

  /** A zero byte is a sign of UTF-16. */
  private static boolean isPlainAscii(byte[] bytes) {
    for (byte b : bytes) {
      if (b <= 0) {
        return false;
      }
    }
    return true;
  }

  private static Encoding detect(byte[] bytes) {
    for (Charset charset :
        List.of(
            UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE)) {
      byte[] mark = MARK.getBytes(charset);
      if (Arrays.equals(mark, 0, mark.length, bytes, 0, Math.min(mark.length, bytes.length))) {
        return new Encoding(charset, true);
      }
    }
    // Chinese in UTF-16 has few zero bytes, but each line end has one, and it tells the order too.
    for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
      if (bytes.length % 2 == 0 && new String(bytes, charset).indexOf('\n') >= 0) {
        return new Encoding(charset, false);
      }
    }
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > bytes.length / 8) {
      return new Encoding(zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE, false);
    }
    boolean utf8 = Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
    return utf8 ? PLAIN : new Encoding(ISO_8859_1, false);
  }

  /** The text, without its mark. */
  public String decode(byte[] bytes) {
    int start = marked ? MARK.getBytes(charset).length : 0;
    return new String(bytes, start, bytes.length - start, charset);
  }

  /** The bytes of the text, with the mark if there was one. */
  public byte[] encode(String text) {
    return (marked ? MARK + text : text).getBytes(charset);
  }

  /** Whether this part of a text means the same whichever code page the text was saved in. */
  public boolean isCertain(String part) {
    return charset.equals(ISO_8859_1) ? Words.isAscii(part) : part.indexOf(0xFFFD) < 0;
  }

  /** Explains why a part that is not {@linkplain #isCertain certain} cannot be read. */
  public String doubt(String part) {
    if (!charset.equals(ISO_8859_1)) {
      return Words.quote(part) + " is not valid " + charset + ". Retype it and save as UTF-8.";
    }
    byte[] bytes = part.getBytes(ISO_8859_1);
    String readings =
        Stream.of("GBK", "Windows-1252")
            .filter(Charset::isSupported)
            .map(page -> Words.quote(new String(bytes, Charset.forName(page))) + " in " + page)
            .collect(Collectors.joining(" or "));
    return "The encoding is ambiguous: this could be " + readings + ". Save the file as UTF-8.";
  }
}
