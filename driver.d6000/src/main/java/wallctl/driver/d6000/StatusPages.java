package wallctl.driver.d6000;

import static wallctl.api.driver.Operation.Flag.INTERNAL;
import static wallctl.driver.d6000.Table.CHANNEL;
import static wallctl.driver.d6000.Table.LIVE_PRESET;
import static wallctl.driver.d6000.Table.OUTPUT;
import static wallctl.driver.d6000.Table.OUTPUTS;
import static wallctl.driver.d6000.Table.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;

/** The two status pages, and how to tell which of them a unit has. */
final class StatusPages {
  private static final Type YES_NO = Type.choice("no", "yes");
  private static final Type PIP = Type.choice("off", "on=2");
  private static final String LIVE = "which signal the shared socket carries";

  /** Bytes 10 to 22, as far as both pages agree. */
  private static final List<Field> COMMON =
      List.of(
          Field.of("idle", YES_NO).at(12).bit(0),
          Field.of("input.a", Inputs.sourcesOf("a")).at(14).bits(3, 0),
          Field.of("input.b", Inputs.sourcesOf("b")).at(14).bits(7, 4),
          Field.of("input.c", Inputs.sourcesOf("c")).at(13).bits(3, 0),
          Field.of("input.d", Inputs.sourcesOf("d")).at(13).bits(7, 4),
          Field.of("preset-recall", LIVE_PRESET)
              .at(17)
              .bits(7, 4)
              .about("the current preset of the window card"),
          Field.of("preset-recall.outputs", LIVE_PRESET)
              .at(17)
              .bits(3, 0)
              .about("the current preset of the output cards"),
          Field.of("signal.a", YES_NO).at(12).bit(3),
          Field.of("signal.b", YES_NO).at(12).bit(4),
          Field.of("signal.c", YES_NO).at(12).bit(5),
          Field.of("signal.d", YES_NO).at(12).bit(6),
          Field.of("socket.a", Type.choice("vga1", "hdmi1")).at(16).bit(3).about(LIVE),
          Field.of("socket.b", Type.choice("vga2", "hdmi4")).at(16).bit(7).about(LIVE),
          Field.of("pip", PIP).at(16).bits(2, 0),
          Field.of("pip.b", PIP).at(16).bits(6, 4),
          Field.of("pip-input.a", Inputs.sourcesOf("a")).at(15).bits(3, 0),
          Field.of("pip-input.b", Inputs.sourcesOf("b")).at(15).bits(7, 4),
          Field.of("pip-signal.a", YES_NO).at(12).bit(1),
          Field.of("pip-signal.b", YES_NO).at(12).bit(2),
          Field.of("route.win1", Windows.C_OR_D).at(19).bits(1, 0),
          Field.of("route.win2", Windows.C_OR_D).at(19).bits(3, 2),
          Field.of("route.win3", Windows.A_OR_B).at(19).bits(5, 4),
          Field.of("route.win4", Windows.A_OR_B).at(19).bits(7, 6),
          Field.of("windows.win1", Type.onOff()).at(22).bit(0),
          Field.of("windows.win2", Type.onOff()).at(22).bit(1),
          Field.of("windows.win3", Type.onOff()).at(22).bit(2),
          Field.of("windows.win4", Type.onOff()).at(22).bit(3),
          Field.of("transition", Windows.TRANSITION).at(22).bits(7, 4),
          Field.of("layers", Type.number(0, 23))
              .at(18)
              .bits(4, 0)
              .about("a code for the order of the windows"),
          Field.of("select.window", CHANNEL).at(18).bits(6, 5).about("the selected window"),
          Field.of("select.card", OUTPUT).at(21).about("the selected output's card"),
          Field.of("select.channel", CHANNEL).at(20).bits(1, 0).about("the selected output"),
          Field.of("fitted.a", YES_NO).at(11).bit(0),
          Field.of("fitted.b", YES_NO).at(11).bit(1),
          Field.of("fitted.c", YES_NO).at(11).bit(2),
          Field.of("fitted.d", YES_NO).at(11).bit(3),
          Field.of("fitted.windows", YES_NO).at(11).bit(4),
          Field.of("fitted.out-a", YES_NO).at(11).bit(5),
          Field.of("fitted.out-b", YES_NO).at(11).bit(6),
          Field.of("fitted.out-c", YES_NO).at(11).bit(7),
          Field.of("fitted.out-d", YES_NO).at(10).bit(0));

  private static final Field GENERATION =
      Field.of("generation", Type.choice("old", "new")).about("of the firmware; old lacks page 19");

  private static final Operation LEGACY_STATUS =
      page(0x00, 28, "legacy-status", "The status as old firmware gives it")
          .returns(COMMON)
          .returns(
              Field.of("supports.eight-walls", YES_NO).at(9).bit(2),
              Field.of("supports.50hz", YES_NO).at(9).bit(1),
              Field.of("custom-rate", Resolutions.RATE).at(9).bit(0).internal(),
              Field.of("legacy-resolution", Format.modes("custom=18")).at(20).bits(7, 2),
              Field.of("custom-size", Type.size()).at(23).internal(),
              Field.of("legacy-custom-resolution", Format.TYPE))
          .derives(page -> liveSockets(page).with(customFormat(page)));

