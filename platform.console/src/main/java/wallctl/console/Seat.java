package wallctl.console;

import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import org.apache.felix.service.command.CommandSession;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.json.Json;
import wallctl.json.Shapes;
import wallctl.shell.Shell;
import wallctl.text.Words;

/** The user of a session, as commands see them. */
public final class Seat {
  private static final String VARIABLE = ".wallctl";

  /**
   * Events come on a thread of their own. This lets a command's traffic be shown before its result.
   */
  private static final Duration EVENT_LAG = Duration.ofMillis(15);

  private final CommandSession gogo;
  private final Shell.Screen screen;
  private final Shell.Style style;
  private final Map<String, Runnable> watches = new ConcurrentHashMap<>();
  private final Set<Thread> working = new HashSet<>();
  private final AtomicReference<Optional<Answer>> worst = new AtomicReference<>(Optional.empty());
  private volatile boolean plain;
  private volatile boolean watchStarted;

  Seat(CommandSession gogo, Shell.Screen screen, Shell.Style style) {
    this.gogo = gogo;
    this.screen = screen;
    this.style = style;
    gogo.put(VARIABLE, this);
  }

  /** The seat of a Gogo session, which may be one of another shell, such as {@code gosh}. */
  static Seat of(CommandSession gogo) {
    return gogo.get(VARIABLE) instanceof Seat seat
        ? seat
        : new Seat(gogo, new StreamScreen(gogo.getConsole()), new Shell.Style(false, false, ""));
  }

  /** A file that the user named, from where they are. */
  public Path file(String name) {
    try {
      return gogo.currentDir()
          .resolve(
              name.replaceFirst(
                  "^~(?=/)", Matcher.quoteReplacement(System.getProperty("user.home"))))
          .normalize();
    } catch (InvalidPathException e) {
      throw Failure.invalid(
          Words.quote(name) + " cannot be the name of a file: " + e.getReason() + ".");
    }
  }

  /** Whether there is a person to ask. */
  public boolean isAttended() {
    return style.attended();
  }

  /**
   * Asks the person before something destructive.
   *
   * @throws Failure unless they say yes
   */
  public void confirm(String question) {
    if (!screen.confirm(Words.printable(question))) {
      throw Failure.invalid("It was not confirmed, so nothing was sent.");
    }
  }

  /** Shows how far long work has come. */
  public void progress(String text) {
    screen.progress(Words.printable(text));
  }

  /** Waits for a request. Ctrl-C withdraws it, if it is still queued. */
  public <T> T await(CompletableFuture<T> request) throws InterruptedException {
    try {
      return request.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Failure failure
          ? failure
          : new Failure(Outcome.ERROR, String.valueOf(e.getCause()));
    } finally {
      request.cancel(false);
    }
  }

  /** Shows an event, between commands or during one. */
  public void event(Json json, String line) {
    screen.out(
        style.json()
            ? Shapes.outcome(Outcome.OK, "").putAll(json).toString()
            : Words.printable(line));
  }

  /** Notes output that goes on until {@link #unwatch} or the end of the session runs its stop. */
  public void watch(String name, Runnable stop) {
    unwatch(name);
    watches.put(name, stop);
    watchStarted = true;
  }

  /** Stops such output, if it is on. */
  public void unwatch(String name) {
    Optional.ofNullable(watches.remove(name)).ifPresent(Runnable::run);
    watchStarted = false;
  }

  /** Starts a statement; in a plain one, only console commands write to the output. */
  void begin(boolean isPlain) {
    plain = isPlain;
    watchStarted = false;
    worst.set(Optional.empty());
  }

  /** Carries out a command and shows its answer. Only its output goes into a pipe. */
  Answer carryOut(Command command, List<String> arguments) {
    Answer answer = attempt(command, arguments);
    if (!watches.isEmpty()) {
      LockSupport.parkNanos(EVENT_LAG.toNanos());
    }
    worst.accumulateAndGet(Optional.of(answer), Seat::worse);
    List<String> lines =
        plain && style.json() ? List.of(answer.toJson().toString()) : answer.lines();
    for (String line : lines) {
      if (plain) {
        screen.out(Words.printable(line));
      } else {
        System.out.println(Words.printable(line));
      }
    }
    return answer;
  }

  private static Optional<Answer> worse(Optional<Answer> soFar, Optional<Answer> next) {
    return soFar.isPresent() && soFar.get().outcome().compareTo(next.orElseThrow().outcome()) >= 0
        ? soFar
        : next;
  }

  private Answer attempt(Command command, List<String> arguments) {
    synchronized (working) {
      working.add(Thread.currentThread());
    }
    try {
      return command.run(this, arguments);
    } catch (Failure e) {
      return Answer.of(e.outcome(), e.getMessage());
    } catch (InterruptedException e) {
      return Answer.of(
          Outcome.ERROR,
          "Interrupted. What was already on its way may still have reached the unit.");
    } finally {
      synchronized (working) {
        working.remove(Thread.currentThread());
        Thread.interrupted(); // Cleared, since Gogo uses the thread again.
      }
    }
  }

  /** The worst answer of the statement. */
  Optional<Answer> worst() {
    return Objects.requireNonNull(worst.get());
  }

  boolean hasStartedWatch() {
    return watchStarted;
  }

  /** Interrupts the console commands that are running, and says whether there were any. */
  boolean interrupt() {
    synchronized (working) {
      working.forEach(Thread::interrupt);
      return !working.isEmpty();
    }
  }

  void leave() {
    interrupt();
    List.copyOf(watches.keySet()).forEach(this::unwatch);
  }

  private record StreamScreen(PrintStream stream) implements Shell.Screen {
    @Override
    public void out(String line) {
      stream.println(line);
    }

    @Override
    public void err(String line) {
      stream.println(line);
    }

    @Override
    public void progress(String text) {}

    @Override
    public boolean confirm(String question) {
      return false;
    }
  }
}
