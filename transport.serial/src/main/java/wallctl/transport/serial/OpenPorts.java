package wallctl.transport.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The devices that this process holds. jSerialComm reports a second open as a missing port. */
final class OpenPorts {
  private static final Duration LONGEST_SHUTDOWN = Duration.ofSeconds(15);

  private final Set<String> devices = new HashSet<>();
  private boolean hooked;

  synchronized boolean claim(String device) {
    if (!hooked) {
      // Its own shutdown hook would close the ports under an exchange in flight. It runs this
      // first.
      SerialPort.addShutdownHook(new Thread(this::awaitAllReleased));
      hooked = true;
    }
    return devices.add(device);
  }

  synchronized void release(String device) {
    devices.remove(device);
    notifyAll();
  }

  private synchronized void awaitAllReleased() {
    long deadline = System.nanoTime() + LONGEST_SHUTDOWN.toNanos();
    try {
      while (!devices.isEmpty() && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
