package wallctl.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.harness.Pty;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** Routes and statuses. The unit {@code wire} is a pseudo-terminal, with bytes from the manual. */
class ApiIT {
  private static final String INPUT = "/api/devices/wire/commands/input";
  private static final String DVI = "{\"source\": \"dvi\"}";
  private static final String INPUT_DVI = "08 01 80 08 00 00 00 00 00 00 00 00 81";
  private static Site site;

  private final Pty unit = new Pty();

  @BeforeAll
  static void start(@TempDir Path home) throws IOException {
    Wallctl wallctl = Site.full(home);
    wallctl.device("left", "driver=lvp100 port=sim:left groups=walls poll=off");
    wallctl.device("cards", "driver=lvp86xx port=sim:cards groups=walls poll=off");
    wallctl.device("gone", "driver=lbm808 port=" + home.resolve("ttyGone"));
    wallctl.device("舞台 50%+a;b", "driver=lbm808 port=sim:odd");
    site = new Site(wallctl);
  }

  @BeforeEach
  void plugIn() {
    site.type("add wire lbm808 " + unit.path() + " timeout=30s retries=0");
  }

  @AfterEach
  void nothingElseReachedTheUnit() {
    try (unit) {
      site.type("remove wire");
      assertThat(unit.rest()).isEmpty();
    }
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  @Test
  void aCommandIsOkOnlyOnceTheUnitHasEchoedIt() {
    CompletableFuture<Site.Answer> answer = site.postLater(INPUT, DVI);
    assertThat(unit.take(13)).isEqualTo(INPUT_DVI);
    assertThat(answer).isNotDone();
    unit.write(INPUT_DVI);

    assertThat(answer.join().status()).isEqualTo(200);
    assertThat(answer.join().response().body())
        .isEqualTo("{\"outcome\":\"ok\",\"device\":\"wire\",\"simulated\":false}\n");
    JsonNode device = site.get("/api/devices/WIRE").json();
    assertThat(device.path("state").asText()).isEqualTo("online");
    assertThat(device.at("/values/input").asText()).isEqualTo("dvi");
  }

  @Test
  void aCommandWithNoEchoIsSent() {
    assertThat(site.post(INPUT, "{\"source\": \"dvi\", \"ack\": false}").verdict())
        .isEqualTo("200 sent");
    assertThat(unit.take(13)).isEqualTo("08 01 00 08 00 00 00 00 00 00 00 00 01");
  }

  @Test
  void aRefusalIs409() {
    CompletableFuture<Site.Answer> answer = site.postLater(INPUT, DVI);
    assertThat(unit.take(13)).isEqualTo(INPUT_DVI);
    unit.write("08 01 80 FF FF FF FF FF FF FF FF FF 76");

    assertThat(answer.join().verdict()).isEqualTo("409 refused");
    assertThat(answer.join().message()).contains("PIP");
  }

  @Test
  void silenceIs504AndAMissingPortIs503() {
    try (Pty silent = new Pty()) {
      site.type("add mute lbm808 " + silent.path() + " timeout=50ms");
      assertThat(site.post("/api/devices/mute/commands/input", DVI).verdict())
          .isEqualTo("504 timeout");
      site.type("remove mute");
    }
    assertThat(site.post("/api/devices/gone/commands/input", DVI).verdict())
        .isEqualTo("503 offline");
  }

  @Test
  void theNewestMoveOfAFaderReplacesThoseThatWait() {
    String path = "/api/devices/wire/commands/brightness";
    CompletableFuture<Site.Answer> first = site.postLater(INPUT, DVI);
    assertThat(unit.take(13)).isEqualTo(INPUT_DVI);
    List<CompletableFuture<Site.Answer>> moves =
        IntStream.range(0, 30)
            .mapToObj(level -> site.postLater(path, "{\"level\": " + level + "}"))
            .toList();
    Running.until("one move is left", () -> moves.stream().filter(Future::isDone).count() == 29);
    CompletableFuture<Site.Answer> last = site.postLater(path, "{\"level\": \"100%\"}");
    assertThat(moves).allMatch(answer -> answer.join().verdict().equals("200 superseded"));
    unit.write(INPUT_DVI);
    String full = unit.take(13);
    assertThat(full).isEqualTo("08 01 84 64 00 00 00 00 00 00 00 00 E9");
    unit.write(full);
    assertThat(List.of(first.join().verdict(), last.join().verdict())).containsOnly("200 ok");
  }

  @Test
  void waitingCommandsHoldNoThreads() throws IOException {
    CompletableFuture<Site.Answer> first = site.postLater(INPUT, DVI);
    assertThat(unit.take(13)).isEqualTo(INPUT_DVI);
    String body = "{\"ack\": false}";
    List<RawRequest> waiting = new ArrayList<>();
    while (waiting.size() < 40) {
      RawRequest request =
          new RawRequest(
              site, "POST /api/devices/wire/commands/vga-auto", "Content-Length: " + body.length());
      request.write(body);
      waiting.add(request);
    }
    // The server has eight threads.
    assertThat(site.post("/api/devices/left/commands/input", DVI).verdict()).isEqualTo("200 ok");
    assertThat(first).isNotDone();

    unit.write(INPUT_DVI);
    for (int i = 0; i < waiting.size(); i++) {
      assertThat(unit.take(13)).isEqualTo("08 01 03 00 00 00 00 00 00 00 00 00 0A");
    }
    for (RawRequest request : waiting) {
      try (request) {
        assertThat(request.status()).isEqualTo(200);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"source": "dvj"}                    | Did you mean dvi?
          {"sauce": "dvi"}                     | Unknown input parameter 'sauce'
          {}                                   | input needs source
          {"source": null}                     | must be a string
          {"source": ["dvi"]}                  | must be a string
          {"source": "dvi", "source": "vga"}   | given twice
          {"source=dvi": ""}                   | cannot be the name
          {"source": "dvi"} {"source": "vga"}  | one JSON object
          {"source": "dvi"                     | one JSON object
          ["dvi"]                              | one JSON object
          source=dvi                           | one JSON object
          """)
  void aBadBodyIs400AndSendsNothing(String body, String message) {
    Site.Answer answer = site.post(INPUT, body);
    assertThat(answer.verdict()).isEqualTo("400 invalid");
    assertThat(answer.message()).contains(message);
  }

  @Test
  void argumentsInTheAddressOfAPostAreNotIgnored() {
    assertThat(site.post(INPUT + "?ack=off", DVI).verdict()).isEqualTo("400 invalid");
  }

  @Test
  void aDestructiveCommandNeedsConfirm() {
    String path = "/api/devices/cards/commands/config-mode";
    assertThat(site.post(path, "{\"mode\": 6}").message()).contains("destructive");
    assertThat(site.post(path, "{\"mode\": 6, \"confirm\": true}").verdict()).isEqualTo("200 ok");
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /api/devices/lefy, Did you mean left?",
    "GET, /api/devices/lefy/reads/status, Did you mean left?",
    "GET, /api/devices/left/reads/statos, Did you mean status?",
    "GET, /api/drivers/lvp10, Did you mean lvp100?",
    "POST, /api/devices/wals/commands/input, Did you mean walls?",
    "POST, /api/devices/left/commands/inptu, Did you mean input?",
    "POST, /api/devices/walls/commands/inptu, Did you mean input?",
    "POST, /api/devices/wire/raw, no such route",
    "GET, /META-INF/MANIFEST.MF, nothing here"
  })
  void anUnknownNameIs404(String method, String path, String message) {
    Site.Answer answer =
        site.send(site.request(path).method(method, HttpRequest.BodyPublishers.noBody())).join();
    assertThat(answer.verdict()).isEqualTo("404 invalid");
    assertThat(answer.message()).contains(message);
  }

  @Test
  void aGetNeverSendsACommand() {
    Site.Answer answer = site.get(INPUT + "?source=dvi");
    assertThat(answer.status()).isEqualTo(405);
    assertThat(answer.header("Allow")).isEqualTo("POST");
  }

  @Test
  void resultsAreTheConsolesJson() {
    assertThat(site.get("/api/drivers").json()).isEqualTo(site.type("drivers"));
    assertThat(site.get("/api/drivers/lvp100").json()).isEqualTo(site.type("describe lvp100"));
    assertThat(site.get("/api/devices/left/reads").json()).isEqualTo(site.type("read left"));
    assertThat(site.get("/api/devices/cards/reads/output-window?channel=2").json())
        .isEqualTo(site.type("read cards output-window 2"));
    assertThat(site.post("/api/devices/walls/commands/input", DVI).json())
        .isEqualTo(site.type("send walls input dvi"));
    assertThat(site.get("/api/devices").json().findValuesAsText("name"))
        .isEqualTo(site.type("devices").findValuesAsText("name"));
  }

  @Test
  void aGroupHasTheStatusOfItsWorstMember() {
    site.type("edit gone groups=mixed");
    site.type("edit left groups=mixed,walls");
    Site.Answer answer = site.post("/api/devices/mixed/commands/input", DVI);
    assertThat(answer.verdict()).isEqualTo("503 offline");
    assertThat(answer.json().path("results").findValuesAsText("outcome"))
        .containsExactly("offline", "ok");
  }

  @Test
  void aNameMayHoldAnyCharacterThatADeviceMay() {
    Site.Answer answer =
        site.post("/api/devices/%E8%88%9E%E5%8F%B0%2050%25+a%3Bb/commands/input", DVI);
    assertThat(answer.verdict()).isEqualTo("200 ok");
    assertThat(answer.json().path("device").asText()).isEqualTo("舞台 50%+a;b");
  }

  @Test
  void aBodyBeyondTheLimitIsRefusedBeforeItArrives() throws IOException {
    try (RawRequest request = new RawRequest(site, "POST " + INPUT, "Content-Length: 65537")) {
      assertThat(request.status()).isEqualTo(413);
    }
    String atLimit = "{\"source\": \"dvi\"" + " ".repeat(65_536 - 17) + "}";
    assertThat(site.post("/api/devices/left/commands/input", atLimit).verdict())
        .isEqualTo("200 ok");
  }

  @Test
  void aBodyOfUnstatedLengthHasTheSameLimit() {
    byte[] body = (DVI + " ".repeat(65_536)).getBytes(UTF_8);
    HttpRequest.Builder chunked =
        site.request(INPUT)
            .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)));
    assertThat(site.send(chunked).join().verdict()).isEqualTo("413 invalid");
  }

  @Test
  void aBodyThatIsCutShortSendsNothing() throws IOException {
    try (RawRequest request = new RawRequest(site, "POST " + INPUT, "Content-Length: 100")) {
      request.write(DVI);
      request.stopWriting();
      assertThat(request.status()).isEqualTo(400);
    }
  }

  @Test
  void everyRouteNeedsTheToken() {
    List<String> paths = new ArrayList<>(List.of("/api/unknown"));
    site.get("/api/openapi.json").json().path("paths").fieldNames().forEachRemaining(paths::add);
    assertThat(paths.remove("/health")).isTrue();
    assertThat(paths).contains("/api/events", INPUT);
    for (String path : paths) {
      Site.Answer answer = site.send(site.anonymous(path.replaceAll("[{}]", ""))).join();
      assertThat(answer.status()).as(path).isEqualTo(401);
      assertThat(answer.header("WWW-Authenticate")).isEqualTo("Bearer");
    }
  }

  @Test
  void aWrongTokenSendsNothing() {
    for (String header :
        List.of(
            "Bearer",
            "Bearer " + site.token + "0",
            "Bearer " + site.token.substring(1),
            "Basic " + site.token,
            site.token)) {
      HttpRequest.Builder request =
          site.anonymous(INPUT)
              .header("Authorization", header)
              .POST(HttpRequest.BodyPublishers.ofString(DVI));
      assertThat(site.send(request).join().verdict()).isEqualTo("401 invalid");
    }
  }

  @Test
  void healthAndThePanelNeedNoTokenAndRevealNothing() {
    Site.Answer health = site.send(site.anonymous("/health")).join();
    assertThat(health.response().body()).isEqualTo("{\"outcome\":\"ok\"}\n");
    assertThat(health.header("Server")).isEmpty();

    Site.Answer page = site.send(site.anonymous("/")).join();
    assertThat(page.response().body()).contains("<title>wallctl").doesNotContain(site.token);
    assertThat(page.header("Content-Security-Policy"))
        .startsWith("default-src 'none'")
        .doesNotContain("unsafe");
  }
}
