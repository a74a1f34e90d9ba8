package wallctl.core.devices;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import wallctl.api.Failure;
import wallctl.core.Threads;
import wallctl.core.line.Line;
import wallctl.core.line.Link;

/**
 * The lines: those that devices are on, those that are being probed, and those that are closing.
 */
final class Switchboard {
  /** How long a port may take to open or to be freed before nobody waits for that any more. */
  static final Duration MOMENT = Duration.ofSeconds(1);

  private static final Duration CLOSING = Duration.ofSeconds(12);

  private final Transports transports;
  private final Executor threads;
  private final Map<CompletableFuture<Void>, Line> closing = new ConcurrentHashMap<>();
  private final Set<Line> probed = ConcurrentHashMap.newKeySet();
  private volatile Set<Line> inUse = Set.of();

  Switchboard(Transports transports, Executor threads) {
    this.transports = transports;
    this.threads = threads;
  }

  Line newLine(Link link) {
    return new Line(link, threads, System::nanoTime);
  }

  /**
   * Closes the lines that are not among these, and opens those that are new.
   *
   * @param portChanged is told when a port has opened, or has failed in a new way
   */
  void use(Set<Line> lines, Consumer<Line> portChanged) {
    Set<Line> earlier = inUse;
    inUse = Set.copyOf(lines);
    for (Line line : earlier) {
      if (!lines.contains(line)) {
        close(line);
      }
    }
    for (Line line : lines) {
      if (!earlier.contains(line)) {
        line.open(freeing(line.link()), () -> portChanged.accept(line));
      }
    }
  }

  /**
   * The line that devices have on a port, or else one that stays until it is {@linkplain #giveBack
   * given back}.
   *
   * @throws Failure if devices use the port at another speed
   */
  Line lend(Transports.Endpoint endpoint, String port, int baud) {
    for (Line line : inUse) {
      if (transports.find(line.link().port()).equals(Optional.of(endpoint))) {
        if (line.link().baud() != baud) {
          throw Failure.invalid(
              "Devices use %s at %s baud, so it cannot be tried at %s."
                  .formatted(port, line.link().baud(), baud));
        }
        return line;
      }
    }
    Line line = newLine(new Link(endpoint.transport(), port, baud));
    probed.add(line);
    line.open(freeing(line.link()), () -> {});
    return line;
  }

  void giveBack(Line line) {
    if (probed.remove(line)) {
      close(line);
      awaitFreedPorts();
    }
  }

  void closeAll() {
    inUse.forEach(this::close);
    probed.forEach(this::close);
    inUse = Set.of();
  }

  /** Gives ports that are being closed a moment to be free. */
  void awaitFreedPorts() {
    Threads.awaitAll(closing.keySet(), MOMENT);
  }

  /** Waits until the lines that are being closed have finished their exchanges, too. */
  void awaitClosing() {
    Threads.awaitAll(closing.keySet(), CLOSING);
  }

  /** Whether no line has anything to {@link #watch}. */
  boolean isCalm() {
    for (Line line : inUse) {
      if (!line.isCalm()) {
        return false;
      }
    }
    return closing.isEmpty() && probed.isEmpty();
  }

  /** See {@link Line#watch}. */
  void watch(Duration tick) {
    closing.keySet().removeIf(Future::isDone);
    for (Collection<Line> lines : List.of(inUse, probed, closing.values())) {
      for (Line line : lines) {
        line.watch(tick);
      }
    }
  }

  private void close(Line line) {
    closing.put(line.close(), line);
  }

  /** Completes when no line that is being closed holds the same port. */
  private Future<?> freeing(Link link) {
    List<CompletableFuture<Void>> holders = new ArrayList<>();
    for (Map.Entry<CompletableFuture<Void>, Line> old : closing.entrySet()) {
      if (transports.find(old.getValue().link().port()).equals(transports.find(link.port()))) {
        holders.add(old.getKey());
      }
    }
    return CompletableFuture.allOf(holders.toArray(new CompletableFuture<?>[0]));
  }
}
