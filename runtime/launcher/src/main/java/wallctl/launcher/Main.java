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
    WarmUp.socket();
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
    Optional<List<Lines.Line>> given = given();
    Optional<Lines> lines = given.isPresent() ? Optional.of(Lines.of(given.get())) : piped();
    Optional<String> http = options.http();
    Home home = options.has("--demo") ? Home.throwAway() : Home.at(options.value("--home"));
    Optional<Shell> running = new Rendezvous(home).attachOrClaim(options.has("serve"));
    if (running.isEmpty()) {
      return own(home, lines, given.map(Purpose::of).orElse(Purpose.STAY), http);
    } else if (http.isPresent()) {
      throw Stop.invalid(
          "Another wallctl runs on " + home.path() + ", so --http must be given to that one.");
    }
    return operate(
        running.get(), home, lines, "attached to the process that runs on " + home.path());
  }

  private int own(Home home, Optional<Lines> lines, Purpose purpose, Optional<String> http)
      throws IOException, InterruptedException {
    boolean prompt = lines.isEmpty() && !options.has("serve");
    Platform platform =
        Platform.start(
            home,
            home.temporary() ? Purpose.STAY : purpose,
            http.or(() -> Optional.of("127.0.0.1:0").filter(any -> prompt && home.temporary())));
    Optional<String> panel = platform.panel().map(address -> "The panel is at " + address);
    if (http.isPresent() && panel.isEmpty()) {
      throw Stop.invalid("This runtime has no HTTP bundle, so it cannot take --http.");
    } else if (!prompt) {
      panel.map(line -> fitForOutput(line, home)).ifPresent(screen::err);
    }
    if (options.has("serve")) {
      screen.err(title() + " serves " + home.path());
      return platform.serve();
    }
    Shell shell =
        platform
            .shell()
            .orElseThrow(
                () -> Stop.invalid("This runtime has no console. Run it with: wallctl serve"));
    String where = (home.temporary() ? "demo home " : "home ") + home.path();
    int exitCode = operate(shell, home, lines, where + panel.map(line -> "\n" + line).orElse(""));
    platform.awaitGuests();
    return exitCode;
  }

  /** The panel's address holds the token, which a service's journal should not. */
  private String fitForOutput(String panel, Home home) {
    return screen.isTerminal() || home.temporary()
        ? panel
        : panel.replaceFirst("#.*", "") + " (its token is in " + home.path().resolve("token") + ")";
  }

  /** The commands of a brief run. A script is read first, so that a bad one opens no port. */
  private Optional<List<Lines.Line>> given() {
    return options.has("-c")
        ? Optional.of(Lines.ofArgument(options.value("-c").orElseThrow()))
        : options.value("--script").map(Lines::ofScript);
  }

  /** Nothing where a person types. */
  private Optional<Lines> piped() {
    return screen.isTerminal() && !json ? Optional.empty() : Optional.of(new PipedLines(System.in));
  }

  private int operate(Shell shell, Home home, Optional<Lines> lines, String where)
      throws IOException, InterruptedException {
    String directory = Path.of("").toAbsolutePath().toString();
    if (lines.isEmpty()) {
      return Prompt.run(shell, directory, title() + ", " + where, home.path().resolve("history"));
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
