package wallctl.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import wallctl.api.Drivers.Meaning;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Simulator;
import wallctl.api.framing.CheckByte;
import wallctl.api.framing.Deframer;
import wallctl.engine.Call;
import wallctl.engine.Decoder;
import wallctl.engine.Dialect;
import wallctl.text.Hex;

/**
 * One check that any driver with a simulator can run. It is driven by the driver's table and a
 * seed.
 *
 * <ul>
 *   <li>Each example in the help is valid for a unit in its factory state.
 *   <li>With random valid arguments, a request is confirmed, refused or invalid, and never fails in
 *       another way; each succeeds at least once.
 *   <li>Each frame passes the driver's framing, has its declared length, and decodes to its
 *       arguments.
 *   <li>Each read returns only values that it declares and that their types define.
 *   <li>A damaged frame never makes the protocol or the simulator throw.
 * </ul>
 */
public final class Conformance {
  private static final int ROUNDS = 40;
  private static final int KNOWLEDGE_ROUNDS = 5;

  private final DeviceDriver driver;
  private final Dialect dialect;
  private final Values settings;
  private final long seed;
  private final Random random;
  private final Set<Operation> succeeded = new HashSet<>();
  private final List<byte[]> frames = new ArrayList<>();

  private Conformance(DeviceDriver driver, long seed, List<String> keys) {
    this.driver = driver;
    this.dialect = Dialect.of(driver);
    this.settings = Bench.settings(dialect, keys);
    this.seed = seed;
    this.random = new Random(seed);
  }

  /**
   * Runs the check.
   *
   * @param keys the device's {@code key=value} settings, where its defaults will not do
   * @throws AssertionError that gives the seed, the request and what is wrong
   */
  public static void check(DeviceDriver driver, long seed, String... keys) {
    new Conformance(driver, seed, List.of(keys)).run();
  }

  /**
   * Checks that no command leaves a value known that a read would then give otherwise. A driver
   * passes if each command that changes more than it names says so, with {@link
   * Operation#outdating} or {@code RESETS}.
   *
   * @param restless names of values that change by themselves, such as a busy flag
   * @param keys as for {@link #check}
   * @throws AssertionError that gives the seed, the command and the values
   */
  public static void checkKnownValues(
      DeviceDriver driver, long seed, Set<String> restless, String... keys) {
    Conformance check = new Conformance(driver, seed, List.of(keys));
    Bench bench = check.newBench();
    List<Operation> commands = new ArrayList<>(driver.family().commands());
    for (int round = 0; round < KNOWLEDGE_ROUNDS; round++) {
      Collections.shuffle(commands, check.random);
      commands.forEach(command -> check.leavesNothingStale(bench, command, restless));
    }
  }

  private void leavesNothingStale(Bench bench, Operation command, Set<String> restless) {
    List<String> reads =
        dialect.family().reads().stream()
            .flatMap(read -> Stream.of(read.example(), Samples.request(read, random)))
            .map(Request::toString)
            .distinct()
            .toList();
    reads.forEach(bench::read);
    Request request = Samples.request(command, random);
    bench.send(request + " confirm=yes");
    Values known = bench.known();
    bench.pause(Duration.ofMinutes(1));
    reads.forEach(bench::read);
    Values read = bench.known();
    Values stale =
        known.only(
            name -> read.has(name) && !read.is(name, known.text(name)) && !restless.contains(name));
    require(stale.isEmpty(), request, "it leaves stale values: " + stale);
  }

  private void run() {
    Family family = dialect.family();
    List<Operation> operations = new ArrayList<>(family.commands());
    operations.addAll(family.reads());
    for (Operation operation : operations) {
      Result result = attempt(newBench(), operation, operation.example());
      require(
          result.outcome() != Outcome.INVALID,
          operation.example(),
          "the example is invalid: " + result.message());
    }
    for (int round = 0; round < ROUNDS; round++) {
      Bench bench = newBench();
      Collections.shuffle(operations, random);
      operations.forEach(
          operation -> attempt(bench, operation, Samples.request(operation, random)));
      Result everyday = bench.read("");
      require(everyday.outcome() == Outcome.OK, "the everyday state", everyday.message());
    }
    operations.forEach(
        operation -> require(succeeded.contains(operation), operation, "it never succeeded"));
    Simulator unit = newUnit();
    frames.forEach(frame -> damage(frame, unit));
  }

