package wallctl.core.drivers;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import wallctl.api.Drivers;
import wallctl.api.driver.DeviceDriver;
import wallctl.core.Threads;
import wallctl.engine.Dialect;

/** A driver that a bundle has registered, and the requests that it is lent to. */
final class Offer {
  final DeviceDriver driver;
  final Dialect dialect;
  final Origin origin;
  private final Set<CompletableFuture<Void>> loans = ConcurrentHashMap.newKeySet();
  private OptionalLong endedAt = OptionalLong.empty();

  /** Asks the driver for its table, which may throw anything. */
  Offer(DeviceDriver driver, Origin origin) {
    this.driver = driver;
    this.dialect = Dialect.of(driver);
    this.origin = origin;
  }

  String id() {
    return dialect.family().id();
  }

  /** Lends the driver until a future is completed, unless the offer has ended. */
  synchronized boolean lend(CompletableFuture<Void> until) {
    if (endedAt.isEmpty()) {
      loans.add(until);
      CompletableFuture<Void> unused = until.thenRun(() -> loans.remove(until));
    }
    return endedAt.isEmpty();
  }

  /** Waits for a limited time until no request has the driver, and lends it no more. */
  void end(Duration limit) {
    long deadline = System.nanoTime() + limit.toNanos();
    for (Optional<? extends Future<?>> loan = loanOrEnd(); loan.isPresent(); loan = loanOrEnd()) {
      if (!Threads.await(loan.get(), Duration.ofNanos(deadline - System.nanoTime()))) {
        loans.clear();
      }
    }
  }

  synchronized boolean endedMoreThan(Duration ago) {
    return endedAt.isPresent() && System.nanoTime() - endedAt.getAsLong() > ago.toNanos();
  }

  /** Whether another takes its place: its bundle's next version, or one that outranks it. */
  boolean yieldsTo(Offer other) {
    return other.id().equals(id())
        && (other.origin.bundle() == origin.bundle()
            || Origin.PRECEDENCE.compare(other.origin, origin) > 0);
  }

  Drivers.Entry inUse() {
    return entry(id(), "");
  }

  Drivers.Entry outrankedBy(Offer winner) {
    return entry(
        origin.fileName(),
        "Not in use: %s has %s %s."
            .formatted(winner.origin.fileName(), id(), winner.origin.version()));
  }

  private Drivers.Entry entry(String name, String problem) {
    return new Drivers.Entry(
        name, origin.version().toString(), dialect.family().title(), origin.source(), problem);
  }

  private synchronized Optional<CompletableFuture<Void>> loanOrEnd() {
    Optional<CompletableFuture<Void>> loan = loans.stream().filter(it -> !it.isDone()).findAny();
    if (loan.isEmpty()) {
      endedAt = OptionalLong.of(System.nanoTime());
    }
    return loan;
  }
}
