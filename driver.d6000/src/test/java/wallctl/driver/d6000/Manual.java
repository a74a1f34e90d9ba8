package wallctl.driver.d6000;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wallctl.testkit.Transcript;

/** Replies and transcripts whose every byte is worked out from the manual. */
final class Manual {
  /**
   * Bytes 10 to 22 of a status. Output cards a and b are fitted, the window card is on preset 5 and
   * the outputs on 2, and output 4 of card b is selected.
   */
  static final String COMMON = "00 7F 2B 67 43 31 A0 52 C7 4B 03 01 25";

  /** Card a is at 1920x1080@60, and card b at a custom 1600x1200. */
  static final String BLOCKS =
      "06 03C0 03C1  09 0640 04B0  0A 03C2 03C3  01 03C4 03C5  12 07D0 03E8";

  static final String ASK_STATUS = "> 3C 01 04 01 00 FE 0A 19 00 D5";
  static final String STATUS =
      ASK_STATUS + "\n< 3C 01 04 01 00 FE 31 19 00 01 " + COMMON + " " + BLOCKS + " xor";

  private static final Pattern RAMP = Pattern.compile("\\[(\\d+)\\.\\.(\\d+)]");

  private Manual() {}

  /**
   * Plays a transcript. {@code [status]} stands for one read of page 19, and {@code [9..72]} for
   * those bytes of a page in which each byte is the low byte of its own number.
   */
  static void play(String transcript) {
    Transcript.check(
        new D6000Driver(),
        RAMP.matcher(transcript.replace("[status]", STATUS))
            .replaceAll(
                ramp ->
                    IntStream.rangeClosed(
                            Integer.parseInt(ramp.group(1)), Integer.parseInt(ramp.group(2)))
                        .mapToObj(offset -> "%02X".formatted(offset & 0xFF))
                        .collect(Collectors.joining(" "))));
  }

  /** The same, for a unit that is already known to have page 19. */
  static void playOnline(String transcript) {
    play("read status\n[status]\n[status]\nok\n" + transcript);
  }
}
