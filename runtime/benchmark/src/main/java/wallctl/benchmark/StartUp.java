package wallctl.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static wallctl.benchmark.Benchmark.median;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** From starting a process until it prints its answer, and until it has ended. */
final class StartUp {
  private static final int ROUNDS = 25;

  private StartUp() {}

  /** The milliseconds of several runs. */
  private static final class Runs {
    private final List<Double> answers = new ArrayList<>();
    private final List<Double> ends = new ArrayList<>();

    void time(ProcessBuilder program) throws IOException, InterruptedException {
      long start = System.nanoTime();
      Process process = program.redirectErrorStream(true).start();
      try (BufferedReader out = process.inputReader(UTF_8)) {
        String answer = String.valueOf(out.readLine());
        answers.add((System.nanoTime() - start) / 1e6);
        out.transferTo(Writer.nullWriter());
        if (process.waitFor() != 0 || !answer.startsWith("ok")) {
          throw new IOException(program.command() + " said: " + answer);
        }
        ends.add((System.nanoTime() - start) / 1e6);
      }
    }

    void report(String work, Runs baseline) {
      Benchmark.report(
          work,
          "%.0f ms, %.2f times; ended after %.0f ms, %.2f times",
          median(answers),
          median(answers) / median(baseline.answers),
          median(ends),
          median(ends) / median(baseline.ends));
    }
  }

  /** The kinds of run take turns, so that all meet the same machine. */
  static void measure(Benchmark run) throws IOException, InterruptedException {
    Runs bare = new Runs();
    Runs bareTuned = new Runs();
    Runs cold = new Runs();
    Runs untuned = new Runs();
    Runs attached = new Runs();
    try (PacedUnit unit = new PacedUnit(9_600);
        PacedUnit servedUnit = new PacedUnit(9_600)) {
      Wallctl site = run.site(List.of(unit));
      Wallctl served = run.site(List.of(servedUnit));
      String options = "@" + site.distribution().resolve("bin/java.options");
      String brief = "@" + site.distribution().resolve("bin/brief.options");
      String archive = site.home().resolve("bare.jsa").toString();
      new Runs().time(felix(run, site, options, "-XX:ArchiveClassesAtExit=" + archive));
      try (Running service = served.start("serve")) {
        service.errorLine();
        for (int round = 0; round < ROUNDS; round++) {
          bare.time(felix(run, site));
          bareTuned.time(felix(run, site, options, brief, "-XX:SharedArchiveFile=" + archive));
          cold.time(command(site, ""));
          untuned.time(command(site, "yes"));
          attached.time(command(served, ""));
        }
      }
    }
    bare.report("Bare Felix with DS and Gogo", bare);
    bareTuned.report("  with our options and a class archive", bare);
    cold.report("  cold -c to a confirmed command", bare);
    untuned.report("  the same with no class archive", bare);
    attached.report("-c attached to a service, against cold", cold);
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
}
