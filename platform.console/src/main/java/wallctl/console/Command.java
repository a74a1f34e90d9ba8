package wallctl.console;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import wallctl.api.Failure;

/**
 * A console command, with its help beside it.
 *
 * @param usage its name and arguments; brackets mark what may be left out, and dots what may repeat
 * @param summary what it does, in a phrase
 * @param action carries it out
 * @param completion what may follow the arguments that it is given
 */
public record Command(
    String usage,
    String summary,
    Action action,
    Function<List<String>, Collection<String>> completion) {
  /** What a command does. */
  public interface Action {
    /** Carries it out; a {@link Failure} becomes its answer. */
    Answer run(Seat seat, List<String> arguments) throws InterruptedException;
  }

  /** A service that brings some commands. */
  public interface Source {
    /** The commands, in the order in which help lists them. */
    List<Command> commands();

    /** Where they come in the help. */
    int rank();
  }

  /** A command whose arguments are not completed. */
  public Command(String usage, String summary, Action action) {
    this(usage, summary, action, earlier -> List.of());
  }

  /** The word that runs it. */
  public String name() {
    return usage.split(" ", 2)[0];
  }

  /** Carries it out, if it has as many arguments as its usage allows. */
  Answer run(Seat seat, List<String> arguments) throws InterruptedException {
    int optional = usage.indexOf(" [");
    int least = spacesBefore(optional < 0 ? usage.length() : optional);
    int most = usage.contains("...") ? Integer.MAX_VALUE : spacesBefore(usage.length());
    if (arguments.size() < least || arguments.size() > most) {
      throw Failure.invalid(
          name()
              + " has too "
              + (arguments.size() < least ? "few" : "many")
              + " arguments. Usage: "
              + usage);
    }
    return action.run(seat, arguments);
  }

  private int spacesBefore(int end) {
    int spaces = 0;
    for (int i = 0; i < end; i++) {
      spaces += usage.charAt(i) == ' ' ? 1 : 0;
    }
    return spaces;
  }
}
