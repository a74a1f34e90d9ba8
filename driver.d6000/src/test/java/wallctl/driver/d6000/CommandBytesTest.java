package wallctl.driver.d6000;

import static wallctl.driver.d6000.Manual.play;
import static wallctl.driver.d6000.Manual.playOnline;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each opcode's bytes, and what a command keeps of the unit's. */
class CommandBytesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          input hdmi5                                 | 3C 01 04 01 00 81 0A 03 05 B5
          input dp1 address=250 ack=off               | 3C FA 04 01 00 01 0A 02 07 xor
          input vga2 checksum=type                    | 3C 01 04 01 00 81 0A 01 03 3C
          input cvbs1                                 | 3C 01 04 01 00 81 0A 00 01 xor
          pip on                                      | 3C 01 04 01 00 82 0A 00 01 xor
          pip off b                                   | 3C 01 04 01 00 82 0A 01 00 xor
          pip-input sdi2                              | 3C 01 04 01 00 83 0A 01 04 xor
          pip-window main 1280x720+16+8 card=b        | 3C 01 04 01 00 86 11 03 00 10 05 00 00 08 02 D0 63
          pip-window sub 1920x1080+0+0 card=b         | 3C 01 04 01 00 86 11 02 0000 0780 0000 0438 xor
          input-black-level 7 b                       | 3C 01 04 01 00 88 0A 01 07 xor
          input-brightness 100                        | 3C 01 04 01 00 89 0A 00 64 xor
          input-saturation 30% b                      | 3C 01 04 01 00 8A 0A 01 1E xor
          vga-auto b                                  | 3C 01 04 01 00 8D 09 01 xor
          select out-c 4                              | 3C 01 04 01 00 90 0A C0 03 61
          select windows 2                            | 3C 01 04 01 00 90 0A 00 01 xor
          preset-recall 3                             | 3C 01 04 01 00 91 0A 00 03 A0
          preset-recall 12 outputs                    | 3C 01 04 01 00 91 0A 80 0C xor
          preset-copy 2 15 outputs                    | 3C 01 04 01 00 92 0B 80 02 0F xor
          route d c a b                               | 3C 01 04 01 00 93 0C 03 02 00 01 xor
          windows on on off on                        | 3C 01 04 01 00 94 09 0B xor
          geometry out-b 3 1920x1080+1920+0 1920x1080+0+0 preset=2 | 3C 01 04 01 00 95 1A B0 02 07 80 07 80 00 00 04 38 00 00 07 80 00 00 04 38 82
          geometry windows 2 2x4+1+3 6x8+5+7 12       | 3C 01 04 01 00 95 1A 08 0C 0001 0002 0003 0004 0005 0006 0007 0008 xor
          border 3 on 102030 127                      | 3C 01 04 01 00 98 0E 02 01 10 20 30 7F xor
          black-level 9 windows                       | 3C 01 04 01 00 99 1B 00 0F 09*5 00*12 xor
          brightness 7 windows 2 all=1 win1=2 win3=3 win4=4 | 3C 01 04 01 00 9A 1C 00 02 01 02 07 03 04 00*13 xor
          saturation 100% out-d                       | 3C 01 04 01 00 9B 0F E0 0F FF*5 xor
          fade out 2s                                 | 3C 01 04 01 00 9D 0A 81 02 xor
          fade in cut                                 | 3C 01 04 01 00 9D 0A 80 00 xor
          transition 3s                               | 3C 01 04 01 00 9D 0A 00 03 xor
          legacy-custom-resolution 1600x1200@50       | 3C 01 04 01 00 9E 0D 06 40 04 B0 00 59
          legacy-custom-resolution 1920x1200@60       | 3C 01 04 01 00 9E 0D 07 80 04 B0 01 xor
          legacy-resolution custom rate=50            | 3C 01 04 01 00 9F 0A 16 09 xor
          wall-size 5760x1080 8                       | 3C 01 04 01 00 A0 0D 1680 0438 07 xor
          panel 1920x1080+3840+258                    | 3C 01 04 01 00 A1 10 0F00 0780 0102 0438 xor
          auto-splice                                 | 3C 01 04 01 00 A3 08 93
          factory-reset                               | 3C 01 04 01 00 B0 08 80
          import-commit                               | 3C 01 04 01 00 C3 08 F3
          read status                                 | 3C 01 04 01 00 FE 0A 19 00 D5
          read legacy-status checksum=type            | 3C 01 04 01 00 FE 0A 00 00 3C
          """)
  void eachCommandHasTheManualsBytes(String command, String frame) {
    play("frame " + command + "\n> " + frame + "\nok");
  }

  @ParameterizedTest
  @CsvSource({
    "1440x1440@60, 0D 01", "1920x1080@60, 0D 06", "2160x960@60, 0D 0A", "1200x1600@60, 0D 0B",
    "1600x1344@60, 0D 0C", "2160x1160@50, 16 10", "2048x1200@50, 16 11", "1920x1200@50, 16 13",
    "1920x1080@50, 16 14", "1680x1440@50, 16 15", "1440x1680@50, 16 17", "1200x1960@50, 16 18"
  })
  void resolutionCodesAreDecimal(String format, String bytes) {
    play("frame legacy-resolution " + format + "\n> 3C 01 04 01 00 9F 0A " + bytes + " xor\nok");
  }

  @Test
  void withNoUnitACommandAsksForJustWhatItWouldHaveRead() {
    play(
        """
        frame route win2=d
        invalid: name=value: win1, win3, win4.
        frame border 1 on size=5
        invalid: name=value: color.
        frame fade out
        invalid: name=value: time.
        frame geometry out-a 1 rect=100x100+0+0
        invalid: name=value: crop, preset.
        frame saturation 5 out-a 2
        invalid: name=value: all, dvi1, dvi3, dvi4.
        frame brightness 5
        invalid: Name the card
        frame legacy-resolution custom
        invalid: name=value: rate.
        frame resolution 1600x1200@50
        invalid: name=value: fifth.mode, fifth.custom.
        frame panel 100x100+0+0 out-b
        invalid: name=value: channel.
        """);
  }

  @Test
  void windowsThatAreNotNamedAreKept() {
    playOnline(
        """
        send route win2=d
        [status]
        > 3C 01 04 01 00 93 0C 03 03 00 01 xor
        < echo
        ok

        send windows win1=off win4=on
        [status]
        > 3C 01 04 01 00 94 09 0C xor
        < echo
        ok

        send border 4 off size=9
        > 3C 01 04 01 00 FE 0A 08 00 xor
        < 3C 01 04 01 00 FE 1E 08 00 [9..28] xor
        > 3C 01 04 01 00 98 0E 03 00 19 1A 1B 09 xor
        < echo
        ok

        send fade in channel=2
        [status]
        > 3C 01 04 01 00 90 0A 00 01 xor
        < echo
        > 3C 01 04 01 00 9D 0A 80 02 xor
        < echo
        ok
        """);
  }

  @Test
  void geometryGoesToTheCurrentPresetOfItsBankAndKeepsTheRest() {
    playOnline(
        """
        send geometry windows 2 rect=2x4+1+3
        [status]
        > 3C 01 04 01 00 FE 0A 03 05 xor
        < 3C 01 04 01 00 FE 4A 03 05 [9..72] xor
        > 3C 01 04 01 00 95 1A 08 05 [25..32] 0001 0002 0003 0004 xor
        < echo
        ok

        send card-geometry out-b crop3=2x4+1+3
        [status]
        > 3C 01 04 01 00 FE 0A 03 A2 xor
        < 3C 01 04 01 00 FE 4A 03 A2 [9..72] xor
        > 3C 01 04 01 00 96 4A A0 02 [9..40] 0001 0002 0003 0004 [49..72] xor
        < echo
        ok

        send preset-geometry 12 windows.rect1=2x4+1+3 out-c.crop2=6x8+5+7
        [status]
        > 3C 01 04 01 00 FE 0A 04 0C xor
        < 3C 01 04 01 01 FE 4A 04 0C [9..328] xor
        > 3C 01 04 01 01 97 4A 00 0C [9..16] 0001 0002 0003 0004 [25..216] 0005 0006 0007 0008
        + [225..328] xor
        < echo
        ok
        """);
  }

  @Test
  void brightnessGoesToEveryFittedOutputCardAndKeepsItsCalibration() {
    playOnline(
        """
        send brightness 100%
        [status]
        > 3C 01 04 01 00 FE 0A 07 00 xor
        < 3C 01 04 01 00 FE BB 07 00 [9..185] xor
        > 3C 01 04 01 00 9A 1C 80 0F FF  FF [48..50] FF [52..54] FF [56..58] FF [60..62]  FF xor
        < echo
        > 3C 01 04 01 00 9A 1C A0 0F FF  FF [87..89] FF [91..93] FF [95..97] FF [99..101]  FF xor
        < echo
        ok
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          brightness 1 out-a          | 9A 1C 80 0F 01 01 [48..50] 01 [52..54] 01 [56..58] 01 [60..62] B9
          brightness 1 out-b 3        | 9A 1C A0 04 [85..93] 01 [95..101] B9
          brightness 1 windows 4      | 9A 1C 00 08 [14..17] 01 00*13
          black-level 1 out-b 2 blue  | 99 1B A0 02 [68..75] 01 [77..84]
          black-level 1 out-a component=red | 99 1B 80 0F [29..30] 01 [32..34] 01 [36..38] 01 [40..42] 01 [44..45]
          black-level 1 windows 1     | 99 1B 00 01 09 01 [11..13] 00*12
          saturation 1 out-b 2        | 9B 0F A0 02 [102..103] 01 [105..106]
          saturation 1 windows 3      | 9B 0F 00 04 [19..21] 01 17
          """)
  void aLevelChangesOnlyTheBytesThatAreNamed(String command, String bytes) {
    playOnline(
        """
        send %s
        [status]
        > 3C 01 04 01 00 FE 0A 07 00 xor
        < 3C 01 04 01 00 FE BB 07 00 [9..185] xor
        > 3C 01 04 01 00 %s xor
        < echo
        ok
        """
            .formatted(command, bytes));
  }

  @Test
  void panelsAreCheckedAgainstTheSelectedWallOfTheCurrentPreset() {
    String reads =
        """
        [status]
        > 3C 01 04 01 00 FE 0A 06 02 xor
        < 3C 01 04 01 00 FE 8B 06 02 [9..136] 01 xor
        > 3C 01 04 01 00 FE 0A 05 00 xor
        < 3C 01 04 01 02 FE 0A 05 00 00*68 0F00 0438 00*440 xor  # bytes 77 to 80: preset 2, wall 2
        """;
    playOnline(
        """
        send panels out-b.rect2=2x4+1+3
        [reads]
        > 3C 01 04 01 00 A2 88 [9..48] 0001 0002 0003 0004 [57..136] xor
        < echo
        ok

        send panel 1600x1080+2240+0 channel=1
        [reads]
        > 3C 01 04 01 00 90 0A A0 00 xor
        < echo
        > 3C 01 04 01 00 A1 10 08C0 0640 0000 0438 xor
        < echo
        ok

        send panel 1600x1080+2241+0 out-a 1
        [reads]
        invalid: within wall 2, 3840x1080
        """
            .replace("[reads]", reads));
  }

  @Test
  void aResolutionHasItsOwnCodeForTheRateAndKeepsTheOtherBlocks() {
    playOnline(
        """
        send resolution 1920x1200@60 out-a ack=off
        [status]
        > 3C 01 04 01 00 31 22 00  09 0780 04B0  09 0640 04B0  0A 03C2 03C3  01 03C4 03C5
        + 12 07D0 03E8 xor
        sent

        send resolution 1920x1080@50
        [status]
        > 3C 01 04 01 00 B1 22 01  14 03C0 03C1  14 0640 04B0  14 03C2 03C3  14 03C4 03C5
        + 12 07D0 03E8 xor
        < echo
        [status]
        error: reports resolution.out-a=1920x1080@60 and not 1920x1080@50
        """);
  }

  @Test
  void anImportCarriesThePagesThatMatchIt() {
    play(
        """
        send import-inputs input-saturation=1 pip-window.sub.b=4x8+2+6
        > 3C 01 04 01 00 FE 0A 01 00 xor
        < 3C 01 04 01 00 FE 1D 01 00 [9..27] xor
        > 3C 01 04 01 00 FE 0A 01 01 xor
        < 3C 01 04 01 00 FE 1D 01 01 [59..77] xor
        > 3C 01 04 01 00 C0 2E 09 0A 01 [12..27] [59..69] 0002 0004 0006 0008 xor
        < echo
        ok

        send import-settings black-level.windows=1 route.win2.15=c saturation.out-b.4=3 brightness=4
        > 3C 01 04 01 00 FE 0A 09 00 xor
        < 3C 01 04 01 01 FE 6A 09 00 [9..360] xor
        > 3C 01 04 01 01 C1 68 01 [10..194] 02 [196..280] 03 [282..359] 04 xor
        < echo
        ok

        send import-geometry 15 preset-geometry.out-d.rect4=2x4+1+3
        > 3C 01 04 01 00 FE 0A 04 0F xor
        < 3C 01 04 01 01 FE 4A 04 0F [9..328] xor
        > 3C 01 04 01 01 C2 49 0F [9..320] 0001 0002 0003 0004 xor
        < echo
        ok
        """);
  }
}
