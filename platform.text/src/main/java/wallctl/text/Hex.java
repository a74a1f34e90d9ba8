package wallctl.text;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bytes as people write them: {@code 06 00}, {@code 0600}, {@code 0x06,0x00} or {@code 06h}. */
public final class Hex {
  private static final HexFormat SPACED = HexFormat.ofDelimiter(" ").withUpperCase();
  private static final Pattern WORD = Pattern.compile("(?:0x)?([0-9a-f]+)h?");

  private Hex() {}

  /** The bytes as upper-case pairs with a space between them. */
  public static String format(byte[] bytes) {
    return SPACED.formatHex(bytes);
  }

  /**
   * Reads bytes.
   *
   * @throws IllegalArgumentException with a sentence that names the word that is not hex
   */
  public static byte[] parse(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String word : Words.fold(text).split("[\\s,:]+|\\\\x", -1)) {
      if (word.isEmpty()) {
        continue;
      }
      Matcher form = WORD.matcher(word);
      String digits = form.matches() ? form.group(1) : "";
      if (digits.isEmpty() || (digits.length() > 1 && digits.length() % 2 == 1)) {
        throw new IllegalArgumentException(
            Words.quote(word) + " is not hex. Write bytes as 06 00, 0600, 0x06,0x00 or 06h.");
      }
      bytes.writeBytes(HexFormat.of().parseHex(digits.length() == 1 ? "0" + digits : digits));
    }
    return bytes.toByteArray();
  }
}
