package wallctl.core;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What tells that a file has changed without reading it.
 *
 * @param modified when it was last written
 * @param marks its size, its identity and, where there is one, the time that a copy cannot keep
 */
public record Stamp(FileTime modified, Map<String, Object> marks) {
  /**
   * The visible files of a folder that have an extension in any letter case; none if there is no
   * such folder.
   *
   * @throws IOException if the folder is there but cannot be listed
   */
  public static SortedMap<Path, Stamp> list(Path folder, String extension) throws IOException {
    SortedMap<Path, Stamp> stamps = new TreeMap<>();
    boolean unix = folder.getFileSystem().supportedFileAttributeViews().contains("unix");
    String wanted = (unix ? "unix:ctime," : "") + "size,fileKey,lastModifiedTime,isRegularFile";
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (!name.startsWith(".") && name.toLowerCase(Locale.ROOT).endsWith(extension)) {
          of(file, wanted).ifPresent(stamp -> stamps.put(file, stamp));
        }
      }
    } catch (NoSuchFileException e) {
      return stamps;
    }
    return stamps;
  }

  private static Optional<Stamp> of(Path file, String wanted) {
    try {
      Map<String, Object> marks = Files.readAttributes(file, wanted);
      return marks.get("isRegularFile") instanceof Boolean regular
              && regular
              && marks.get("lastModifiedTime") instanceof FileTime modified
          ? Optional.of(new Stamp(modified, marks))
          : Optional.empty();
    } catch (IOException goneOrBrokenLink) {
      return Optional.empty();
    }
  }
}
