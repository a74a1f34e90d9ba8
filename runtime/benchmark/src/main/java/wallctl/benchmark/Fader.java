package wallctl.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/**
 * From the last of 100 moves in a second until that value has arrived at the unit, at 9600 baud.
 */
final class Fader {
  private static final int SWEEPS = 10;

  private Fader() {}

  static void throughTheApi(Benchmark run) throws IOException {
    try (PacedUnit unit = new PacedUnit(9_600);
        Running console = run.loaded(List.of(unit))) {
      measure(
          "Fader, Java API",
          unit,
          () -> Throughput.requireOk(console.ask("load:fader")).path("output").asLong());
    }
  }

  static void overHttp(Benchmark run) throws IOException {
    try (PacedUnit unit = new PacedUnit(9_600)) {
      Wallctl site = run.site(List.of(unit));
      Idle.addPolledDevices(site);
      try (Running service = site.start("serve", "--http", "0")) {
        URI panel = URI.create(service.errorLine().replaceFirst(".*(http://\\S+).*", "$1"));
        String token = Files.readString(site.home().resolve("token")).strip();
        ExecutorService clients = Executors.newCachedThreadPool();
        measure(
            "Fader, HTTP on separate connections",
            unit,
            () ->
                sweep(
                    level -> CompletableFuture.runAsync(() -> post(panel, token, level), clients)));
        clients.shutdown();
        Benchmark.report(
            "  resident after that, with HTTP on", "%.0f MB", Usage.residentMegabytes(service));
      }
    }
  }

  /** The first sweep warms up, and is given apart. */
  private static void measure(String work, PacedUnit unit, LongSupplier sweep) {
    List<Double> lags = new ArrayList<>();
    for (int i = 0; i <= SWEEPS; i++) {
      long lastMove = sweep.getAsLong();
      if (unit.last().value() != 100) {
        throw new IllegalStateException("The unit ended at " + unit.last().value());
      }
      lags.add((unit.last().time() - lastMove) / 1e6);
    }
    double first = lags.remove(0);
    Benchmark.report(
        work,
        "median %.0f ms, worst %.0f ms (first sweep %.0f ms)",
        Benchmark.median(lags),
        Collections.max(lags),
        first);
  }

  private static long sweep(IntFunction<CompletableFuture<Void>> move) {
    List<CompletableFuture<Void>> moves = new ArrayList<>();
    long start = System.nanoTime();
    long lastMove = start;
    for (int level = 1; level <= 100; level++) {
      LockSupport.parkNanos(start + level * 10_000_000L - System.nanoTime());
      lastMove = System.nanoTime();
      moves.add(move.apply(level));
    }
    moves.forEach(CompletableFuture::join);
    return lastMove;
  }

  private static void post(URI panel, String token, int level) {
    String body = "{\"level\":" + level + "}";
    String request =
        String.join(
            "\r\n",
            "POST /api/devices/d0/commands/brightness HTTP/1.1",
            "Host: " + panel.getAuthority(),
            "Authorization: Bearer " + token,
            "Content-Type: application/json",
            "Content-Length: " + body.length(),
            "Connection: close",
            "",
            body);
    try (Socket socket = new Socket(panel.getHost(), panel.getPort())) {
      socket.getOutputStream().write(request.getBytes(UTF_8));
      String response = new String(socket.getInputStream().readAllBytes(), UTF_8);
      if (!response.startsWith("HTTP/1.1 200")) {
        throw new IOException(response);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