  private Simulator newUnit() {
    return driver
        .simulator(settings)
        .orElseThrow(() -> new AssertionError("The driver has no simulator"));
  }

  private Bench newBench() {
    return new Bench(dialect, settings, newUnit());
  }

  private Result attempt(Bench bench, Operation operation, Request request) {
    Result result =
        operation.isRead() ? bench.read(request.toString()) : bench.send(request + " confirm=yes");
    Set<Outcome> expected = EnumSet.of(Outcome.OK, Outcome.REFUSED, Outcome.INVALID);
    require(
        expected.contains(result.outcome()), request, result.outcome() + ": " + result.message());
    if (result.outcome() == Outcome.OK) {
      succeeded.add(operation);
      frames.addAll(bench.written());
      if (operation.isRead()) {
        checkValues(operation, request, result.values());
      }
      checkFrames(operation, request, bench.written());
    }
    return result;
  }

  private void checkValues(Operation read, Request request, Values values) {
    Set<String> undeclared = new TreeSet<>(values.asMap().keySet());
    Stream.concat(read.reply().stream(), read.request().stream())
        .map(Field::name)
        .forEach(undeclared::remove);
    require(
        undeclared.isEmpty(), request, "it returns values that it does not declare: " + undeclared);
    require(
        Field.allDefined(read.reply(), values), request, "it returns undefined codes: " + values);
  }

  private void checkFrames(Operation operation, Request request, List<byte[]> written) {
    Request confirmed = request.with("confirm", "yes");
    Values arguments =
        (operation.isRead() ? Call.read(dialect, request) : Call.command(dialect, confirmed))
            .arguments();
    String kind = operation.isRead() ? "read" : "command";
    List<Values> decoded = new ArrayList<>();
    for (byte[] frame : written) {
      for (Meaning meaning : Decoder.decode(dialect, frame)) {
        if (meaning.kind().equals(kind) && meaning.name().equals(operation.name())) {
          int length = operation.requestLength();
          require(
              length == 0 || length == frame.length,
              request,
              "a frame has " + frame.length + " bytes");
          decoded.add(meaning.values());
        }
      }
    }
    // A read may be made up of other reads alone.
    boolean found =
        (operation.isRead() && decoded.isEmpty())
            || decoded.stream().anyMatch(values -> givesBack(operation, arguments, values));
    require(found, request, "its frames decode to " + decoded);
  }

  /** An argument that has no place of its own need not come back, but must be right if it does. */
  private static boolean givesBack(Operation operation, Values arguments, Values decoded) {
    return operation.parameters().stream()
        .filter(
            field -> arguments.has(field.name()) && (field.isOnWire() || decoded.has(field.name())))
        .allMatch(field -> decoded.is(field.name(), arguments.text(field.name())));
  }

  private void damage(byte[] frame, Simulator unit) {
    byte[] damaged = frame.clone();
    damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
    for (byte[] variant : List.of(damaged, CheckByte.XOR.seal(damaged.clone()))) {
      for (byte[] valid : new Deframer(dialect.framing()).feed(variant)) {
        try {
          unit.receive(valid.clone(), Duration.ofHours(1));
          dialect.protocol().judgeEcho(frame, valid);
          dialect.protocol().judgeReply(frame, valid);
          Decoder.decode(dialect, valid);
        } catch (RuntimeException e) {
          if (!(e instanceof Failure)) {
            throw new AssertionError(
                "With seed " + seed + ", " + Hex.format(valid) + " throws " + e, e);
          }
        }
      }
    }
  }

  private void require(boolean holds, Object subject, String otherwise) {
    if (!holds) {
      throw new AssertionError("With seed %d, %s: %s".formatted(seed, subject, otherwise));
    }
  }
}
