package wallctl.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import wallctl.harness.Running;

/** What a process has used, as Linux tells it. */
final class Usage {
  private Usage() {}

  static Duration processorTime(Running running) {
    return running.process().info().totalCpuDuration().orElseThrow();
  }

  /** In millions of bytes. */
  static double residentMegabytes(Running running) throws IOException {
    String status =
        Files.readString(Path.of("/proc", Long.toString(running.process().pid()), "status"));
    return Long.parseLong(status.replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1")) * 1024 / 1e6;
  }
}
