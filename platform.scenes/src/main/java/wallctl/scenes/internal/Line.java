package wallctl.scenes.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wallctl.api.Failure;
import wallctl.api.Request;

/** The words of a scene's line. Quotes hold a word together, and nothing else is syntax. */
final class Line {
  private static final String SPACE = "\\h\\f\\u200B\\uFEFF";
  private static final Pattern COMMENT =
      Pattern.compile("[%s]*+(?:[#;＃]++|//)(.*)".formatted(SPACE), Pattern.DOTALL);

  /** After other words, a hash that runs into letters or digits is a word: {@code #ff8000}. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G[%1$s]*+(?:(?<end>(?:[#＃](?![a-zA-Z0-9])|//).*|$)|(?<word>(?:\"[^\"]*+\"|'[^']*+'|[^%1$s\"']++)++)(?![\"']))"
              .formatted(SPACE),
          Pattern.DOTALL);

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

  private Line() {}

  /** The text of a line that is only a comment. */
  static Optional<String> comment(String line) {
    Matcher comment = COMMENT.matcher(line);
    return comment.matches() ? Optional.of(comment.group(1).strip()) : Optional.empty();
  }

  /**
   * The words before any comment.
   *
   * @throws Failure if a quote is not closed
   */
  static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(comment(line).isPresent() ? "" : line); token.find(); ) {
      if (token.group("end") != null) {
        return words;
      }
      words.add(QUOTED.matcher(token.group("word")).replaceAll("$1$2"));
    }
    throw Failure.invalid("A quote is not closed.");
  }

  /** The line that sends a command to a device. */
  static String send(String device, Request command) {
    return Stream.concat(Stream.of("send", device, command.name()), command.arguments().stream())
        .map(Line::quoted)
        .collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    String quote = word.contains("\"") ? "'" : "\"";
    return word.matches("[^%s\"'#＃;]+".formatted(SPACE)) ? word : quote + word + quote;
  }
}
