package wallctl.shell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The statements of some text, without its comments.
 *
 * @param list each statement, in order
 * @param open whether a brace is still open at the end, so that another line should follow
 */
public record Statements(List<String> list, boolean open) {
  /** Splits text at each semicolon and line end that is outside quotes and brackets. */
  public static Statements of(String text) {
    List<String> statements = new ArrayList<>();
    StringBuilder current = new StringBuilder();
    Deque<Character> brackets = new ArrayDeque<>();
    for (int i = 0; i < text.length(); ) {
      char c = text.charAt(i);
      int end = i + 1;
      if (startsComment(text, i, current)) {
        end = text.indexOf('\n', i) < 0 ? text.length() : text.indexOf('\n', i);
      } else if (brackets.isEmpty() && (c == ';' || c == '\n')) {
        statements.add(current.toString().strip());
        current.setLength(0);
      } else {
        end = c == '\'' || c == '"' ? afterQuote(text, i) : end;
        current.append(text, i, end);
        track(c, brackets);
      }
      i = end;
    }
    statements.add(current.toString().strip());
    statements.removeIf(String::isEmpty);
    return new Statements(List.copyOf(statements), brackets.contains('{'));
  }

  /** The index after the quote that closes the one at an index; the text's end if there is none. */
  public static int afterQuote(String text, int start) {
    int close = text.indexOf(text.charAt(start), start + 1);
    return close < 0 ? text.length() : close + 1;
  }

  private static void track(char c, Deque<Character> brackets) {
    if (c == '{' || c == '(') {
      brackets.push(c);
    } else if (c == '}' || c == ')') {
      brackets.poll();
    }
  }

  /** After other words, a hash that runs into letters or digits is a word: {@code #ff8000}. */
  private static boolean startsComment(String text, int i, StringBuilder statement) {
    if (text.charAt(i) != '#' && !text.startsWith("//", i)) {
      return false;
    } else if (statement.substring(statement.lastIndexOf("\n") + 1).isBlank()) {
      return true;
    }
    char next = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
    return text.charAt(i) == '#'
        && Character.isWhitespace(text.charAt(i - 1))
        && (next > 127 || !Character.isLetterOrDigit(next));
  }
}
