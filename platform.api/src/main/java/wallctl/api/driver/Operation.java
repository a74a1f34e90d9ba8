package wallctl.api.driver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.text.Words;

/**
 * One row of a manual's table: a command or a read. Encoding, decoding, validation, help,
 * completion and the reference page all come from it.
 *
 * <pre>{@code
 * Operation.command(0x07, "bypass", "Shows the source unscaled")
 *     .takes(Field.of("state", Type.onOff()).at(3))
 *     .flag(Flag.SETTING)
 *     .needs("the unit is in switching mode")
 * }</pre>
 */
public final class Operation {
  /** What the platform may assume about an operation. */
  public enum Flag {
    /** Sending it twice does no harm, so it is retried. Reads and settings always are. */
    REPEATABLE,
    /**
     * Sets a value. A newer one replaces it in the queue, and what the unit confirms is known under
     * the command's name, or as {@code command.parameter} if it sets several values. Parameters
     * that have a default say how to set it: they are not kept, and with any other value (staged,
     * say) the setting becomes unknown.
     */
    SETTING,
    /** Changes values that it does not name, so all that is known of the unit is forgotten. */
    RESETS,
    /**
     * Erases many settings or changes an address, so it needs confirmation. Implies {@link
     * #RESETS}.
     */
    DESTRUCTIVE,
    /** The manual is unclear about it, and its help says so. */
    UNVERIFIED,
    /** For procedures and polling only; users do not see it. */
    INTERNAL
  }

  private static final int LONGEST_USAGE = 12;
  private static final int SHORTENED_USAGE = 3;

