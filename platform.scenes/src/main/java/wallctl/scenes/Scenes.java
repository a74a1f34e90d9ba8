package wallctl.scenes;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import wallctl.api.Devices;
import wallctl.api.Failure;
import wallctl.api.Result;

/**
 * The service that lists, runs and saves scenes.
 *
 * <p>It is thread-safe, and its methods block. Interrupting the calling thread cancels the work: it
 * ends with the outcome {@code error}, and the thread stays interrupted. A scene's name is matched
 * in any letter case.
 */
@ProviderType
public interface Scenes {
  /** Every scene, by name, each checked against the devices of the moment. */
  List<Entry> list();

  /**
   * Checks a whole scene, and then runs it. Devices act in parallel, each in order. One that fails
   * is sent nothing more, and does not stop the others.
   *
   * @param progress is told of each wait, in a short phrase; it must not block
   * @return the scene's name and worst outcome, with a result for each of its devices
   * @throws Failure if there is no such scene, or it has a mistake; nothing has then been sent
   */
  Result run(String name, Consumer<String> progress);

  /**
   * Saves the everyday state of a device, a group or {@link Devices#ALL} as a scene. One that it
   * replaces is kept beside it, with {@code .bak} after its name.
   *
   * @throws Failure if a unit does not answer, or there is nothing to save; no file has then
   *     changed
   */
  Saved save(String name, String target);

  /**
   * A scene.
   *
   * @param name its name
   * @param summary the comment in its first line; may be empty
   * @param devices the devices that it sends to
   * @param problem why it cannot run; empty if it can
   */
  record Entry(String name, String summary, List<String> devices, String problem) {
    /** Copies the list. */
    public Entry {
      devices = List.copyOf(devices);
    }
  }

  /**
   * A scene that has been saved.
   *
   * @param file its file
   * @param lines its text
   * @param message what it lacks or replaced; may be empty
   */
  record Saved(Path file, List<String> lines, String message) {
    /** Copies the list. */
    public Saved {
      lines = List.copyOf(lines);
    }
  }
}
