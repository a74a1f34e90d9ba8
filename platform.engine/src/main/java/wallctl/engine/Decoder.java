package wallctl.engine;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import wallctl.api.Drivers;
import wallctl.api.Drivers.Meaning;
import wallctl.api.Failure;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Verdict;
import wallctl.api.framing.CheckByte;
import wallctl.api.framing.Framing;

/** Explains a frame that comes with no request to compare it to. */
public final class Decoder {
  /** How much it counts against a request that it has bytes which no field explains. */
  private static final int UNEXPLAINED = 50;

  /** The same, for naming a page, channel or card that does not exist. */
  private static final int NO_SUCH_PLACE = 100;

  private final Dialect dialect;
  private final byte[] frame;
  private final NavigableMap<Integer, List<Meaning>> byOddness = new TreeMap<>();

  private Decoder(Dialect dialect, byte[] frame) {
    this.dialect = dialect;
    this.frame = frame;
  }

  /** See {@link Drivers#decode}. */
  public static List<Meaning> decode(Dialect dialect, byte[] frame) {
    String id = dialect.family().id();
    if (!isOneFrame(dialect, frame)) {
      throw Failure.invalid(
          "These %d bytes are not one %s frame: %s."
              .formatted(frame.length, id, flaw(dialect, frame)));
    }
    List<Meaning> meanings = new Decoder(dialect, frame).likeliest();
    if (meanings.isEmpty()) {
      throw Failure.invalid(
          "The frame is well formed, but " + id + " declares nothing that it could be.");
    }
    return meanings;
  }

  static boolean isOneFrame(Dialect dialect, byte[] bytes) {
    return bytes.length > 0 && measure(dialect, bytes) == bytes.length;
  }

  private static int measure(Dialect dialect, byte[] bytes) {
    return bytes.length == 0
        ? Framing.INCOMPLETE
        : dialect.framing().measure(ByteBuffer.wrap(bytes).asReadOnlyBuffer());
  }

  private static String flaw(Dialect dialect, byte[] bytes) {
    int length = measure(dialect, bytes);
    if (length != Framing.NOISE) {
      return length == Framing.INCOMPLETE
          ? "it is cut short"
          : "a frame ends after " + length + " of them";
    }
    byte[] sealed = CheckByte.XOR.seal(bytes.clone());
    return isOneFrame(dialect, sealed)
        ? "the check byte should be %02X".formatted(sealed[sealed.length - 1])
        : "its start, its length or its check is wrong";
  }

  private List<Meaning> likeliest() {
    List<Operation> operations = dialect.family().operations();
    Verdict verdict = dialect.protocol().judgeEcho(frame, frame);
    if (verdict.kind() == Verdict.Kind.REFUSED || verdict.kind() == Verdict.Kind.NOT_NOW) {
      List<String> refused =
          operations.stream()
              .filter(o -> !o.isRead() && dialect.protocol().decodeRequest(o, frame).isPresent())
              .map(Operation::name)
              .toList();
      Values reason =
          verdict.reason().isEmpty() ? Values.none() : Values.of("reason", verdict.reason());
      return List.of(new Meaning("refusal", refused.size() == 1 ? refused.get(0) : "", reason));
    }
    operations.forEach(this::asRequest);
    operations.stream()
        .filter(o -> o.reply().stream().anyMatch(Field::isOnWire))
        .forEach(this::asReply);
    return byOddness.isEmpty() ? List.of() : byOddness.firstEntry().getValue();
  }

  private void asRequest(Operation operation) {
    dialect
        .protocol()
        .decodeRequest(operation, frame)
        .ifPresent(
            values -> {
              byte[] again = dialect.protocol().encode(operation, dialect.defaults().with(values));
              // The last byte may be either of two check bytes.
              boolean same = Arrays.equals(again, 0, again.length - 1, frame, 0, frame.length - 1);
              int oddness =
                  oddness(operation, operation.request(), values) + (same ? 0 : UNEXPLAINED);
              boolean read = operation.isRead();
              add(
                  oddness,
                  read ? "read" : "command",
                  operation,
                  read ? values : operation.derive(values));
            });
  }

  private void asReply(Operation read) {
    dialect
        .protocol()
        .decodeReply(read, frame)
        .ifPresent(
            values -> add(oddness(read, read.reply(), values), "reply", read, read.derive(values)));
  }

  private static int oddness(Operation operation, List<Field> fields, Values values) {
    List<String> places = operation.request().stream().map(Field::name).toList();
    return fields.stream()
        .filter(field -> !Field.allDefined(List.of(field), values))
        .mapToInt(field -> operation.isRead() && places.contains(field.name()) ? NO_SUCH_PLACE : 1)
        .sum();
  }

  private void add(int oddness, String kind, Operation operation, Values values) {
    // Of two that fit equally well, the one that users know explains the frame.
    int rank = 2 * oddness + (operation.is(Operation.Flag.INTERNAL) ? 1 : 0);
    byOddness
        .computeIfAbsent(rank, key -> new ArrayList<>())
        .add(new Meaning(kind, operation.name(), values));
  }
}
