package wallctl.console.shows;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Failure;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Type;
import wallctl.commissioning.Backups;
import wallctl.commissioning.Backups.Difference;
import wallctl.console.Answer;
import wallctl.console.Arguments;
import wallctl.console.Command;
import wallctl.console.Seat;
import wallctl.console.Table;
import wallctl.json.Json;
import wallctl.text.Words;

/** Saving, comparing and restoring a unit's settings. */
@Component
public final class BackupCommands implements Command.Source {
  private static final Field CONFIRM = Field.of("confirm", Type.onOff()).optional();
  private static final String RESTORE = "restore DEVICE FILE [dry-run=yes] [confirm=yes]";
  private static final int LONGEST_COMMAND = 120;

  private final Backups backups;
  private final Devices devices;

  /** The commands, over these services. */
  @Activate
  public BackupCommands(@Reference Backups backups, @Reference Devices devices) {
    this.backups = backups;
    this.devices = devices;
  }

  @Override
  public int rank() {
    return 3;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        new Command(
            "backup DEVICE FILE",
            "Saves every setting that a unit can tell",
            this::backup,
            this::complete),
        new Command(
            "diff DEVICE FILE",
            "Shows where a unit differs from a backup",
            this::diff,
            this::complete),
        new Command(
            RESTORE,
            "Makes a unit match a backup; destructive",
            this::restore,
            earlier ->
                earlier.size() < 2 ? complete(earlier) : List.of("dry-run=yes", "confirm=yes")));
  }

  private Answer backup(Seat seat, List<String> arguments) {
    Path file = seat.file(arguments.get(1));
    Backups.Backup backup = backups.backup(arguments.get(0), file, seat::progress);
    int values = backup.result().values().asMap().size();
    int readOnly = backup.readOnly().asMap().size();
    List<String> lines = new ArrayList<>();
    if (!backup.unreadable().isEmpty()) {
      lines.add("Cannot be read: " + String.join(" ", backup.unreadable()));
    }
    if (readOnly > 0) {
      lines.add(
          "Can be read but not written: " + Words.list(backup.readOnly().asMap().keySet()) + ".");
    }
    return Wording.answer(
        backup.result(),
        Json.of("file", file)
            .put("restorable", values)
            .put("read-only", backup.readOnly().asMap().keySet())
            .put("unreadable", backup.unreadable()),
        lines,
        "saved %s of %s in %s"
            .formatted(
                Wording.count(values + readOnly, "value"), Wording.label(backup.result()), file));
  }

  private Answer diff(Seat seat, List<String> arguments) {
    Backups.Report report =
        backups.diff(arguments.get(0), seat.file(arguments.get(1)), seat::progress);
    return Wording.answer(
        report.result(),
        Json.of("differences", json(report.differences())),
        table(report.differences()),
        compared(report));
  }

  private Answer restore(Seat seat, List<String> arguments) {
    List<String> rest = arguments.subList(2, arguments.size());
    if (!Arguments.unnamed(rest).isEmpty()) {
      throw Wording.usage(
          Words.quote(Arguments.unnamed(rest).get(0)) + " is one argument too many.", RESTORE);
    }
    Values options = Arguments.options(rest, Wording.DRY_RUN, CONFIRM);
    String device = arguments.get(0);
    Path file = seat.file(arguments.get(1));
    boolean dry = options.is("dry-run", "on");
    Backups.Report report =
        dry
            ? backups.rehearse(device, file, seat::progress)
            : backups.restore(device, file, () -> consent(seat, options, device), seat::progress);
    Json json =
        Json.of("dry-run", dry)
            .put("differences", json(report.differences()))
            .put("commands", report.commands())
            .putIf(!dry, "missed", json(report.missed()));
    report.saved().ifPresent(saved -> json.put("saved", saved));
    if (dry) {
      List<String> lines = new ArrayList<>(table(report.differences()));
      if (!report.commands().isEmpty()) {
        lines.add("A restore would send at most:");
      }
      report.commands().forEach(command -> lines.add("  " + shortened(command.toString())));
      return Wording.answer(report.result(), json, lines, "nothing was sent; " + compared(report));
    }
    String label = Wording.label(report.result());
    return Wording.answer(
        report.result(),
        json,
        table(report.missed()),
        report.commands().isEmpty()
            ? "there was nothing to send to " + label
            : "restored " + label + " with " + Wording.count(report.commands().size(), "command"));
  }

  private static void consent(Seat seat, Values options, String device) {
    if (seat.isAttended() && !options.has("confirm")) {
      seat.confirm(
          "restore is destructive: it overwrites settings and presets, and the picture may be disturbed. Restore "
              + device
              + "?");
    } else if (!options.is("confirm", "on")) {
      throw Failure.invalid(
          "restore is destructive. Add confirm=yes to run it, or dry-run=yes to see what it would send.");
    }
  }

  private static String compared(Backups.Report report) {
    int count = report.differences().size();
    return Wording.label(report.result())
        + (count == 0
            ? " matches the file"
            : " differs from the file in " + Wording.count(count, "value"));
  }

  private static String shortened(String command) {
    return command.length() <= LONGEST_COMMAND
        ? command
        : command.substring(0, command.lastIndexOf(' ', LONGEST_COMMAND) + 1) + "...";
  }

  private static List<String> table(List<Difference> differences) {
    Table table = new Table().row("VALUE", "UNIT", "FILE", "");
    differences.forEach(
        one ->
            table.row(
                one.name(),
                one.unit().orElse("unknown"),
                one.file(),
                one.restorable() ? one.reason() : "read-only"));
    return differences.isEmpty() ? List.of() : table.lines();
  }

  private static List<Json> json(List<Difference> differences) {
    return differences.stream()
        .map(
            one ->
                Json.of("name", one.name())
                    .putIf(one.unit().isPresent(), "unit", one.unit().orElse(""))
                    .put("file", one.file())
                    .put("restorable", one.restorable())
                    .putText("reason", one.reason()))
        .toList();
  }

  private List<String> complete(List<String> earlier) {
    return switch (earlier.size()) {
      case 0 -> devices.list().stream().map(Device::name).toList();
      case 1 -> Stream.concat(Stream.of(earlier.get(0) + ".json"), jsonFiles()).toList();
      default -> List.of();
    };
  }

  /** Completion is not told where the user is, and at a terminal that is mostly this folder. */
  private static Stream<String> jsonFiles() {
    String[] names = new File(".").list((folder, name) -> name.endsWith(".json"));
    return names == null ? Stream.empty() : Stream.of(names).sorted();
  }
}
