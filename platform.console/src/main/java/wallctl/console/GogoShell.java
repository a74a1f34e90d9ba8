package wallctl.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.json.Json;
import wallctl.shell.Shell;
import wallctl.text.Words;

/**
 * Registers every console command with Gogo, in the scope {@code wall}, and opens sessions on it.
 */
@Component(immediate = true)
public final class GogoShell implements Shell {
  private final BundleContext context;
  private final CommandProcessor processor;
  private final Devices devices;
  private final Drivers drivers;
  private final Map<Command.Source, List<Command>> sources = new ConcurrentHashMap<>();
  private final Map<String, ServiceRegistration<?>> registrations = new ConcurrentHashMap<>();
  private final Map<String, Command> byName = new ConcurrentHashMap<>();
  private final Command help =
      new Command(
          "help [COMMAND]",
          "Lists the commands, or explains one",
          this::help,
          earlier -> earlier.isEmpty() ? byName.keySet() : List.of());

  /** A shell over Gogo's processor. */
  @Activate
  public GogoShell(
      BundleContext context,
      @Reference CommandProcessor processor,
      @Reference Devices devices,
      @Reference Drivers drivers) {
    this.drivers = drivers;
    this.context = context;
    this.processor = processor;
    this.devices = devices;
    register(help);
  }

  @Deactivate
  void close() {
    unregister(help);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addSource(Command.Source source) {
    List<Command> commands = source.commands();
    sources.put(source, commands);
    commands.forEach(this::register);
  }

  void removeSource(Command.Source source) {
    Optional.ofNullable(sources.remove(source)).orElse(List.of()).forEach(this::unregister);
  }

  @Override
  public Session open(Screen screen, Style style) {
    return new GogoSession(this, processor, screen, style);
  }

  Optional<Command> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  List<Command> commands() {
    Stream<Command> brought =
        sources.entrySet().stream()
            .sorted(Comparator.comparing(source -> source.getKey().rank()))
            .flatMap(source -> source.getValue().stream());
    return Stream.concat(brought, Stream.of(help)).toList();
  }

  /** A brief run loads drivers as they are asked for, and Gogo's own commands do not ask. */
  void loadDrivers() {
    drivers.list();
  }

  /** What to type next. */
  String greeting() {
    List<Device> all = devices.list();
    Table next = new Table();
    String first;
    if (all.isEmpty()) {
      first = "There are no devices yet. To start:";
      next.row("ports", "list the serial ports")
          .row("drivers", "list the families of units")
          .row("add NAME DRIVER PORT", "add a unit; PORT may be sim:test, for a simulated one");
    } else {
      String name =
          all.get(0).name().contains(" ") ? "'" + all.get(0).name() + "'" : all.get(0).name();
      String simulated =
          all.stream().allMatch(Device::simulated) ? "Simulated devices: " : "Devices: ";
      first =
          Words.printable(simulated + Words.list(all.stream().map(Device::name).toList()))
              + ". Try:";
      next.row("devices", "see which of them answer")
          .row("read " + name, "ask a unit for its state")
          .row("describe " + name, "list its commands")
          .row("send " + name + " COMMAND ...", "send one; Tab completes commands and values");
    }
    return first
        + "\n"
        + String.join("\n", next.row("help", "list everything; exit or Ctrl-D leaves").lines("  "));
  }

  /** What someone who typed an unknown command may have meant. */
  String advice(String typed, Set<String> known) {
    if (devices.list().stream()
        .anyMatch(device -> Words.fold(device.name()).equals(Words.fold(typed)))) {
      return " To give that device a command: send " + typed + " COMMAND";
    }
    String ours = Words.suggestion(typed, byName.keySet());
    return (ours.isEmpty() ? Words.suggestion(typed, known) : ours) + " Type help for a list.";
  }

  private Answer help(Seat seat, List<String> arguments) {
    List<Command> asked =
        arguments.isEmpty() ? commands() : find(Words.fold(arguments.get(0))).stream().toList();
    if (asked.isEmpty()) {
      throw Failure.invalid(
          Words.unknown(
                  "command", arguments.get(0), commands().stream().map(Command::name).toList())
              + " For Gogo's own commands: felix:help NAME");
    }
    Table table = new Table();
    asked.forEach(command -> table.row(command.usage(), command.summary()));
    List<String> lines = new ArrayList<>(table.lines());
    if (arguments.isEmpty()) {
      lines.addAll(
          List.of(
              "",
              "Gogo's own commands work too, such as lb, scr:list and grep. felix:help lists them."));
    }
    return Answer.ok(
        Json.of(
            "commands",
            asked.stream()
                .map(
                    c ->
                        Json.of("name", c.name())
                            .put("usage", c.usage())
                            .put("summary", c.summary()))
                .toList()),
        lines);
  }

  /** A function gets its arguments as they were typed; a method would get {@code 08} as 8. */
  private void register(Command command) {
    org.apache.felix.service.command.Function function =
        (session, arguments) -> run(command, session, arguments);
    Map<String, String> properties =
        Map.of(
            CommandProcessor.COMMAND_SCOPE,
            "wall",
            CommandProcessor.COMMAND_FUNCTION,
            command.name());
    byName.put(command.name(), command);
    registrations.put(
        command.name(),
        context.registerService(
            org.apache.felix.service.command.Function.class,
            function,
            FrameworkUtil.asDictionary(properties)));
  }

  private void unregister(Command command) {
    byName.remove(command.name());
    Optional.ofNullable(registrations.remove(command.name()))
        .ifPresent(ServiceRegistration::unregister);
  }

  private static @Nullable Object run(
      Command command, CommandSession session, List<Object> arguments) {
    Answer answer =
        Seat.of(session)
            .carryOut(
                command,
                arguments.stream().map(argument -> Objects.toString(argument, "")).toList());
    if (answer.outcome().isFailure()) {
      throw new Failure(answer.outcome(), answer.message());
    }
    return null;
  }
}
