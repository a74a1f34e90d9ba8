package wallctl.benchmark;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.Devices;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Result;

/**
 * Gogo commands that use the API as an OEM's bundle would. This is deployed into the distribution.
 */
@Component(
    service = Load.class,
    immediate = true,
    property = {
      "osgi.command.scope=load",
      "osgi.command.function=chain",
      "osgi.command.function=fader"
    })
public final class Load {
  private final Devices devices;

  /** The commands, over this service. */
  @Activate
  public Load(@Reference Devices devices) {
    this.devices = devices;
  }

  /** On each of some lines at once, sends commands, each when the last is confirmed. */
  public void chain(int lines, int commands) {
    CompletableFuture.allOf(
            IntStream.range(0, lines)
                .mapToObj(line -> from("d" + line, commands))
                .toArray(CompletableFuture<?>[]::new))
        .join();
  }

  /** Moves a fader from 1 to 100 in a second, and gives the time of its last move. */
  public long fader() {
    long start = System.nanoTime();
    for (int level = 1; level < 100; level++) {
      CompletableFuture<Result> unused = devices.send("d0", brightness(level));
      LockSupport.parkNanos(start + level * 10_000_000L - System.nanoTime());
    }
    long lastMove = System.nanoTime();
    devices.send("d0", brightness(100)).join().orThrow();
    return lastMove;
  }

  private CompletableFuture<Void> from(String device, int left) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    next(device, left, done);
    return done;
  }

  private void next(String device, int left, CompletableFuture<Void> done) {
    CompletableFuture<Void> unused =
        devices
            .send(device, brightness(left % 100))
            .thenAccept(
                result -> {
                  if (result.outcome() != Outcome.OK) {
                    done.completeExceptionally(new IllegalStateException(result.toString()));
                  } else if (left > 1) {
                    next(device, left - 1, done);
                  } else {
                    done.complete(null);
                  }
                });
  }

  private static Request brightness(int level) {
    return Request.of("brightness", Integer.toString(level));
  }
}
