package wallctl.driver.d6000;

import static wallctl.api.driver.Operation.Flag.RESETS;
import static wallctl.api.driver.Operation.Flag.SETTING;
import static wallctl.api.driver.Operation.Flag.UNVERIFIED;
import static wallctl.driver.d6000.Table.OUTPUT;
import static wallctl.driver.d6000.Table.OUTPUTS;
import static wallctl.driver.d6000.Table.RELOADING;
import static wallctl.driver.d6000.Table.broken;
import static wallctl.driver.d6000.Table.command;
import static wallctl.driver.d6000.Table.each;

import java.util.List;
import java.util.stream.Stream;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;

/** The formats of the output cards: opcode 31, and the two that it replaces. */
final class Resolutions {
  /** The rate as opcode 1E and the status pages have it. Opcode 31 has it the other way round. */
  static final Type RATE = Type.choice("50", "60");

  /** A block keeps code 18 apart from code 9, so that it goes back as it came. */
  private static final List<Field> BLOCK =
      List.of(
          Field.of("mode", Format.modes("custom-50=18")).at(0).internal(),
          Field.of("custom", Type.size()).at(1).internal());

  private static final String READS_BACK = "Unless `ack=off`, the result is read back.";

  static final List<Operation> OPERATIONS =
      List.of(
          command(
                  0x1E,
                  13,
                  "legacy-custom-resolution",
                  "Stores the custom format, as old firmware takes it")
              .takes(
                  Field.of("format", Format.TYPED_WITH_RATE),
                  Field.of("size", Type.size()).at(7).internal(),
                  Field.of("rate", RATE).at(11).internal())
              .flag(SETTING, RESETS)
              .note("Its " + Format.CUSTOM_RULE + ".")
              .note(
                  "Follow it with `legacy-resolution custom`, or else store the earlier format again.")
              .shownAs("1600x1200@50")
              .derives(frame -> Values.of("format", frame.get("size") + "@" + frame.get("rate")))
              .runs(Resolutions::legacyCustom),
          // The note under 1F gives the opcode as 1B. Byte 7 is the window card's format, in
          // decimal.
          command(
                  0x1F,
                  10,
                  "legacy-resolution",
                  "Sets the format of all outputs, as old firmware takes it")
              .takes(
                  Field.of("format", Format.MODE).at(8),
                  Field.of("rate", Type.choice("60=13", "50=22")).at(7).internal())
              .flag(SETTING, RESETS, UNVERIFIED)
              .lasts(RELOADING)
              .note(READS_BACK)
              .shownAs("1920x1080@60")
              .runs(Resolutions::legacy),
          command(0x31, 34, "resolution", "Sets the format of the output cards")
              .takes(
                  Field.of("format", Format.TYPED),
                  Field.of("card", OUTPUT).optional().selector().about("all four if left out"),
                  Field.of("rate", Type.choice("60", "50")).at(7).internal())
              .takes(blocks(8))
              .flag(SETTING, RESETS, UNVERIFIED)
              .lasts(RELOADING)
              .note("The standard formats are " + String.join(", ", Format.STANDARD) + ".")
              .note("Any other is custom: its " + Format.CUSTOM_RULE + ".")
              .note(
                  "All cards share one rate, so a new rate for one card goes to the others too, and the result says so.")
              .note("Old firmware is sent the two legacy commands, and cannot set one card alone.")
              .note(READS_BACK)
              .shownAs("1920x1080@60")
              .runs(Resolutions::resolution));

  private Resolutions() {}

  /** A block for each output card, and a fifth that the manual does not explain. */
  static List<Field> blocks(int start) {
    List<String> owners = Stream.concat(OUTPUTS.stream(), Stream.of("fifth")).toList();
    return each(owners, start, 5, (owner, at) -> Field.block(owner + ".", at, BLOCK));
  }

  /** Whether a card's block, among these values, gives a picture at a rate. */
  static boolean worksAt(String rate, String card, Values blocks) {
    Object mode = blocks.get(card + ".mode");
    return Format.isCustom(mode)
        ? new Format(blocks.rect(card + ".custom"), rate).fitsCustom()
        : mode.toString().endsWith("@" + rate);
  }

