package com.example.driver;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.Verdict;
import wallctl.api.framing.Framing;

/** Turns the table's operations into lines and back. */
final class BeamProtocol implements Protocol {
  @Override
  public Framing framing() {
    return Line.FRAMING;
  }

  @Override
  public byte[] encode(Operation operation, Values values) {
    byte[] codes = new byte[operation.request().size()];
    Field.writeAll(operation.request(), values, codes);
    List<Integer> numbers = IntStream.range(0, codes.length).mapToObj(i -> (int) codes[i]).toList();
    return new Line(values.number("address"), "", operation.keyword(), numbers).bytes();
  }

  @Override
  public Optional<Values> decodeRequest(Operation operation, byte[] frame) {
    Line line = Line.of(frame);
    return decode(line, "", operation, operation.request())
        .map(values -> values.with("address", line.address()));
  }

  @Override
  public Optional<Values> decodeReply(Operation read, byte[] frame) {
    return decode(Line.of(frame), "OK", read, read.reply());
  }

  @Override
  public Verdict judgeEcho(byte[] command, byte[] frame) {
    Verdict verdict = judgeReply(command, frame);
    boolean repeated = Line.of(frame).numbers().equals(Line.of(command).numbers());
    return verdict.equals(Verdict.ANSWER) && !repeated ? Verdict.UNRELATED : verdict;
  }

  @Override
  public Verdict judgeReply(byte[] read, byte[] frame) {
    Line asked = Line.of(read);
    Line line = Line.of(frame);
    if (line.address() != asked.address() || !line.keyword().equals(asked.keyword())) {
      return Verdict.UNRELATED;
    }
    return switch (line.status()) {
      case "OK" -> Verdict.ANSWER;
      case "ERR" -> Verdict.refused(line.numbers().equals(List.of(1)) ? "it is in standby" : "");
      default -> Verdict.UNRELATED;
    };
  }

  private static Optional<Values> decode(
      Line line, String status, Operation operation, List<Field> fields) {
    ByteArrayOutputStream codes = new ByteArrayOutputStream();
    line.numbers().forEach(codes::write);
    boolean fits =
        line.status().equals(status)
            && line.keyword().equals(operation.keyword())
            && codes.size() == fields.size();
    return fits ? Field.readAll(fields, codes.toByteArray()) : Optional.empty();
  }
}
