package wallctl.core.devices;

import static java.lang.System.Logger.Level.INFO;
import static java.lang.System.Logger.Level.WARNING;

import wallctl.api.Device;

/**
 * Logs a device once when it goes and once when it returns, however often it is tried. Not
 * thread-safe.
 */
final class StateLog {
  private static final System.Logger LOG = System.getLogger(StateLog.class.getName());

  private boolean absent;
  private String reason = "";

  void note(Device device) {
    Device.State state = device.state();
    boolean unreachable = state == Device.State.NO_PORT || state == Device.State.NO_ANSWER;
    boolean news =
        switch (state) {
          case NO_PORT, NO_ANSWER -> !absent;
          case ONLINE -> absent;
          case UNKNOWN -> false;
          default -> !reason.equals(device.reason());
        };
    absent = unreachable || (absent && state == Device.State.UNKNOWN);
    reason = device.reason();
    if (news) {
      LOG.log(
          state == Device.State.ONLINE || state == Device.State.DISABLED ? INFO : WARNING,
          device.name() + " is " + state + ". " + reason);
    }
  }
}
