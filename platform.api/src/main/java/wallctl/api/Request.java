package wallctl.api;

import java.util.ArrayList;
import java.util.List;

/**
 * A command or a read with its arguments, as an operator would type it.
 *
 * <p>An argument is a value in the declared order, or {@code name=value}. Commands also take {@code
 * ack=off}, which asks for no echo, and {@code confirm=yes}, which a destructive one needs.
 */
public final class Request {
  private final String name;
  private final List<String> arguments;
  private final boolean bulk;

  private Request(String name, List<String> arguments, boolean bulk) {
    this.name = name;
    this.arguments = List.copyOf(arguments);
    this.bulk = bulk;
  }

  /** A request such as {@code Request.of("input", "dvi")}. */
  public static Request of(String name, String... arguments) {
    return of(name, List.of(arguments));
  }

  /** A request with a list of arguments. */
  public static Request of(String name, List<String> arguments) {
    return new Request(name, arguments, false);
  }

  /** This request with one more named argument. */
  public Request with(String parameter, Object value) {
    List<String> more = new ArrayList<>(arguments);
    more.add(parameter + "=" + value);
    return new Request(name, more, bulk);
  }

  /** This request as part of long work, such as a backup: operators' requests go first. */
  public Request asBulk() {
    return new Request(name, arguments, true);
  }

  /** The name of the command or read. */
  public String name() {
    return name;
  }

  /** The arguments, as typed. */
  public List<String> arguments() {
    return arguments;
  }

  /** Whether operators' requests go before this one. */
  public boolean isBulk() {
    return bulk;
  }

  @Override
  public String toString() {
    return arguments.isEmpty() ? name : name + " " + String.join(" ", arguments);
  }
}
