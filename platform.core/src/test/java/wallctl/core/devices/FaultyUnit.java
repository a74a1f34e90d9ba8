package wallctl.core.devices;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import wallctl.api.framing.CheckByte;

/** A dimmer on a bad cable. It keeps a record of what it really did. */
final class FaultyUnit implements Consumer<byte[]> {
  /** One frame in this many meets a fault. */
  private static final int ODDS = 20;

  private final Cable cable;
  private final Random random;
  private final Executor late;
  private final int[] levels = new int[2];
  private final List<String> done = new ArrayList<>();
  private CompletableFuture<Void> sent = CompletableFuture.completedFuture(null);
  private int faults;

  FaultyUnit(Cable cable, Random random, Duration lateness) {
    this.cable = cable;
    this.random = random;
    this.late =
        CompletableFuture.delayedExecutor(lateness.toNanos(), TimeUnit.NANOSECONDS, Runnable::run);
  }

  /** The commands that it has carried out since this was last asked. */
  synchronized List<String> done() {
    List<String> since = List.copyOf(done);
    done.clear();
    return since;
  }

  synchronized int level(String name) {
    return levels[name.equals("brightness") ? 0 : 1];
  }

  synchronized int faults() {
    return faults;
  }

  @Override
  public synchronized void accept(byte[] frame) {
    int fault = random.nextInt(ODDS) == 0 ? random.nextInt(10) : -1;
    faults += fault < 0 ? 0 : 1;
    if (fault == 0) {
      return; // The request is lost.
    }
    byte[] answer = fault == 1 ? refusal(frame) : act(frame);
    int at = random.nextInt(answer.length);
    switch (fault) {
      case 2 -> send(); // The answer is lost.
      case 3 -> send(flipped(answer, at));
      case 4 -> send(Arrays.copyOf(answer, at), Arrays.copyOfRange(answer, at + 1, answer.length));
      case 5 -> send(Arrays.copyOf(answer, at), Arrays.copyOfRange(answer, at, answer.length));
      case 6 ->
          send(new byte[] {0x44, (byte) (2 + random.nextInt(60)), (byte) random.nextInt()}, answer);
      case 7 -> send(answer, answer);
      case 8 -> send(CheckByte.XOR.seal(flipped(answer, 1)), answer);
      case 9 -> {
        sent = sent.thenRunAsync(() -> {}, late);
        send(answer);
      }
      default -> send(answer);
    }
  }

  private byte[] act(byte[] frame) {
    ByteBuffer answer = ByteBuffer.wrap(frame.clone());
    int opcode = frame[2] & 0x7F;
    int value = answer.getChar(3);
    if (opcode == 0x10) {
      answer.put(3, (byte) 0).putChar(4, (char) levels[frame[3]]);
    } else if (opcode == 0x04) {
      done.add("step " + value);
    } else {
      levels[opcode - 1] = value;
      done.add((opcode == 1 ? "brightness " : "contrast ") + value);
    }
    return CheckByte.XOR.seal(answer.array());
  }

  private static byte[] refusal(byte[] frame) {
    byte[] refusal = frame.clone();
    Arrays.fill(refusal, 3, 12, (byte) 0xFF);
    return CheckByte.XOR.seal(refusal);
  }

  private byte[] flipped(byte[] frame, int at) {
    byte[] damaged = frame.clone();
    damaged[at] ^= (byte) (1 << random.nextInt(8));
    return damaged;
  }

  /** A serial line keeps its order, so a late answer delays those behind it. */
  private void send(byte[]... chunks) {
    sent =
        sent.thenRun(
            () -> Stream.of(chunks).filter(chunk -> chunk.length > 0).forEach(cable::answer));
  }
}
