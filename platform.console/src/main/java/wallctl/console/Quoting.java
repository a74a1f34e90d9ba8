package wallctl.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wallctl.api.Failure;
import wallctl.shell.Statements;

/**
 * Quotes the arguments of console commands for Gogo, which would take {@code 80%}, {@code #ff8000}
 * or {@code C:\a.json} for syntax. Pipes, redirections, variables and other commands are left to
 * it.
 */
final class Quoting {
  private static final Pattern NAME = Pattern.compile("(?:wall:)?([a-zA-Z-]+)(?=[\\s\\h;|)}]|$)");
  private static final Pattern VARIABLE = Pattern.compile("\\$(?:\\{(\\w+)}|(\\w+))");
  private static final Pattern SUBSTITUTION = Pattern.compile("\\(\\s*(?:\\$|([\\w:-]+))");

  private final String text;
  private final Predicate<String> isOurs;
  private final Predicate<String> isDefined;
  private final StringBuilder quoted = new StringBuilder();

  private final List<String> words = new ArrayList<>();
  private int commands;
  private boolean literal = true;
  private int at;
  private boolean plain = true;

  /**
   * Reads a statement.
   *
   * @param isOurs tells the names of console commands
   * @param isDefined tells the names of Gogo's variables and commands
   * @throws Failure if a quote is not closed
   */
  Quoting(String statement, Predicate<String> isOurs, Predicate<String> isDefined) {
    this.text = statement;
    this.isOurs = isOurs;
    this.isDefined = isDefined;
    program("");
  }

  /** The statement for Gogo. */
  String quoted() {
    return quoted.toString();
  }

  /** Whether it holds nothing but console commands, with no pipe, redirection or nesting. */
  boolean isPlain() {
    return plain;
  }

  /** Its words, if it is one console command with nothing for Gogo to work out. */
  Optional<List<String>> asWords() {
    return plain && literal && commands == 1 ? Optional.of(words) : Optional.empty();
  }

  private void program(String closer) {
    boolean commandNext = true;
    while (at < text.length() && !sees(closer)) {
      if (isSpace() && !sees("\n")) {
        quoted.append(' ');
        at++;
      } else if (commandNext && ours(closer)) {
        commandNext = false;
      } else if (sees("&&") || sees("||")) {
        copy(2);
        literal = false;
        commandNext = true;
      } else {
        plain = false;
        commandNext = sees(";") || sees("|") || sees("\n") || sees("= ");
        foreign();
      }
    }
  }

  private void foreign() {
    if (sees("'") || sees("\"")) {
      copy(Statements.afterQuote(text, at) - at);
    } else if (sees("(") || sees("{")) {
      String closer = sees("(") ? ")" : "}";
      copy(1);
      program(closer);
      copy(1);
    } else {
      copy(sees("\\") ? 2 : 1);
    }
  }

  private boolean ours(String closer) {
    Matcher name = NAME.matcher(text).region(at, text.length());
    if (!name.lookingAt()
        || !isOurs.test(name.group(1).toLowerCase(Locale.ROOT))
        || text.startsWith(" = ", name.end())) {
      return false;
    }
    commands++;
    words.add(name.group(1).toLowerCase(Locale.ROOT));
    quoted.append("wall:").append(name.group(1).toLowerCase(Locale.ROOT));
    at = name.end();
    while (!endsCommand(closer) && !sees(">") && !sees("&&")) {
      if (isSpace()) {
        at++;
      } else if (sees("(") && isSubstitution()) {
        plain = false;
        quoted.append(' ');
        foreign();
      } else {
        word(closer);
      }
    }
    quoted.append(' ');
    return true;
  }

  private boolean isSubstitution() {
    Matcher start = SUBSTITUTION.matcher(text).region(at, text.length());
    return start.lookingAt() && (start.group(1) == null || isDefined.test(start.group(1)));
  }

  private void word(String closer) {
    quoted.append(" '");
    StringBuilder word = new StringBuilder();
    char quote = 0;
    while (quote == 0 ? !endsCommand(closer) && !isSpace() : at < text.length()) {
      char c = text.charAt(at);
      if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
        quote = quote == 0 ? c : 0;
        at++;
      } else if (quote == '\'' || !variable(!closer.isEmpty())) {
        quoted.append(c == '\'' ? "'\\''" : c);
        word.append(c);
        at++;
      }
    }
    if (quote != 0) {
      throw Failure.invalid("The quote " + quote + " is not closed.");
    }
    quoted.append('\'');
    words.add(word.toString());
  }

  /** In a closure a variable may be set later; elsewhere one that is not set is ordinary text. */
  private boolean variable(boolean nested) {
    Matcher variable = sees("$") ? VARIABLE.matcher(text).region(at, text.length()) : null;
    if (variable == null || !variable.lookingAt()) {
      return false;
    }
    String name = Objects.requireNonNullElse(variable.group(1), variable.group(2));
    if (!nested && !isDefined.test("$" + name)) {
      return false;
    }
    quoted.append("'${").append(name).append("}'");
    literal = false;
    at = variable.end();
    return true;
  }

  private boolean endsCommand(String closer) {
    return at >= text.length() || ";|\n".indexOf(text.charAt(at)) >= 0 || sees(closer);
  }

  private boolean isSpace() {
    return Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at));
  }

  private boolean sees(String next) {
    return !next.isEmpty() && text.startsWith(next, at);
  }

  private void copy(int count) {
    int end = Math.min(text.length(), at + count);
    quoted.append(text, at, end);
    at = end;
  }
}
