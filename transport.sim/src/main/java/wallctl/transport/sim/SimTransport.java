package wallctl.transport.sim;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.DeviceListener;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.transport.Connection;
import wallctl.api.transport.Transport;
import wallctl.text.Words;

/**
 * Opens {@code sim:NAME}. With {@code ,paced} the bytes take as long as on a wire, and with {@code
 * ,listen=PORT} another controller can reach the same units on that loopback TCP port.
 */
@Component(immediate = true)
public final class SimTransport implements Transport, DeviceListener {
  private static final Pattern FORM =
      Pattern.compile("sim:(?<name>[^,]+)(?:(?<paced>,paced)|,listen=(?<listen>\\d{1,5})){0,2}");

  private final Drivers drivers;
  private final Map<String, Rack> racks = new ConcurrentHashMap<>();

  /** A transport for the simulators of these drivers. */
  @Activate
  public SimTransport(@Reference Drivers drivers) {
    this.drivers = drivers;
  }

  @Override
  public boolean handles(String port) {
    return Words.fold(port).startsWith("sim:");
  }

  @Override
  public String identify(String port) {
    return parse(port).group("name");
  }

  @Override
  public Connection open(String port, int baud) throws IOException {
    Matcher form = parse(port);
    Rack rack = racks.computeIfAbsent(form.group("name"), name -> new Rack(drivers));
    Duration byteTime =
        form.group("paced") == null ? Duration.ZERO : Duration.ofSeconds(10).dividedBy(baud);
    Closeable listener =
        form.group("listen") == null
            ? () -> {}
            : new Listener(
                Integer.parseInt(form.group("listen")), () -> new Cable(rack, byteTime, () -> {}));
    return new Cable(rack, byteTime, listener);
  }

  @Override
  public boolean isSimulated() {
    return true;
  }

  @Override
  public void driversChanged() {
    racks.values().forEach(Rack::dropOutdated);
  }

  private static Matcher parse(String port) {
    Matcher form = FORM.matcher(Words.fold(port));
    boolean valid = form.matches();
    int listen = valid && form.group("listen") != null ? Integer.parseInt(form.group("listen")) : 1;
    if (!valid || listen < 1 || listen > 65_535) {
      throw Failure.invalid(
          Words.quote(port) + " is not of the form sim:NAME[,paced][,listen=PORT].");
    }
    return form;
  }
}
