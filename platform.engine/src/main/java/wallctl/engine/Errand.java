package wallctl.engine;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.Survey;

/**
 * Long work on one device through the public services: requests that block, give way to operators,
 * and end when the thread is interrupted.
 *
 * @param devices the service
 * @param device the device as it was when the work began
 */
public record Errand(Devices devices, Device device) implements Survey {
  @Override
  public Values keys() {
    return device.settings();
  }

  @Override
  public Values read(Request read) {
    return valuesOf(await(devices.read(device.name(), read.asBulk())));
  }

  /** Asks for the everyday state. */
  public Values everyday() {
    return valuesOf(await(devices.read(device.name())));
  }

  /** Sends a command. */
  public Result send(Request command) {
    requireUninterrupted();
    return await(devices.send(device.name(), command.asBulk()));
  }

  /**
   * Waits for a request.
   *
   * @throws Failure if the thread is interrupted, which withdraws a request that is still queued
   */
  public static <T> T await(Future<T> request) {
    try {
      requireUninterrupted();
      return request.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Failure failure
          ? failure
          : new Failure(Outcome.ERROR, String.valueOf(e.getCause()));
    } finally {
      request.cancel(false);
    }
  }

  private static void requireUninterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
  }

  private static Failure interrupted() {
    return new Failure(Outcome.ERROR, "Interrupted.");
  }

  private Values valuesOf(Result result) {
    if (result.outcome().isFailure()) {
      throw new Failure(result.outcome(), device.name() + ": " + result.message());
    }
    return result.values();
  }
}
