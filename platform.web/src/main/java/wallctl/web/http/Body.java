package wallctl.web.http;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import wallctl.api.Failure;

/** Collects a request's body as it arrives, up to a limit. */
final class Body implements ReadListener {
  private static final int LIMIT = 64 * 1024;

  /** A command that trickles in must not reach a wall long after it was meant to. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final long start = System.nanoTime();
  private final ServletInputStream in;
  private final ByteArrayOutputStream received = new ByteArrayOutputStream();
  private final CompletableFuture<byte[]> whole = new CompletableFuture<>();

  private Body(ServletInputStream in) {
    this.in = in;
  }

  static CompletableFuture<byte[]> of(HttpServletRequest request) throws IOException {
    if (request.getContentLengthLong() > LIMIT) {
      throw tooLarge();
    }
    Body body = new Body(request.getInputStream());
    body.in.setReadListener(body);
    return body.whole;
  }

  @Override
  public void onDataAvailable() throws IOException {
    byte[] chunk = new byte[512];
    while (!whole.isDone() && in.isReady()) {
      int count = in.read(chunk);
      if (count < 0) {
        return;
      }
      received.write(chunk, 0, count);
      if (received.size() > LIMIT) {
        whole.completeExceptionally(tooLarge());
      }
    }
  }

  @Override
  public void onAllDataRead() {
    if (System.nanoTime() - start > PATIENCE.toNanos()) {
      whole.completeExceptionally(
          new Rejection(
              408,
              "The body took more than "
                  + PATIENCE.toSeconds()
                  + " s to arrive, so nothing was sent."));
    } else {
      whole.complete(received.toByteArray());
    }
  }

  @Override
  public void onError(Throwable cause) {
    whole.completeExceptionally(
        Failure.invalid("The body did not arrive whole, so nothing was sent."));
  }

  private static Rejection tooLarge() {
    return new Rejection(413, "A body has at most " + LIMIT / 1024 + " KiB.");
  }
}
