package wallctl.engine;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import wallctl.api.framing.Deframer;
import wallctl.api.framing.Framing;

/** Takes frames off a wire, and keeps a sample of what came for the message if none fits. */
final class Receiver {
  /** After this much silence, a frame that has begun may be a false start that hides a real one. */
  private static final long STALL = Duration.ofMillis(50).toNanos();

  private static final int SAMPLE = 26;

  private final Wire wire;
  private final Framing framing;
  private final Deque<byte[]> frames = new ArrayDeque<>();
  private final ByteArrayOutputStream sample = new ByteArrayOutputStream();
  private Deframer deframer;
  private boolean framed;

  Receiver(Wire wire, Framing framing) {
    this.wire = wire;
    this.framing = framing;
    this.deframer = new Deframer(framing);
  }

  /** The next frame, if one is there or comes before the deadline. */
  Optional<byte[]> next(long deadline) throws IOException {
    boolean stalled = false;
    boolean over = false;
    while (frames.isEmpty() && !over) {
      long now = wire.now();
      over = now - deadline >= 0;
      boolean watching = deframer.isMidFrame() && !stalled && deadline - now > STALL;
      byte[] chunk = wire.read(watching ? now + STALL : deadline);
      stalled = chunk.length == 0;
      frames.addAll(stalled ? deframer.skipStalled() : deframer.feed(chunk));
      sample.write(chunk, 0, Math.min(chunk.length, SAMPLE - sample.size()));
    }
    framed |= !frames.isEmpty();
    return Optional.ofNullable(frames.poll());
  }

  /** Whether frames that were taken off the wire are waiting. */
  boolean hasMore() {
    return !frames.isEmpty();
  }

  /** Drops the start of a frame: what began before a request is not its answer. */
  void restart() {
    deframer = new Deframer(framing);
    sample.reset();
    framed = false;
  }

  /** The first bytes since the restart, if they made no frame at all. */
  Optional<byte[]> noise() {
    return framed || sample.size() == 0 ? Optional.empty() : Optional.of(sample.toByteArray());
  }
}
