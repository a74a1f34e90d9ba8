package wallctl.console.kit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.console.Answer;
import wallctl.console.Command;
import wallctl.console.Seat;
import wallctl.json.Json;

/** For those who write drivers. */
public final class KitCommands {
  private final Optional<Path> distribution;
  private final String version;

  /** Reads the framework property {@code wallctl.distribution}, which leads to the API's jars. */
  public KitCommands(BundleContext context) {
    distribution = Optional.ofNullable(context.getProperty("wallctl.distribution")).map(Path::of);
    version = context.getBundle().getVersion().toString();
  }

  /** See {@link Command.Source#commands}. */
  public List<Command> commands() {
    return List.of(
        new Command(
            "new-driver ID DIR",
            "Writes a Maven project with a small driver, its simulator and its test",
            this::newDriver));
  }

  private Answer newDriver(Seat seat, List<String> arguments) {
    Template template = new Template(arguments.get(0), version);
    Path folder = seat.file(arguments.get(1));
    Project project = new Project(folder);
    template.files().forEach(project::add);
    project.addJars(api());
    project.write();
    Path jar = folder.resolve(template.jar());
    return Answer.ok(
        Json.of("id", template.id())
            .put("directory", folder.toString())
            .put("files", project.names())
            .put("jar", jar.toString()),
        List.of(
            "ok: wrote the driver " + template.id() + " to " + folder,
            "Run mvn package there, and copy "
                + template.jar()
                + " into the home's drivers folder."));
  }

  private Path api() {
    return distribution
        .map(root -> root.resolve("sdk/api"))
        .filter(jars -> Files.exists(jars.resolve("platform.testkit.jar")))
        .orElseThrow(
            () ->
                new Failure(
                    Outcome.ERROR,
                    "This runtime has no sdk/api folder. Run new-driver in the full distribution."));
  }
}
