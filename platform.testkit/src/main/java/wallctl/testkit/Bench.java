package wallctl.testkit;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import wallctl.api.Failure;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Simulator;
import wallctl.engine.Call;
import wallctl.engine.Conversation;
import wallctl.engine.Debts;
import wallctl.engine.Dialect;
import wallctl.engine.Knowledge;
import wallctl.engine.Report;
import wallctl.engine.Terms;
import wallctl.engine.Wire;

/** One device on a line that exists only in memory, with a clock that jumps instead of waiting. */
final class Bench implements Wire {
  private final Dialect dialect;
  private final Simulator unit;
  private final Knowledge knowledge =
      new Knowledge(() -> Instant.EPOCH.plusNanos(now()), (changed, forgotten) -> {});
  private final Debts debts = new Debts();
  private final NavigableMap<Long, byte[]> due = new TreeMap<>();
  private final List<byte[]> written = new ArrayList<>();
  private Values settings;
  private Terms.Company company = Terms.Company.ALONE;
  private long time;

  Bench(Dialect dialect, Values settings, Simulator unit) {
    this.dialect = dialect;
    this.settings = settings;
    this.unit = unit;
  }

  /** The defaults of a driver's keys, changed by some {@code key=value} words. */
  static Values settings(Dialect dialect, List<String> keys) {
    Values settings = dialect.defaults();
    for (String word : keys) {
      String[] parts = word.split("=", 2);
      Field key =
          dialect.keys().stream()
              .filter(field -> parts.length == 2 && field.name().equals(parts[0]))
              .findFirst()
              .orElseThrow(
                  () -> new IllegalArgumentException(word + " does not set a key of the driver"));
      settings = settings.with(key.name(), key.parse(parts[1]));
    }
    return settings;
  }

  /** A request from its words, such as {@code input dvi}. */
  static Request request(String line) {
    List<String> words = List.of(line.strip().split("\\s+"));
    return Request.of(words.get(0), words.subList(1, words.size()));
  }

  Result send(String command) {
    return run(talk -> talk.run(Call.command(dialect, request(command))));
  }

  Result read(String read) {
    return run(
        talk -> read.isBlank() ? talk.readEveryday() : talk.run(Call.read(dialect, request(read))));
  }

  Result run(Function<Conversation, Report> request) {
    written.clear();
    Terms terms =
        new Terms(
            settings,
            dialect.family().baud(),
            Terms.USUAL_TIMEOUT,
            Terms.USUAL_RETRIES,
            company,
            this::store);
    Report report;
    try {
      report = request.apply(new Conversation(dialect, terms, this, knowledge, debts));
    } catch (Failure e) {
      report = Report.of(e.outcome(), e.getMessage());
    }
    if (report.contact() == Report.Contact.SILENT) {
      knowledge.forgetFacts();
    }
    return report.result(dialect.family().id(), true);
  }

  /** Puts another device of the same family on the line. */
  void share() {
    boolean broadcast =
        dialect.family().broadcastAddress().equals(OptionalInt.of(settings.number("address")));
    company = broadcast ? Terms.Company.CROWDED : Terms.Company.SHARED;
  }

  Family family() {
    return dialect.family();
  }

  Values settings() {
    return settings;
  }

  Values known() {
    return knowledge.values();
  }

  /** The frames of the last request. */
  List<byte[]> written() {
    return List.copyOf(written);
  }

  private void store(String key, String value) {
    settings = settings.with(key, settings(dialect, List.of(key + "=" + value)).get(key));
  }

  @Override
  public long now() {
    return time;
  }

  @Override
  public void write(byte[] frame) {
    written.add(frame);
    time++;
    unit.receive(frame.clone(), Duration.ofNanos(time))
        .ifPresent(reply -> due.put(time + reply.delay().toNanos(), reply.bytes()));
  }

  @Override
  public byte[] read(long deadline) {
    Map.Entry<Long, byte[]> next = due.headMap(Math.max(time, deadline), true).pollFirstEntry();
    time = Math.max(time, next == null ? deadline : next.getKey());
    return next == null ? new byte[0] : next.getValue();
  }

  @Override
  public void pause(Duration pause) {
    time += pause.toNanos();
  }
}
