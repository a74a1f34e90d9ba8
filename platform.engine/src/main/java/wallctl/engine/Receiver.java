package wallctl.engine;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import wallctl.api.framing.Deframer;
import wallctl.api.framing.Framing;

/** Takes frames off a wire, and keeps a sample of what came for the message if none fits. */
final class Receiver {
  /** After this much silence, a frame that has begun may be a false start that hides a real one. */
  private static final long STALL = Duration.ofMillis(50).toNanos();

  private static final int SAMPLE = 26;

  /** A line that still has bytes waiting after this many reads may never fall silent. */
  private static final int MOST_READS = 256;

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
      stalled = !read(watching ? now + STALL : deadline);
    }
    framed |= !frames.isEmpty();
    return Optional.ofNullable(frames.poll());
  }

  /** All the frames that have come by now, in however many pieces. */
  List<byte[]> drain() throws IOException {
    int reads = 0;
    while (reads < MOST_READS && read(wire.now())) {
      reads++;
    }
    List<byte[]> drained = frames.isEmpty() ? List.of() : List.copyOf(frames);
    frames.clear();
    return drained;
  }

  /** Whether frames that were taken off the wire are waiting. */
  boolean hasMore() {
    return !frames.isEmpty();
  }

  /**
   * Drops the start of a frame, before a write. If that frame has lost a byte, the first byte of
   * the next could complete it: where the type may stand in for the check byte, it always would.
   */
  void dropUnfinished() {
    if (deframer.isMidFrame()) {
      deframer = new Deframer(framing);
    }
  }

  /** Starts a new sample of what comes. */
  void restartSample() {
    sample.reset();
    framed = false;
  }

  /** The first bytes of the sample, if they made no frame at all. */
  Optional<byte[]> noise() {
    return framed || sample.size() == 0 ? Optional.empty() : Optional.of(sample.toByteArray());
  }

  /** Reads once, and says whether any bytes came. */
  private boolean read(long deadline) throws IOException {
    byte[] chunk = wire.read(deadline);
    for (byte[] frame : chunk.length == 0 ? deframer.skipStalled() : deframer.feed(chunk)) {
      frames.add(frame);
    }
    sample.write(chunk, 0, Math.min(chunk.length, SAMPLE - sample.size()));
    return chunk.length > 0;
  }
}
