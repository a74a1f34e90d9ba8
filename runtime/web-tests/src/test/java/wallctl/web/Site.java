package wallctl.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** A wallctl that serves HTTP on a loopback port, with its console. */
final class Site implements AutoCloseable {
  static final ObjectMapper JSON = new ObjectMapper();
  private static final Path FULL = Path.of("../target/wallctl").toAbsolutePath().normalize();

  final Wallctl wallctl;
  final Running console;
  final URI address;
  final String token;
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** A response. */
  record Answer(int status, HttpResponse<String> response) {
    JsonNode json() {
      return parse(response.body());
    }

    /** The status and the outcome, such as {@code 200 ok}. */
    String verdict() {
      return status + " " + json().path("outcome").asText();
    }

    String message() {
      return json().path("message").asText();
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }
  }

  Site(Wallctl wallctl) throws IOException {
    this(wallctl, 0);
  }

  Site(Wallctl wallctl, int port) throws IOException {
    this.wallctl = wallctl;
    console = wallctl.start("--json", "--keep-going", "--http", Integer.toString(port));
    address = URI.create(console.errorLine().replaceFirst("^The panel is at (\\S+).*", "$1"));
    token = Files.readString(wallctl.home().resolve("token")).strip();
  }

  /** The whole distribution. */
  static Wallctl full(Path home) {
    return new Wallctl(FULL, home);
  }

  /** A copy of the distribution without some jars, such as {@code drivers/driver.lbm808.jar}. */
  static Wallctl without(Path folder, String... jars) throws IOException {
    Path copy = folder.resolve("wallctl");
    try (Stream<Path> files = Files.walk(FULL)) {
      for (Path file : files.filter(file -> !file.startsWith(FULL.resolve("sdk"))).toList()) {
        Files.copy(file, copy.resolve(FULL.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    for (String jar : jars) {
      Files.delete(copy.resolve(jar));
    }
    return new Wallctl(copy, folder.resolve("home"));
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new AssertionError("Not JSON: " + json, e);
    }
  }

  /** Drops one of the shipped drivers into the home. */
  void dropIn(String driver) throws IOException {
    String jar = "drivers/driver." + driver + ".jar";
    wallctl.save(jar, Files.readAllBytes(FULL.resolve(jar)));
  }

  /** Runs a console command that must succeed. */
  JsonNode type(String command) {
    JsonNode answer = console.ask(command);
    assertThat(answer.path("outcome").asText()).as("%s gave %s", command, answer).isEqualTo("ok");
    return answer;
  }

  Answer get(String path) {
    return send(request(path)).join();
  }

  Answer post(String path, String body) {
    return postLater(path, body).join();
  }

  CompletableFuture<Answer> postLater(String path, String body) {
    return send(request(path).POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  /** A request with the token. */
  HttpRequest.Builder request(String path) {
    return anonymous(path).header("Authorization", "Bearer " + token);
  }

  HttpRequest.Builder anonymous(String path) {
    return HttpRequest.newBuilder(address.resolve(path)).timeout(Duration.ofSeconds(90));
  }

  CompletableFuture<Answer> send(HttpRequest.Builder request) {
    return client
        .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
        .thenApply(response -> new Answer(response.statusCode(), response));
  }

  @Override
  public void close() {
    console.close();
  }
}
