package wallctl.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** A service that has nothing to do but poll five units. */
final class Idle {
  private static final Duration SETTLING = Duration.ofSeconds(60);
  private static final Duration WATCHED = Duration.ofSeconds(30);

  private Idle() {}

  static void measure(Benchmark run) throws IOException, InterruptedException {
    List<PacedUnit> units = Stream.generate(() -> new PacedUnit(9_600)).limit(5).toList();
    Wallctl site = run.site();
    // The echo of an LVP606A's read is a valid page of zeros.
    units.forEach(
        unit -> site.device("d" + units.indexOf(unit), "driver=lvp606a port=" + unit.path()));
    try (Running service = site.start("serve")) {
      Thread.sleep(SETTLING.toMillis());
      Duration before = Usage.processorTime(service);
      long exchanges = units.stream().mapToLong(PacedUnit::echoes).sum();
      Thread.sleep(WATCHED.toMillis());
      Benchmark.report(
          "Idle with five polled devices",
          "%.0f MB resident, %.2f%% of a core, %d reads",
          Usage.residentMegabytes(service),
          100.0 * Usage.processorTime(service).minus(before).toNanos() / WATCHED.toNanos(),
          units.stream().mapToLong(PacedUnit::echoes).sum() - exchanges);
    } finally {
      units.forEach(PacedUnit::close);
    }
  }

  static void addPolledDevices(Wallctl site) {
    Stream.of("lvp606a", "lvp100", "lvp86xx", "d6000")
        .forEach(id -> site.device(id, "driver=" + id + " port=sim:" + id));
  }
}
