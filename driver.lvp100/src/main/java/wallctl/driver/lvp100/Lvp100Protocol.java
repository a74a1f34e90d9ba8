package wallctl.driver.lvp100;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.ShortFrameProtocol;
import wallctl.api.driver.Type;
import wallctl.api.driver.Verdict;
import wallctl.api.framing.Framing;

/** The 13-byte frame, with replies that do not say what they answer and a command of three rows. */
final class Lvp100Protocol implements Protocol {
  static final int READ = 0x17;

  /** The opcode of {@code pip-window} for the first layout. */
  static final int PIP_WINDOW = 0x0B;

  /** The parameter of {@code pip-window} that lies in the opcode, below the echo bit. */
  static final Field LAYOUT =
      Field.of("layout", Type.number(1, 3, PIP_WINDOW))
          .at(2)
          .bits(6, 0)
          .selector()
          .about("opcodes 0B to 0D");

  static final ShortFrameProtocol FRAMES =
      ShortFrameProtocol.ofType(0x05)
          .allowingTypeCheck()
          .replyingWith((request, reply) -> request == READ && !isEcho(reply));

  /** An operation as the manual's rows, each with one opcode, in the order of the layouts. */
  static List<Operation> rows(Operation operation) {
    return operation.opcode() == PIP_WINDOW
        ? IntStream.rangeClosed(1, LAYOUT.type().max()).mapToObj(n -> row(operation, n)).toList()
        : List.of(operation);
  }

  private static Operation row(Operation pipWindow, int layout) {
    return Operation.command(PIP_WINDOW + layout - 1, pipWindow.name() + "." + layout, "")
        .takes(pipWindow.request());
  }

  /** Opcodes run to 19, the lost ones included. A page may come with the read's own, 17 or 97. */
  private static boolean isEcho(int opcode) {
    return opcode >= 0x80 && opcode <= 0x99 && opcode != 0x97;
  }

  @Override
  public byte[] encode(Operation operation, Values values) {
    boolean byLayout = operation.opcode() == PIP_WINDOW;
    return FRAMES.encode(byLayout ? row(operation, values.number("layout")) : operation, values);
  }

  @Override
  public Optional<Values> decodeRequest(Operation operation, byte[] frame) {
    return rows(operation).stream()
        .flatMap(row -> FRAMES.decodeRequest(row, frame).stream())
        .findFirst();
  }

  @Override
  public Framing framing() {
    return FRAMES.framing();
  }

  @Override
  public Optional<Values> decodeReply(Operation read, byte[] frame) {
    return FRAMES.decodeReply(read, frame);
  }

  @Override
  public Verdict judgeEcho(byte[] command, byte[] frame) {
    return FRAMES.judgeEcho(command, frame);
  }

  @Override
  public Verdict judgeReply(byte[] read, byte[] frame) {
    return FRAMES.judgeReply(read, frame);
  }

  @Override
  public boolean asksForEcho(byte[] command) {
    return FRAMES.asksForEcho(command);
  }

  @Override
  public boolean isConfusable(byte[] earlier, byte[] later) {
    return FRAMES.isConfusable(earlier, later);
  }
}
