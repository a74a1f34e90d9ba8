package wallctl.commissioning.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.driver.Family;
import wallctl.commissioning.Scanning;
import wallctl.engine.Errand;
import wallctl.engine.Report;
import wallctl.text.Durations;

/** Scans ports side by side, each on a thread of its own. */
@Component
public final class ScanService implements Scanning {
  private static final List<Integer> USUAL_ADDRESSES = List.of(1, 2, 3, 4, 5, 6, 7, 8);

  /** With the frames' own time at 9600 baud, this is about the 0.2 s that the LVP86XX is given. */
  private static final Duration USUAL_TIMEOUT = Duration.ofMillis(160);

  private static final Duration SHORTEST = Duration.ofMillis(10);
  private static final Duration LONGEST = Duration.ofMinutes(1);

  private final Devices devices;
  private final Drivers drivers;

  /** The service, over these. */
  @Activate
  public ScanService(@Reference Devices devices, @Reference Drivers drivers) {
    this.devices = devices;
    this.drivers = drivers;
  }

  @Override
  public Report scan(
      List<String> ports,
      List<Integer> addresses,
      Optional<Duration> timeout,
      Consumer<String> progress) {
    Duration patience = timeout.orElse(USUAL_TIMEOUT);
    if (ports.isEmpty()) {
      throw Failure.invalid("Name the ports to scan. The command ports lists them.");
    } else if (patience.compareTo(SHORTEST) < 0 || patience.compareTo(LONGEST) > 0) {
      throw Failure.invalid(
          "timeout cannot be " + Durations.format(patience) + ". It accepts 10ms to 60s.");
    }
    List<Family> families =
        drivers.list().stream()
            .filter(driver -> driver.problem().isEmpty())
            .map(driver -> drivers.family(driver.id()))
            .toList();
    Sweep sweep =
        new Sweep(
            families.stream().filter(family -> family.probe().isPresent()).toList(),
            addresses.isEmpty() ? USUAL_ADDRESSES : addresses,
            addresses.isEmpty(),
            patience);
    if (!sweep.families().isEmpty() && sweep.size() == 0) {
      throw Failure.invalid("No driver has any of those addresses.");
    }
    List<String> distinct = ports.stream().distinct().toList();
    AtomicInteger done = new AtomicInteger();
    int all = sweep.size() * distinct.size();
    Consumer<String> tried =
        what ->
            progress.accept("Scanning, %s of %s: %s".formatted(done.incrementAndGet(), all, what));
    return merge(
        run(distinct.stream().map(port -> new PortScan(devices, port, sweep, tried)).toList()),
        families);
  }

  private static List<Report> run(List<PortScan> scans) {
    ExecutorService threads =
        Executors.newCachedThreadPool(work -> new Thread(work, "wallctl scan"));
    try {
      return scans.stream().map(threads::submit).toList().stream().map(Errand::await).toList();
    } finally {
      threads.shutdownNow();
    }
  }

  private static Report merge(List<Report> ports, List<Family> families) {
    List<String> notes = new ArrayList<>();
    ports.forEach(port -> notes.addAll(port.notes()));
    families.stream()
        .filter(family -> family.probe().isEmpty())
        .forEach(
            family ->
                notes.add(
                    "The %s (%s) cannot be found, as it cannot be read. Add it by hand."
                        .formatted(family.title(), family.id())));
    notes.add(
        "Another model with the same type byte may answer as one of these: check the unit's label.");
    return new Report(
        ports.stream().map(Report::outcome).max(Comparator.naturalOrder()).orElseThrow(),
        ports.stream()
            .map(Report::message)
            .filter(message -> !message.isEmpty())
            .collect(Collectors.joining(" ")),
        ports.stream().flatMap(port -> port.found().stream()).toList(),
        notes);
  }
}
