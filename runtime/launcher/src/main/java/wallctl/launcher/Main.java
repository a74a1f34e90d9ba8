package wallctl.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import wallctl.launcher.attach.Rendezvous;
import wallctl.launcher.input.Batch;
import wallctl.launcher.input.Lines;
import wallctl.launcher.input.PipedLines;
import wallctl.launcher.input.PlainScreen;
import wallctl.launcher.input.Prompt;
import wallctl.shell.Shell;

/** Decides who runs the framework and who gives the commands. */
public final class Main {
  private final Options options;
  private final PlainScreen screen;
  private final boolean json;

  private Main(Options options, PlainScreen screen) {
    this.options = options;
    this.screen = screen;
    this.json = options.has("--json");
  }

  /** Runs wallctl, and exits with the code of its outcome. */
  public static void main(String[] arguments) {
    PlainScreen screen = new PlainScreen();
    int exitCode;
    try {
      exitCode = new Main(new Options(arguments), screen).run();
    } catch (Stop e) {
      exitCode = e.report(screen, List.of(arguments).contains("--json"));
    } catch (IOException | InterruptedException | RuntimeException e) {
      exitCode = Stop.error(e.toString()).report(screen, List.of(arguments).contains("--json"));
    }
    System.exit(exitCode);
  }

  private int run() throws IOException, InterruptedException {
    if (options.has("--help") || options.has("--version")) {
      screen.out(options.has("--help") ? Options.HELP : title());
      return 0;
    }
    Optional<Lines> lines = lines();
    Home home = options.has("--demo") ? Home.throwAway() : Home.at(options.value("--home"));
    Optional<Shell> running = new Rendezvous(home).attachOrClaim(options.has("serve"));
    if (running.isPresent()) {
      return operate(running.get(), lines, "attached to the process that runs on " + home.path());
    }
    Platform platform = Platform.start(home, options.has("--demo"), options.isOneShot());
    if (options.has("serve")) {
      screen.err(title() + " serves " + home.path());
      return platform.serve();
    }
    Shell shell =
        platform
            .shell()
            .orElseThrow(
                () -> Stop.invalid("This runtime has no console. Run it with: wallctl serve"));
    int exitCode =
        operate(shell, lines, (options.has("--demo") ? "demo home " : "home ") + home.path());
    platform.awaitGuests();
    return exitCode;
  }

  /** Nothing where a person types. A script is read first, so that a bad one opens no port. */
  private Optional<Lines> lines() {
    return options
        .value("-c")
        .map(Lines::of)
        .or(() -> options.value("--script").map(Lines::ofScript))
        .or(
            () ->
                screen.isTerminal() && !json
                    ? Optional.empty()
                    : Optional.of(new PipedLines(System.in)));
  }

  private int operate(Shell shell, Optional<Lines> lines, String where)
      throws IOException, InterruptedException {
    String directory = Path.of("").toAbsolutePath().toString();
    if (lines.isEmpty()) {
      return Prompt.run(
          shell,
          directory,
          title() + ", " + where,
          options.has("--demo")
              ? Optional.empty()
              : Optional.of(Home.at(options.value("--home")).path().resolve("history")));
    }
    try (Shell.Session session =
        shell.open(screen, new Shell.Style(json, screen.isTerminal() && !json, directory))) {
      return new Batch(session, screen, json, options.has("--keep-going"))
          .run(lines.get(), options.isOneShot());
    }
  }

  private static String title() {
    return "wallctl " + Main.class.getPackage().getImplementationVersion();
  }
}
