package wallctl.api.framing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import wallctl.text.Hex;

class DeframerTest {
  private static final int START = 0xA5;
  private static final Framing FIXED = Framing.fixed(4, first -> first == START);
  private static final Framing PREFIXED =
      Framing.lengthPrefixed(first -> first == START, 2, 40, header -> header.get(1) & 0xFF);
  private static final Framing CHECKED = PREFIXED.checked(CheckByte.XOR::matches);
  private static final Framing LINES = Framing.lines("\r\n", 8);

  private final Random random = new Random(232);

  @Test
  void fixedFramesAreFoundInEveryChunkingWhateverTheyHold() {
    assertEveryChunking(FIXED, () -> frame(4), () -> noise());
  }

  @Test
  void framesThatStateTheirLengthAreFoundInEveryChunking() {
    assertEveryChunking(
        PREFIXED,
        () -> frame(random.nextInt(2, 6)),
        () -> pick(noise(), Hex.parse("A5 01"), Hex.parse("A5 29")));
  }

  @Test
  void checkedFramesAreFoundInEveryChunkingAmongDamagedOnes() {
    assertEveryChunking(
        CHECKED,
        () -> CheckByte.XOR.seal(frame(random.nextInt(3, 6))),
        () -> pick(noise(), Hex.parse("A5 03 A7")));
  }

  @Test
  void linesAreFoundInEveryChunking() {
    assertEveryChunking(
        LINES,
        () -> (random.nextInt(1000) + "\r\n").getBytes(US_ASCII),
        () -> pick(Hex.parse("00 FF"), Hex.parse("0D 0A"), Hex.parse("41 00")));
  }

  @Test
  void aLongStreamWithFalseStartsLosesNoFrame() {
    for (int usualChunk = 1; usualChunk <= 64; usualChunk++) {
      List<String> sent = new ArrayList<>();
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (int i = 0; i < 50; i++) {
        byte[] frame = CheckByte.XOR.seal(frame(random.nextInt(3, 41)));
        line.writeBytes(pick(noise(), Hex.parse("A5")));
        line.writeBytes(frame);
        sent.add(Hex.format(frame));
      }
      int size = usualChunk;
      assertThat(deframe(CHECKED, line.toByteArray(), i -> random.nextInt(size) == 0))
          .as("chunks of about %d", size)
          .isEqualTo(sent);
    }
  }

  @Test
  void noSingleFlippedBitPassesTheCheck() {
    for (int bit = 0; bit < 6 * Byte.SIZE; bit++) {
      byte[] frame = Hex.parse("A5 06 11 22 44 D4");
      assertThat(new Deframer(CHECKED).feed(frame)).hasSize(1);
      frame[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
      assertThat(new Deframer(CHECKED).feed(frame)).as("bit %d", bit).isEmpty();
    }
  }

  @Test
  void aFrameBehindAStartThatPromisesTooMuchIsFoundWhenTheLineStalls() {
    Deframer deframer = new Deframer(CHECKED);
    assertThat(deframer.feed(Hex.parse("A5 28  A5 03 A6  A5 04"))).isEmpty();
    assertThat(hex(deframer.skipStalled())).containsExactly("A5 03 A6");
    assertThat(hex(deframer.feed(Hex.parse("01 A0")))).containsExactly("A5 04 01 A0");
    assertThat(deframer.isMidFrame()).isFalse();
  }

  @Test
  void aSlowFrameSurvivesAStallAfterEachByte() {
    Deframer deframer = new Deframer(CHECKED);
    for (byte next : Hex.parse("A5 05 A5 07")) {
      assertThat(deframer.feed(new byte[] {next})).isEmpty();
      assertThat(deframer.skipStalled()).isEmpty();
      assertThat(deframer.isMidFrame()).isTrue();
    }
    assertThat(hex(deframer.feed(Hex.parse("02")))).containsExactly("A5 05 A5 07 02");
  }

  /** Tries all the ways to cut short streams: each bit of a counter is one possible cut. */
  private void assertEveryChunking(
      Framing framing, Supplier<byte[]> frames, Supplier<byte[]> noise) {
    for (int round = 0; round < 8; round++) {
      List<byte[]> sent = List.of(frames.get(), frames.get());
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (byte[] frame : sent) {
        line.writeBytes(noise.get());
        line.writeBytes(frame);
      }
      byte[] stream = line.toByteArray();
      Set<List<String>> found =
          IntStream.range(0, 1 << (stream.length - 1))
              .mapToObj(cuts -> deframe(framing, stream, i -> (cuts >> i & 1) == 1))
              .collect(Collectors.toSet());
      assertThat(found).as(Hex.format(stream)).containsExactly(hex(sent));
    }
  }

  private static List<String> deframe(Framing framing, byte[] stream, IntPredicate cutAfter) {
    Deframer deframer = new Deframer(framing);
    List<byte[]> frames = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < stream.length; i++) {
      if (i == stream.length - 1 || cutAfter.test(i)) {
        frames.addAll(deframer.feed(Arrays.copyOfRange(stream, from, i + 1)));
        from = i + 1;
      }
    }
    return hex(frames);
  }

  /** Half of what it holds looks like the start of another frame. */
  private byte[] frame(int length) {
    byte[] frame = new byte[length];
    for (int i = 0; i < length; i++) {
      frame[i] = (byte) (i == 0 || random.nextBoolean() ? START : random.nextInt());
    }
    frame[1] = (byte) length;
    return frame;
  }

  private byte[] noise() {
    byte[] noise = new byte[random.nextInt(3)];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (byte) random.nextInt(START);
    }
    return noise;
  }

  private byte[] pick(byte[]... options) {
    return options[random.nextInt(options.length)];
  }

  private static List<String> hex(List<byte[]> frames) {
    return frames.stream().map(Hex::format).toList();
  }
}
