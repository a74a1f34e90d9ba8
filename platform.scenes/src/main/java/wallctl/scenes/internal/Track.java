package wallctl.scenes.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.api.Values;

/** The commands of one device in a running scene: one at a time, and none after a failure. */
final class Track {
  private final Devices devices;
  private final String device;
  private final boolean simulated;
  private final List<Result> results = new ArrayList<>();
  private final Deque<Scene.Send> waiting = new ArrayDeque<>();
  private CompletableFuture<Void> idle = CompletableFuture.completedFuture(null);
  private @Nullable Future<?> inFlight;
  private String failedAt = "";
  private boolean stopped;

  Track(Devices devices, Device device) {
    this.devices = devices;
    this.device = device.name();
    this.simulated = device.simulated();
  }

  /** Sends a command, when those before it have ended. */
  synchronized void add(Scene.Send send) {
    waiting.add(send);
    if (idle.isDone()) {
      idle = new CompletableFuture<>();
      next();
    }
  }

  /** Completes when it has nothing more to send for now. */
  synchronized CompletableFuture<Void> idle() {
    return idle.copy();
  }

  /** Sends nothing more, and withdraws a command that is still queued. */
  synchronized void stop() {
    stopped = true;
    if (inFlight != null) {
      inFlight.cancel(false);
    }
  }

  /** Its worst outcome, of so many commands in the scene. */
  synchronized Result result(long commands) {

    Optional<Result> worst = results.stream().max(Comparator.comparing(Result::outcome));
    if (!failedAt.isEmpty()) {
      long unsent = commands - results.size();
      String rest = unsent == 0 ? "" : " Commands after it that were not sent: " + unsent + ".";
      // Invalid would promise that nothing has changed.
      Outcome outcome = worst.orElseThrow().outcome();
      return new Result(
          device,
          outcome == Outcome.INVALID ? Outcome.ERROR : outcome,
          failedAt + rest,
          Values.none(),
          simulated);
    } else if (results.size() < commands) {
      return new Result(
          device,
          Outcome.ERROR,
          "Interrupted after %s of %s commands.".formatted(results.size(), commands),
          Values.none(),
          simulated);
    }
    String advice =
        results.stream()
            .map(Result::message)
            .filter(message -> !message.isEmpty())
            .distinct()
            .collect(Collectors.joining(" "));
    return new Result(device, worst.orElseThrow().outcome(), advice, Values.none(), simulated);
  }

  private void next() {
    Scene.Send send = stopped ? null : waiting.poll();
    if (send == null) {
      idle.complete(null);
      return;
    }
    CompletableFuture<Result> request = devices.send(device, send.command());
    inFlight = request;
    CompletableFuture<?> unused = request.thenAccept(result -> ended(send, result));
  }

  private synchronized void ended(Scene.Send send, Result result) {
    results.add(result);
    if (result.outcome().isFailure()) {
      stopped = true;
      failedAt = "Line " + send.line() + ": " + result.message();
    }
    next();
  }
}
