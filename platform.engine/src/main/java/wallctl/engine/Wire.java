package wallctl.engine;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Supplier;
import wallctl.api.Failure;

/** A line as one request sees it. Times are in nanoseconds from any fixed moment. */
public interface Wire {
  /** The time. */
  long now();

  /**
   * Writes a frame.
   *
   * @throws Failure if nothing was written
   * @throws IOException if some or all of it may have been
   */
  void write(byte[] frame) throws IOException;

  /**
   * The bytes that have arrived, waiting until the deadline for the first of them; none after it.
   *
   * @throws IOException if the port was lost
   */
  byte[] read(long deadline) throws IOException;

  /** Lets other devices use the line for this long; with zero, only those that are waiting. */
  void pause(Duration time);

  /** Reports bytes that crossed the line. The meaning must be fetched at once or never. */
  default void trace(boolean outgoing, byte[] bytes, Supplier<String> meaning) {}
}
