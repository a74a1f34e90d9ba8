package wallctl.testkit;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wallctl.api.Outcome;
import wallctl.api.Result;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Simulator;
import wallctl.engine.Dialect;
import wallctl.engine.DryRun;
import wallctl.engine.Report;

/**
 * Checks a driver against a conversation that is written out from the manual.
 *
 * <pre>
 * send input dvi
 * &gt; 06 00 80 02 00*8 84
 * &lt; echo
 * ok
 * </pre>
 *
 * <table>
 * <caption>The lines of a transcript</caption>
 * <tr><td>{@code device KEY=VALUE…}<td>Starts again with a new device; {@code shared} among the
 * keys puts another of its family on the line
 * <tr><td>{@code send …}, {@code read …}<td>A request, as at the console but with no device name
 * <tr><td>{@code frame …}, {@code frame read …}<td>The same, with no unit to ask
 * <tr><td>{@code > BYTES}<td>The next frame that the driver must write
 * <tr><td>{@code < BYTES}, {@code < echo}<td>What the unit answers; without this it stays silent
 * <tr><td>{@code + BYTES}<td>Goes on with the line above
 * <tr><td>{@code ok NAME=VALUE…}<td>Ends a request: its outcome, with some or all of its values
 * <tr><td>{@code invalid: WORDS}<td>Any outcome, with words that its message must hold
 * </table>
 *
 * <p>Bytes are hex, {@code 00*8} for a run, {@code "text\r\n"} in quotes, or {@code xor} for the
 * XOR of all before. {@code #} after a space or at the start begins a comment.
 */
public final class Transcript {
  private final Dialect dialect;
  private final List<Line> expected = new ArrayList<>();
  private final Deque<Line> toCome = new ArrayDeque<>();
  private Bench bench;
  private @Nullable Line request;
  private @Nullable AssertionError mismatch;

  private Transcript(DeviceDriver driver) {
    dialect = Dialect.of(driver);
    bench = new Bench(dialect, dialect.defaults(), this::receive);
  }

  /**
   * Plays a transcript.
   *
   * @throws AssertionError that gives the first line that does not hold
   */
  public static void check(DeviceDriver driver, String transcript) {
    Transcript player = new Transcript(driver);
    List<Line> lines = lines(transcript);
    lines.forEach(player::play);
    if (lines.isEmpty() || player.request != null) {
      throw new AssertionError("A transcript must end with the outcome of a request");
    }
  }

  private static List<Line> lines(String transcript) {
    List<Line> lines = new ArrayList<>();
    List<String> texts = transcript.lines().toList();
    for (int i = 0; i < texts.size(); i++) {
      String[] parts =
          texts.get(i).replaceFirst("(^|\\s)#(\\s.*|$)", "").strip().split("\\s+|(?=:)", 2);
      String rest = parts.length == 2 ? parts[1] : "";
      if (parts[0].equals("+") && !lines.isEmpty()) {
        Line above = lines.remove(lines.size() - 1);
        lines.add(new Line(above.number, above.verb, above.rest + " " + rest));
      } else if (!parts[0].isEmpty()) {
        lines.add(new Line(i + 1, parts[0], rest));
      }
    }
    return lines;
  }

  private void play(Line line) {
    boolean starts = Set.of("device", "send", "read", "frame").contains(line.verb);
    line.require(
        starts == (request == null),
        starts ? "the request before it has no outcome" : "it follows no request");
    switch (line.verb) {
      case "device" -> {
        List<String> keys = new ArrayList<>(List.of(line.rest.split("\\s+")));
        boolean shared = keys.remove("shared");
        keys.remove("");
        bench = new Bench(dialect, Bench.settings(dialect, keys), this::receive);
        if (shared) {
          bench.share();
        }
      }
      case "send", "read", "frame" -> request = line;
      case ">", "<" -> expected.add(line);
      default -> finish(Objects.requireNonNull(request), line);
    }
  }

  private void finish(Line start, Line end) {
    toCome.addAll(expected);
    expected.clear();
    request = start;
    Result result =
        switch (start.verb) {
          case "send" -> bench.send(start.rest);
          case "read" -> bench.read(start.rest);
          default -> frame(start.rest);
        };
    request = null;
    if (mismatch != null) {
      throw mismatch;
    }
    String got =
        "it ended with " + result.outcome() + " " + result.values() + " " + result.message();
    if (!toCome.isEmpty()) {
      toCome.element().require(false, "this was never written; " + got);
    }
    end.require(end.verb.equals(result.outcome().toString()), got);
    String[] parts = end.rest.split("(^|\\s): ?", 2);
    for (String pair : parts[0].strip().split("\\s+", -1)) {
      String[] value = pair.split("=", 2);
      end.require(
          pair.isEmpty() || (value.length == 2 && result.values().is(value[0], value[1])),
          pair + " does not hold; " + got);
    }
    end.require(parts.length == 1 || result.message().contains(parts[1]), got);
  }

  private Result frame(String words) {
    boolean read = words.startsWith("read ");
    return bench.run(
        unused -> {
          DryRun.frames(dialect, read, Bench.request(read ? words.substring(5) : words))
              .forEach(frame -> receive(frame, Duration.ZERO));
          return Report.of(Outcome.OK, "");
        });
  }

  /** Plays the unit. The platform would turn an error thrown from here into an outcome. */
  private Optional<Simulator.Reply> receive(byte[] frame, Duration unused) {
    Line next = toCome.poll();
    byte[] wanted =
        next == null || !next.verb.equals(">") ? new byte[0] : Notation.parse(next.rest);
    if (!Arrays.equals(frame, wanted) && mismatch == null) {
      mismatch =
          next == null
              ? Objects.requireNonNull(request)
                  .error("the driver also wrote " + Notation.format(frame))
              : next.error(
                  "byte %d differs%nwanted %s%nwrote  %s"
                      .formatted(
                          Arrays.mismatch(frame, wanted),
                          Notation.format(wanted),
                          Notation.format(frame)));
    }
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    while (!toCome.isEmpty() && toCome.element().verb.equals("<")) {
      String bytes = toCome.remove().rest;
      answer.writeBytes(bytes.equals("echo") ? frame : Notation.parse(bytes));
    }
    return answer.size() == 0 ? Optional.empty() : Simulator.Reply.now(answer.toByteArray());
  }

  private record Line(int number, String verb, String rest) {
    void require(boolean holds, String otherwise) {
      if (!holds) {
        throw error(otherwise);
      }
    }

    AssertionError error(String what) {
      return new AssertionError(
          "Line %d of the transcript (%s %s): %s".formatted(number, verb, rest, what));
    }
  }
}