  private final Spec spec;
  private final List<Field> parameters;
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);

  private Operation(Spec spec) {
    this.spec = spec;
    List<Field> shown = new ArrayList<>(spec.request);
    shown.removeIf(Field::isInternal);
    this.parameters = List.copyOf(shown);
    flags.addAll(spec.flags);
    if (flags.contains(Flag.SETTING)) {
      flags.add(Flag.REPEATABLE);
    }
    if (flags.contains(Flag.DESTRUCTIVE)) {
      flags.add(Flag.RESETS);
    }
  }

  /** A command of a binary protocol. The summary is a short phrase, with no full stop. */
  public static Operation command(int opcode, String name, String summary) {
    return new Operation(new Spec(false, opcode, "", name, summary));
  }

  /** A command of a text protocol. */
  public static Operation command(String keyword, String name, String summary) {
    return new Operation(new Spec(false, -1, keyword, name, summary));
  }

  /** A read of a binary protocol. */
  public static Operation read(int opcode, String name, String summary) {
    return new Operation(new Spec(true, opcode, "", name, summary)).flag(Flag.REPEATABLE);
  }

  /** A read of a text protocol. */
  public static Operation read(String keyword, String name, String summary) {
    return new Operation(new Spec(true, -1, keyword, name, summary)).flag(Flag.REPEATABLE);
  }

  /** With more fields in its request, in the order in which users give them. */
  public Operation takes(Field... fields) {
    return takes(List.of(fields));
  }

  /** With more fields in its request. */
  public Operation takes(List<Field> fields) {
    return with(s -> s.request = joined(s.request, fields));
  }

  /**
   * With more fields in its reply. One that is named like a field of the request must repeat its
   * value, or the frame is not the answer.
   */
  public Operation returns(Field... fields) {
    return returns(List.of(fields));
  }

  /** With more fields in its reply. */
  public Operation returns(List<Field> fields) {
    return with(s -> s.reply = joined(s.reply, fields));
  }

  /** With the whole length of its request and of its reply, for protocols whose frames vary. */
  public Operation sized(int request, int reply) {
    return with(
        s -> {
          s.requestLength = request;
          s.replyLength = reply;
        });
  }

  /** With more flags. */
  public Operation flag(Flag... flags) {
    return with(s -> s.flags = joined(s.flags, List.of(flags)));
  }

  /** With the manual's precondition, to follow "only when"; it is shown when the unit refuses. */
  public Operation needs(String precondition) {
    return with(s -> s.precondition = precondition);
  }

  /**
   * With the longest time that the unit works before it answers, added to the device's time-out.
   */
  public Operation lasts(Duration time) {
    return with(s -> s.extraTime = time);
  }

  /**
   * With the time after which the manual says to ask again. The last try waits the whole time-out.
   */
  public Operation resentAfter(Duration time) {
    return with(s -> s.resendTime = time);
  }

  /** With the first firmware version that has it, such as {@code 1.30}. */
  public Operation since(String version) {
    return with(s -> s.firmware = version);
  }

  /**
   * With values that it may change besides those that it sets, so that they are no longer known. A
   * name also stands for those that go on from it with a dot. Unlike {@link Flag#RESETS}, this
   * keeps the rest.
   */
  public Operation outdating(String... values) {
    return with(s -> s.outdated = joined(s.outdated, List.of(values)));
  }

  /** With a sentence for its help. */
  public Operation note(String sentence) {
    return with(s -> s.notes = joined(s.notes, List.of(sentence)));
  }

  /**
   * With the arguments for its example, where the first choice of each parameter would be invalid.
   */
  public Operation shownAs(String... arguments) {
    return with(s -> s.example = List.of(arguments));
  }

  /** With a procedure, in place of sending its one frame. */
  public Operation runs(Procedure procedure) {
    return with(s -> s.procedure = procedure);
  }

  /**
   * With a function that works out the fields that have no place from those that were decoded: from
   * the reply of a read, or from the frame of a command. What it returns is added to them.
   */
  public Operation derives(UnaryOperator<Values> more) {
    return with(s -> s.derivation = more);
  }

  /** Whether it is a read, and not a command. */
  public boolean isRead() {
    return spec.read;
  }

  /** Its opcode; -1 in a text protocol. */
  public int opcode() {
    return spec.opcode;
  }

  /** Its keyword; empty in a binary protocol. */
  public String keyword() {
    return spec.keyword;
  }

  /** Its name. */
  public String name() {
    return spec.name;
  }

  /** What it does, in a phrase. */
  public String summary() {
    return spec.summary;
  }

  /** Every field of its request. */
  public List<Field> request() {
    return spec.request;
  }

  /** The fields of its request that users give. */
  public List<Field> parameters() {
    return parameters;
  }

  /** Every field of its reply. */
  public List<Field> reply() {
    return spec.reply;
  }

  /** See {@link #sized}; 0 if not stated. */
  public int requestLength() {
    return spec.requestLength;
  }

  /** See {@link #sized}; 0 if not stated. */
  public int replyLength() {
    return spec.replyLength;
  }

  /** Whether it has a flag, or one that implies it. */
  public boolean is(Flag flag) {
    return flags.contains(flag);
  }

  /** See {@link #needs}; may be empty. */
  public String precondition() {
    return spec.precondition;
  }

  /** See {@link #lasts}; may be zero. */
  public Duration extraTime() {
    return spec.extraTime;
  }

  /** See {@link #resentAfter}. */
  public Optional<Duration> resendTime() {
    return Optional.ofNullable(spec.resendTime);
  }

  /** See {@link #since}; empty if any firmware will do. */
  public String firmware() {
    return spec.firmware;
  }

  /** Whether a value is among those of {@link #outdating}. */
  public boolean outdates(String value) {
    for (String name : spec.outdated) {
      if (Words.covers(name, value)) {
        return true;
      }
    }
    return false;
  }

  /** See {@link #note}. */
  public List<String> notes() {
    return spec.notes;
  }

  /**
   * Its name and parameters, such as {@code border channel state [color] [size=4]}. A long list is
   * cut short.
   */
  public String usage() {
    StringJoiner usage = new StringJoiner(" ").add(spec.name);
    List<Field> all = parameters();
    boolean tooMany = all.size() > LONGEST_USAGE;
    for (Field field : tooMany ? all.subList(0, SHORTENED_USAGE) : all) {
      String fallback = field.fallback().map(value -> "=" + value).orElse("");
      usage.add(field.isOptional() ? "[" + field.name() + fallback + "]" : field.name());
    }
    return usage + (tooMany ? " ..." : "");
  }

  /** A valid request for it. */
  public Request example() {
    List<String> firstChoices =
        parameters().stream()
            .filter(field -> !field.isOptional())
            .map(
                field ->
                    field.type().kind() == Type.Kind.LEVEL ? "50%" : field.type().choices().get(0))
            .toList();
    return Request.of(spec.name, spec.example.isEmpty() ? firstChoices : spec.example);
  }

  /** What carries it out: by default, sending its one frame. */
  public Procedure procedure() {
    return spec.procedure;
  }

  /** The decoded values, with what {@link #derives} adds to them. */
  public Values derive(Values decoded) {
    return decoded.with(spec.derivation.apply(decoded));
  }

  @Override
  public String toString() {
    return (spec.read ? "read " : "command ") + spec.name;
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private Operation with(Consumer<Spec> change) {
    Spec copy = spec.copy();
    change.accept(copy);
    return new Operation(copy);
  }

  /** Changed only before an operation takes it. */
  private static final class Spec {
    final boolean read;
    final int opcode;
    final String keyword;
    final String name;
    final String summary;
    List<Field> request = List.of();
    List<Field> reply = List.of();
    int requestLength;
    int replyLength;
    List<Flag> flags = List.of();
    String precondition = "";
    Duration extraTime = Duration.ZERO;
    @Nullable Duration resendTime;
    String firmware = "";
    List<String> outdated = List.of();
    List<String> notes = List.of();
    List<String> example = List.of();
    Procedure procedure = Exchange::transmit;
    UnaryOperator<Values> derivation = decoded -> Values.none();

    Spec(boolean read, int opcode, String keyword, String name, String summary) {
      this.read = read;
      this.opcode = opcode;
      this.keyword = keyword;
      this.name = name;
      this.summary = summary;
    }

    Spec copy() {
      Spec copy = new Spec(read, opcode, keyword, name, summary);
      copy.request = request;
      copy.reply = reply;
      copy.requestLength = requestLength;
      copy.replyLength = replyLength;
      copy.flags = flags;
      copy.precondition = precondition;
      copy.extraTime = extraTime;
      copy.resendTime = resendTime;
      copy.firmware = firmware;
      copy.outdated = outdated;
      copy.notes = notes;
      copy.example = example;
      copy.procedure = procedure;
      copy.derivation = derivation;
      return copy;
    }
  }
}
