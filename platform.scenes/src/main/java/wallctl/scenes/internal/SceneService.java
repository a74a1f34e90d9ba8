package wallctl.scenes.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.Family;
import wallctl.engine.Errand;
import wallctl.scenes.Scenes;
import wallctl.text.HomeFolder;
import wallctl.text.Words;

/** The scenes in the home's folder. Each call reads the files afresh, so people may edit them. */
@Component
public final class SceneService implements Scenes {
  private final Devices devices;
  private final Drivers drivers;
  private final SceneFolder folder;

  /** The service, over these. */
  @Activate
  public SceneService(
      BundleContext context, @Reference Devices devices, @Reference Drivers drivers) {
    this(devices, drivers, HomeFolder.of(context.getProperty(HomeFolder.PROPERTY), "scenes"));
  }

  SceneService(Devices devices, Drivers drivers, Path folder) {
    this.devices = devices;
    this.drivers = drivers;
    this.folder = new SceneFolder(folder);
  }

  @Override
  public List<Entry> list() {
    Cast cast = cast();
    return folder.files().entrySet().stream()
        .map(file -> entry(file.getKey(), file.getValue(), cast))
        .toList();
  }

  @Override
  public Result run(String name, Consumer<String> progress) {
    Map.Entry<String, Path> file =
        folder
            .find(name)
            .orElseThrow(
                () -> Failure.invalid(Words.unknown("scene", name, folder.files().keySet())));
    return new Performance(devices, SceneReader.read(file.getValue(), cast()))
        .run(file.getKey(), progress);
  }

  @Override
  public Saved save(String name, String target) {
    Path file = folder.fileFor(name);
    Cast cast = cast();
    List<String> sends = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Device device : cast.members(target)) {
      Errand unit = new Errand(devices, device);
      Values everyday = unit.everyday();
      Family family = drivers.family(device.driver());
      List<Request> commands = family.scene(unit, everyday);
      for (Request command : commands) {
        try {
          cast.receivers(device.name(), command);
          sends.add(Line.send(device.name(), command));
        } catch (Failure undefinedCode) {
          notes.add("Left out for " + undefinedCode.getMessage());
        }
      }
      if (commands.isEmpty()) {
        notes.add("Nothing is known of " + device.name() + " that a scene could set.");
      } else if (family.everyday().isEmpty()) {
        notes.add(
            device.name() + " cannot be read, so its values are those that it last confirmed.");
      }
    }
    if (sends.isEmpty()) {
      throw Failure.invalid("There is nothing to save. " + String.join(" ", notes));
    }
    List<String> lines =
        new ArrayList<>(List.of("# The everyday state of " + Words.printable(target)));
    notes.forEach(note -> lines.add("# " + note));
    lines.addAll(sends);
    folder
        .write(file, lines)
        .ifPresent(kept -> notes.add("The scene that it replaced is in " + kept + "."));
    return new Saved(file, lines, String.join(" ", notes));
  }

  private Cast cast() {
    return new Cast(devices.list(), drivers);
  }

  private static Entry entry(String name, Path file, Cast cast) {
    try {
      Scene scene = SceneReader.read(file, cast);
      return new Entry(name, scene.summary(), scene.devices(), "");
    } catch (Failure e) {
      return new Entry(name, "", List.of(), e.getMessage());
    }
  }
}
