package wallctl.console;

import static java.lang.System.Logger.Level.WARNING;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.jspecify.annotations.Nullable;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.json.Shapes;
import wallctl.shell.Shell;
import wallctl.text.LineStream;
import wallctl.text.Words;

/** A Gogo session whose statements end with an outcome, whichever commands they hold. */
final class GogoSession implements Shell.Session {
  private final GogoShell shell;
  private final Shell.Screen screen;
  private final boolean json;
  private final LineStream out = new LineStream(this::output);
  private final LineStream err = new LineStream(this::complaint);
  private final List<String> collected = new CopyOnWriteArrayList<>();
  private final CommandSession gogo;
  private final Seat seat;

  GogoSession(GogoShell shell, CommandProcessor processor, Shell.Screen screen, Shell.Style style) {
    this.shell = shell;
    this.screen = screen;
    this.json = style.json();
    gogo = processor.createSession(InputStream.nullInputStream(), out, err);
    gogo.currentDir(Path.of(style.directory()));
    gogo.put("SCOPE", "wall:gogo:felix:*");
    gogo.put(CommandSession.OPTION_NO_GLOB, true);
    seat = new Seat(gogo, screen, style);
  }

  @Override
  public String greeting() {
    return shell.greeting();
  }

  @Override
  public Shell.Ending run(String statement) {
    boolean plain = false;
    Answer answer;
    collected.clear();
    seat.begin(false);
    try {
      Quoting quoting =
          new Quoting(statement, name -> shell.find(name).isPresent(), this::isDefined);
      plain = quoting.isPlain();
      seat.begin(plain);
      Object value = execute(quoting);
      if (value != null && isWorthShowing(value, statement)) {
        gogo.format(value, Converter.INSPECT).toString().lines().forEach(this::output);
      }
      answer = seat.worst().orElse(Answer.of(Outcome.OK, ""));
    } catch (Exception | StackOverflowError e) {
      Optional<Answer> shown = seat.worst().filter(worst -> worst.outcome().isFailure());
      plain &= shown.isPresent();
      answer = shown.orElseGet(() -> explain(e));
    }
    out.finish();
    err.finish();
    if (json && !plain) {
      screen.out(
          Shapes.outcome(answer.outcome(), answer.message())
              .put("output", String.join("\n", collected))
              .toString());
    } else if (!json && answer.outcome().isFailure()) {
      screen.err(answer.outcome() + ": " + Words.printable(answer.message()));
    }
    return new Shell.Ending(answer.outcome().exitCode(), seat.hasStartedWatch());
  }

  @Override
  public List<String> complete(List<String> words) {
    String begun = Words.fold(words.get(words.size() - 1));
    Collection<String> candidates;
    try {
      candidates =
          words.size() == 1
              ? commandNames(!begun.isEmpty())
              : shell
                  .find(words.get(0).replaceFirst("^wall:", ""))
                  .map(command -> command.completion().apply(words.subList(1, words.size() - 1)))
                  .orElse(List.of());
    } catch (Failure nothingFits) {
      return List.of();
    }
    // A name=value is offered as its name until that has been typed.
    return candidates.stream()
        .map(word -> begun.contains("=") ? word : word.replaceFirst("=.*", "="))
        .filter(word -> Words.fold(word).startsWith(begun))
        .distinct()
        .toList();
  }

  @Override
  public void interrupt() {
    Job job = gogo.foregroundJob();
    if (!seat.interrupt() && job != null) {
      job.interrupt();
    }
  }

  @Override
  public void close() {
    seat.leave();
    gogo.close();
  }

  /** A lone command is called directly: Gogo would hand it through two threads and back. */
  private @Nullable Object execute(Quoting quoting) throws Exception {
    List<String> words = quoting.asWords().orElse(null);
    if (words == null) {
      shell.loadDrivers();
      return gogo.execute(quoting.quoted());
    }
    seat.carryOut(shell.find(words.get(0)).orElseThrow(), Arguments.from(1, words));
    return null;
  }

  /**
   * At the end of a pipe grep returns whether it matched, and each returns a null for each command.
   */
  private static boolean isWorthShowing(Object value, String statement) {
    return value instanceof Collection<?> items
        ? items.stream().anyMatch(Objects::nonNull)
        : !(value instanceof Boolean && statement.contains("|"));
  }

  private void output(String line) {
    if (json) {
      collected.add(line);
    } else {
      screen.out(line);
    }
  }

  /** Gogo repeats a failure that happens within a pipe, which is shown at the end anyway. */
  private void complaint(String line) {
    if (!line.startsWith("gogo: Failure: ")) {
      screen.err(line);
    }
  }

  private boolean isDefined(String name) {
    return name.startsWith("$")
        ? gogo.get(name.substring(1)) != null
        : commandNames(true).contains(name.replaceFirst("^(wall|gogo|felix):", ""));
  }

  private Set<String> commandNames(boolean gogosToo) {
    Set<String> names = new LinkedHashSet<>(shell.commands().stream().map(Command::name).toList());
    names.add("exit");
    if (gogosToo && gogo.get(".commands") instanceof Collection<?> all) {
      all.forEach(name -> names.add(name.toString().replaceFirst("^(wall|gogo|felix):", "")));
    }
    return names;
  }

  /** Gogo exports none of its exceptions, so they are told apart by name. */
  private Answer explain(Throwable e) {
    String message = Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
    return switch (e.getClass().getSimpleName()) {
      case "Failure" -> Answer.of(((Failure) e).outcome(), message);
      case "CommandNotFoundException" -> {
        String name = message.replaceFirst("^Command not found: ", "");
        yield Answer.of(
            Outcome.INVALID,
            "Unknown command " + Words.quote(name) + "." + shell.advice(name, commandNames(true)));
      }
      case "SyntaxError", "EOFError", "EOFException" ->
          Answer.of(Outcome.INVALID, "Gogo cannot read this line: " + message + ".");
      case "IllegalArgumentException" -> Answer.of(Outcome.INVALID, message);
      case "InterruptedException" -> Answer.of(Outcome.ERROR, "Interrupted.");
      default -> {
        System.getLogger(GogoSession.class.getName()).log(WARNING, "A command failed", e);
        yield Answer.of(Outcome.ERROR, message);
      }
    };
  }
}
