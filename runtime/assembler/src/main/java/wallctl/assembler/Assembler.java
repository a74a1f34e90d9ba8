package wallctl.assembler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import wallctl.text.Disk;

/** The program: {@code assemble BNDRUN OUT [JAR|FOLDER...]}. */
public final class Assembler {
  private static final String USAGE = "Usage: assemble FILE.bndrun OUT [JAR|FOLDER...]";

  private Assembler() {}

  /**
   * Assembles a runtime. The system property {@code wallctl.distribution} names the folder that
   * gives the scripts in {@code bin}, and whose jars are searched after those that are named.
   */
  public static void main(String[] arguments) {
    try {
      if (arguments.length < 2) {
        throw new IOException(USAGE);
      }
      Path base = Path.of(System.getProperty("wallctl.distribution", "."));
      List<Path> sources = new ArrayList<>(Stream.of(arguments).skip(2).map(Path::of).toList());
      Stream.of("lib", "bundles", "drivers")
          .map(base::resolve)
          .filter(Files::isDirectory)
          .forEach(sources::add);
      Resolution resolution = Resolution.of(Path.of(arguments[0]), Artifact.in(sources));
      new Layout(Path.of(arguments[1]), base).write(resolution);
      System.out.println(
          "Assembled " + arguments[1] + " with " + resolution.bundles().size() + " bundles.");
    } catch (IOException e) {
      System.err.println(
          "error: "
              + (e instanceof java.nio.file.FileSystemException file
                  ? file.getFile() + ": " + Disk.cause(e)
                  : e.getMessage()));
      System.exit(1);
    }
  }
}
