package wallctl.driver.lvp86xx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wallctl.api.Failure;
import wallctl.api.Rect;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.Splicer;
import wallctl.api.driver.Survey;

/** Splices over the four outputs of each card in turn. The source has the cards' own format. */
final class Lvp86xxSplicer implements Splicer {
  private static final int OUTPUTS = Types.FOUR.size();
  private static final String STAGING_SINCE = "1.31";

  @Override
  public Plan plan(Survey unit, Rect wall, List<Rect> panels, OptionalInt preset) {
    List<String> fitted = Card.fitted(unit.keys());
    if (panels.size() > OUTPUTS * fitted.size()) {
      throw Failure.invalid(
          "The wall has %s parts, but the fitted cards (cards=%s) have only %s outputs."
              .formatted(panels.size(), String.join(",", fitted), OUTPUTS * fitted.size()));
    }
    Values first = unit.read(Request.of("status", fitted.get(0)));
    Draft draft =
        new Draft(
            unit, wall, first.text("resolution"), preset.orElse(first.number("preset-recall")));
    for (int start = 0; start < panels.size(); start += OUTPUTS) {
      String card = fitted.get(start / OUTPUTS);
      draft.add(
          card,
          start == 0 ? first : unit.read(Request.of("status", card)),
          panels.subList(start, Math.min(start + OUTPUTS, panels.size())));
    }
    return draft.finish();
  }

  /** A plan that grows card by card. */
  private static final class Draft {
    private final Survey unit;
    private final Rect wall;
    private final String format;
    private final Rect source;
    private final int preset;
    private final List<Output> outputs = new ArrayList<>();
    private final List<Request> windows = new ArrayList<>();
    private final List<Request> applies = new ArrayList<>();
    private final Map<String, Object> expected = new LinkedHashMap<>();
    private final StringJoiner warning = new StringJoiner(" ");

    Draft(Survey unit, Rect wall, String format, int preset) {
      this.unit = unit;
      this.wall = wall;
      this.format = format;
      this.source = Rect.parse(format);
      this.preset = preset;
    }

    void add(String card, Values status, List<Rect> panels) {
      requireMode(card, status, panels.size());
      checkRoutes(card, panels.size());
      boolean shown = status.number("preset-recall") == preset;
      boolean staged = shown && Surveys.reaches(unit, card, STAGING_SINCE);
      Request apply = Request.of("apply-windows").with("card", card);
      for (int channel : Types.FOUR) {
        if (channel <= panels.size()) {
          Output output = Output.of(card + "." + channel, panels.get(channel - 1), wall, source);
          requireFit(output);
          outputs.add(output);
          place("input-crop", card, channel, output.crop(), staged);
          place("output-window", card, channel, output.window(), staged);
        } else {
          apply = apply.with("ch" + channel, "off");
        }
      }
      if (staged) {
        applies.add(apply);
      } else if (shown) {
        warning.add(
            "Card %s cannot stage before firmware %s, so its outputs change one by one."
                .formatted(card, STAGING_SINCE));
      }
    }

    Plan finish() {
      List<Request> commands = Stream.concat(windows.stream(), applies.stream()).toList();
      return new Plan(
          source, preset, outputs, commands, List.of(), Values.of(expected), warning.toString());
    }

    private void requireMode(String card, Values status, int parts) {
      if (!status.is("config-mode", "1") && !(status.is("config-mode", "2") && parts <= 2)) {
        throw Failure.invalid(
            "Card %s is in config mode %s, and splicing needs config mode 1. The command `config-mode 1 card=%1$s` sets it, and resets the card: make a backup first."
                .formatted(card, status.get("config-mode")));
      } else if (!status.is("resolution", format)) {
        throw Failure.invalid(
            "Card %s has the resolution %s, but the first card has %s. They must be the same."
                .formatted(card, status.get("resolution"), format));
      }
    }

    private void checkRoutes(String card, int parts) {
      Values routes = unit.read(Request.of("route").with("preset", preset).with("card", card));
      Set<String> ports =
          Types.CHANNELS.stream()
              .limit(parts)
              .map(ch -> routes.text("route." + ch))
              .collect(Collectors.toSet());
      if (ports.size() > 1 || ports.iterator().next().endsWith("-off")) {
        warning.add(
            "The channels of card %s do not all show one input port: set that with route."
                .formatted(card));
      }
    }

    private void requireFit(Output output) {
      if (!source.contains(output.window())) {
        throw Failure.invalid(
            "The part %s is larger than an output, which is %s. Use more parts, or another resolution."
                .formatted(output.panel().size(), source.size()));
      } else if (!Rules.fits(output.window(), format) || !Rules.fits(output.crop(), format)) {
        throw Failure.invalid(
            "The part %s would show %s of the source, and both must be at least 128x128."
                .formatted(output.panel().size(), output.crop().size()));
      }
    }

    private void place(String command, String card, int channel, Rect rect, boolean staged) {
      Request request =
          Request.of(command, Integer.toString(channel), rect.toString())
              .with("preset", preset)
              .with("card", card);
      windows.add(staged ? request.with("sync", "staged") : request);
      expected.put(Lvp86xxInventory.name(card, preset, command + "." + channel), rect);
    }
  }
}
