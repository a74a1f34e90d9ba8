package wallctl.api.framing;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.osgi.annotation.versioning.ConsumerType;

/** Says where a frame ends. An implementation keeps no state. */
@ConsumerType
@FunctionalInterface
public interface Framing {
  /** The bytes may start a frame, but more must come. */
  int INCOMPLETE = 0;

  /** No valid frame starts at the first byte. */
  int NOISE = -1;

  /**
   * Looks for a frame at the start of the bytes.
   *
   * @param bytes at least one byte, read-only, from index 0 to its limit
   * @return the length of the valid frame, {@link #INCOMPLETE} or {@link #NOISE}
   */
  int measure(ByteBuffer bytes);

  /** Frames of one length, whose first byte (0 to 255) passes a test. */
  static Framing fixed(int length, IntPredicate start) {
    return lengthPrefixed(start, 1, length, header -> length);
  }

  /**
   * Frames that state their length.
   *
   * @param start tests the first byte, 0 to 255
   * @param header how many bytes it takes to know the length
   * @param longest the longest frame that exists
   * @param length gives the whole frame's length from its header, or {@link #NOISE}
   */
  static Framing lengthPrefixed(
      IntPredicate start, int header, int longest, ToIntFunction<ByteBuffer> length) {
    return bytes -> {
      if (!start.test(bytes.get(0) & 0xFF)) {
        return NOISE;
      } else if (bytes.limit() < header) {
        return INCOMPLETE;
      }
      int stated = length.applyAsInt(bytes);
      if (stated < header || stated > longest) {
        return NOISE;
      }
      return bytes.limit() < stated ? INCOMPLETE : stated;
    };
  }

  /** Lines of printable ASCII that end with a terminator, which is part of the frame. */
  static Framing lines(String terminator, int longest) {
    ByteBuffer end = ByteBuffer.wrap(terminator.getBytes(StandardCharsets.US_ASCII));
    return bytes -> {
      int text = 0;
      while (text < bytes.limit() && bytes.get(text) >= ' ' && bytes.get(text) != end.get(0)) {
        text++;
      }
      int seen = Math.min(end.limit(), bytes.limit() - text);
      if (text == 0 || text > longest || !bytes.slice(text, seen).equals(end.slice(0, seen))) {
        return NOISE;
      }
      return seen < end.limit() ? INCOMPLETE : text + seen;
    };
  }

  /** This framing, with frames that fail a test, such as that of a check byte, taken for noise. */
  default Framing checked(Predicate<byte[]> valid) {
    return bytes -> {
      int length = measure(bytes);
      if (length <= 0) {
        return length;
      }
      byte[] frame = new byte[length];
      bytes.get(0, frame);
      return valid.test(frame) ? length : NOISE;
    };
  }
}
