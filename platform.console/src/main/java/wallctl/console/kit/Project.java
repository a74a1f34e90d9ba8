package wallctl.console.kit;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.text.Disk;
import wallctl.text.Words;

/** Files for a folder, of which either all are written or none. It never replaces one. */
final class Project {
  private final Path folder;
  private final SortedMap<String, byte[]> files = new TreeMap<>();

  Project(Path folder) {
    this.folder = folder;
  }

  void add(String name, byte[] content) {
    files.put(name, content);
  }

  /** Adds copies of a folder's jars, in {@code lib}. */
  void addJars(Path from) {
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(from, "*.jar")) {
      for (Path jar : jars) {
        add("lib/" + jar.getFileName(), Files.readAllBytes(jar));
      }
    } catch (IOException e) {
      throw new Failure(Outcome.ERROR, "Cannot read " + from + ": " + Disk.cause(e) + ".");
    }
  }

  List<String> names() {
    return List.copyOf(files.keySet());
  }

  void write() {
    List<String> taken = names().stream().filter(name -> exists(folder.resolve(name))).toList();
    if (exists(folder) && !Files.isDirectory(folder)) {
      throw Failure.invalid(folder + " is not a folder. Choose another.");
    } else if (!taken.isEmpty()) {
      throw Failure.invalid(
          "%s already has %s, so nothing was written. Choose another folder."
              .formatted(folder, Words.list(taken)));
    }
    Deque<Path> made = new ArrayDeque<>();
    try {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path path = folder.resolve(file.getKey());
        makeFoldersFor(path, made);
        made.push(Files.createFile(path));
        Files.write(path, file.getValue());
      }
    } catch (IOException e) {
      made.forEach(path -> path.toFile().delete());
      throw new Failure(Outcome.ERROR, "Cannot write to " + folder + ": " + Disk.cause(e) + ".");
    }
  }

  private static void makeFoldersFor(Path path, Deque<Path> made) throws IOException {
    Path parent = path.getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      makeFoldersFor(parent, made);
      made.push(Files.createDirectory(parent));
    }
  }

  private static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }
}
