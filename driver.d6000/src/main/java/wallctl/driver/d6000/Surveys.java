package wallctl.driver.d6000;

import static wallctl.driver.d6000.Table.CARDS;
import static wallctl.driver.d6000.Table.CHANNELS;
import static wallctl.driver.d6000.Table.OUTPUT_BANK;
import static wallctl.driver.d6000.Table.WINDOWS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.Survey;

/** What a scan and a saved scene ask of a unit. */
final class Surveys {
  private Surveys() {}

  /** Page 00 comes first, since all firmware has it. */
  static Values probe(Survey unit) {
    Status status = new Status(unit.read(Request.of("legacy-status")));
    String cards =
        Stream.concat(Inputs.CARDS.stream(), CARDS.stream())
            .filter(status::isFitted)
            .collect(Collectors.joining(","));
    String firmware =
        unit.tryRead(Request.of("status")).map(page -> page.text("generation")).orElse("unknown");
    return Values.of("cards", cards).with("firmware", firmware);
  }

  /** Both presets, the source of each input card, and the brightness of each output. */
  static List<Request> scene(Survey unit, Values everyday) {
    Status status = new Status(everyday);
    List<Request> commands = new ArrayList<>();
    for (String bank : List.of(WINDOWS, OUTPUT_BANK)) {
      commands.add(
          Request.of("preset-recall", everyday.text(Presets.current(bank))).with("bank", bank));
    }
    Inputs.CARDS.stream()
        .filter(status::isFitted)
        .forEach(card -> commands.add(Request.of("input", everyday.text("input." + card))));
    commands.addAll(brightness(unit.read(Request.of("levels")), status.outputs()));
    return commands;
  }

  /** One level for all would undo the balance between outputs, so then each gets its own. */
  private static List<Request> brightness(Values levels, List<String> cards) {
    List<Request> each = new ArrayList<>();
    Set<String> distinct = new HashSet<>();
    for (String card : cards) {
      List<String> own =
          CHANNELS.stream()
              .map(channel -> levels.text("brightness." + card + "." + channel))
              .toList();
      distinct.addAll(own);
      if (Set.copyOf(own).size() == 1) {
        each.add(Request.of("brightness", own.get(0)).with("card", card));
      } else {
        CHANNELS.forEach(
            n ->
                each.add(
                    Request.of("brightness", own.get(n - 1))
                        .with("card", card)
                        .with("channel", n)));
      }
    }
    return distinct.size() == 1
        ? List.of(Request.of("brightness", distinct.iterator().next()))
        : each;
  }
}
