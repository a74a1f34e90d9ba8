package wallctl.scenes.internal;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.text.Durations;

/** One run of a scene. It has no threads of its own: each device's commands follow one another. */
final class Performance {
  /** How long a wait is held back for a unit that has not been heard from, and so may be off. */
  private static final Duration BENEFIT_OF_DOUBT = Duration.ofMillis(500);

  private final Devices devices;
  private final Scene scene;
  private final Map<String, Track> tracks = new LinkedHashMap<>();

  Performance(Devices devices, Scene scene) {
    this.devices = devices;
    this.scene = scene;
    scene.devices().forEach(device -> tracks.put(device, new Track(devices, devices.get(device))));
  }

  Result run(String name, Consumer<String> progress) {
    try {
      for (Scene.Cue cue : scene.cues()) {
        if (!cue.delay().isZero()) {
          progress.accept("Scene " + name + ": waiting " + Durations.format(cue.delay()));
        }
        awaitLiveUnits();
        Thread.sleep(cue.delay().toMillis());
        cue.sends().forEach(send -> Objects.requireNonNull(tracks.get(send.device())).add(send));
      }
      for (Track track : tracks.values()) {
        await(track, Long.MAX_VALUE);
      }
    } catch (InterruptedException e) {
      tracks.values().forEach(Track::stop);
      Thread.currentThread().interrupt();
    }
    return result(name);
  }

  /** A wait begins when the commands above it have ended, but a dead unit must not delay a cue. */
  private void awaitLiveUnits() throws InterruptedException {
    long doubtUntil = System.nanoTime() + BENEFIT_OF_DOUBT.toNanos();
    for (Map.Entry<String, Track> track : tracks.entrySet()) {
      if (!track.getValue().idle().isDone() && is(track.getKey(), Device.State.UNKNOWN)) {
        await(track.getValue(), doubtUntil - System.nanoTime());
      }
      if (!track.getValue().idle().isDone() && is(track.getKey(), Device.State.ONLINE)) {
        await(track.getValue(), Long.MAX_VALUE);
      }
    }
  }

  private boolean is(String name, Device.State state) {
    try {
      return devices.get(name).state() == state;
    } catch (Failure removed) {
      return false;
    }
  }

  private static void await(Track track, long nanos) throws InterruptedException {
    CountDownLatch idle = new CountDownLatch(1);
    CompletableFuture<?> unused = track.idle().thenRun(idle::countDown);
    idle.await(nanos, TimeUnit.NANOSECONDS);
  }

  private Result result(String name) {
    Map<String, Long> commands =
        scene.cues().stream()
            .flatMap(cue -> cue.sends().stream())
            .collect(Collectors.groupingBy(Scene.Send::device, Collectors.counting()));
    List<Result> results =
        tracks.entrySet().stream()
            .map(track -> track.getValue().result(commands.getOrDefault(track.getKey(), 0L)))
            .toList();
    Result whole = Result.ofGroup(name, results, List.of());
    if (!Thread.currentThread().isInterrupted()) {
      return whole;
    }
    String why = "Interrupted. What was already on its way may still have reached a unit.";
    return new Result(
        name, Outcome.ERROR, why, Values.none(), whole.simulated(), results, List.of());
  }
}
