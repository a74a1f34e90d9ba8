package wallctl.commissioning.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import wallctl.api.Failure;
import wallctl.text.Disk;
import wallctl.text.Encoding;
import wallctl.text.Words;

/**
 * A JSON value that knows where it stands in its file. The items of an array are not kept.
 *
 * @param place the file and the line
 * @param token its first token
 * @param text its text, if it is neither an object nor an array
 * @param members those of an object
 */
record Node(String place, JsonToken token, String text, Map<String, Node> members) {
  private static final int LIMIT = 4 * 1024 * 1024;
  private static final int DEEPEST = 8;

  /** The end of a parser's message, where it speaks to programmers. */
  private static final Pattern JARGON =
      Pattern.compile("(?s)(: was expecting \\(| \\(for |: enable `|: expected a valid).*");

  /**
   * Reads a file in any encoding, with the comments and last commas that editing leaves.
   *
   * @throws Failure that gives the place of the first mistake
   */
  static Node read(Path file) {
    String text = text(file);
    if (text.isBlank()) {
      throw Failure.invalid(file + " is empty.");
    }
    JsonFactory forgiving =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    try (JsonParser in = forgiving.createParser(text)) {
      try {
        in.nextToken();
        Node root = parse(file, in, 0);
        if (in.nextToken() != null) {
          throw Failure.invalid(place(file, in) + ": There is more after the end of the JSON.");
        }
        return root;
      } catch (JsonProcessingException e) {
        throw malformed(file, text, in.currentLocation(), e);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A failure about this value. */
  Failure mistake(String sentence) {
    return Failure.invalid(place + ": " + sentence);
  }

  private static Node parse(Path file, JsonParser in, int depth) throws IOException {
    // Some programs write every number with a decimal point.
    String text =
        in.currentToken().isNumeric() ? in.getText().replaceFirst("\\.0+$", "") : in.getText();
    Node node = new Node(place(file, in), in.currentToken(), text, new LinkedHashMap<>());
    if (node.token != JsonToken.START_OBJECT || depth == DEEPEST) {
      in.skipChildren();
      return node;
    }
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String name = in.currentName();
      in.nextToken();
      Node member = parse(file, in, depth + 1);
      if (node.members.put(name, member) != null) {
        throw member.mistake(Words.quote(name) + " is there twice.");
      }
    }
    return node;
  }

  private static Failure malformed(
      Path file, String text, JsonLocation at, JsonProcessingException e) {
    String content = text.stripTrailing();
    boolean cutShort = at.getCharOffset() >= content.length() && !content.endsWith("\n}");
    String why =
        cutShort
            ? "It ends too early, so it was cut short"
            : "This is not JSON: " + JARGON.matcher(e.getOriginalMessage()).replaceFirst("");
    return Failure.invalid("%s line %s: %s.".formatted(file, at.getLineNr(), Words.printable(why)));
  }

  private static String place(Path file, JsonParser in) {
    return file + " line " + in.currentTokenLocation().getLineNr();
  }

  private static String text(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LIMIT + 1);
      if (bytes.length > LIMIT) {
        throw Failure.invalid(file + " is larger than a backup can be, which is 4 MiB.");
      }
      // DOS editors end a file with Ctrl-Z.
      return Encoding.of(bytes).decode(bytes).replaceFirst("\\x1A\\z", "");
    } catch (IOException e) {
      throw Failure.invalid("Cannot read " + file + ": " + Disk.cause(e) + ".");
    }
  }
}
