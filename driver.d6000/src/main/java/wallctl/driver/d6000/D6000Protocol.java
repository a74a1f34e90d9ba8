package wallctl.driver.d6000;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.ShortFrameProtocol;
import wallctl.api.driver.Verdict;
import wallctl.api.framing.CheckByte;
import wallctl.api.framing.Framing;

/** The D6000's frame: {@code 3C address 04 01 length-high opcode length-low parameters check}. */
final class D6000Protocol implements Protocol {
  static final int READ = 0xFE;

  /** Where a read and its reply name their page. The next byte says which card or preset. */
  static final int PAGE = 7;

  private static final int TYPE = 0x3C;
  private static final int ADDRESS = 1;
  private static final int MARK = 2;
  private static final short MARK_VALUE = 0x0401;
  private static final int LENGTH_HIGH = 4;
  private static final int OPCODE = 5;
  private static final int LENGTH_LOW = 6;
  private static final int HEADER = 7;
  private static final int LONGEST = 522;
  private static final int ECHO_BIT = 0x80;
  private static final int ERROR = 0xFF;
  private static final int ERROR_LENGTH = 9;

  /** Why a unit turns a frame down. */
  enum Fault {
    LENGTH(0x04, "the frame's length is wrong"),
    ADDRESS(0x05, "the type or the address is wrong"),
    CHECKSUM(0x06, "the checksum is wrong"),
    BUSY(0x07, "it is busy"),
    RANGE(0x0C, "a value is out of range");

    private final int code;
    private final String reason;

    Fault(int code, String reason) {
      this.code = code;
      this.reason = reason;
    }
  }

  @Override
  public Framing framing() {
    return Framing.lengthPrefixed(type -> type == TYPE, HEADER, LONGEST, D6000Protocol::length)
        .checked(frame -> CheckByte.XOR.matches(frame) || CheckByte.TYPE.matches(frame));
  }

  @Override
  public byte[] encode(Operation operation, Values values) {
    int opcode = operation.opcode() | (values.is("ack", "on") ? ECHO_BIT : 0);
    byte[] frame = blank(values.number("address"), opcode, operation.requestLength());
    Field.writeAll(operation.request(), values, frame);
    boolean byType = values.is(ShortFrameProtocol.CHECKSUM_KEY.name(), "type");
    return (byType ? CheckByte.TYPE : CheckByte.XOR).seal(frame);
  }

  @Override
  public Optional<Values> decodeRequest(Operation operation, byte[] frame) {
    if (!hasOpcodeOf(operation, frame) || frame.length != operation.requestLength()) {
      return Optional.empty();
    }
    Values to = Values.of("address", address(frame));
    Values envelope = operation.isRead() ? to : to.with("ack", asksForEcho(frame));
    return Field.readAll(operation.request(), frame).map(values -> values.with(envelope));
  }

  @Override
  public Optional<Values> decodeReply(Operation read, byte[] frame) {
    return opcode(frame) == READ && frame.length == read.replyLength()
        ? Field.readAll(read.reply(), frame)
        : Optional.empty();
  }

  @Override
  public Verdict judgeEcho(byte[] command, byte[] frame) {
    return judge(command, frame, isSame(command, frame));
  }

  @Override
  public Verdict judgeReply(byte[] read, byte[] frame) {
    return judge(
        read,
        frame,
        opcode(frame) == READ
            && frame.length > read.length
            && Arrays.equals(read, PAGE, read.length - 1, frame, PAGE, read.length - 1));
  }

  @Override
  public boolean asksForEcho(byte[] command) {
    return (opcode(command) & ECHO_BIT) != 0;
  }

  /** An echo repeats its command and a reply names its page, so only a twin can be mistaken. */
  @Override
  public boolean isConfusable(byte[] earlier, byte[] later) {
    return isSame(earlier, later);
  }

  /** A unit's reply to a read. */
  static byte[] reply(Operation read, byte[] request, Values values) {
    byte[] frame = blank(address(request), READ, read.replyLength());
    System.arraycopy(request, PAGE, frame, PAGE, request.length - 1 - PAGE);
    Field.writeAll(read.reply(), values, frame);
    return CheckByte.XOR.seal(frame);
  }

  /** A unit's refusal of a request. */
  static byte[] refusal(byte[] request, Fault fault) {
    byte[] frame = blank(address(request), ERROR, ERROR_LENGTH);
    frame[HEADER] = (byte) fault.code;
    return CheckByte.XOR.seal(frame);
  }

  static boolean hasOpcodeOf(Operation operation, byte[] frame) {
    return opcode(frame) == operation.opcode() || opcode(frame) == (operation.opcode() | ECHO_BIT);
  }

  static int address(byte[] frame) {
    return frame[ADDRESS] & 0xFF;
  }

  private static Verdict judge(byte[] request, byte[] frame, boolean answers) {
    if (address(frame) != address(request)) {
      return Verdict.UNRELATED;
    } else if (opcode(frame) == ERROR && frame.length == ERROR_LENGTH) {
      return error(frame[HEADER] & 0xFF);
    }
    return answers ? Verdict.ANSWER : Verdict.UNRELATED;
  }

  private static Verdict error(int code) {
    String reason =
        Stream.of(Fault.values())
            .filter(fault -> fault.code == code)
            .map(fault -> fault.reason)
            .findFirst()
            .orElse("it gave the error code %02X".formatted(code));
    return code == Fault.BUSY.code ? Verdict.notNow(reason) : Verdict.refused(reason);
  }

  /** Whether two frames differ at most in which check byte they use. */
  private static boolean isSame(byte[] one, byte[] other) {
    return Arrays.equals(one, 0, one.length - 1, other, 0, other.length - 1);
  }

  private static byte[] blank(int address, int opcode, int length) {
    return ByteBuffer.allocate(length)
        .put(0, (byte) TYPE)
        .put(ADDRESS, (byte) address)
        .putShort(MARK, MARK_VALUE)
        .put(LENGTH_HIGH, (byte) (length >> 8))
        .put(OPCODE, (byte) opcode)
        .put(LENGTH_LOW, (byte) length)
        .array();
  }

  private static int length(ByteBuffer header) {
    int length = (header.get(LENGTH_HIGH) & 0xFF) << 8 | (header.get(LENGTH_LOW) & 0xFF);
    return header.getShort(MARK) == MARK_VALUE && length > HEADER ? length : Framing.NOISE;
  }

  private static int opcode(byte[] frame) {
    return frame[OPCODE] & 0xFF;
  }
}
