package wallctl.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** From starting a process until it prints its answer. */
final class StartUp {
  private static final int ROUNDS = 15;

  private StartUp() {}

  static void measure(Benchmark run) throws IOException, InterruptedException {
    List<Double> bare = new ArrayList<>();
    List<Double> bareTuned = new ArrayList<>();
    List<Double> cold = new ArrayList<>();
    List<Double> untuned = new ArrayList<>();
    List<Double> attached = new ArrayList<>();
    try (PacedUnit unit = new PacedUnit(9_600)) {
      Wallctl site = run.site(List.of(unit));
      String options = "@" + site.distribution().resolve("bin/java.options");
      String archive = site.home().resolve("bare.jsa").toString();
      time(felix(run, site, options, "-XX:ArchiveClassesAtExit=" + archive));
      for (int round = 0; round < ROUNDS; round++) {
        bare.add(time(felix(run, site)));
        bareTuned.add(time(felix(run, site, options, "-XX:SharedArchiveFile=" + archive)));
        cold.add(time(command(site, "")));
        untuned.add(time(command(site, "yes")));
      }
      try (Running service = site.start("serve")) {
        service.errorLine();
        for (int round = 0; round < ROUNDS; round++) {
          attached.add(time(command(site, "")));
        }
      }
    }
    double baseline = Benchmark.median(bare);
    Benchmark.report(
        "Bare Felix with DS and Gogo",
        "%.0f ms (%.0f ms with our Java options and a class archive)",
        baseline,
        Benchmark.median(bareTuned));
    Benchmark.report(
        "  cold -c to a confirmed command",
        "%.0f ms, %.2f times (%.2f times the tuned one)",
        Benchmark.median(cold),
        Benchmark.median(cold) / baseline,
        Benchmark.median(cold) / Benchmark.median(bareTuned));
    Benchmark.report(
        "  the same with no class archive",
        "%.0f ms, %.2f times",
        Benchmark.median(untuned),
        Benchmark.median(untuned) / baseline);
    Benchmark.report(
        "  -c attached to a service",
        "%.0f ms, %.2f of the cold time",
        Benchmark.median(attached),
        Benchmark.median(attached) / Benchmark.median(cold));
  }

  private static ProcessBuilder command(Wallctl site, String untuned) {
    ProcessBuilder builder = site.command("-c", "send d0 brightness 50");
    builder.environment().put("WALLCTL_UNTUNED", untuned);
    return builder;
  }

  private static ProcessBuilder felix(Benchmark run, Wallctl site, String... javaOptions) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(javaOptions));
    String classPath =
        site.distribution().resolve("lib/org.apache.felix.framework.jar")
            + File.pathSeparator
            + run.jar();
    command.addAll(
        List.of(
            "-cp",
            classPath,
            "wallctl.benchmark.BareFelix",
            site.distribution().resolve("bundles").toString(),
            site.home().resolve("bare").toString()));
    return new ProcessBuilder(command);
  }

  private static double time(ProcessBuilder program) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = program.redirectErrorStream(true).start();
    try (BufferedReader out = process.inputReader(UTF_8)) {
      String answer = String.valueOf(out.readLine());
      double millis = (System.nanoTime() - start) / 1e6;
      out.transferTo(Writer.nullWriter());
      if (process.waitFor() != 0 || !answer.startsWith("ok")) {
        throw new IOException(program.command() + " said: " + answer);
      }
      return millis;
    }
  }
}
