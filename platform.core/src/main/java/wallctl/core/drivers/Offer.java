package wallctl.core.drivers;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import wallctl.api.Drivers;
import wallctl.api.driver.DeviceDriver;
import wallctl.engine.Dialect;

/** A driver that a bundle has registered, and the requests that it is lent to. */
final class Offer {
  final DeviceDriver driver;
  final Dialect dialect;
  final Origin origin;
  private int loans;
  private boolean ending;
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
      loans++;
      CompletableFuture<Void> unused = until.thenRun(this::takeBack);
    }
    return endedAt.isEmpty();
  }

  /** Waits for a limited time until no request has the driver, and lends it no more. */
  synchronized void end(Duration limit) {
    long deadline = System.nanoTime() + limit.toNanos();
    ending = true;
    try {
      while (loans > 0 && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    endedAt = OptionalLong.of(System.nanoTime());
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

  private synchronized void takeBack() {
    if (--loans == 0 && ending) {
      // At once, or a busy line's next request would always come before the one who waits.
      endedAt = OptionalLong.of(System.nanoTime());
      notifyAll();
    }
  }
}
