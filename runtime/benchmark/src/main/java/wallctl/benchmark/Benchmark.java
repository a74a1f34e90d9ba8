package wallctl.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;
import wallctl.text.Disk;

/**
 * The program: {@code Benchmark DISTRIBUTION THIS_JAR PARTS}, where PARTS is all or some of
 * rate,fader,lines,start,idle,http.
 */
public final class Benchmark {
  private final Path distribution;
  private final Path jar;
  private final Path homes;

  private Benchmark(Path distribution, Path jar, Path homes) {
    this.distribution = distribution;
    this.jar = jar;
    this.homes = homes;
  }

  /** Prints a line for each figure. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Benchmark run =
        new Benchmark(
            Path.of(arguments[0]).toAbsolutePath(),
            Path.of(arguments[1]).toAbsolutePath(),
            Files.createTempDirectory("wallctl-benchmark-"));
    Predicate<String> wanted =
        part ->
            Stream.of(arguments[2].split(","))
                .anyMatch(word -> word.equals("all") || word.equals(part));
    report(
        "Machine",
        "%d cores, %s %s, Java %s",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.version"));
    try {
      if (wanted.test("rate")) {
        Throughput.oneLine(run, 9_600, 100);
        Throughput.oneLine(run, 115_200, 1_000);
      }
      if (wanted.test("fader")) {
        Fader.throughTheApi(run);
      }
      if (wanted.test("lines")) {
        Throughput.manyLines(run);
      }
      if (wanted.test("start")) {
        StartUp.measure(run);
      }
      if (wanted.test("idle")) {
        Idle.measure(run);
      }
      if (wanted.test("http")) {
        Fader.overHttp(run);
      }
    } finally {
      Disk.deleteTree(run.homes);
    }
  }

  static void report(String work, String format, Object... figures) {
    System.out.printf("%-44s %s%n", work, String.format(Locale.ROOT, format, figures));
  }

  static double median(Collection<Double> samples) {
    List<Double> sorted = samples.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  Path jar() {
    return jar;
  }

  /** The distribution on a new home. */
  Wallctl site() throws IOException {
    return new Wallctl(distribution, Files.createTempDirectory(homes, "home"));
  }

  /** A site with an LBM808 on each unit, named d0, d1 and so on. */
  Wallctl site(List<PacedUnit> units) throws IOException {
    Wallctl site = site();
    for (int i = 0; i < units.size(); i++) {
      site.device(
          "d" + i, "driver=lbm808 baud=" + units.get(i).baud() + " port=" + units.get(i).path());
    }
    return site;
  }

  /** A console on such a site, with the commands of {@link Load}. */
  Running loaded(List<PacedUnit> units) throws IOException {
    Running console = site(units).console();
    Throughput.requireOk(console.ask("felix:start " + jar.toUri()));
    return console;
  }
}
