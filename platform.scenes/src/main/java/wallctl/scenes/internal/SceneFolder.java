package wallctl.scenes.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.text.Disk;
import wallctl.text.TextFile;
import wallctl.text.Words;

/** The files of scenes, by name. */
record SceneFolder(Path folder) {
  private static final String EXTENSION = ".scene";
  private static final Pattern NAME =
      Pattern.compile(
          "(?![.\\s-]|(?i:con|prn|aux|nul|com\\d|lpt\\d)$)[^\\p{Cc}\\p{Cf}\\uFFFD/\\\\:*?\"<>|]{1,60}(?<!\\s)");

  /** Each scene's file, in the order of their names. */
  SortedMap<String, Path> files() {
    SortedMap<String, Path> files = new TreeMap<>();
    try (Stream<Path> all = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
      all.filter(Files::isRegularFile)
          .forEach(
              file -> {
                String name = file.getFileName().toString();
                if (!name.startsWith(".") && hasExtension(name)) {
                  files.put(bare(name), file);
                }
              });
    } catch (IOException e) {
      throw new Failure(Outcome.ERROR, "Cannot list " + folder + ": " + Disk.cause(e) + ".");
    }
    return files;
  }

  /** The scene that a user means, with its name as its file spells it. */
  Optional<Map.Entry<String, Path>> find(String typed) {
    String name = bare(typed);
    return files().entrySet().stream()
        .filter(file -> Words.fold(file.getKey()).equals(Words.fold(name)))
        .min(Comparator.comparing(file -> !file.getKey().equals(name)));
  }

  /**
   * The file to save a scene in.
   *
   * @throws Failure if no file can have that name
   */
  Path fileFor(String typed) {
    if (!NAME.matcher(bare(typed)).matches()) {
      throw Failure.invalid(
          Words.quote(typed)
              + " cannot be a scene's name. It has 1 to 60 characters, starts with no dot or hyphen, and has none of / \\ : * ? \" < > |");
    }
    try {
      return find(typed)
          .map(Map.Entry::getValue)
          .orElseGet(() -> folder.resolve(bare(typed) + EXTENSION));
    } catch (InvalidPathException e) {
      throw Failure.invalid(
          Words.quote(typed) + " cannot be the name of a file: " + e.getReason() + ".");
    }
  }

  /** Writes a scene, and gives the file that now holds the one that it replaced. */
  Optional<Path> write(Path file, List<String> lines) {
    try {
      Files.createDirectories(folder);
      Optional<Path> kept =
          Files.exists(file)
              ? Optional.of(file.resolveSibling(file.getFileName() + ".bak"))
              : Optional.empty();
      if (kept.isPresent()) {
        Disk.replace(kept.get(), Files.readAllBytes(file));
      }
      TextFile.EMPTY.with(lines).write(file);
      return kept;
    } catch (IOException e) {
      throw new Failure(Outcome.ERROR, "The scene was not saved: " + Disk.cause(e));
    }
  }

  private static boolean hasExtension(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  private static String bare(String name) {
    return hasExtension(name) ? name.substring(0, name.length() - EXTENSION.length()) : name;
  }
}
