package wallctl.engine;

import static wallctl.api.driver.Operation.Flag.DESTRUCTIVE;
import static wallctl.api.driver.Operation.Flag.SETTING;
import static wallctl.api.driver.Operation.command;
import static wallctl.api.driver.Operation.read;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import wallctl.api.Values;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Procedure;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.Type;
import wallctl.api.driver.Verdict;
import wallctl.api.framing.CheckByte;
import wallctl.api.framing.Framing;
import wallctl.text.Hex;

/**
 * An invented family with the awkward traits of the real ones. A frame is A5, its length, the
 * address, the opcode, parameters, and a check byte that is the XOR or A5. Bit 7 of the opcode asks
 * for the echo. The pages of read 10 do not name themselves, and opcode EE is a bare error: 01 for
 * no, 02 for busy.
 */
final class Lamp implements Protocol {
  private static final int START = 0xA5;
  private static final int ADDRESS = 2;
  private static final int OPCODE = 3;
  private static final int ECHO = 0x80;
  private static final Type BYTE = Type.level(0, 200);
  private static final Field CHANNEL = Field.of("channel", Type.number(1, 4)).at(4).selector();

  private Lamp() {}

  /** The family, with a procedure behind both the command and the read named {@code macro}. */
  static Dialect dialect(Procedure macro) {
    Field level = Field.of("level", BYTE).at(4);
    Field sync = Field.of("sync", Type.choice("now", "staged")).at(6).orElse("now");
    Family family =
        Family.named("lamp", "A lamp", 9600)
            .addresses(0, 9, 1)
            .operations(
                command(0x01, "dim", "Dims").takes(level).flag(SETTING).needs("the lamp is lit"),
                command(0x02, "toggle", "Toggles"),
                command(0x03, "trim", "Trims").takes(CHANNEL, level.at(5), sync).flag(SETTING),
                command(0x04, "tint", "Tints")
                    .takes(Field.of("red", BYTE).at(4), Field.of("blue", BYTE).at(5))
                    .flag(SETTING),
                command(0x05, "wipe", "Erases all").flag(DESTRUCTIVE).lasts(Duration.ofSeconds(2)),
                command(0x06, "macro", "Runs").takes(level).flag(SETTING).runs(macro),
                page(0, "dim"),
                page(1, "heat"),
                page(2, "macro").runs(macro),
                read(0x11, "trim", "A trim")
                    .takes(CHANNEL)
                    .returns(CHANNEL, Field.of("trim", BYTE).at(5))
                    .resentAfter(Duration.ofMillis(200)))
            .everyday("dim", "heat")
            .build();
    Lamp protocol = new Lamp();
    return new Dialect(family, protocol, protocol.framing());
  }

  /** The whole frame around an address, an opcode and parameters. */
  static byte[] frame(String body) {
    byte[] frame = Hex.parse("A5 00 " + body + " 00");
    frame[1] = (byte) frame.length;
    return CheckByte.XOR.seal(frame);
  }

  private static Operation page(int page, String name) {
    return read(0x10, name, "A page")
        .takes(Field.constant(4, page))
        .returns(Field.of(name, BYTE).at(4));
  }

  @Override
  public Framing framing() {
    return Framing.lengthPrefixed(first -> first == START, 5, 40, header -> header.get(1))
        .checked(frame -> CheckByte.XOR.matches(frame) || CheckByte.TYPE.matches(frame));
  }

  @Override
  public byte[] encode(Operation operation, Values values) {
    int opcode = operation.opcode() | (!operation.isRead() && values.is("ack", "on") ? ECHO : 0);
    String parameters = " 00".repeat(operation.request().size());
    byte[] frame = frame("%02X %02X%s".formatted(values.number("address"), opcode, parameters));
    Field.writeAll(operation.request(), values, frame);
    return CheckByte.XOR.seal(frame);
  }

  @Override
  public Optional<Values> decodeRequest(Operation operation, byte[] frame) {
    return Field.readAll(operation.request(), frame)
        .filter(values -> (frame[OPCODE] & ~ECHO & 0xFF) == operation.opcode())
        .map(values -> values.with("address", (int) frame[ADDRESS]))
        .map(values -> operation.isRead() ? values : values.with("ack", asksForEcho(frame)));
  }

  @Override
  public Optional<Values> decodeReply(Operation read, byte[] frame) {
    return Field.readAll(read.reply(), frame).filter(values -> frame[OPCODE] == read.opcode());
  }

  @Override
  public Verdict judgeEcho(byte[] command, byte[] frame) {
    return judge(command, frame, Arrays.equals(command, frame));
  }

  @Override
  public Verdict judgeReply(byte[] read, byte[] frame) {
    return judge(read, frame, read[OPCODE] == frame[OPCODE]);
  }

  @Override
  public boolean asksForEcho(byte[] command) {
    return (command[OPCODE] & ECHO) != 0;
  }

  private static Verdict judge(byte[] request, byte[] frame, boolean fits) {
    if (frame[ADDRESS] != request[ADDRESS]) {
      return Verdict.UNRELATED;
    } else if (frame[OPCODE] == (byte) 0xEE) {
      return frame[4] == 2 ? Verdict.notNow("it is busy") : Verdict.refused("");
    }
    return fits ? Verdict.ANSWER : Verdict.UNRELATED;
  }
}
