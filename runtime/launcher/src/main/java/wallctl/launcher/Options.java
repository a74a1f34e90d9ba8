package wallctl.launcher;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wallctl.text.Words;

/**
 * The command line. It is read by hand: a library for it would add a fifth to the start-up time.
 */
final class Options {
  static final String HELP =
      """
      Usage: wallctl [OPTION...]         the console; with piped input, runs each line
             wallctl serve [OPTION...]   runs with no console until SIGTERM

        --demo              a throw-away home, with one simulated unit for each driver
        -c 'CMD; CMD'       runs commands and exits
        --script FILE       runs a file of commands and exits
        --keep-going        goes on after a failure, and exits with the worst outcome
        --json              prints one JSON object a line for each command
        --home DIR          else $WALLCTL_HOME, else ~/.wallctl
        --http [HOST:]PORT  serves the HTTP API and the panel; HOST is 127.0.0.1 unless given
        --help, --version

      A call on a home that is already running talks to that process.
      Exit codes: 0 ok, sent or superseded; 1 error; 2 invalid; 3 refused; 4 timeout; 5 offline.
      For the console's commands: wallctl -c help""";

  private static final List<String> SWITCHES =
      List.of("serve", "--demo", "--keep-going", "--json", "--help", "--version");
  private static final List<String> VALUED = List.of("-c", "--script", "--home", "--http");
  private static final List<List<String>> EXCLUSIVE =
      List.of(List.of("serve", "-c", "--script"), List.of("--demo", "--home"));

  private final Map<String, String> given = new HashMap<>();

  Options(String... arguments) {
    Deque<String> words = new ArrayDeque<>(List.of(arguments));
    while (!words.isEmpty()) {
      String word = words.remove();
      String[] parts =
          word.startsWith("--")
              ? word.split("=", 2)
              : new String[] {word.equals("-h") ? "--help" : word};
      if (VALUED.contains(parts[0])) {
        take(parts[0], parts.length == 2 ? parts[1] : words.poll());
      } else if (SWITCHES.contains(parts[0]) && parts.length == 1) {
        given.put(parts[0], "");
      } else {
        throw unknown(word);
      }
    }
    for (List<String> rivals : EXCLUSIVE) {
      List<String> both = new ArrayList<>(rivals);
      both.retainAll(given.keySet());
      if (both.size() > 1) {
        throw Stop.invalid(both.get(0) + " cannot go with " + both.get(1) + ".");
      }
    }
  }

  boolean has(String option) {
    return given.containsKey(option);
  }

  Optional<String> value(String option) {
    return Optional.ofNullable(given.get(option));
  }

  /** Where HTTP is to be served, as {@code HOST:PORT}. */
  Optional<String> http() {
    return value("--http").map(Options::address);
  }

  private static String address(String typed) {
    Matcher form = Pattern.compile("(?:([\\w.-]+|\\[[\\w:.%]+]):)?(\\d{1,5})").matcher(typed);
    if (!form.matches() || Integer.parseInt(form.group(2)) > 65_535) {
      throw Stop.invalid(
          "--http takes PORT or HOST:PORT, such as 8080, and not " + Words.quote(typed) + ".");
    }
    return Objects.requireNonNullElse(form.group(1), "127.0.0.1") + ":" + form.group(2);
  }

  /** Whether it runs what it was given and exits. */
  boolean isOneShot() {
    return has("-c") || has("--script");
  }

  private void take(String option, @Nullable String value) {
    String earlier = given.get(option);
    if (value == null || value.isBlank()) {
      throw Stop.invalid(option + " needs a value. See wallctl --help.");
    } else if (earlier != null && !option.equals("-c")) {
      throw Stop.invalid(option + " is given twice.");
    }
    given.put(option, earlier == null ? value : earlier + "\n" + value);
  }

  private static Stop unknown(String word) {
    String advice =
        word.startsWith("-")
            ? Words.suggestion(word, Stream.concat(SWITCHES.stream(), VALUED.stream()).toList())
            : " To run a command: wallctl -c '" + word + " ...'.";
    return Stop.invalid(
        "Unknown option " + Words.quote(word) + "." + advice + " See wallctl --help.");
  }
}
