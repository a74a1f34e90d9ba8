package wallctl.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import wallctl.api.Outcome;
import wallctl.api.Values;

class JsonTest {
  @Test
  void membersKeepTheirOrderAndTheirTypes() {
    Json json =
        Json.of("z", 7)
            .put("on", true)
            .put("values", Values.of("input", "dvi").with("level", -3))
            .put("list", List.of(Json.of("a", List.of()), new Json(), "8"))
            .put("outcome", Outcome.OK);

    assertThat(json)
        .hasToString(
            """
            {"z":7,"on":true,"values":{"input":"dvi","level":-3},\
            "list":[{"a":[]},{},"8"],"outcome":"ok"}""");
  }

  @Test
  void textStaysTextOnOneLine() {
    assertThat(Json.of("a\"b", "C:\\舞台\n\u001B\"}"))
        .hasToString("{\"a\\\"b\":\"C:\\\\舞台\\n\\u001B\\\"}\"}");
  }
}
