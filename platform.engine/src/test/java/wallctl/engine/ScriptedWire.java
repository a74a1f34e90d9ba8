package wallctl.engine;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.text.Hex;

/** A line that answers each write as it was told to, on a clock that jumps instead of waiting. */
final class ScriptedWire implements Wire {
  private final Deque<Reaction> reactions = new ArrayDeque<>();
  private final NavigableMap<Long, byte[]> due = new TreeMap<>();
  private final List<String> written = new ArrayList<>();
  private long time = Long.MAX_VALUE / 2;
  private boolean lost;

  /** Bytes that one read returns, some milliseconds after a write. */
  record Chunk(int delay, byte[] bytes) {}

  /** What a write leads to. */
  private interface Reaction {
    void run() throws IOException;
  }

  static Chunk after(int delay, String body) {
    return new Chunk(delay, Lamp.frame(body));
  }

  static Chunk bytes(int delay, String hex) {
    return new Chunk(delay, Hex.parse(hex));
  }

  /** The next write is answered with these chunks; a write with no script meets silence. */
  ScriptedWire answer(Chunk... chunks) {
    reactions.add(() -> List.of(chunks).forEach(this::deliver));
    return this;
  }

  ScriptedWire answer(String body) {
    return answer(after(10, body));
  }

  void loseBeforeWrite() {
    reactions.add(
        () -> {
          throw new Failure(Outcome.OFFLINE, "The port is gone.");
        });
  }

  void loseDuringWrite() {
    reactions.add(
        () -> {
          throw new IOException("The port is gone.");
        });
  }

  void loseAfterWrite() {
    reactions.add(() -> lost = true);
  }

  void deliver(Chunk chunk) {
    long at = time + Duration.ofMillis(chunk.delay).toNanos();
    while (due.putIfAbsent(at, chunk.bytes) != null) {
      at++;
    }
  }

  /** The address, opcode and parameters of each frame so far. */
  List<String> written() {
    return written;
  }

  Duration elapsed() {
    return Duration.ofNanos(time - Long.MAX_VALUE / 2);
  }

  @Override
  public long now() {
    return time;
  }

  @Override
  public void write(byte[] frame) throws IOException {
    if (!reactions.isEmpty()) {
      reactions.remove().run();
    }
    written.add(Hex.format(Arrays.copyOfRange(frame, 2, frame.length - 1)));
  }

  @Override
  public byte[] read(long deadline) throws IOException {
    if (lost) {
      throw new IOException("The port is gone.");
    }
    Map.Entry<Long, byte[]> next = due.headMap(Math.max(time, deadline), true).pollFirstEntry();
    time = Math.max(time, next == null ? deadline : next.getKey());
    return next == null ? new byte[0] : next.getValue();
  }

  @Override
  public void pause(Duration pause) {
    time += pause.toNanos();
  }
}
