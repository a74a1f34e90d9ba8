package wallctl.core.line;

import java.util.function.Supplier;
import wallctl.api.Result;
import wallctl.engine.Report;
import wallctl.engine.Wire;

/** A device, as its line sees it. */
public interface Client {
  /** Whether its jobs can start; they wait while its driver is being replaced. */
  boolean isReady();

  /** Whether its unit failed to answer last time. */
  boolean isSilent();

  /** Takes note of how one of its jobs ended, before the next one starts. Must not block. */
  Result finish(Job job, Report report);

  /** See {@link Wire#trace}. */
  void trace(Job job, boolean outgoing, byte[] bytes, Supplier<String> meaning);
}
