package wallctl.harness;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Arrays;
import wallctl.text.Hex;

/**
 * A pseudo-terminal that stands for a serial cable. This is the unit's end; closing it is an
 * unplug.
 */
public final class Pty implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final int READ_WRITE_NO_CONTROL = 2 | (Platform.isMac() ? 0x20000 : 0x100);

  private final int master;
  private final int slave;
  private final String path;
  private volatile boolean closed;

  /** Opens one. Its other end is held open too, so reads wait while nobody else has it. */
  public Pty() {
    synchronized (Pty.class) {
      master = C.open("/dev/ptmx", READ_WRITE_NO_CONTROL);
      if (master < 0 || C.grantpt(master) != 0 || C.unlockpt(master) != 0) {
        throw new IllegalStateException("No pseudo-terminal: errno " + Native.getLastError());
      }
      path = C.ptsname(master);
    }
    slave = C.open(path, READ_WRITE_NO_CONTROL);
    byte[] termios = new byte[256];
    C.tcgetattr(slave, termios);
    C.cfmakeraw(termios);
    C.tcsetattr(slave, 0, termios);
  }

  /** What to give wallctl as the port. */
  public String path() {
    return path;
  }

  /** The bytes that are there, waiting a limited time for the first; none after it. */
  public byte[] read(int most, Duration limit) {
    int[] readable = {master, 1};
    boolean ready = !closed && C.poll(readable, 1, (int) limit.toMillis()) > 0;
    return ready ? read(most) : new byte[0];
  }

  /** The bytes that are there, waiting for the first. */
  public byte[] read(int most) {
    byte[] buffer = new byte[most];
    return Arrays.copyOf(
        buffer, closed ? 0 : Math.max(0, C.read(master, buffer, new NativeLong(most)).intValue()));
  }

  int descriptor() {
    return master;
  }

  /** Waits for this many bytes, and gives them in hex; fewer if they do not come. */
  public String take(int count) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int before = -1; before < bytes.size() && bytes.size() < count; ) {
      before = bytes.size();
      bytes.writeBytes(read(count - before, PATIENCE));
    }
    return Hex.format(bytes.toByteArray());
  }

  /** What has been sent and not taken, in hex. */
  public String rest() {
    return Hex.format(read(4096, Duration.ZERO));
  }

  /** Sends bytes that are written in hex. */
  public void write(String hex) {
    write(Hex.parse(hex));
  }

  /** Sends bytes. */
  public void write(byte[] bytes) {
    if (!closed) {
      C.write(master, bytes, new NativeLong(bytes.length));
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      C.close(slave);
      C.close(master);
    }
  }

  /** The C library, under its own names. */
  private static final class C {
    static {
      Native.register(Platform.C_LIBRARY_NAME);
    }

    static native int grantpt(int fd);

    static native int unlockpt(int fd);

    static native String ptsname(int fd);

    static native int open(String path, int flags);

    static native int tcgetattr(int fd, byte[] termios);

    static native void cfmakeraw(byte[] termios);

    static native int tcsetattr(int fd, int when, byte[] termios);

    static native int poll(int[] descriptor, int count, int millis);

    static native NativeLong read(int fd, byte[] buffer, NativeLong count);

    static native NativeLong write(int fd, byte[] buffer, NativeLong count);

    static native int close(int fd);
  }
}
