package wallctl.api.driver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import wallctl.api.Values;
import wallctl.api.framing.CheckByte;
import wallctl.api.framing.Framing;

/**
 * VDWALL's 13-byte frame: type, address, opcode, nine parameters and a check byte.
 *
 * <p>Unless refined, bit 7 of the opcode asks for the echo, nine FF parameters mean refusal, the
 * check byte is the XOR, a reply repeats its read's opcode, and a request to address 0 may be
 * answered from any address. A field of a command that lies in byte 2 supplies the opcode, for a
 * manual that gives each of its values a row.
 */
public final class ShortFrameProtocol implements Protocol {
  /** The key {@code checksum}, for families that are {@linkplain #allowingTypeCheck allowed} it. */
  public static final Field CHECKSUM_KEY =
      Field.of("checksum", Type.choice("xor", "type"))
          .orElse("xor")
          .about("the check byte to send; both are accepted in replies");

  private static final int LENGTH = 13;
  private static final int ADDRESS = 1;
  private static final int OPCODE = 2;
  private static final int PARAMETERS = 3;
  private static final int CHECK = 12;
  private static final int ECHO_BIT = 0x80;

  private final int firstType;
  private final int lastType;
  private final boolean typeCheck;
  private final boolean echoByNextOpcode;
  private final BiPredicate<Integer, Integer> replyOpcode;

  private ShortFrameProtocol(
      int firstType,
      int lastType,
      boolean typeCheck,
      boolean echoByNextOpcode,
      BiPredicate<Integer, Integer> replyOpcode) {
    this.firstType = firstType;
    this.lastType = lastType;
    this.typeCheck = typeCheck;
    this.echoByNextOpcode = echoByNextOpcode;
    this.replyOpcode = replyOpcode;
  }

  /** Frames whose first byte is this type. */
  public static ShortFrameProtocol ofType(int type) {
    return ofTypes(type, type);
  }

  /** Frames whose first byte is one of a range; every operation must have a field at byte 0. */
  public static ShortFrameProtocol ofTypes(int first, int last) {
    return new ShortFrameProtocol(first, last, false, false, Integer::equals);
  }

  /** Also accepts the type as the check byte, and sends it where {@link #CHECKSUM_KEY} says so. */
  public ShortFrameProtocol allowingTypeCheck() {
    return new ShortFrameProtocol(firstType, lastType, true, echoByNextOpcode, replyOpcode);
  }

  /** Asks for the echo with the opcode plus one; such a family has no refusal frame. */
  public ShortFrameProtocol echoingByNextOpcode() {
    return new ShortFrameProtocol(firstType, lastType, typeCheck, true, replyOpcode);
  }

  /**
   * With a test of whether a read's opcode (first) may be answered with a reply's (second). Where
   * the next opcode asks for the echo, a test that passes only reads keeps a lost echo from holding
   * back any command but the same one.
   */
  public ShortFrameProtocol replyingWith(BiPredicate<Integer, Integer> opcodes) {
    return new ShortFrameProtocol(firstType, lastType, typeCheck, echoByNextOpcode, opcodes);
  }

  /** The refusal of a request, if the family has one. */
  Optional<byte[]> refusal(byte[] request) {
    byte[] frame = request.clone();
    Arrays.fill(frame, PARAMETERS, CHECK, (byte) 0xFF);
    return echoByNextOpcode ? Optional.empty() : Optional.of(CheckByte.XOR.seal(frame));
  }

  /** The reply to a read. */
  static byte[] reply(Operation read, byte[] request, Values values) {
    byte[] frame = new byte[LENGTH];
    Field.writeAll(read.reply(), values, frame);
    System.arraycopy(request, 0, frame, 0, PARAMETERS);
    return CheckByte.XOR.seal(frame);
  }

  static int address(byte[] frame) {
    return frame[ADDRESS] & 0xFF;
  }

  @Override
  public Framing framing() {
    return Framing.fixed(LENGTH, type -> type >= firstType && type <= lastType)
        .checked(
            frame -> CheckByte.XOR.matches(frame) || (typeCheck && CheckByte.TYPE.matches(frame)));
  }

  @Override
  public byte[] encode(Operation operation, Values values) {
    byte[] frame = new byte[LENGTH];
    Field.writeAll(operation.request(), values, frame);
    if (firstType == lastType) {
      frame[0] = (byte) firstType;
    }
    boolean echo = !operation.isRead() && values.is("ack", "on");
    frame[ADDRESS] = (byte) values.number("address");
    int opcode = opcodeField(operation).isPresent() ? opcode(frame) : operation.opcode();
    frame[OPCODE] = (byte) (echo ? withEcho(opcode) : opcode);
    boolean byType = typeCheck && values.is(CHECKSUM_KEY.name(), "type");
    return (byType ? CheckByte.TYPE : CheckByte.XOR).seal(frame);
  }

