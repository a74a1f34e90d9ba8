package wallctl.transport.serial;

/** Why a port did not open, each cause with its remedy. */
final class Trouble {
  private Trouble() {}

  /** From the system's error code, which means something only after a failed open. */
  static String of(String port, int baud, int code, boolean windows) {
    if (windows) {
      return switch (code) {
        case 2, 3 -> missing(port);
        case 5, 32 -> inUse(port);
        default -> other(port, baud, code);
      };
    }
    return switch (code) {
      case 2, 6, 19 -> missing(port);
      case 1, 13 -> forbidden(port);
      case 11, 16, 35 -> inUse(port);
      case 25 -> notSerial(port);
      default -> other(port, baud, code);
    };
  }

  static String missing(String port) {
    return "The port "
        + port
        + " does not exist. Plug the adapter in, or run ports to see what there is.";
  }

  static String forbidden(String port) {
    return "There is no permission to open "
        + port
        + ". Add this user to the port's group (on Linux: sudo usermod -aG dialout $USER) and log in again.";
  }

  static String notSerial(String port) {
    return port + " is not a serial port. Run ports to see what there is.";
  }

  private static String inUse(String port) {
    return "The port "
        + port
        + " is in use by another program. Close that program, or stop the other wallctl.";
  }

  private static String other(String port, int baud, int code) {
    return "The port %s cannot be opened at %d baud (system error %d). Check the adapter and the baud rate."
        .formatted(port, baud, code);
  }
}
