package wallctl.console.shows;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.Devices;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.console.Answer;
import wallctl.console.Arguments;
import wallctl.console.Command;
import wallctl.console.Seat;
import wallctl.console.Table;
import wallctl.json.Json;
import wallctl.json.Shapes;
import wallctl.scenes.Scenes;
import wallctl.text.Words;

/** Listing, running and saving scenes. */
@Component
public final class SceneCommands implements Command.Source {
  private static final List<String> VERBS = List.of("list", "run", "save");
  private static final String USAGE = "scene list, scene run NAME or scene save NAME TARGET";

  private final Scenes scenes;
  private final Devices devices;

  /** The command, over these services. */
  @Activate
  public SceneCommands(@Reference Scenes scenes, @Reference Devices devices) {
    this.scenes = scenes;
    this.devices = devices;
  }

  @Override
  public int rank() {
    return 1;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        new Command(
            "scene list|run|save [NAME [TARGET]]",
            "Lists the scenes, runs one, or saves a target's everyday state as one",
            this::scene,
            this::complete));
  }

  private Answer scene(Seat seat, List<String> arguments) {
    String verb = Words.fold(arguments.get(0));
    if (!VERBS.contains(verb)) {
      throw Failure.invalid(Words.unknown("scene command", arguments.get(0), VERBS));
    } else if (arguments.size() != VERBS.indexOf(verb) + 1) {
      throw Wording.usage("scene " + verb + " has the wrong number of arguments.", USAGE);
    }
    return switch (verb) {
      case "list" -> list();
      case "run" -> ran(scenes.run(arguments.get(1), seat::progress));
      default -> saved(arguments.get(1), scenes.save(arguments.get(1), arguments.get(2)));
    };
  }

  private Answer list() {
    List<Scenes.Entry> all = scenes.list();
    Table table = new Table().row("SCENE", "DEVICES", "");
    all.forEach(
        scene ->
            table.row(
                scene.name(),
                Words.list(scene.devices()),
                scene.problem().isEmpty() ? scene.summary() : "Cannot run: " + scene.problem()));
    List<Json> json =
        all.stream()
            .map(
                scene ->
                    Json.of("name", scene.name())
                        .put("summary", scene.summary())
                        .put("devices", scene.devices())
                        .putText("problem", scene.problem()))
            .toList();
    return Answer.ok(
        Json.of("scenes", json),
        all.isEmpty()
            ? List.of("There are no scenes yet. Save one: scene save NAME TARGET")
            : table.lines());
  }

  private static Answer ran(Result result) {
    Table table = new Table();
    result.results().forEach(one -> table.row(one.outcome(), Wording.label(one), one.message()));
    Json json =
        Json.of("scene", result.target())
            .put("simulated", result.simulated())
            .put(
                "results",
                result.results().stream().map(one -> Shapes.result(one, false)).toList());
    return new Answer(
        result.outcome(),
        result.message().isEmpty() ? "" : result.target() + ": " + result.message(),
        json,
        table.lines());
  }

  private static Answer saved(String name, Scenes.Saved saved) {
    List<String> lines =
        new ArrayList<>(
            saved.lines().stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> "  " + line)
                .toList());
    lines.add(
        "ok: saved " + saved.file() + (saved.message().isEmpty() ? "" : ". " + saved.message()));
    return new Answer(
        Outcome.OK,
        saved.message(),
        Json.of("scene", name).put("file", saved.file()).put("lines", saved.lines()),
        lines);
  }

  private List<String> complete(List<String> earlier) {
    if (earlier.isEmpty()) {
      return VERBS;
    }
    int takes = VERBS.indexOf(Words.fold(earlier.get(0)));
    if (earlier.size() > takes) {
      return List.of();
    }
    return earlier.size() == 1
        ? scenes.list().stream().map(Scenes.Entry::name).toList()
        : Arguments.targets(devices.list());
  }
}
