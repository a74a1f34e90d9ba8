package wallctl.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A wallctl process. Waits are long, and fail the caller when they run out. */
public final class Running implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Process process;
  private final BlockingQueue<Optional<String>> out = new LinkedBlockingQueue<>();
  private final BlockingQueue<Optional<String>> err = new LinkedBlockingQueue<>();

  /**
   * How a process ended.
   *
   * @param exitCode its exit code
   * @param out the output that had not been taken
   * @param err the same for standard error
   */
  public record Ended(int exitCode, String out, String err) {
    /** The output, as one JSON object a line. */
    public List<JsonNode> json() {
      return out.lines().map(Running::parse).toList();
    }
  }

  Running(Process process) {
    this.process = process;
    pump(process.getInputStream(), out);
    pump(process.getErrorStream(), err);
  }

  /** Waits until a condition holds. */
  public static void until(String what, BooleanSupplier holds) {
    for (long start = System.nanoTime(); !holds.getAsBoolean(); LockSupport.parkNanos(10_000_000)) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new AssertionError("Waited in vain until " + what);
      }
    }
  }

  /** The process itself. */
  public Process process() {
    return process;
  }

  /** Writes a line of input. */
  public Running type(String line) {
    return type((line + "\n").getBytes(UTF_8));
  }

  /** Writes input. */
  public Running type(byte[] bytes) {
    try {
      process.getOutputStream().write(bytes);
      process.getOutputStream().flush();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The next line of output. */
  public String line() {
    return next(out).orElseThrow(() -> new AssertionError("It ended: " + rest(err)));
  }

  /** The next line of standard error. */
  public String errorLine() {
    return next(err).orElseThrow(() -> new AssertionError("It ended: " + rest(out)));
  }

  /** The next line of output, as JSON. */
  public JsonNode answer() {
    return parse(line());
  }

  /** Writes a command, and waits for its JSON. */
  public JsonNode ask(String command) {
    return type(command).answer();
  }

  /** Writes a command, and gives its outcome. */
  public String outcome(String command) {
    return ask(command).path("outcome").asText();
  }

  /** Waits until a device is in a state, and gives its JSON. */
  public JsonNode awaitState(String device, String state) {
    Supplier<JsonNode> shown = () -> ask("devices " + device).at("/devices/0");
    until(device + " is " + state, () -> shown.get().path("state").asText().equals(state));
    return shown.get();
  }

  /** Ends the input, and waits for the process to end. */
  public Ended end() {
    try {
      process.getOutputStream().close();
      String output = rest(out);
      return new Ended(process.waitFor(), output, rest(err));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Sends SIGTERM. */
  public Running terminate() {
    process.toHandle().destroy();
    return this;
  }

  @Override
  public void close() {
    terminate();
    process
        .onExit()
        .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .whenComplete((ended, late) -> process.destroyForcibly())
        .join();
  }

  private static JsonNode parse(String line) {
    try {
      return JSON.readTree(line);
    } catch (IOException e) {
      throw new AssertionError("Not JSON: " + line, e);
    }
  }

  private String rest(BlockingQueue<Optional<String>> lines) {
    return Stream.generate(() -> next(lines))
        .takeWhile(Optional::isPresent)
        .map(line -> line.orElseThrow() + "\n")
        .collect(Collectors.joining());
  }

  private Optional<String> next(BlockingQueue<Optional<String>> lines) {
    try {
      Optional<String> line = lines.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      if (line == null) {
        process.destroyForcibly();
        throw new AssertionError("It said nothing more");
      } else if (line.isEmpty()) {
        lines.add(line);
      }
      return line;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static void pump(InputStream in, BlockingQueue<Optional<String>> lines) {
    Thread thread =
        new Thread(
            () -> {
              try (BufferedReader reader = new BufferedReader(new InputStreamReader(in, UTF_8))) {
                reader.lines().map(Optional::of).forEach(lines::add);
              } catch (IOException | UncheckedIOException e) {
                lines.add(Optional.of(e.toString()));
              }
              lines.add(Optional.empty());
            });
    thread.setDaemon(true);
    thread.start();
  }
}
