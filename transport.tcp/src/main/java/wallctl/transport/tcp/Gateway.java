package wallctl.transport.tcp;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketOption;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a gateway listens.
 *
 * @param port as typed
 * @param address not resolved, since its name may point elsewhere by the next call
 */
record Gateway(String port, InetSocketAddress address) {
  /** Short enough to fit into one write, which may have to connect again. */
  private static final int CONNECT_MILLIS = 1_500;

  /** These find a dead link that is idle within 11 s, where the system has them. */
  private static final Map<String, Integer> KEEP_ALIVE =
      Map.of("TCP_KEEPIDLE", 5, "TCP_KEEPINTERVAL", 2, "TCP_KEEPCOUNT", 3);

  Socket connect() throws IOException {
    Socket socket = new Socket();
    try {
      socket.setTcpNoDelay(true);
      socket.setKeepAlive(true);
      for (SocketOption<?> option : socket.supportedOptions()) {
        set(socket, option, KEEP_ALIVE.get(option.name()));
      }
      socket.connect(
          new InetSocketAddress(address.getHostString(), address.getPort()), CONNECT_MILLIS);
      return socket;
    } catch (IOException e) {
      socket.close();
      throw new IOException("Cannot connect to " + port + ": " + remedy(e), e);
    }
  }

  private static <T> void set(Socket socket, SocketOption<T> option, @Nullable Integer value)
      throws IOException {
    if (value != null) {
      socket.setOption(option, option.type().cast(value));
    }
  }

  private static String remedy(IOException e) {
    if (e instanceof UnknownHostException) {
      return "the host name is unknown. Check its spelling.";
    } else if (e instanceof SocketTimeoutException) {
      return "there is no answer. Check the gateway's power, network and address.";
    }
    return e.getMessage() + ". Check the gateway's port number, and that it is a raw TCP server.";
  }
}
