package wallctl.runtime.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import wallctl.api.Result;
import wallctl.harness.Running;

/** Sends numbered commands on a thread of its own, one after the other, until it is closed. */
final class Flow implements AutoCloseable {
  private final AtomicInteger sent = new AtomicInteger();
  private final Queue<String> failures = new ConcurrentLinkedQueue<>();
  private final CompletableFuture<Void> ended;
  private volatile boolean closed;

  /** Takes what sends a number, and gives an answer that should start with {@code ok}. */
  Flow(IntFunction<String> send) {
    ended =
        CompletableFuture.runAsync(
            () -> {
              while (!closed) {
                String answer = send.apply(sent.get());
                if (!answer.startsWith("ok")) {
                  failures.add(answer);
                }
                sent.incrementAndGet();
                LockSupport.parkNanos(Duration.ofMillis(1).toNanos());
              }
            },
            work -> new Thread(work, "flow").start());
  }

  static Flow to(Site site, String target, String command) {
    return new Flow(
        number -> {
          Result result = site.send(target, command, Integer.toString(number));
          return (result.skipped().isEmpty() ? result.outcome() : "skipped") + " " + result;
        });
  }

  /** Waits until a few more have been answered. */
  void awaitMore() {
    int wanted = sent.get() + 3;
    Running.until("commands flow", () -> sent.get() >= wanted || ended.isDone());
  }

  /** Every number that was sent, in order. */
  List<Integer> numbers() {
    return IntStream.range(0, sent.get()).boxed().toList();
  }

  /** Stops, and checks that every command was confirmed. */
  @Override
  public void close() {
    awaitMore();
    closed = true;
    ended.join();
    assertThat(failures).isEmpty();
  }
}
