package wallctl.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wallctl.harness.Running;

/** Confirmed commands a second. */
final class Throughput {
  private static final int ROUNDS = 5;
  private static final int ROUNDS_OF_LINES = 3;
  private static final int MOST_LINES = 256;
  private static final int COMMANDS_ON_EACH_LINE = 200;

  private Throughput() {}

  /** Takes turns with a bare loop, so that both meet the same machine. The first round warms up. */
  static void oneLine(Benchmark run, int baud, int commands) throws IOException {
    List<Double> bare = new ArrayList<>();
    List<Double> api = new ArrayList<>();
    List<Double> piped = new ArrayList<>();
    try (PacedUnit unit = new PacedUnit(baud);
        PacedUnit other = new PacedUnit(baud);
        Running console = run.loaded(List.of(unit))) {
      for (int round = 0; round <= ROUNDS; round++) {
        bare.add(rate(commands, () -> bareLoop(other, commands)));
        api.add(rate(commands, () -> chain(console, 1, commands)));
        piped.add(rate(commands, () -> pipe(console, commands)));
      }
    }
    double best = Benchmark.median(bare.subList(1, ROUNDS + 1));
    Benchmark.report("Bare loop at " + baud + " baud", "%.1f/s", best);
    double throughApi = Benchmark.median(api.subList(1, ROUNDS + 1));
    Benchmark.report(
        "  confirmed commands, Java API", "%.1f/s, %.1f%%", throughApi, 100 * throughApi / best);
    double throughConsole = Benchmark.median(piped.subList(1, ROUNDS + 1));
    Benchmark.report(
        "  confirmed commands, piped console",
        "%.1f/s, %.1f%%",
        throughConsole,
        100 * throughConsole / best);
  }

  static void manyLines(Benchmark run) throws IOException {
    List<PacedUnit> units = Stream.generate(() -> new PacedUnit(9_600)).limit(MOST_LINES).toList();
    try {
      IntToDoubleFunction bare = lines -> medianRate(() -> bareLoops(units.subList(0, lines)));
      Benchmark.report(
          "Bare loops on 256 lines at once",
          "slowest at %.1f%% of one line",
          100 * bare.applyAsDouble(units.size()) / bare.applyAsDouble(1));
      try (Running console = run.loaded(units)) {
        manyLines(console);
      }
    } finally {
      units.forEach(PacedUnit::close);
    }
  }

  private static void manyLines(Running console) throws IOException {
    chain(console, MOST_LINES, COMMANDS_ON_EACH_LINE / 2);
    double alone = medianRate(() -> chain(console, 1, COMMANDS_ON_EACH_LINE));
    for (int lines : new int[] {25, 100, MOST_LINES}) {
      Duration before = Usage.processorTime(console);
      double slowest = medianRate(() -> chain(console, lines, COMMANDS_ON_EACH_LINE));
      Duration used = Usage.processorTime(console).minus(before);
      Benchmark.report(
          "  confirmed commands on " + lines + " lines",
          "slowest at %.1f%% of one line; %.0f us of processor a command",
          100 * slowest / alone,
          used.toNanos() / 1e3 / lines / COMMANDS_ON_EACH_LINE / ROUNDS_OF_LINES);
    }
    Benchmark.report("  resident with 256 lines", "%.0f MB", Usage.residentMegabytes(console));
  }

  private static double medianRate(Runnable round) {
    return Benchmark.median(
        Stream.generate(() -> rate(COMMANDS_ON_EACH_LINE, round)).limit(ROUNDS_OF_LINES).toList());
  }

  private static void bareLoops(List<PacedUnit> units) {
    Executor ownThread = loop -> new Thread(loop).start();
    CompletableFuture.allOf(
            units.stream()
                .map(
                    unit ->
                        CompletableFuture.runAsync(
                            () -> bareLoop(unit, COMMANDS_ON_EACH_LINE), ownThread))
                .toArray(CompletableFuture<?>[]::new))
        .join();
  }

  private static double rate(int commands, Runnable work) {
    long start = System.nanoTime();
    work.run();
    return commands * 1e9 / (System.nanoTime() - start);
  }

  private static void bareLoop(PacedUnit unit, int commands) {
    byte[] frame = new byte[PacedUnit.FRAME];
    try (RandomAccessFile port = new RandomAccessFile(unit.path(), "rw")) {
      for (int i = 0; i < commands; i++) {
        port.write(frame);
        port.readFully(frame);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void chain(Running console, int lines, int commands) {
    requireOk(console.ask("load:chain " + lines + " " + commands));
  }

  private static void pipe(Running console, int commands) {
    console.type(
        IntStream.range(0, commands)
            .mapToObj(i -> "send d0 brightness " + i % 100)
            .collect(Collectors.joining("\n")));
    IntStream.range(0, commands).forEach(i -> requireOk(console.answer()));
  }

  static JsonNode requireOk(JsonNode answer) {
    if (!answer.path("outcome").asText().equals("ok")) {
      throw new IllegalStateException(answer.toString());
    }
    return answer;
  }
}