  private static Values resolution(Exchange unit, Values arguments) {
    Format format = Format.meant(arguments.text("format"));
    format.requirePossible();
    unit.willSet(Values.of("resolution", format.toString()));
    Status status = Status.of(unit);
    List<String> cards = arguments.has("card") ? List.of(arguments.text("card")) : OUTPUTS;
    if (arguments.has("card")) {
      status.requireFitted(arguments.text("card"));
    }
    if (!status.isOldFirmware()) {
      unit.transmit(frame(format, cards, status, arguments));
    } else if (cards.containsAll(status.outputs())) {
      sendToOldFirmware(unit, format);
    } else {
      throw broken(
          "card", arguments.get("card"), "this unit's firmware has one resolution for all cards");
    }
    Values after = Status.whenIdle(unit).values();
    cards.forEach(card -> requireTaken(after, "resolution." + card, format.toString()));
    if (!arguments.text("format").contains("@")) {
      unit.advise("The size was taken as the standard format " + format + ".");
    }
    adviseOfSharedRate(unit, format, cards, status);
    return Values.none();
  }

  private static void adviseOfSharedRate(
      Exchange unit, Format format, List<String> cards, Status before) {
    List<String> others = before.outputs().stream().filter(card -> !cards.contains(card)).toList();
    Values was = before.values();
    if (!others.isEmpty() && was.has("rate") && !was.is("rate", format.rate())) {
      unit.advise(
          "All cards share one rate, so this also changes %s from %s Hz to %s Hz."
              .formatted(String.join(", ", others), was.get("rate"), format.rate()));
    }
  }

  private static Values frame(Format format, List<String> cards, Status status, Values arguments) {
    Values frame = status.values().with(arguments).with("rate", format.rate());
    for (String card : cards) {
      frame = frame.with(card + ".mode", format.mode());
      frame = format.isStandard() ? frame : frame.with(card + ".custom", format.size().size());
    }
    boolean newRate = !status.values().is("rate", format.rate());
    for (String card : status.outputs()) {
      boolean known = frame.has(card + ".mode") && frame.has(card + ".custom");
      if (newRate && known && !worksAt(format.rate(), card, frame)) {
        throw broken(
            "format",
            format,
            "all cards share one rate, and the format of %s does not have %s Hz; leave out card to set them all"
                .formatted(card, format.rate()));
      }
    }
    return frame;
  }

  private static void sendToOldFirmware(Exchange unit, Format format) {
    Values mode = Values.of("format", format.mode()).with("rate", format.rate());
    if (format.isStandard()) {
      unit.send("legacy-resolution", mode);
      return;
    }
    Format earlier = Format.parse(legacyStatus(unit).text("legacy-custom-resolution"));
    storeCustom(unit, format);
    try {
      unit.send("legacy-resolution", mode);
    } catch (Failure e) {
      // The manual asks that a custom format which was not applied be put back.
      if (e.outcome() == Outcome.REFUSED && earlier.fitsCustom()) {
        storeCustom(unit, earlier);
      }
      throw e;
    }
  }

  private static void storeCustom(Exchange unit, Format format) {
    unit.send("legacy-custom-resolution", Values.of("format", format.toString()));
  }

  private static Values legacyCustom(Exchange unit, Values arguments) {
    Format format = Format.meant(arguments.text("format"));
    format.requireFitsCustom();
    unit.willSet(Values.of("legacy-custom-resolution", format.toString()));
    requireRate(unit, format.rate(), format);
    return unit.transmit(
        Values.of("size", format.size().size())
            .with("rate", format.rate())
            .with("format", format.toString()));
  }

  private static Values legacy(Exchange unit, Values arguments) {
    String mode = arguments.text("format");
    Values frame = arguments;
    if (!Format.isCustom(mode)) {
      frame = frame.with("rate", Format.parse(mode).rate());
    } else if (!frame.has("rate") && unit.canRead()) {
      Format stored = Format.parse(legacyStatus(unit).text("legacy-custom-resolution"));
      stored.requireFitsCustom();
      frame = frame.with("rate", stored.rate());
    }
    if (frame.has("rate")) {
      requireRate(unit, frame.text("rate"), mode);
    }
    unit.transmit(frame);
    if (Status.whenIdle(unit).isKnown()) {
      requireTaken(legacyStatus(unit), "legacy-resolution", mode);
    }
    return Values.none();
  }

  private static void requireRate(Exchange unit, String rate, Object format) {
    if (rate.equals("50") && legacyStatus(unit).is("supports.50hz", "no")) {
      throw broken("format", format, "this unit's firmware has no 50 Hz output");
    }
  }

  private static void requireTaken(Values status, String name, String wanted) {
    if (status.has(name) && !status.is(name, wanted)) {
      throw new Failure(
          Outcome.ERROR,
          "The unit echoed the command, but reports %s=%s and not %s. Check its outputs."
              .formatted(name, status.get(name), wanted));
    }
  }

  private static Values legacyStatus(Exchange unit) {
    return unit.lookUp("legacy-status", Values.none());
  }
}
