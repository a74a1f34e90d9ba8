package wallctl.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.time.Duration;
import java.util.function.Predicate;

/** A request on a socket of its own, for streams and for what a well-behaved client cannot send. */
final class RawRequest implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Socket socket;
  private final BufferedReader in;

  /** Sends the head, with the token. HTTP/1.0 keeps the response free of chunks. */
  RawRequest(Site site, String methodAndPath, String... headers) throws IOException {
    socket = new Socket(site.address.getHost(), site.address.getPort());
    socket.setSoTimeout((int) PATIENCE.toMillis());
    in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    write(methodAndPath + " HTTP/1.0\r\nAuthorization: Bearer " + site.token + "\r\n");
    for (String header : headers) {
      write(header + "\r\n");
    }
    write("\r\n");
  }

  void write(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(UTF_8));
  }

  void stopWriting() throws IOException {
    socket.shutdownOutput();
  }

  int status() throws IOException {
    return Integer.parseInt(in.readLine().split(" ")[1]);
  }

  /** Skips to the next server-sent event of a kind, and gives its JSON. */
  JsonNode event(String kind) throws IOException {
    return event(kind, any -> true);
  }

  JsonNode event(String kind, Predicate<JsonNode> wanted) throws IOException {
    for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE.toNanos(); ) {
      if (in.readLine().equals("event: " + kind)) {
        JsonNode event = Site.parse(in.readLine().substring("data: ".length()));
        if (wanted.test(event)) {
          return event;
        }
      }
    }
    throw new AssertionError("Waited in vain for the event " + kind);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