  @Override
  public Optional<Values> decodeRequest(Operation operation, byte[] frame) {
    List<Field> supplier = opcodeField(operation).stream().toList();
    boolean echo =
        !operation.isRead()
            && (supplier.isEmpty()
                ? opcode(frame) == withEcho(operation.opcode())
                : asksForEcho(frame));
    byte[] plain = frame.clone();
    plain[OPCODE] = (byte) (echo ? withoutEcho(opcode(frame)) : opcode(frame));
    if (supplier.isEmpty() && opcode(plain) != operation.opcode()) {
      return Optional.empty();
    }
    Values envelope = Values.of("address", address(frame));
    return Field.readAll(operation.request(), plain)
        .filter(values -> Field.allDefined(supplier, values))
        .map(values -> values.with(operation.isRead() ? envelope : envelope.with("ack", echo)));
  }

  @Override
  public Optional<Values> decodeReply(Operation read, byte[] frame) {
    // Under another read's opcode, a value that is out of range marks that read's reply.
    boolean ownOpcode = opcode(frame) == read.opcode();
    return replyOpcode.test(read.opcode(), opcode(frame))
        ? Field.readAll(read.reply(), frame)
            .filter(values -> ownOpcode || Field.allDefined(read.reply(), values))
        : Optional.empty();
  }

  @Override
  public Verdict judgeEcho(byte[] command, byte[] frame) {
    if (!isFromAddressee(command, frame)) {
      return Verdict.UNRELATED;
    } else if (refuses(command, frame)) {
      return Verdict.refused("");
    }
    return Arrays.equals(command, OPCODE, CHECK, frame, OPCODE, CHECK)
        ? Verdict.ANSWER
        : Verdict.UNRELATED;
  }

  @Override
  public Verdict judgeReply(byte[] read, byte[] frame) {
    if (!isFromAddressee(read, frame)) {
      return Verdict.UNRELATED;
    } else if (isRefusal(frame)) {
      return refuses(read, frame) ? Verdict.refused("") : Verdict.UNRELATED;
    }
    return replyOpcode.test(opcode(read), opcode(frame)) ? Verdict.ANSWER : Verdict.UNRELATED;
  }

  @Override
  public boolean asksForEcho(byte[] command) {
    return (opcode(command) & (echoByNextOpcode ? 1 : ECHO_BIT)) != 0;
  }

  @Override
  public boolean isConfusable(byte[] earlier, byte[] later) {
    if (earlier[0] != later[0]) {
      return false;
    } else if (!echoByNextOpcode && asksForEcho(later)) {
      // Only its own bytes confirm a command, but a refusal names no more than the opcode.
      return opcode(earlier) == opcode(later);
    }
    return Arrays.equals(earlier, later)
        || replyOpcode.test(opcode(later), opcode(earlier))
        || replyOpcode.test(opcode(earlier), opcode(later));
  }

  private static Optional<Field> opcodeField(Operation operation) {
    for (Field field : operation.request()) {
      if (field.placed().filter(place -> place.offset() == OPCODE).isPresent()) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }

  private int withEcho(int opcode) {
    return echoByNextOpcode ? opcode + 1 : opcode | ECHO_BIT;
  }

  private int withoutEcho(int opcode) {
    return echoByNextOpcode ? opcode - 1 : opcode & ~ECHO_BIT;
  }

  /** The manuals do not say whether a refusal keeps the echo bit, so it may or may not. */
  private boolean refuses(byte[] request, byte[] frame) {
    return isRefusal(frame) && (opcode(request) | ECHO_BIT) == (opcode(frame) | ECHO_BIT);
  }

  private boolean isRefusal(byte[] frame) {
    int same = PARAMETERS;
    while (same < CHECK && frame[same] == -1) {
      same++;
    }
    return !echoByNextOpcode && same == CHECK;
  }

  private static boolean isFromAddressee(byte[] request, byte[] frame) {
    return frame[0] == request[0] && (request[ADDRESS] == 0 || frame[ADDRESS] == request[ADDRESS]);
  }

  private static int opcode(byte[] frame) {
    return frame[OPCODE] & 0xFF;
  }
}
