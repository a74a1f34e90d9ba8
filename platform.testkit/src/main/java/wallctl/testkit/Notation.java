package wallctl.testkit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wallctl.text.Hex;
import wallctl.text.Words;

/** Bytes as a transcript writes them. */
final class Notation {
  private static final Pattern PART =
      Pattern.compile("\"((?:\\\\.|[^\"\\\\])*)\"|(\\w\\w)\\*(\\d+)|\\S+");

  private Notation() {}

  static byte[] parse(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Matcher part = PART.matcher(text); part.find(); ) {
      if (part.group(1) != null) {
        bytes.writeBytes(part.group(1).translateEscapes().getBytes(US_ASCII));
      } else if (part.group(2) != null) {
        bytes.writeBytes(Hex.parse(part.group(2).repeat(Integer.parseInt(part.group(3)))));
      } else if (part.group().equals("xor")) {
        int sum = 0;
        for (byte earlier : bytes.toByteArray()) {
          sum ^= earlier;
        }
        bytes.write(sum);
      } else {
        bytes.writeBytes(Hex.parse(part.group()));
      }
    }
    return bytes.toByteArray();
  }

  /** Hex, and the text too if that is what the bytes are. */
  static String format(byte[] bytes) {
    String text = new String(bytes, US_ASCII);
    return text.matches("[ -~\\r\\n]+")
        ? Hex.format(bytes) + " " + Words.quote(text)
        : Hex.format(bytes);
  }
}
