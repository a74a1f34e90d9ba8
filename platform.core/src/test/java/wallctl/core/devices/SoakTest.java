package wallctl.core.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Result;

/**
 * Random requests on bad lines, each checked against what the unit really did. The system
 * properties {@code soak.requests} and {@code soak.seed} give a longer or another run.
 */
class SoakTest {
  private static final int REQUESTS = Integer.getInteger("soak.requests", 4_000);
  private static final long SEED = Long.getLong("soak.seed", 232);
  private static final int LINES = 100;
  private static final long MOST_GROWTH = 2 * 1024 * 1024;

  private final Map<Outcome, Integer> outcomes = new ConcurrentHashMap<>();

  @Test
  void noResultIsFalseAndMemoryStaysFlat(@TempDir Path home)
      throws InterruptedException, ExecutionException {
    ExecutorService operators = Executors.newFixedThreadPool(LINES);
    try (Site site = new Site(home)) {
      List<FaultyUnit> units = new ArrayList<>();
      List<Callable<Void>> halves = new ArrayList<>();
      for (int line = 0; line < LINES; line++) {
        String name = "d" + line;
        FaultyUnit unit =
            new FaultyUnit(
                site.cable(name), new Random(SEED * 1000 + line), Duration.ofMillis(250));
        Random random = new Random(-SEED * 1000 - line);
        AtomicInteger marks = new AtomicInteger();
        site.cable(name).unit = unit;
        site.add(name, name, "timeout=100ms", "poll=2s");
        units.add(unit);
        halves.add(
            () -> {
              for (int i = 0; i < REQUESTS / LINES / 2; i++) {
                request(site, name, unit, random.nextInt(5), marks.incrementAndGet() % 60_000);
              }
              return null;
            });
      }
      long midway = heapAfter(operators.invokeAll(halves));
      long end = heapAfter(operators.invokeAll(halves));

      System.out.printf(
          "%s, %d faults, heap %d KiB midway and %d KiB at the end%n",
          new TreeMap<>(outcomes),
          units.stream().mapToInt(FaultyUnit::faults).sum(),
          midway / 1024,
          end / 1024);
      assertThat(outcomes).containsOnlyKeys(Outcome.OK, Outcome.REFUSED, Outcome.TIMEOUT);
      assertThat(outcomes.get(Outcome.OK)).isGreaterThan(REQUESTS * 9 / 10);
      assertThat(end - midway).isLessThan(MOST_GROWTH);
    } finally {
      operators.shutdownNow();
    }
  }

  private void request(Site site, String device, FaultyUnit unit, int kind, int mark) {
    String name = kind == 4 ? "step" : kind % 2 == 0 ? "brightness" : "contrast";
    String command = name + " " + mark;
    Result result =
        (kind < 2 ? site.devices.read(device, Request.of(name)) : site.send(device, command))
            .join();
    List<String> done = unit.done();
    outcomes.merge(result.outcome(), 1, Integer::sum);

    assertThat(done)
        .as("what %s did for %s", device, result)
        .isSubsetOf(kind < 2 ? List.of() : List.of(command))
        .hasSizeLessThan(kind == 4 ? 2 : 3);
    if (result.outcome() == Outcome.OK && kind < 2) {
      assertThat(result.values().number(name)).as("%s", result).isEqualTo(unit.level(name));
    } else if (result.outcome() != Outcome.TIMEOUT && kind >= 2) {
      assertThat(!done.isEmpty())
          .as("whether it acted on %s", result)
          .isEqualTo(result.outcome() == Outcome.OK);
    }
  }

  private static long heapAfter(List<Future<Void>> work)
      throws InterruptedException, ExecutionException {
    for (Future<Void> line : work) {
      line.get();
    }
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