  static final Operation STATUS =
      newPage("status", "The sources, the presets, the windows, the cards and their resolutions")
          .returns(COMMON)
          .returns(
              Field.of("rate", Resolutions.RATE).at(9).internal(),
              Field.of("fade", Type.choice("in", "out")).at(18).bit(7).about("not on old firmware"),
              Field.of("resolution", Format.TYPE).about("if all fitted output cards have the same"))
          .returns(Resolutions.blocks(23))
          .returns(
              OUTPUTS.stream()
                  .map(
                      card ->
                          Field.of("resolution." + card, Format.TYPE)
                              .about("if the card is fitted"))
                  .toList())
          .returns(
              GENERATION,
              Field.of("supports.eight-walls", YES_NO).about("only on old firmware"),
              Field.of("supports.50hz", YES_NO).about("only on old firmware"))
          .note("On firmware that lacks it, page 00 is read in its place.")
          .derives(StatusPages::fromNewPage)
          .runs(StatusPages::status);

  static final List<Operation> OPERATIONS =
      List.of(
          STATUS,
          LEGACY_STATUS,
          newPage("firmware", "Whether the unit has page 19")
              .returns(GENERATION)
              .flag(INTERNAL)
              .runs(StatusPages::firmware));

  private StatusPages() {}

  private static Operation newPage(String name, String summary) {
    return page(0x19, 49, name, summary);
  }

  private static Values status(Exchange unit, Values arguments) {
    try {
      return unit.recall("firmware", Values.none()).is("generation", "old")
          ? fromOldPage(unit.read("legacy-status", Values.none()))
          : unit.transmit(arguments);
    } catch (Undecided e) {
      throw e.failure;
    }
  }

  /** Page 19 gets a second chance after page 00, as the unit may have woken up in between. */
  private static Values firmware(Exchange unit, Values arguments) {
    if (unit.wasSilent()) {
      // All firmware has page 00, so its time-out alone shows that the unit is still off.
      Optional<Failure> off =
          failureOf(() -> unit.read("legacy-status", Values.none()))
              .filter(failure -> failure.outcome() == Outcome.TIMEOUT);
      if (off.isPresent()) {
        throw new Undecided(off.get());
      }
    }
    Optional<Failure> first = failureOf(() -> unit.transmit(arguments));
    if (first.isEmpty()) {
      return Values.of("generation", "new");
    } else if (failureOf(() -> unit.read("legacy-status", Values.none())).isPresent()) {
      throw new Undecided(first.get());
    }
    return Values.of(
        "generation", failureOf(() -> unit.transmit(arguments)).isEmpty() ? "new" : "old");
  }

  private static Optional<Failure> failureOf(Runnable read) {
    try {
      read.run();
      return Optional.empty();
    } catch (Failure e) {
      if (e.outcome() != Outcome.REFUSED && e.outcome() != Outcome.TIMEOUT) {
        throw e;
      }
      return Optional.of(e);
    }
  }

  private static Values fromNewPage(Values page) {
    Function<String, Object> format =
        card ->
            Format.shown(page.get(card + ".mode"), page.get(card + ".custom"), page.get("rate"));
    return liveSockets(page).with(resolutions(page, format)).with("generation", "new");
  }

  /** Firmware with no 50 Hz output has no reason to set the bit for the rate. */
  private static Values customFormat(Values page) {
    Object rate = page.is("supports.50hz", "no") ? "60" : page.get("custom-rate");
    return Values.of("custom-rate", rate)
        .with("legacy-custom-resolution", page.get("custom-size") + "@" + rate);
  }

  private static Values fromOldPage(Values page) {
    Object format =
        Format.shown(
            page.get("legacy-resolution"), page.get("custom-size"), page.get("custom-rate"));
    return page.only(name -> !name.startsWith("legacy-") && !name.startsWith("custom-"))
        .with(resolutions(page, card -> format))
        .with("generation", "old");
  }

  private static Values resolutions(Values page, Function<String, Object> format) {
    Map<String, Object> formats = new LinkedHashMap<>();
    new Status(page)
        .outputs()
        .forEach(card -> formats.put("resolution." + card, format.apply(card)));
    Set<Object> distinct = Set.copyOf(formats.values());
    Values shared =
        distinct.size() == 1 ? Values.of("resolution", distinct.iterator().next()) : Values.none();
    return shared.with(Values.of(formats));
  }

  /** HDMI and VGA share a code, so a source that has it is named after the signal that is live. */
  private static Values liveSockets(Values page) {
    Values live = Values.none();
    for (String card : Inputs.PIP_CARDS) {
      String socket = page.text("socket." + card);
      for (String name : List.of("input." + card, "pip-input." + card)) {
        if (Inputs.isSameSource(card, page.text(name), socket)) {
          live = live.with(name, socket);
        }
      }
    }
    return live;
  }

  /** Carries a failure past {@link Exchange#recall}, which would remember it as the answer. */
  private static final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Failure failure;

    Undecided(Failure failure) {
      super(null, null, false, false);
      this.failure = failure;
    }
  }
}
