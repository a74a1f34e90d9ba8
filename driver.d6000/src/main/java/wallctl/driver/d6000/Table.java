package wallctl.driver.d6000;

import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wallctl.api.Failure;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;

/** The words that all parts of the table share. */
final class Table {
  static final String WINDOWS = "windows";
  static final String OUTPUT_BANK = "outputs";
  static final List<String> OUTPUTS = List.of("out-a", "out-b", "out-c", "out-d");
  static final List<String> CARDS = Stream.concat(Stream.of(WINDOWS), OUTPUTS.stream()).toList();
  static final List<Integer> CHANNELS = List.of(1, 2, 3, 4);
  static final List<Integer> PRESETS = IntStream.rangeClosed(0, 15).boxed().toList();

  /** Three bits: one for an output card, then two for which. */
  private static final Type CARD = Type.choice(WINDOWS, "out-a=4", "out-b", "out-c", "out-d");

  static final Type OUTPUT = Type.choice(OUTPUTS.toArray(String[]::new));
  static final Type CHANNEL = Type.number(1, 4, 0);
  static final Type PRESET = Type.number(0, 15);

  /** Presets 13 to 15 are spares, which can only be copied, imported and read. */
  static final Type LIVE_PRESET = Type.number(0, 12);

  /** An estimate of the longest time that the unit takes to set its cards up again. */
  static final Duration RELOADING = Duration.ofSeconds(5);

  private static final int READ_LENGTH = 10;

  private Table() {}

  /** A command whose frame has this many bytes. */
  static Operation command(int opcode, int length, String name, String summary) {
    return Operation.command(opcode, name, summary).sized(length, 0);
  }

  /** A read whose reply has this many bytes, and repeats the fields that say what was asked for. */
  static Operation page(int page, int length, String name, String summary, Field... which) {
    Field number = Field.constant(D6000Protocol.PAGE, page);
    return Operation.read(D6000Protocol.READ, name, summary)
        .sized(READ_LENGTH, length)
        .takes(number)
        .takes(which)
        .returns(number)
        .returns(which)
        .note("Page %02X.".formatted(page));
  }

  /** The window card or an output card, in the top bits of a byte. */
  static Field card(int at) {
    return Field.of("card", CARD).at(at).bits(7, 5).selector();
  }

  /** A byte whose codes the manual does not list. */
  static Field unexplained(String name) {
    return Field.of(name, Type.number(0, 255)).about("a code that the manual does not explain");
  }

  /** The failure for a value that breaks a rule. */
  static Failure broken(String parameter, Object value, String rule) {
    return Failure.invalid(parameter + " cannot be " + value + ": " + rule + ".");
  }

  /** Requires a command whose values are all optional to be given one. */
  static void requireAny(Values given, String command, String choices) {
    if (given.isEmpty()) {
      throw Failure.invalid(command + " needs at least one " + choices + ".");
    }
  }

  /** One block of fields for each key, the first at an offset and the others a stride apart. */
  static <K> List<Field> each(
      List<K> keys, int at, int stride, BiFunction<K, Integer, List<Field>> block) {
    return IntStream.range(0, keys.size())
        .mapToObj(i -> block.apply(keys.get(i), at + i * stride))
        .flatMap(List::stream)
        .toList();
  }

  static List<Field> optional(List<Field> fields) {
    return fields.stream().map(Field::optional).toList();
  }

  /** What was given, and for the other fields what the unit has; it is asked only if need be. */
  static Values keeping(List<Field> fields, Values given, Supplier<Values> present) {
    return fields.stream().allMatch(field -> given.has(field.name()))
        ? given
        : present.get().with(given);
  }
}
