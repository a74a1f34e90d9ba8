package wallctl.assembler;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import wallctl.text.Disk;

/** The program: {@code assemble BNDRUN OUT [JAR|FOLDER...]}. */
public final class Assembler {
  private static final String USAGE =
      """
      Usage: assemble FILE.bndrun OUT [JAR|FOLDER...]
      Resolves the file, and writes a runnable distribution to the folder OUT. Bundles come from
      the jars and folders that are named, and then from this distribution.""";

  private Assembler() {}

  /**
   * Assembles a runtime. The system property {@code wallctl.distribution} names the folder that
   * gives the scripts in {@code bin}, and whose jars are searched after those that are named.
   */
  public static void main(String[] arguments) {
    if (List.of(arguments).contains("--help")) {
      System.out.println(USAGE);
      return;
    } else if (arguments.length < 2) {
      System.err.println(USAGE);
      System.exit(2);
    }
    try {
      assemble(
          Path.of(arguments[0]),
          Path.of(arguments[1]),
          Stream.of(arguments).skip(2).map(Path::of).toList());
    } catch (IOException e) {
      System.err.println(
          "error: "
              + (e instanceof FileSystemException file
                  ? file.getFile() + ": " + Disk.cause(e) + "."
                  : e.getMessage()));
      System.exit(1);
    }
  }

  private static void assemble(Path file, Path out, List<Path> named) throws IOException {
    Path base = Path.of(System.getProperty("wallctl.distribution", ".")).toRealPath();
    List<Path> sources = new ArrayList<>(named);
    Stream.of("lib", "bundles", "drivers")
        .map(base::resolve)
        .filter(Files::isDirectory)
        .forEach(sources::add);
    Resolution resolution;
    try (Bndrun bndrun = new Bndrun(file, base.resolve("sdk"))) {
      resolution = Resolution.of(bndrun, Artifact.in(sources));
    }
    new Layout(out, base).write(resolution);
    new Notices(out, List.of(file.resolveSibling("licenses"), base.resolve("sdk/licenses")))
        .write()
        .forEach(gap -> System.err.println("note: " + gap));
    System.out.println(
        "Assembled %s with %d bundles. Start it with %s"
            .formatted(out, resolution.bundles().size(), out.resolve("bin/wallctl")));
  }
}
