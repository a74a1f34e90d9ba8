package wallctl.engine;

import static wallctl.api.driver.Operation.Flag.REPEATABLE;

import java.util.Optional;
import java.util.StringJoiner;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.Verdict;

/** One frame for a unit, with what it takes to know the answer. */
final class Question {
  private final Protocol protocol;
  private final Operation operation;
  private final Values values;
  private final byte[] frame;

  private final boolean framed;

  Question(Protocol protocol, Operation operation, Values values, byte[] frame) {
    this(protocol, operation, values, frame, true);
  }

  private Question(
      Protocol protocol, Operation operation, Values values, byte[] frame, boolean framed) {
    this.protocol = protocol;
    this.operation = operation;
    this.values = values;
    this.frame = frame;
    this.framed = framed;
  }

  /**
   * Bytes as they were typed: a read if they have the opcode of one, and perhaps no frame at all.
   */
  static Question raw(Dialect dialect, byte[] bytes) {
    Protocol protocol = dialect.protocol();
    boolean framed = Decoder.isOneFrame(dialect, bytes);
    Operation operation =
        dialect.family().operations().stream()
            .filter(Operation::isRead)
            .map(
                read ->
                    read.opcode() < 0
                        ? read
                        : Operation.read(read.opcode(), "raw", "")
                            .sized(read.requestLength(), read.replyLength()))
            .filter(read -> framed && protocol.decodeRequest(read, bytes).isPresent())
            .findFirst()
            .orElse(Operation.command(0, "raw", ""));
    return new Question(protocol, operation, Values.of("ack", true), bytes, framed);
  }

  /** Whether a protocol may be shown the bytes. */
  boolean isFramed() {
    return framed;
  }

  /** Whether it may be sent again when no answer comes. */
  boolean isRepeatable() {
    return operation.is(REPEATABLE) && !isRaw();
  }

  private boolean isRaw() {
    return !values.has("address");
  }

  Operation operation() {
    return operation;
  }

  byte[] frame() {
    return frame;
  }

  boolean isRead() {
    return operation.isRead();
  }

  /** Whether an answer is waited for. */
  boolean awaitsAnswer() {
    return isRead() || (framed && values.is("ack", "on") && protocol.asksForEcho(frame));
  }

  /** What a frame says about this one. */
  Verdict judge(byte[] answer) {
    if (!isRead()) {
      return protocol.judgeEcho(frame, answer);
    }
    Verdict verdict = protocol.judgeReply(frame, answer);
    boolean fits = verdict.kind() != Verdict.Kind.ANSWER || isRaw() || decode(answer).isPresent();
    return fits ? verdict : Verdict.UNRELATED;
  }

  /** The values in an answer; none for a command. */
  Values valuesIn(byte[] answer) {
    return isRead() && !isRaw() ? operation.derive(decode(answer).orElseThrow()) : Values.none();
  }

  private Optional<Values> decode(byte[] answer) {
    return protocol.decodeReply(operation, answer).filter(this::repeatsRequest);
  }

  private boolean repeatsRequest(Values reply) {
    return operation.request().stream()
        .map(Field::name)
        .filter(name -> reply.has(name) && values.has(name))
        .allMatch(name -> reply.is(name, values.text(name)));
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ").add((isRead() ? "read " : "") + operation.name());
    for (Field field : operation.parameters()) {
      if (values.has(field.name())) {
        text.add(field.name() + "=" + values.get(field.name()));
      }
    }
    return text.toString();
  }
}
