package wallctl.driver.lvp86xx;

import org.junit.jupiter.api.Test;
import wallctl.api.driver.DeviceDriver;
import wallctl.testkit.Transcript;

/** Every byte here is worked out from the manual, whose decimal numbers are written in hex. */
class ReadsTest {
  private final DeviceDriver driver = new Lvp86xxDriver();

  @Test
  void theFourStatusPagesAreReadAsTheManualLaysThemOut() {
    Transcript.check(
        driver,
        """
        read status
        > 7D 01 01 00*9 7D
        < 7D 01 01 07 04 0D 02 AB 14 03 12 01 xor  # the order is the low five bits of AB
        ok config-mode=7 resolution=1600x1200@60 preset-recall=13 clock=in2 layers.order=3-1-4-2
        + route.ch1=4 route.ch2=3-off route.ch3=2 route.ch4=1-off

        read sync
        > 7D 01 02 00*9 7E
        < 7D 01 02 04 00 01 03 10 60 C8 FF 00 xor
        ok frame-sync.ch1=4 frame-sync.ch2=off frame-sync.ch3=1 frame-sync.ch4=3
        + sync-phase.1=16 sync-phase.2=96 sync-phase.3=200 sync-phase.4=255

        read system
        > 7D 01 03 00*9 7F
        < 7D 01 03 01 00 02 05 04 0C 00 00 00 xor
        ok auto-check=on clock-fallback=off firmware=2.05 preview.mode=4 sync-wait=12

        read brightness
        > 7D 01 03 00*9 7F
        < 7D 01 03 00 01 01 22 00*5 xor
        > 7D 01 04 00*9 78
        < 7D 01 03 20 00 11 05 00*5 xor
        ok brightness.ch1=32 brightness.ch2=0 brightness.ch3=17 brightness.ch4=5

        read brightness
        > 7D 01 04 00*9 78
        < 7D 01 04 0A 0A 0A 0A 00*5 xor
        ok brightness=10
        """);
  }

  @Test
  void presetsAreReadAsTheManualLaysThemOut() {
    Transcript.check(
        driver,
        """
        device cards=m,n address=7
        read route 12 n
        > 80 07 19 00 00 00 00 0C 00*4 xor
        < 80 07 19 02 14 11 03 00 11 12 13 14 xor
        ok route.ch1=2-off route.ch2=4 route.ch3=1 route.ch4=3-off

        read layers
        > 7F 07 1E 00*9 xor
        < 7F 07 1E 00 21 42 63 84 A5 06 2A 00 xor
        > 7F 07 1F 00*9 xor
        < 7F 07 1F B7 16 35 54 73 92 11 4C 00 xor
        ok layers.order.0=4-3-2-1 layers.transition.0=cut layers.order.1=4-3-1-2
        + layers.transition.1=1s layers.order.5=4-1-2-3 layers.transition.5=5s
        + layers.order.7=3-1-2-4 layers.transition.7=1s layers.order.8=1-4-2-3
        + layers.transition.8=5s layers.order.12=1-2-4-3 layers.transition.12=3s
        + layers.order.15=2-3-4-1 layers.transition.15=2s

        read output-window 4 10
        > 7F 07 33 00*8 A3 xor
        < 7F 07 33 01 02 05 00 00 09 02 D0 00 xor
        ok output-window=1280x720+258+9

        read input-crop 2
        > 7F 07 01 00*9 xor
        < 7F 07 01 06 06 05 00 00 11 12 13 14 xor
        > 7F 07 37 00*8 51 xor
        < 7F 07 37 00 10 02 81 01 04 01 E1 00 xor
        ok input-crop=641x481+16+260
        """);
  }

  @Test
  void inputPortsAreReadAsTheManualLaysThemOut() {
    Transcript.check(
        driver,
        """
        read blend
        > 7D 01 4C 00*9 xor
        < 7D 01 4C 06 40 00 05 01 00 02 03 00 xor
        > 7D 01 4D 00*9 xor
        < 7D 01 4D 03 02 01 00 00*5 xor
        ok blend.start.1=1600 blend.start.2=5 blend.start.3=256 blend.start.4=515
        + blend.ramp.1=down blend.ramp.2=up blend.ramp.3=down blend.ramp.4=up
        + blend.axis.1=horizontal blend.axis.2=horizontal blend.axis.3=vertical blend.axis.4=vertical

        read signal 3
        > 7D 01 57 03 00*8 xor
        < 7D 01 57 02 00 FF 00*6 xor  # another port's
        < 7D 01 57 03 01 05 0A 50 04 65 32 00 xor
        ok signal=present signal-format=1920x1080@50 total-width=2640 total-height=1125 frame-rate=50

        read signal 1
        > 7D 01 57 01 00*8 xor
        < 7D 01 57 01 01 09 00*6 xor
        ok signal-format=9
        """);
  }

  @Test
  void theQuickSignalReadIsTrustedOnlyWithAutoCheckOn() {
    Transcript.check(
        driver,
        """
        read signals
        > 7D 01 03 00*9 xor
        < 7D 01 03 01 01 01 27 00*5 xor
        > 7D 01 03 00*9 xor
        < 7D 01 03 01 01 01 27 00*5 xor
        > 7D 01 46 00*9 xor
        < 7D 01 46 01 00 00 01 00*5 xor
        ok signal.1=present signal.2=absent signal.3=absent signal.4=present

        read signals
        > 7D 01 03 00*9 xor
        < 7D 01 03 00 01 01 27 00*5 xor
        > 7D 01 57 01 00*8 xor
        < 7D 01 57 01 00 FF 00*6 xor
        > 7D 01 57 02 00*8 xor
        < 7D 01 57 02 01 06 08 98 04 65 3C 00 xor
        > 7D 01 57 03 00*8 xor
        < 7D 01 57 03 00 FF 00*6 xor
        > 7D 01 57 04 00*8 xor
        < 7D 01 57 04 00 FF 00*6 xor
        ok signal.1=absent signal.2=present signal.3=absent signal.4=absent
        """);
  }

  @Test
  void withNoUnitAReadPrintsOnlyItsOwnFrames() {
    Transcript.check(
        driver,
        """
        frame read signals l
        > 7E 01 46 00*9 xor
        ok
        frame read brightness
        > 7D 01 04 00*9 xor
        ok
        frame read layers n
        > 80 01 1E 00*9 xor
        > 80 01 1F 00*9 xor
        ok
        """);
  }

  @Test
  void pollingTakesTwoFramesOnceTheFirmwareIsKnown() {
    Transcript.check(
        driver,
        """
        device cards=k,l
        read
        > 7D 01 01 00*9 xor
        < 7D 01 01 06 06 03 00 00 11 12 13 14 xor
        > 7D 01 03 00*9 xor
        < 7D 01 03 00 01 01 22 00*5 xor
        > 7D 01 04 00*9 xor
        < 7D 01 03 20 20 20 20 00*5 xor
        ok preset-recall=3 brightness=32

        read
        > 7D 01 01 00*9 xor
        < 7D 01 01 06 06 04 00 00 11 12 13 14 xor
        > 7D 01 04 00*9 xor
        < 7D 01 03 08 08 08 08 00*5 xor
        ok preset-recall=4 brightness=8
        """);
  }
}
