package wallctl.console.shows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.Devices;
import wallctl.api.Failure;
import wallctl.api.Port;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Type;
import wallctl.commissioning.Scanning;
import wallctl.console.Answer;
import wallctl.console.Arguments;
import wallctl.console.Command;
import wallctl.console.Seat;
import wallctl.console.Table;
import wallctl.json.Json;
import wallctl.text.Durations;
import wallctl.text.Words;

/** Finding units. */
@Component
public final class ScanCommands implements Command.Source {
  private static final int MOST_ADDRESSES = 1024;
  private static final Field ADDRESSES =
      Field.of(
              "addresses",
              Type.text(
                  "numbers and ranges, such as 1-8 or 1,5,20-24",
                  "\\d{1,5}([-–]\\d{1,5})?(, ?\\d{1,5}([-–]\\d{1,5})?){0,99}",
                  "1-8"))
          .optional();
  private static final Field TIMEOUT =
      Field.of(
              "timeout",
              Type.text("a duration such as 500ms", "\\d{1,5}ms|\\d{1,2}(\\.\\d{1,3})?s", "500ms"))
          .optional();

  /** An option, and not a port such as {@code sim:a,listen=5000}. */
  private static final Predicate<String> OPTION =
      Pattern.compile("[^:/\\\\]*[=＝].*").asMatchPredicate();

  private final Scanning scanning;
  private final Devices devices;

  /** The command, over these services. */
  @Activate
  public ScanCommands(@Reference Scanning scanning, @Reference Devices devices) {
    this.scanning = scanning;
    this.devices = devices;
  }

  @Override
  public int rank() {
    return 2;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        new Command(
            "scan PORT... [addresses=1-8] [timeout=TIME]",
            "Finds the units on some ports; sends only reads",
            this::scan,
            earlier ->
                Stream.concat(
                        devices.ports().stream()
                            .map(Port::name)
                            .filter(port -> !earlier.contains(port)),
                        earlier.isEmpty()
                            ? Stream.empty()
                            : Stream.of("addresses=1-8", "timeout=500ms"))
                    .toList()));
  }

  private Answer scan(Seat seat, List<String> arguments) {
    Values options =
        Arguments.options(arguments.stream().filter(OPTION).toList(), ADDRESSES, TIMEOUT);
    Scanning.Report report =
        scanning.scan(
            arguments.stream().filter(OPTION.negate()).toList(),
            options.has("addresses") ? addresses(options.text("addresses")) : List.of(),
            options.has("timeout") ? Durations.parse(options.text("timeout")) : Optional.empty(),
            seat::progress);
    Set<String> taken =
        Arguments.targets(devices.list()).stream()
            .map(Words::fold)
            .collect(Collectors.toCollection(HashSet::new));
    Table table = new Table().row("PORT", "DRIVER", "ADDRESS", "CARDS", "FIRMWARE", "TO ADD IT");
    List<Json> found = new ArrayList<>();
    for (Scanning.Found unit : report.found()) {
      String add =
          "add %s %s %s %s"
              .formatted(
                  freeName(unit.driver(), taken),
                  unit.driver(),
                  unit.port().matches(".*[\\s;|].*") ? "'" + unit.port() + "'" : unit.port(),
                  unit.keys());
      Map<String, Object> facts = unit.facts().asMap();
      table.row(
          unit.port() + (unit.simulated() ? " (simulated)" : ""),
          unit.driver(),
          unit.keys().get("address"),
          facts.getOrDefault("cards", "-"),
          facts.getOrDefault("firmware", "-"),
          unit.device().isEmpty() ? add : "It is the device " + unit.device() + ".");
      Json json =
          Json.of("port", unit.port())
              .put("driver", unit.driver())
              .put("address", unit.keys().get("address"));
      facts.forEach(json::put);
      found.add(
          json.put("keys", unit.keys())
              .put("simulated", unit.simulated())
              .putText("device", unit.device())
              .put("add", add));
    }
    List<String> lines = new ArrayList<>(found.isEmpty() ? List.of() : table.lines());
    if (!found.isEmpty() || !report.outcome().isFailure()) {
      lines.addAll(report.notes());
    }
    if (!report.outcome().isFailure()) {
      lines.add(
          found.isEmpty()
              ? "ok: no unit answered. Check the power and the cable, or try more addresses."
              : "ok: found " + Wording.count(found.size(), "unit"));
    }
    return new Answer(
        report.outcome(),
        report.message(),
        Json.of("found", found).put("notes", report.notes()),
        lines);
  }

  private static String freeName(String driver, Set<String> taken) {
    String name = driver;
    for (int n = 2; !taken.add(name); n++) {
      name = driver + "-" + n;
    }
    return name;
  }

  private static List<Integer> addresses(String text) {
    List<Integer> addresses = new ArrayList<>();
    for (String range : text.split(", ?", -1)) {
      String[] ends = range.split("[-–]", -1);
      int first = Integer.parseInt(ends[0]);
      int last = Integer.parseInt(ends[ends.length - 1]);
      if (last < first || addresses.size() + last - first >= MOST_ADDRESSES) {
        throw Failure.invalid(
            "addresses cannot be %s. A range runs upwards, and a scan tries at most %s."
                .formatted(Words.quote(text), MOST_ADDRESSES));
      }
      IntStream.rangeClosed(first, last).forEach(addresses::add);
    }
    return addresses;
  }
}
