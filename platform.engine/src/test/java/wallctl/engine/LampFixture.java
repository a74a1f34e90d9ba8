package wallctl.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.driver.Exchange;

/** One lamp on a scripted wire, with a time-out of a second and one retry. */
abstract class LampFixture {
  final ScriptedWire wire = new ScriptedWire();
  final List<String> news = new ArrayList<>();
  final Knowledge knowledge =
      new Knowledge(
          () -> Instant.EPOCH.plus(wire.elapsed()),
          (changed, forgotten) -> news.add((changed + " " + forgotten).strip()));
  Dialect dialect = Lamp.dialect(Exchange::transmit);
  Terms.Company company = Terms.Company.ALONE;

  private final Debts debts = new Debts();

  static Request request(String line) {
    List<String> words = List.of(line.split(" "));
    return Request.of(words.get(0), words.subList(1, words.size()));
  }

  static void assertEnds(Report report, Outcome outcome, String words) {
    assertThat(report.outcome()).as(report.message()).isEqualTo(outcome);
    assertThat(report.message()).contains(words);
  }

  static void assertOk(Report report, String values) {
    assertEnds(report, Outcome.OK, "");
    assertThat(report.values()).hasToString(values);
  }

  Call command(String line) {
    return Call.command(dialect, request(line));
  }

  Report send(String line) {
    return conversation().run(command(line));
  }

  Report read(String line) {
    return conversation().run(Call.read(dialect, request(line)));
  }

  Conversation conversation() {
    Terms terms =
        new Terms(dialect.defaults(), 9600, Duration.ofSeconds(1), 1, company, (key, value) -> {});
    return new Conversation(dialect, terms, wire, knowledge, debts);
  }
}
