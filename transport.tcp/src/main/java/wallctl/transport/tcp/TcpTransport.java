package wallctl.transport.tcp;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import wallctl.api.Failure;
import wallctl.api.transport.Connection;
import wallctl.api.transport.Transport;
import wallctl.text.Words;

/** Opens {@code tcp://HOST:PORT}. The baud rate is set on the gateway, not from here. */
@Component
public final class TcpTransport implements Transport {
  private static final Pattern FORM =
      Pattern.compile("tcp://([\\w.-]+|\\[[\\w:.%]+]):(\\d{1,5})/?");
  private static final Duration SILENCE = Duration.ofSeconds(8);
  private static final int FIRST_DELAY_MILLIS = 100;
  private static final int LONGEST_DELAY_MILLIS = 800;

  @Override
  public boolean handles(String port) {
    return Words.fold(port).startsWith("tcp:");
  }

  @Override
  public String identify(String port) {
    return address(port).toString();
  }

  @Override
  public Connection open(String port, int baud) throws IOException {
    return new TcpConnection(new Gateway(port, address(port)), SILENCE);
  }

  /** Doubles, with jitter, so that many lines do not all call at once when a switch comes back. */
  @Override
  public Duration retryDelay(int failures) {
    int ceiling = Math.min(LONGEST_DELAY_MILLIS, FIRST_DELAY_MILLIS << Math.min(failures - 1, 10));
    return Duration.ofMillis(ThreadLocalRandom.current().nextInt(ceiling / 2, ceiling + 1));
  }

  private static InetSocketAddress address(String port) {
    Matcher form = FORM.matcher(Words.fold(port));
    int number = form.matches() ? Integer.parseInt(form.group(2)) : 0;
    if (number < 1 || number > 65_535) {
      throw Failure.invalid(
          Words.quote(port) + " is not of the form tcp://HOST:PORT, with a port from 1 to 65535.");
    }
    return InetSocketAddress.createUnresolved(form.group(1), number);
  }
}
