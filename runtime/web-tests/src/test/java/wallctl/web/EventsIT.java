package wallctl.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** What follows the site as it changes: the event stream and the OpenAPI document. */
class EventsIT {
  private static final String EVENTS = "GET /api/events";
  private static Site site;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    Wallctl wallctl = Site.without(folder, "drivers/driver.lbm808.jar");
    for (String driver : List.of("lvp606a", "lvp100", "lvp86xx", "d6000")) {
      wallctl.device("my " + driver, "driver=" + driver + " port=sim:" + driver);
    }
    site = new Site(wallctl);
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  @Test
  void aStreamStartsWithWhatIsThereAndThenTellsOfChanges() throws IOException {
    try (RawRequest stream = open("")) {
      assertThat(stream.event("drivers").findValuesAsText("id")).contains("lvp100");
      assertThat(stream.event("devices").findValuesAsText("name")).contains("my lvp100");

      site.type("add extra lvp100 sim:extra poll=off");
      assertThat(stream.event("state", about("extra")).path("state").asText()).isEqualTo("unknown");
      site.type("send extra brightness 12");
      assertThat(
              stream
                  .event(
                      "values",
                      about("extra").and(event -> event.at("/values/brightness").asInt() == 12))
                  .has("forgotten"))
          .isTrue();
      site.type("remove extra");
      assertThat(stream.event("removed").path("device").asText()).isEqualTo("extra");
      assertThat(stream.event("heartbeat").has("time")).isTrue();
    }
  }

  @Test
  void trafficComesDecodedAndWithoutPolls() throws IOException {
    try (RawRequest stream = open("?traffic=on")) {
      stream.event("devices");
      site.type("send 'my lvp606a' input dvi");
      JsonNode frame = stream.event("traffic");
      assertThat(frame.path("frame").asText()).isEqualTo("06 00 80 02 00 00 00 00 00 00 00 00 84");
      assertThat(frame.path("meaning").asText()).contains("input", "dvi");
    }
  }

  @Test
  void streamsBeyondTheLimitAreRefusedUntilOneCloses() throws IOException {
    List<RawRequest> streams = new ArrayList<>();
    try {
      while (streams.size() < 32) {
        streams.add(open(""));
      }
      try (RawRequest oneTooMany = new RawRequest(site, EVENTS)) {
        assertThat(oneTooMany.status()).isEqualTo(429);
      }
      assertThat(site.get("/api/devices").verdict()).isEqualTo("200 ok");
      streams.get(0).close();
      streams.add(open(""));
    } finally {
      for (RawRequest stream : streams) {
        stream.close();
      }
    }
  }

  @Test
  void theOpenApiDocumentIsValidAndStatesTheDeclarations() {
    OpenAPI api = openApi();
    assertThat(api.getPaths())
        .containsKeys(
            "/health",
            "/api/devices/{name}/commands/{command}",
            "/api/devices/my%20d6000/commands/geometry");
    Schema<?> recall = api.getComponents().getSchemas().get("lvp606a.preset-recall");
    Schema<?> preset = recall.getProperties().get("preset");
    assertThat(List.of(preset.getMinimum().intValue(), preset.getMaximum().intValue()))
        .containsExactly(1, 7);
    Schema<?> reset = api.getComponents().getSchemas().get("d6000.factory-reset");
    assertThat(reset.getRequired()).containsExactly("confirm");
    assertThat(
            api.getPaths()
                .get("/api/devices/my%20lvp86xx/reads/output-window")
                .getGet()
                .getParameters())
        .extracting(parameter -> parameter.getName() + " " + parameter.getRequired())
        .containsExactly("channel true", "preset false", "card false");
  }

  @Test
  void aDriverThatIsDroppedInIsAnnouncedAndDescribed() throws IOException {
    assertThat(openApi().getComponents().getSchemas().keySet()).doesNotContain("lbm808.input");
    try (RawRequest stream = open("")) {
      stream.event("devices");
      site.dropIn("lbm808");
      stream.event("drivers", event -> event.findValuesAsText("id").contains("lbm808"));
    }
    assertThat(openApi().getComponents().getSchemas().keySet()).contains("lbm808.input");
    assertThat(site.get("/api/drivers/lbm808").json().path("title").asText())
        .isEqualTo("VDWALL LBM808");
  }

  private static OpenAPI openApi() {
    ParseOptions options = new ParseOptions();
    options.setValidateInternalRefs(true);
    SwaggerParseResult parsed =
        new OpenAPIV3Parser()
            .readContents(site.get("/api/openapi.json").response().body(), null, options);
    assertThat(parsed.getMessages()).isEmpty();
    return parsed.getOpenAPI();
  }

  /** The server learns that an earlier stream has closed only when it next writes to it. */
  private static RawRequest open(String query) {
    AtomicReference<RawRequest> opened = new AtomicReference<>();
    Running.until(
        "a stream is admitted",
        () -> {
          try {
            opened.set(new RawRequest(site, EVENTS + query));
            boolean admitted = opened.get().status() == 200;
            if (!admitted) {
              opened.get().close();
            }
            return admitted;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    return opened.get();
  }

  private static Predicate<JsonNode> about(String device) {
    return event -> event.path("device").asText().equals(device);
  }
}
