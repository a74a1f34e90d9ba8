package wallctl.driver.lbm808;

import java.time.Duration;
import java.util.Optional;
import wallctl.api.Values;
import wallctl.api.driver.ShortFrameSimulator;

/**
 * An LBM808 that enforces its manual's preconditions. Nothing can be read from it, so it keeps only
 * the state that decides what it accepts. It starts with PIP off.
 */
final class Lbm808Simulator extends ShortFrameSimulator {
  private static final Duration ADJUSTING = Duration.ofMillis(400);

  private boolean twoPictures;
  private Duration busyUntil = Duration.ZERO;

  Lbm808Simulator(Values settings) {
    super(Lbm808Driver.FAMILY, Lbm808Driver.PROTOCOL, settings);
  }

  @Override
  protected Optional<Duration> command(String name, Values arguments, Duration uptime) {
    if (uptime.compareTo(busyUntil) < 0) {
      return REFUSED;
    }
    return switch (name) {
      case "input" -> twoPictures ? REFUSED : DONE;
      case "pip-input" -> twoPictures ? DONE : REFUSED;
      case "pip" -> {
        twoPictures = !arguments.is("state", "off");
        yield DONE;
      }
      case "vga-auto" -> {
        busyUntil = uptime.plus(ADJUSTING);
        yield Optional.of(ADJUSTING);
      }
      default -> DONE;
    };
  }

  @Override
  protected Optional<Values> read(String name, Values arguments, Duration uptime) {
    return Optional.empty();
  }
}
