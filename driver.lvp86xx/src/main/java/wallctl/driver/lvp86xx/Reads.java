package wallctl.driver.lvp86xx;

import static wallctl.api.driver.Operation.Flag.INTERNAL;
import static wallctl.driver.lvp86xx.Types.four;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Procedure;
import wallctl.api.driver.Type;

/** The table of reads, by opcode. Numbers are decimal, as in the manual. */
final class Reads {
  /** The read that polling uses for the brightness. */
  static final String POLLED_BRIGHTNESS = "brightness-if-any";

  static final List<Field> STATUS =
      Stream.concat(
              Stream.of(
                  Field.of("config-mode", Types.CONFIG_MODE).at(3),
                  Field.of("resolution", Types.FORMAT).at(4),
                  Field.of("preset-recall", Types.PRESET).at(5).about("the current preset"),
                  Field.of("clock", Types.CLOCK).at(6),
                  Field.of("layers.order", Types.ORDER).at(7).bits(4, 0)),
              four("route.ch", Types.ROUTE, 8).stream())
          .toList();

  private static final String BRIGHTNESS_SINCE = "1.34";
  private static final Duration PROMPT = Duration.ofMillis(200);
  private static final Duration MEASURING = Duration.ofMillis(500);
  private static final Type SIGNAL = Type.choice("absent", "present");
  private static final Type SIGNAL_FORMAT =
      Type.choice(
          Stream.concat(Types.FORMAT.choices().stream(), Stream.of("none=255"))
              .toArray(String[]::new));
  private static final Type VERSION = Type.text("a version, such as 1.39", "\\d+\\.\\d+", "1.39");
  private static final Field PRESET = Field.of("preset", Types.PRESET).selector();
  private static final Field PORT = Field.of("port", Types.PORT).at(3).selector();

  static final List<Operation> TABLE =
      List.of(
          read(1, "status", "The format, the config mode and the current preset").returns(STATUS),
          read(2, "sync", "The frame sync and the phase of each channel")
              .returns(four("frame-sync.ch", Types.FRAME_SYNC, 3))
              .returns(four("sync-phase.", Types.BYTE, 7)),
          // The row shows zeros in bytes 6 to 8, which its notes define.
          read(3, "system", "The firmware and the automatic functions")
              .returns(
                  Field.of("auto-check", Type.onOff()).at(3),
                  Field.of("clock-fallback", Type.onOff()).at(4),
                  Field.of("firmware", VERSION),
                  Field.of("major", Types.BYTE).at(5).internal(),
                  Field.of("minor", Types.BYTE).at(6).internal(),
                  Field.of("preview.mode", Types.PREVIEW_MODE).at(7),
                  Field.of("sync-wait", Types.BYTE)
                      .at(8)
                      .about("how long a `sync=line` change took, in 10 ms; 0 if it was not made"))
              .since("1.29")
              .derives(Reads::firmware),
          // All four channels are printed as byte 3.
          read(4, "brightness", "The brightness of each channel")
              .returns(Field.of("brightness", Types.BRIGHTNESS).about("only if all four agree"))
              .returns(four("brightness.ch", Types.BRIGHTNESS, 3))
              .since(BRIGHTNESS_SINCE)
              .note("It is polled where the firmware has it.")
              .derives(reply -> shared("brightness", reply.under("brightness."))),
          Operation.read("", POLLED_BRIGHTNESS, "The brightness, where the firmware can tell it")
              .flag(INTERNAL)
              .runs(Reads::brightnessIfAny),
          read(25, "route", "The routes of a preset", PRESET.at(7))
              .returns(four("route.ch", Types.ROUTE, 3))
              .returns(four("current.ch", Types.ROUTE, 8).stream().map(Field::internal).toList()),
          read(30, "layers", "The layer order and the transition of every preset")
              .returns(layers(0))
              .note("Presets 8 to 15 come from opcode 31.")
              .runs(followedBy("more-layers")),
          read(31, "more-layers", "The layers of presets 8 to 15")
              .returns(layers(8))
              .flag(INTERNAL),
          window(51, "output-window", "Where a channel lies on its output"),
          // The row shows a 1 in byte 5, which no note explains.
          window(55, "input-crop", "The part of its input that a channel shows"),
          // Bytes 4 to 6 are all printed as port 2.
          read(70, "signals", "Which input ports have a stable signal")
              .returns(four("signal.", SIGNAL, 3))
              .resentAfter(MEASURING)
              .since("1.29")
              .note(
                  "Unless the card says that `auto-check` is on, each port is read with 87 instead.")
              .runs(Reads::signals),
          read(76, "blend", "The blending band of each input port")
              .returns(four(n -> Field.of("blend.start." + n, Types.WORD).at(1 + 2 * n)))
              .returns(four(n -> Field.of("blend.ramp." + n, Types.RAMP)))
              .returns(four(n -> Field.of("blend.axis." + n, Types.AXIS)))
              .note("Ramps and axes come from opcode 77.")
              .runs(followedBy("blend-modes")),
          read(77, "blend-modes", "The ramp and the axis of each blending band")
              .returns(four("blend.ramp.", Types.RAMP, 3).stream().map(f -> f.bit(0)).toList())
              .returns(four("blend.axis.", Types.AXIS, 3).stream().map(f -> f.bit(1)).toList())
              .flag(INTERNAL),
          read(87, "signal", "The signal at an input port", PORT)
              .returns(
                  PORT,
                  Field.of("signal", SIGNAL).at(4),
                  Field.of("signal-format", SIGNAL_FORMAT).at(5),
                  Field.of("total-width", Types.WORD).at(6).about("pixel clocks in a line"),
                  Field.of("total-height", Types.WORD).at(8).about("lines in a frame"),
                  Field.of("frame-rate", Types.BYTE).at(10))
              .resentAfter(MEASURING));

