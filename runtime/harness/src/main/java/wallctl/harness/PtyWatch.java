package wallctl.harness;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** Waits for many pseudo-terminals on one thread. It needs Linux. */
public final class PtyWatch {
  private static final int ADD = 1;
  private static final int READABLE = 1;
  private static final int MOST_AT_ONCE = 64;

  /** The ints in an {@code epoll_event}, which is packed on x86. Its last two are the caller's. */
  private static final int EVENT = Platform.isIntel() ? 3 : 4;

  private final int epoll = Epoll.create1(0);
  private final List<Runnable> readers = new CopyOnWriteArrayList<>();

  /** Starts the thread, which runs until the process ends. */
  public PtyWatch() {
    Thread thread = new Thread(this::serve, "pty watch");
    thread.setDaemon(true);
    thread.start();
  }

  /** Runs a reader whenever a pseudo-terminal has bytes, until that is closed. */
  public synchronized void add(Pty pty, Runnable reader) {
    int[] event = new int[EVENT];
    event[0] = READABLE;
    event[EVENT - 2] = readers.size();
    readers.add(reader);
    if (Epoll.ctl(epoll, ADD, pty.descriptor(), event) != 0) {
      throw new IllegalStateException(
          "Cannot watch " + pty.path() + ": errno " + Native.getLastError());
    }
  }

  private void serve() {
    int[] events = new int[MOST_AT_ONCE * EVENT];
    while (true) {
      int count = Epoll.wait(epoll, events, MOST_AT_ONCE, -1);
      for (int i = 1; i <= count; i++) {
        readers.get(events[i * EVENT - 2]).run();
      }
    }
  }

  /** The functions of the C library whose names start so. */
  private static final class Epoll {
    static {
      FunctionMapper prefix = (library, method) -> "epoll_" + method.getName();
      Native.register(
          NativeLibrary.getInstance(
              Platform.C_LIBRARY_NAME, Map.of(Library.OPTION_FUNCTION_MAPPER, prefix)));
    }

    static native int create1(int flags);

    static native int ctl(int epoll, int operation, int fd, int[] event);

    static native int wait(int epoll, int[] events, int most, int millis);
  }
}
