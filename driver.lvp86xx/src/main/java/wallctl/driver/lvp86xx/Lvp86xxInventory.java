package wallctl.driver.lvp86xx;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wallctl.api.Failure;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.Inventory;
import wallctl.api.driver.Inventory.Step;

/** What a backup holds of one card. A name starts with the card, and then any preset. */
final class Lvp86xxInventory {
  static final List<String> WINDOWS = List.of("input-crop", "output-window");

  private static final List<Integer> PRESETS =
      IntStream.rangeClosed(0, Types.PRESET.max()).boxed().toList();
  private static final Pattern LAYERS = Pattern.compile("(layers\\.\\w+)\\.(\\d+)");

  private final Inventory inventory;
  private final String card;

  private Lvp86xxInventory(Inventory inventory, String card) {
    this.inventory = inventory;
    this.card = card;
  }

  static Inventory of(Values keys) {
    Inventory inventory =
        new Inventory()
            .unreadable(
                "The borders.",
                "The offsets and the dividers of the preview.",
                "The input cards and the matrix.");
    List<Lvp86xxInventory> cards =
        Card.fitted(keys).stream().map(card -> new Lvp86xxInventory(inventory, card)).toList();
    cards.forEach(Lvp86xxInventory::pages);
    cards.forEach(Lvp86xxInventory::format);
    cards.forEach(Lvp86xxInventory::settings);
    cards.forEach(card -> PRESETS.forEach(card::preset));
    cards.forEach(Lvp86xxInventory::display);
    return inventory;
  }

  /** The name of a value of a card's preset. */
  static String name(String card, int preset, String value) {
    return "card-" + card + ".preset-" + preset + "." + value;
  }

  private String name(String value) {
    return "card-" + card + "." + value;
  }

  private void pages() {
    page("status", name -> !name.startsWith("route.") && !name.startsWith("layers."));
    page("system", name -> !name.equals("sync-wait"));
    page("brightness", name -> !name.equals("brightness"));
    page("sync", name -> true);
    page("blend", name -> true);
    inventory.page(
        request("layers"),
        name -> {
          Matcher parts = LAYERS.matcher(name);
          return parts.matches()
              ? name(card, Integer.parseInt(parts.group(2)), parts.group(1))
              : "";
        });
    for (int preset : PRESETS) {
      inventory.page(request("route").with("preset", preset), name -> name(card, preset, name));
      // Crops and windows alternate: two equal replies in a row are doubted, and read again.
      for (int channel : Types.FOUR) {
        for (String window : WINDOWS) {
          inventory.page(
              request(window).with("channel", channel).with("preset", preset),
              name -> name(card, preset, name + "." + channel));
        }
      }
    }
  }

  private void page(String read, Predicate<String> kept) {
    inventory.page(request(read), name -> kept.test(name) ? name(name) : "");
  }

  /** Each of these two resets all but the other. */
  private void format() {
    List<String> both = List.of("resolution", "config-mode");
    inventory.step(
        Step.of(
                both.stream().map(this::name).toList(),
                (present, wanted) ->
                    both.stream()
                        .filter(command -> !present.is(name(command), wanted.text(name(command))))
                        .map(
                            command ->
                                Request.of(command, wanted.text(name(command))).with("card", card))
                        .toList())
            .disturbing(name -> name.startsWith(name(""))));
  }

  /** Brightness comes first, since a reset leaves it at full. */
  private void settings() {
    List<String> levels = channels(name("brightness."));
    inventory.step(
        Step.of(
            levels,
            (present, wanted) ->
                List.of(
                    Request.of(
                            "brightness",
                            Types.CHANNELS.stream()
                                .map(ch -> ch + "=" + wanted.get(name("brightness." + ch)))
                                .toList())
                        .with("card", card))));
    Stream.of("auto-check", "clock-fallback", "clock")
        .forEach(command -> step(request(command), List.of(name(command))));
    step(request("frame-sync"), channels(name("frame-sync.")));
    for (int n : Types.FOUR) {
      step(request("sync-phase").with("channel", n), List.of(name("sync-phase." + n)));
      step(
          request("blend").with("port", n),
          Stream.of("start", "ramp", "axis").map(part -> name("blend." + part + "." + n)).toList());
    }
  }

  private void preset(int preset) {
    presetStep(preset, request("route"), channels(name(card, preset, "route.")));
    presetStep(
        preset,
        request("layers"),
        List.of(name(card, preset, "layers.order"), name(card, preset, "layers.transition")));
    for (int channel : Types.FOUR) {
      for (String window : WINDOWS) {
        String rect = name(card, preset, window + "." + channel);
        presetStep(preset, request(window).with("channel", channel), List.of(rect));
        inventory.rule(
            rect,
            values ->
                Rules.requireFit(
                    "card " + card,
                    values.rect(rect),
                    () -> Optional.of(values.text(name("resolution")))),
            name("resolution"));
      }
    }
  }

  private void presetStep(int preset, Request command, List<String> names) {
    step(command.with("preset", preset), names);
    if (preset != 0) {
      names.forEach(
          name ->
              ruleOut(
                  name,
                  values -> values.is(name("config-mode"), "4"),
                  "Config mode 4 has only preset 0."));
    }
  }

  private void display() {
    String preview = name("preview.mode");
    String preset = name("preset-recall");
    step(request("preview"), List.of(preview));
    step(request("preset-recall"), List.of(preset));
    ruleOut(
        preview,
        values -> !values.is(preview, "0") && !values.is(name("config-mode"), "6"),
        "The preview needs config mode 6.");
    ruleOut(
        preset,
        values -> !values.is(preset, "0") && values.is(name("config-mode"), "4"),
        "Config mode 4 has only preset 0.");
  }

  private void ruleOut(String name, Predicate<Values> broken, String why) {
    inventory.rule(
        name,
        values -> {
          if (broken.test(values)) {
            throw Failure.invalid(why);
          }
        },
        name("config-mode"));
  }

  private void step(Request command, List<String> names) {
    inventory.step(Step.sending(command, names.toArray(String[]::new)));
  }

  private Request request(String name) {
    return Request.of(name).with("card", card);
  }

  private static List<String> channels(String prefix) {
    return Types.CHANNELS.stream().map(channel -> prefix + channel).toList();
  }
}
