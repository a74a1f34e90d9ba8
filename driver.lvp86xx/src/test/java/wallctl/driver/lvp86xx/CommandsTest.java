package wallctl.driver.lvp86xx;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.driver.DeviceDriver;
import wallctl.testkit.Transcript;

/** Every byte here is worked out from the manual, whose decimal numbers are written in hex. */
class CommandsTest {
  private final DeviceDriver driver = new Lvp86xxDriver();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          route 1 2 3-off 4 preset=5                        | 7D 01 1B 11 12 03 14 05 00 00 00 00 76
          route 4-off 3 2 1-off 15 line l                   | 7E 01 1B 04 13 12 01 0F 01 00 00 00 xor
          layers 3-1-2-4 transition=2s preset=1 mode=6      | 7D 01 1D 0A 01 02 06 00 00 00 00 00 6E
          layers 1-4-2-3 5s 14 line 7 m                     | 7F 01 1D 17 0E 05 07 01 00 00 00 00 xor
          set-id 200 address=9                              | 7D 00 23 C8 00 00 00 00 00 00 00 00 xor
          set-id 7 n cards=k,l ack=off                      | 80 00 22 07 00 00 00 00 00 00 00 00 xor
          config-mode 7                                     | 7D 01 25 07 00 00 00 00 00 00 00 00 xor
          resolution 1280x1024@75                           | 7D 01 27 03 00 00 00 00 00 00 00 00 xor
          preset-recall 12 card=n                           | 80 01 29 0C 00 00 00 00 00 00 00 00 A4
          preset-recall 9 layers=last                       | 7D 01 29 09 01 00 00 00 00 00 00 00 xor
          preset-recall 9 cut=on sync=line                  | 7D 01 29 09 02 01 00 00 00 00 00 00 xor
          preset-recall 9 last off line ack=off address=255 | 7D FF 28 09 03 00 00 00 00 00 00 00 xor
          output-window 2 960x540+960+0 preset=3 sync=staged| 7D 01 31 03 C0 03 C0 00 00 02 1C 39 6A
          output-window 4 1280x720+258+9 10 line            | 7D 01 31 01 02 05 00 00 09 02 D0 A7 xor
          output-window 1 1952x1088+0+0 0                   | 7D 01 31 00 00 07 A0 00 00 04 40 00 xor
          output-window 1 1632x1208+0+0 0                   | 7D 01 31 00 00 06 60 00 00 04 B8 00 xor
          input-crop 3 641x481+16+260 15 staged             | 7D 01 35 00 10 02 81 01 04 01 E1 F6 xor
          input-crop 2 128x128+0+0 1                        | 7D 01 35 00 00 00 80 00 00 00 80 11 xor
          sync-phase 3 200                                  | 7D 01 3B 03 00 C8 00 00 00 00 00 00 xor
          blend 1 1600 down horizontal                      | 7D 01 3F 01 40 06 01 01 00 00 00 00 04
          blend 4 515 down vertical adjust=on               | 7D 01 3F 04 03 02 01 00 01 00 00 00 xor
          blend 2 5 up horizontal                           | 7D 01 3F 02 05 00 00 01 00 00 00 00 xor
          clock in3                                         | 7D 01 41 03 00 00 00 00 00 00 00 00 xor
          clock-fallback on                                 | 7D 01 43 01 00 00 00 00 00 00 00 00 xor
          frame-sync 4 off 1 2                              | 7D 01 45 04 00 01 02 00 00 00 00 00 xor
          hdmi-reset 4                                      | 7D 01 51 04 00 00 00 00 00 00 00 00 xor
          auto-check on                                     | 7D 01 53 01 00 00 00 00 00 00 00 00 xor
          border 3 on ff8010 64                             | 7D 01 55 03 FF 80 10 40 01 00 00 00 xor
          border 4 off                                      | 7D 01 55 04 00 00 00 00 00 01 00 00 xor
          preview 6 17 34 a0b0c0 9                          | 7D 01 59 06 01 11 22 A0 B0 C0 09 00 xor
          preview 1                                         | 7D 01 59 01 00 00 00 80 80 80 04 00 xor
          apply-windows preset=11                           | 7D 01 5D 01 01 01 01 0B 00 00 00 00 xor
          apply-windows off on off on 2 line                | 7D 01 5D 00 01 00 01 02 01 00 00 00 xor
          apply-windows on on off off 2                     | 7D 01 5D 01 01 00 00 02 00 00 00 00 xor
          initialize 1024x768@60 5                          | 7D 01 5F 00 05 00 00 00 00 00 00 00 xor
          preset-copy 15 2                                  | 7D 01 61 0F 02 00 00 00 00 00 00 00 xor
          brightness 16                                     | 7D 01 63 10 10 10 10 00 00 00 00 00 1F
          brightness 30% ch3=0                              | 7D 01 63 0A 0A 00 0A 00 00 00 00 00 xor
          brightness ch1=32 ch2=7 ch3=8 ch4=9 sync=line     | 7D 01 63 20 07 08 09 01 00 00 00 00 xor
          """)
  void eachCommandHasTheManualsBytes(String command, String frame) {
    check("frame " + command + "\n> " + frame + "\nok");
  }

  @ParameterizedTest
  @CsvSource({
    "4-3-2-1, 0", "4-3-1-2, 1", "4-2-3-1, 2", "4-2-1-3, 3", "4-1-3-2, 4", "4-1-2-3, 5",
    "3-4-2-1, 6", "3-4-1-2, 7", "3-2-4-1, 8", "3-2-1-4, 9", "3-1-2-4, 10", "3-1-4-2, 11",
    "2-3-4-1, 12", "2-3-1-4, 13", "2-4-3-1, 14", "2-4-1-3, 15", "2-1-4-3, 16", "2-1-3-4, 17",
    "1-2-3-4, 18", "1-2-4-3, 19", "1-3-2-4, 20", "1-3-4-2, 21", "1-4-3-2, 22", "1-4-2-3, 23"
  })
  void eachLayerOrderHasTheManualsCode(String order, int code) {
    check(
        "frame layers %s cut 0 mode=6\n> 7D 01 1D %02X 00 00 06 00*5 xor\nok"
            .formatted(order, code));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          route 1 2 preset=0                  | keep: ch3, ch4.
          route 1 2 3 4                       | name=value: preset.
          route 1 off 3 4 0                   | as in ch2=2-off
          layers 4-3-2-1                      | name=value: transition, preset, mode.
          output-window 1 960x540+0+0         | name=value: preset.
          frame-sync 1 ch3=off                | name=value: ch2, ch4.
          apply-windows                       | name=value: preset.
          brightness ch2=5                    | name=value: ch1, ch3, ch4.
          read input-crop 1                   | name=value: preset.
          output-window 1 1920x1089+0+0 0     | The largest resolutions
          """)
  void withNoUnitTheValuesThatWouldBeReadMustBeGiven(String command, String words) {
    check("frame " + command + "\ninvalid: " + words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          route preset=2                      | at least one of ch1
          route 5                             | 1 to 4, 1-off to 4-off, or off
          frame-sync                          | at least one of ch1
          brightness                          | needs level, or at least one of ch1
          brightness 33                       | 0 to 32
          output-window 1 127x500+0+0         | at least 128x128
          input-crop 1 500x127+0+0            | at least 128x128
          input-crop 1 500x500+0+0 sync=line  | It accepts now, staged
          route 1 sync=staged                 | It accepts now, line
          border 1 on                         | 2 to 4
          border 2 on color=ff0000            | both color and size, or neither
          border 2 on ff0000 65               | 0 to 64
          preview 1 y=3                       | both x and y, or neither
          preset-copy 4 4                     | two different presets
          clock in1 card=l                    | Card l is not fitted: the device has cards=k
          set-id 0 confirm=yes                | 1 to 255
          set-id 2                            | destructive
          config-mode 1                       | destructive
          resolution 1600x1200                | destructive
          initialize 1600x1200 1              | destructive
          """)
  void aBrokenRuleIsNamedAndSendsNothing(String command, String words) {
    check("send " + command + "\ninvalid: " + words);
  }

  @Test
  void aRouteKeepsTheOtherChannelsOfItsPresetAndOffKeepsThePort() {
    check(
        """
        send route ch1=4 ch3=off
        > 7D 01 01 00*9 xor
        < 7D 01 01 06 06 09 00 00 12 03 11 14 xor
        > 7D 01 19 00 00 00 00 09 00*4 xor
        < 7D 01 19 12 03 11 14 09 12 03 11 14 xor
        > 7D 01 1B 14 03 01 14 09 00*4 xor
        < echo
        ok

        send route ch2=1 preset=2
        > 7D 01 01 00*9 xor
        < 7D 01 01 06 06 09 00 00 14 03 01 14 xor
        > 7D 01 19 00 00 00 00 02 00*4 xor
        < 7D 01 19 13 13 02 04 02 14 03 01 14 xor
        > 7D 01 1B 13 11 02 04 02 00*4 xor
        < echo
        ok
        """);
  }

  @Test
  void layersKeepThePresetsTransitionAndCarryTheConfigMode() {
    check(
        """
        send layers 1-2-3-4
        > 7D 01 01 00*9 xor
        < 7D 01 01 03 06 09 00 00 11 12 13 14 xor
        > 7D 01 1E 00*9 xor
        < 7D 01 1E 20*8 00 xor
        > 7D 01 1F 00*9 xor
        < 7D 01 1F 40 85 40*6 00 xor
        > 7D 01 1D 12 09 04 03 00*5 xor
        < echo
        ok
        """);
  }

  @Test
  void frameSyncKeepsTheOtherChannels() {
    check(
        """
        send frame-sync ch2=4
        > 7D 01 01 00*9 xor
        < 7D 01 01 06 06 00 01 00 11 12 13 14 xor
        > 7D 01 02 00*9 xor
        < 7D 01 02 03 01 00 02 60 60 60 60 00 xor
        > 7D 01 45 03 04 00 02 00*5 xor
        < echo
        ok
        """);
  }

  @Test
  void everyCardIsAskedBeforeAnyIsChangedAndKeepsItsOwnBrightness() {
    check(
        """
        device cards=l,n
        send brightness ch2=5
        > 7E 01 03 00*9 xor
        < 7E 01 03 00 01 01 27 00*5 xor
        > 7E 01 04 00*9 xor
        < 7E 01 03 10 11 12 13 00*5 xor
        > 80 01 03 00*9 xor
        < 80 01 03 00 01 01 28 00*5 xor
        > 80 01 04 00*9 xor
        < 80 01 04 1A 1B 1C 1D 00*5 xor
        > 7E 01 63 10 05 12 13 00*5 xor
        < echo
        > 80 01 63 1A 05 1C 1D 00*5 xor
        < echo
        ok
        """);
  }

  @Test
  void aWindowIsCheckedAgainstTheCardsResolution() {
    String status = "> 7D 01 01 00*9 xor\n< 7D 01 01 06 01 07 00 00 11 12 13 14 xor";
    check(
        """
        send output-window 1 1024x768+33+8
        %s
        invalid: The resolution of card k is 1024x768@75
        send input-crop 1 1024x768+32+9
        %1$s
        invalid: 8 below
        send output-window 3 1024x768+32+8
        %1$s
        > 7D 01 31 00 20 04 00 00 08 03 00 72 xor
        < echo
        ok
        """
            .formatted(status));
  }

  @Test
  void aPresetThatTheManualDoesNotDefineIsNeverSentBack() {
    check(
        """
        send route 1 2 3 4
        > 7D 01 01 00*9 xor
        < 7D 01 01 06 06 10 00 00 11 12 13 14 xor
        invalid: Give preset: card k reports a code
        """);
  }

  @Test
  void aNewIdGoesToAddressZeroOfEveryCardAndTheDeviceFollows() {
    check(
        """
        device cards=k,m address=4
        send set-id 9 card=m confirm=yes
        invalid: must have the same id
        send set-id 9 confirm=yes
        > 7D 00 23 09 00*8 xor
        < echo
        > 7F 00 23 09 00*8 xor
        < 7F 09 23 09 00*8 xor
        ok
        send clock crystal
        > 7D 09 41 00*9 xor
        < echo
        ok

        device shared
        send set-id 9 confirm=yes
        invalid: the only device on its line
        """);
  }

  @Test
  void theDeviceKeepsItsAddressUntilEveryCardHasConfirmedTheNewOne() {
    check(
        """
        device cards=k,l
        send set-id 9 confirm=yes
        > 7D 00 23 09 00*8 xor
        < echo
        > 7E 00 23 09 00*8 xor
        > 7E 00 23 09 00*8 xor
        timeout: card=l had no answer
        send clock crystal l
        > 7E 01 41 00*9 xor
        < echo
        ok
        """);
  }

  @Test
  void aRecallWithNoEchoNeedsNoAnswers() {
    check(
        """
        device cards=k,l
        send preset-recall 3 ack=off
        > 7D 01 28 03 00*8 xor
        > 7E 01 28 03 00*8 xor
        sent
        """);
  }

  @Test
  void aBlendThatReadsBackDifferentlyIsAnError() {
    check(
        """
        send blend 2 1600 down horizontal
        > 7D 01 3F 02 40 06 01 01 00*4 xor
        < echo
        > 7D 01 4C 00*9 xor
        < 7D 01 4C 00 00 40 06 00*5 xor
        > 7D 01 4D 00*9 xor
        < 7D 01 4D 02 03 02 02 00*5 xor
        error: reads back start=16390, not 1600
        """);
  }

  @Test
  void anotherCardsEchoConfirmsNothingAndAnHdmiResetIsNotRepeated() {
    check(
        """
        send hdmi-reset 2
        > 7D 01 51 02 00*8 xor
        < 7E 01 51 02 00*8 xor
        timeout: may or may not have acted
        """);
  }

  @Test
  void aCardThatDoesNotTellItsFirmwareIsSentTheCommand() {
    check(
        """
        send auto-check on
        > 7D 01 03 00*9 xor
        > 7D 01 03 00*9 xor
        > 7D 01 53 01 00*8 xor
        < echo
        ok
        """);
  }

  private void check(String transcript) {
    Transcript.check(driver, transcript);
  }
}
