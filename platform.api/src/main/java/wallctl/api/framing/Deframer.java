package wallctl.api.framing;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns bytes in any chunking into frames. After noise it drops one byte at a time until a valid
 * frame starts. Not thread-safe.
 */
public final class Deframer {
  private final Framing framing;
  private byte[] held = new byte[0];

  /** A deframer that holds no bytes yet. */
  public Deframer(Framing framing) {
    this.framing = framing;
  }

  /** Takes more bytes, and gives the frames that they complete. */
  public List<byte[]> feed(byte[] chunk) {
    held = Arrays.copyOf(held, held.length + chunk.length);
    System.arraycopy(chunk, 0, held, held.length - chunk.length, chunk.length);
    return scan(false);
  }

  /**
   * Gives the whole frames that are hidden behind a start that may never be finished, for when the
   * line has gone quiet. If there are none, that start is still held, so a slow frame is not lost.
   */
  public List<byte[]> skipStalled() {
    return isMidFrame() ? scan(true) : List.of();
  }

  /** Whether the start of a frame is held. */
  public boolean isMidFrame() {
    return held.length > 0;
  }

  private List<byte[]> scan(boolean stalled) {
    List<byte[]> frames = new ArrayList<>();
    ByteBuffer bytes = ByteBuffer.wrap(held).asReadOnlyBuffer();
    int start = 0;
    int used = 0;
    while (start < held.length) {
      int length = framing.measure(bytes.slice(start, held.length - start));
      if (length == Framing.INCOMPLETE && !stalled) {
        break;
      } else if (length > 0) {
        frames.add(Arrays.copyOfRange(held, start, start + length));
      }
      start += Math.max(1, length);
      used = length > 0 || !stalled ? start : used;
    }
    held = Arrays.copyOfRange(held, used, held.length);
    return frames;
  }
}
