package wallctl.testkit;

import static wallctl.api.driver.Operation.Flag.DESTRUCTIVE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Simulator;
import wallctl.engine.Dialect;
import wallctl.text.Hex;

/**
 * A driver wired to its own simulator. Use it to test the simulator and the driver's rules; test
 * bytes with a {@link Transcript}, since a simulator shares its driver's mistakes.
 *
 * <pre>{@code
 * Rig rig = Rig.of(new Lvp606aDriver(), "address=3");
 * rig.send("input dvi").orThrow();
 * assertEquals("dvi", rig.read("status").values().text("input"));
 * }</pre>
 *
 * <p>Not thread-safe.
 */
public final class Rig {
  private static final int SCRAMBLES = 3;

  private final Bench bench;

  private Rig(Bench bench) {
    this.bench = bench;
  }

  /** A unit in its factory state, for a device with these {@code key=value} settings. */
  public static Rig of(DeviceDriver driver, String... keys) {
    Values settings = Bench.settings(Dialect.of(driver), List.of(keys));
    Simulator unit =
        driver
            .simulator(settings)
            .orElseThrow(() -> new AssertionError("The driver has no simulator"));
    return of(driver, unit, keys);
  }

  /** The same with a unit of the test's own making, such as one with older firmware. */
  public static Rig of(DeviceDriver driver, Simulator unit, String... keys) {
    Dialect dialect = Dialect.of(driver);
    return new Rig(new Bench(dialect, Bench.settings(dialect, List.of(keys)), unit));
  }

  /** Sends a command, written as at the console: {@code input dvi}. */
  public Result send(String command) {
    return bench.send(command);
  }

  /** Asks for a read, such as {@code window 2}; with empty text, for the everyday state. */
  public Result read(String read) {
    return bench.read(read);
  }

  /** Sends bytes as they are, written in hex. */
  public Result raw(String hex) {
    return bench.run(talk -> talk.raw(Notation.parse(hex)));
  }

  /**
   * Sends each command a few times with random arguments, whatever the unit makes of them. The
   * destructive ones go once and first, so that they do not erase the work of the others. Then a
   * minute passes, for what acts late.
   *
   * @param spared the names of commands to leave out
   */
  public void scramble(long seed, String... spared) {
    Random random = new Random(seed);
    List<Operation> commands = new ArrayList<>(bench.family().commands());
    commands.removeIf(command -> List.of(spared).contains(command.name()));
    Consumer<Operation> send = command -> send(Samples.request(command, random) + " confirm=yes");
    commands.stream()
        .filter(command -> command.is(DESTRUCTIVE) && random.nextBoolean())
        .forEach(send);
    commands.removeIf(command -> command.is(DESTRUCTIVE));
    for (int round = 0; round < SCRAMBLES; round++) {
      Collections.shuffle(commands, random);
      commands.forEach(send);
    }
    advance(Duration.ofMinutes(1));
  }

  /** The frames that the last request wrote, in hex. */
  public List<String> written() {
    return bench.written().stream().map(Hex::format).toList();
  }

  /** What the platform would now know of the unit. */
  public Values known() {
    return bench.known();
  }

  /** The device's keys, with any change that a command has stored. */
  public Values settings() {
    return bench.settings();
  }

  /** How much time has passed on the rig's clock. */
  public Duration elapsed() {
    return Duration.ofMillis(Duration.ofNanos(bench.now()).toMillis());
  }

  /** Lets time pass. */
  public void advance(Duration time) {
    bench.pause(time);
  }
}
