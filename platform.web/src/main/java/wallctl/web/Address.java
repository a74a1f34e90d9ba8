package wallctl.web;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import wallctl.text.Words;

/**
 * Where the server listens.
 *
 * @param ip the interface, or the wildcard for all of them
 * @param host the same, as it was typed
 * @param port the port, which is never 0
 */
record Address(InetAddress ip, String host, int port) {
  private static final int PROBE_MILLIS = 5_000;

  /**
   * Checks that {@code HOST:PORT} can be listened on, and has the system choose for port 0. Jetty
   * would only log a failure, and would choose a port by listening on every interface.
   *
   * @throws IOException with the cause and the remedy
   */
  static Address vacant(String typed) throws IOException {
    int colon = typed.lastIndexOf(':');
    String host = typed.substring(0, colon);
    int port = Integer.parseInt(typed.substring(colon + 1));
    String cannot = "Cannot serve HTTP on " + typed + ": ";
    try (ServerSocket trial = new ServerSocket()) {
      InetAddress ip = InetAddress.getAllByName(host)[0];
      trial.bind(new InetSocketAddress(ip, port));
      return new Address(ip, host, trial.getLocalPort());
    } catch (UnknownHostException e) {
      throw new IOException(
          cannot + "the host is unknown. Give --http a name or an address of this computer.", e);
    } catch (BindException e) {
      throw new IOException(cannot + e.getMessage() + ". " + remedy(e), e);
    }
  }

  private static String remedy(BindException e) {
    String cause = Words.fold(String.valueOf(e.getMessage()));
    if (cause.contains("in use")) {
      return "Stop the program that has the port, or give --http another.";
    }
    return cause.contains("denied")
        ? "Give --http a port above 1023."
        : "Give --http an address of this computer and a free port.";
  }

  /** What to open in a browser on this computer. */
  String url() {
    return "http://" + (ip.isAnyLocalAddress() ? "localhost" : host) + ":" + port + "/";
  }

  /** Whether a request to this address reaches the API. */
  boolean answers() {
    InetAddress self = ip.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : ip;
    try (Socket socket = new Socket(self, port)) {
      socket.setSoTimeout(PROBE_MILLIS);
      socket.getOutputStream().write("GET /health HTTP/1.0\r\n\r\n".getBytes(US_ASCII));
      return new String(socket.getInputStream().readNBytes(1024), US_ASCII).contains(" 200 OK");
    } catch (IOException notYet) {
      return false;
    }
  }
}
