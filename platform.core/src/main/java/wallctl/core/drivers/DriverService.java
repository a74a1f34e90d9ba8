package wallctl.core.drivers;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.DeviceListener;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Family;
import wallctl.core.Events;
import wallctl.core.Threads;
import wallctl.engine.Decoder;
import wallctl.engine.Dialect;
import wallctl.engine.DryRun;

/** The catalog as other bundles see it. */
@Component(immediate = true)
public final class DriverService implements Drivers {
  private static final Duration LONGEST_CALL = Duration.ofSeconds(2);

  private final Catalog catalog;
  private final Runnable stop;

  /** Tells listeners of every change to the catalog. */
  @Activate
  public DriverService(@Reference Catalog catalog, @Reference Events events) {
    this.catalog = catalog;
    this.stop = catalog.observe(() -> events.tell(DeviceListener::driversChanged));
  }

  @Deactivate
  void close() {
    stop.run();
  }

  @Override
  public List<Entry> list() {
    return catalog.entries();
  }

  @Override
  public Family family(String driver) {
    return catalog.require(driver).family();
  }

  @Override
  public DeviceDriver driver(String driver) {
    return catalog.service(driver);
  }

  @Override
  public List<byte[]> commandFrames(String driver, Request command) {
    return guarded(driver, dialect -> DryRun.frames(dialect, false, command));
  }

  @Override
  public List<byte[]> readFrames(String driver, Request read) {
    return guarded(driver, dialect -> DryRun.frames(dialect, true, read));
  }

  @Override
  public List<Meaning> decode(String driver, byte[] frame) {
    return guarded(driver, dialect -> Decoder.decode(dialect, frame.clone()));
  }

  /** Runs a driver's code so that, if it throws or hangs, only this call fails. */
  private <T> T guarded(String driver, Function<Dialect, T> work) {
    Dialect dialect = catalog.require(driver);
    try {
      return Threads.within(LONGEST_CALL, "driver", () -> work.apply(dialect));
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Failure failure
          ? failure
          : new Failure(Outcome.ERROR, "The driver " + driver + " failed: " + e.getCause() + ".");
    } catch (TimeoutException e) {
      throw new Failure(
          Outcome.ERROR, "The driver " + driver + " hung, and was given up after 2s.");
    }
  }
}
