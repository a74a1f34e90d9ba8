package wallctl.console.shows;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Splicer;
import wallctl.api.driver.Type;
import wallctl.commissioning.Splicing;
import wallctl.console.Answer;
import wallctl.console.Arguments;
import wallctl.console.Command;
import wallctl.console.Seat;
import wallctl.console.Table;
import wallctl.json.Json;
import wallctl.text.Words;

/** Spreading one picture over a wall. */
@Component
public final class SpliceCommands implements Command.Source {
  private static final String USAGE = "splice DEVICE [WALL GRID] [KEY=VALUE...]";
  private static final Field PRESET = Field.of("preset", Type.number(0, 255)).optional();

  private final Splicing splicing;
  private final Devices devices;
  private final Drivers drivers;

  /** The command, over these services. */
  @Activate
  public SpliceCommands(
      @Reference Splicing splicing, @Reference Devices devices, @Reference Drivers drivers) {
    this.splicing = splicing;
    this.devices = devices;
    this.drivers = drivers;
  }

  @Override
  public int rank() {
    return 4;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        new Command(
            USAGE,
            "Splices a wall such as 5760x1080 3x1; keys: columns, rows, preset, dry-run",
            this::splice,
            this::complete));
  }

  private Answer splice(Seat seat, List<String> arguments) {
    String device = arguments.get(0);
    List<String> rest = arguments.subList(1, arguments.size());
    List<String> words = Arguments.unnamed(rest);
    if (words.size() > 2) {
      throw Wording.usage(Words.quote(words.get(2)) + " is one argument too many.", USAGE);
    }
    Values options = Arguments.options(rest, Wall.COLUMNS, Wall.ROWS, PRESET, Wording.DRY_RUN);
    Wall wall = Wall.of(words, options);
    OptionalInt preset =
        options.has("preset") ? OptionalInt.of(options.number("preset")) : OptionalInt.empty();
    if (options.is("dry-run", "on")) {
      return answer(splicing.rehearse(device, wall.columns(), wall.rows(), preset), true);
    } else if (seat.isAttended()) {
      String warning =
          splicing.rehearse(device, wall.columns(), wall.rows(), preset).plan().warning();
      if (!warning.isEmpty()) {
        seat.confirm(warning + " Go on?");
      }
    }
    return answer(
        splicing.splice(device, wall.columns(), wall.rows(), preset, seat::progress), false);
  }

  private static Answer answer(Splicing.Report report, boolean dry) {
    Splicer.Plan plan = report.plan();
    Table table =
        new Table().row("OUTPUT", "PART OF THE WALL", "CROP OF " + plan.source().size(), "WINDOW");
    plan.outputs()
        .forEach(
            output -> table.row(output.name(), output.panel(), output.crop(), output.window()));
    List<Json> outputs =
        plan.outputs().stream()
            .map(
                output ->
                    Json.of("output", output.name())
                        .put("panel", output.panel())
                        .put("crop", output.crop())
                        .put("window", output.window()))
            .toList();
    Json json =
        Json.of("dry-run", dry)
            .put("preset", plan.preset())
            .put("source", plan.source().size())
            .put("outputs", outputs)
            .put(
                "commands",
                Stream.concat(plan.commands().stream(), plan.cleanup().stream()).toList());
    String what =
        "preset %s of %s over %s"
            .formatted(
                plan.preset(),
                Wording.label(report.result()),
                Wording.count(outputs.size(), "output"));
    return Wording.answer(
        report.result(),
        json,
        table.lines(),
        (dry ? "nothing was sent; it would splice " : "spliced ") + what);
  }

  private List<String> complete(List<String> earlier) {
    return switch (earlier.size()) {
      case 0 ->
          devices.list().stream()
              .filter(
                  device ->
                      device.state() != Device.State.NO_DRIVER
                          && drivers.family(device.driver()).splicer().isPresent())
              .map(Device::name)
              .toList();
      case 1 -> List.of("3840x1080", "5760x1080", "3840x2160", "columns=");
      default ->
          earlier.size() == 2 && !Arguments.unnamed(earlier.subList(1, 2)).isEmpty()
              ? List.of("2x1", "3x1", "4x1", "2x2", "columns=", "rows=")
              : List.of("rows=", "preset=", "dry-run=yes");
    };
  }
}