  private static final Set<Integer> OPCODES =
      TABLE.stream().map(Operation::opcode).collect(Collectors.toUnmodifiableSet());

  private Reads() {}

  /** Whether a frame with the second opcode may be the reply to one with the first. */
  static boolean mayAnswer(int request, int reply) {
    // The reply to 4 is printed with opcode 3.
    return OPCODES.contains(request) && (reply == request || (request == 4 && reply == 3));
  }

  /** The one value that all four channels have, under a name; else no values. */
  static Values shared(String name, Values channels) {
    Set<Object> values = Set.copyOf(channels.asMap().values());
    return values.size() == 1 && Types.CHANNELS.stream().allMatch(channels::has)
        ? Values.of(name, values.iterator().next())
        : Values.none();
  }

  private static Operation read(int opcode, String name, String summary, Field... parameters) {
    return Operation.read(opcode, name, summary)
        .takes(parameters)
        .takes(Card.OR_FIRST)
        .returns(Card.FIELD.internal())
        .resentAfter(PROMPT)
        .runs(Card::transmitToOne);
  }

  private static Operation window(int opcode, String name, String summary) {
    Field channel = Field.of("channel", Type.number(1, 4, 0)).at(11).bits(3, 0).selector();
    return read(opcode, name, summary, channel, Card.PRESET.at(11).bits(7, 4))
        .returns(Field.of(name, Type.rect()).at(3))
        .runs(
            (unit, arguments) -> {
              Card card = Card.one(unit, arguments);
              return card.transmit(card.withPreset(arguments));
            });
  }

  /** The layers of the presets from one on. A reply has room for the first eight of them. */
  private static List<Field> layers(int first) {
    List<Field> orders = new ArrayList<>();
    List<Field> transitions = new ArrayList<>();
    for (int preset = first; preset <= Types.PRESET.max(); preset++) {
      Field order = Field.of("layers.order." + preset, Types.ORDER);
      Field transition = Field.of("layers.transition." + preset, Types.TRANSITION);
      boolean inReply = preset - first < 8;
      int offset = 3 + preset - first;
      orders.add(inReply ? order.at(offset).bits(4, 0) : order);
      transitions.add(inReply ? transition.at(offset).bits(7, 5) : transition);
    }
    return Stream.concat(orders.stream(), transitions.stream()).toList();
  }

  private static Procedure followedBy(String rest) {
    return (unit, arguments) ->
        Card.transmitToOne(unit, arguments).with(unit.read(rest, arguments));
  }

  private static Values firmware(Values reply) {
    Version version = new Version(reply.number("major"), reply.number("minor"));
    return Values.of("firmware", version.toString());
  }

  private static Values brightnessIfAny(Exchange unit, Values arguments) {
    boolean readable =
        Card.one(unit, arguments).firmware().filter(v -> v.reaches(BRIGHTNESS_SINCE)).isPresent();
    return readable
        ? unit.read("brightness", arguments).only(name -> name.startsWith("brightness"))
        : Values.none();
  }

  private static Values signals(Exchange unit, Values arguments) {
    Card card = Card.one(unit, arguments);
    if (!unit.canRead() || card.autoCheck().equals(Optional.of("on"))) {
      return card.transmit(arguments);
    }
    Values signals = Values.none();
    for (int port : Types.FOUR) {
      Values signal = card.read("signal", Values.of("port", port));
      signals = signals.with("signal." + port, signal.get("signal"));
    }
    return signals;
  }
}
