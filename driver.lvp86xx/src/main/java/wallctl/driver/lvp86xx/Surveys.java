package wallctl.driver.lvp86xx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.Survey;

/** What a scan and a saved scene ask of the cards. */
final class Surveys {
  private static final String BRIGHTNESS_SINCE = "1.39";

  private Surveys() {}

  /** Only its answer shows that a card is fitted, so each of the four is asked. */
  static Values probe(Survey unit) {
    Map<String, String> firmware = new LinkedHashMap<>();
    for (String card : Card.FIELD.type().choices()) {
      if (unit.tryRead(Request.of("status", card).with("cards", card)).isPresent()) {
        firmware.put(
            card,
            unit.tryRead(Request.of("system", card).with("cards", card))
                .map(system -> system.text("firmware"))
                .orElse("unknown"));
      }
    }
    if (firmware.isEmpty()) {
      throw new Failure(Outcome.TIMEOUT, "No card answered.");
    }
    boolean alike = Set.copyOf(firmware.values()).size() == 1;
    return Values.of("cards", String.join(",", firmware.keySet()))
        .with(
            "firmware",
            firmware.values().stream()
                .limit(alike ? 1 : firmware.size())
                .collect(Collectors.joining(",")));
  }

  /** Each card's preset, then its routes, which are its inputs, and its brightness. */
  static List<Request> scene(Survey unit) {
    List<Request> presets = new ArrayList<>();
    List<Request> rest = new ArrayList<>();
    for (String card : Card.fitted(unit.keys())) {
      Values status = unit.read(Request.of("status", card));
      String preset = status.text("preset-recall");
      presets.add(Request.of("preset-recall", preset).with("card", card));
      rest.add(perChannel("route", status).with("preset", preset).with("card", card));
      if (reaches(unit, card, BRIGHTNESS_SINCE)) {
        Values levels = unit.read(Request.of("brightness", card));
        Request brightness =
            levels.has("brightness")
                ? Request.of("brightness", levels.text("brightness"))
                : perChannel("brightness", levels);
        rest.add(brightness.with("card", card));
      }
    }
    return Stream.concat(presets.stream(), rest.stream()).toList();
  }

  /** Whether a card's firmware is known to be a version or a later one. */
  static boolean reaches(Survey unit, String card, String version) {
    return unit.tryRead(Request.of("system", card))
        .filter(system -> Version.parse(system.text("firmware")).reaches(version))
        .isPresent();
  }

  private static Request perChannel(String command, Values values) {
    return Request.of(
        command,
        Types.CHANNELS.stream().map(ch -> ch + "=" + values.get(command + "." + ch)).toList());
  }
}
