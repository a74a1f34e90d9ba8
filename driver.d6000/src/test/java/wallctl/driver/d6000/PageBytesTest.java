package wallctl.driver.d6000;

import static wallctl.driver.d6000.Manual.play;

import org.junit.jupiter.api.Test;

/** Each page's bytes. Where a byte holds its own number, a value shows where it was read from. */
class PageBytesTest {
  @Test
  void page19IsTheStatus() {
    play(
        """
        read status
        [status]
        [status]
        ok idle=yes generation=new input.a=vga1 input.b=sdi2 input.c=dp1 input.d=hdmi6
        + signal.a=yes signal.b=no signal.c=yes signal.d=no pip-signal.a=yes pip-signal.b=no
        + socket.a=vga1 socket.b=hdmi4 pip=off pip.b=on pip-input.a=cvbs1 pip-input.b=hdmi4
        + preset-recall=5 preset-recall.outputs=2 fade=out select.window=3 layers=7
        + route.win1=d route.win2=c route.win3=a route.win4=b select.card=out-b select.channel=4
        + transition=2s windows.win1=on windows.win2=off windows.win3=on windows.win4=off
        + fitted.windows=yes fitted.out-a=yes fitted.out-b=yes fitted.out-c=no fitted.out-d=no
        + resolution.out-a=1920x1080@60 resolution.out-b=1600x1200@60

        read status
        > 3C 01 04 01 00 FE 0A 19 00 D5
        < 3C 01 04 01 00 FE 31 19 00 00 01 A5 54 59 14 43 0A 00 00 1E 00 00 0A
        + 0D 00*4  00*5  09 0640 04B0  18 00*4  00*5 xor
        ok idle=no fitted.a=yes fitted.b=no fitted.c=yes fitted.d=no fitted.windows=no
        + signal.a=no signal.b=yes signal.d=yes pip-signal.b=yes pip=on pip.b=off fade=in
        + input.a=sdi1 input.b=cvbs2 input.c=9 input.d=hdmi5 pip-input.a=hdmi1 windows.win4=on
        + resolution.out-a=13 resolution.out-c=1600x1200@50 resolution.out-d=1200x1960@50
        """);
  }

  @Test
  void page00HasItsOwnBytes9And20AndEnd() {
    play(
        """
        read legacy-status
        > 3C 01 04 01 00 FE 0A 00 00 CC
        < 3C 01 04 01 00 FE 1C 00 00 04 00 7F 2B 67 43 31 A0 52 47 4B 2E 01 25 0640 04B0 3C
        ok supports.eight-walls=yes supports.50hz=no legacy-custom-resolution=1600x1200@60
        + legacy-resolution=1200x1600@60 select.channel=3 input.a=vga1 preset-recall=5
        """);
  }

  @Test
  void page01IsAnInputCard() {
    play(
        """
        read input b
        > 3C 01 04 01 00 FE 0A 01 01 xor
        < 3C 01 04 01 00 FE 1D 01 01 0A 14 1E 0010 0500 0008 02D0 0102 0140 0204 00F0 xor
        ok input-black-level=10 input-brightness=20 input-saturation=30
        + pip-window.main=1280x720+16+8 pip-window.sub=320x240+258+516
        """);
  }

  @Test
  void pages03And04AreGeometry() {
    play(
        """
        read card-geometry out-d 15
        > 3C 01 04 01 00 FE 0A 03 EF xor
        < 3C 01 04 01 00 FE 4A 03 EF 0001 0002 0003 0004 00*48 0105 0106 0107 0108 xor
        ok card-geometry.crop1=2x4+1+3 card-geometry.rect4=262x264+261+263

        read preset-geometry 13
        > 3C 01 04 01 00 FE 0A 04 0D xor
        < 3C 01 04 01 01 FE 4A 04 0D 0001 0002 0003 0004 00*56  # 9 to 72
        + 00*8 0005 0006 0007 0008 00*48                        # 73 to 136
        + 00*32 0009 000A 000B 000C 00*24                       # 137 to 200
        + 00*120 000D 000E 000F 0010 xor                        # 201 to 328
        ok preset-geometry.windows.crop1=2x4+1+3 preset-geometry.out-a.rect1=6x8+5+7
        + preset-geometry.out-b.crop3=10x12+9+11 preset-geometry.out-d.rect4=14x16+13+15
        """);
  }

  @Test
  void pages05And06AreWallsAndPanels() {
    play(
        """
        read wall-sizes
        > 3C 01 04 01 00 FE 0A 05 00 xor
        < 3C 01 04 01 02 FE 0A 05 00 1680 0438 0001 0002 00*24 0003 0004 00*472 0005 0006 xor
        ok wall-size.1.0=5760x1080 wall-size.2.0=1x2 wall-size.1.1=3x4 wall-size.8.15=5x6

        read panels 14
        > 3C 01 04 01 00 FE 0A 06 0E xor
        < 3C 01 04 01 00 FE 8B 06 0E 0001 0002 0003 0004 00*64 0005 0006 0007 0008 00*40
        + 0009 000A 000B 000C 06 xor
        ok panels.out-a.rect1=2x4+1+3 panels.out-c.rect2=6x8+5+7 panels.out-d.rect4=10x12+9+11
        + selected-wall=7
        """);
  }

  @Test
  void page07IsTheLevels() {
    play(
        """
        read levels
        > 3C 01 04 01 00 FE 0A 07 00 xor
        < 3C 01 04 01 00 FE BB 07 00 [9..185] xor
        ok black-level.windows=9 black-level.windows.4=13 brightness.windows=14
        + saturation.windows.1=20 hdr.windows=24 hdr.windows.4=28 black-level.out-a=29
        + black-level.out-a.1=30 black-level.out-a.1.red=31 black-level.out-a.4.blue=45
        + brightness.out-a=46 saturation.out-a=63 black-level.out-b=68 brightness.out-c=124
        + brightness.out-d.2.green=170 saturation.out-d.4=184 brightness=185
        """);
  }

  @Test
  void page08IsTheBorders() {
    play(
        """
        read borders
        > 3C 01 04 01 00 FE 0A 08 00 xor
        < 3C 01 04 01 00 FE 1E 08 00 01 [10..13] 00 [15..18] 00 [20..23] 01 [25..28] xor
        ok border.state.1=on border.color.1=0a0b0c border.size.1=13 border.state.2=off
        + border.color.3=141516 border.state.4=on border.size.4=28
        """);
  }

  @Test
  void page09IsTheSettings() {
    play(
        """
        read settings
        > 3C 01 04 01 00 FE 0A 09 00 xor
        < 3C 01 04 01 01 FE 6A 09 00 [9..43] 03 02 01 00 [48..52] 26 [54..202] 19 [204..360] xor
        ok black-level.windows=9 brightness.windows.2=16 saturation.windows.4=23
        + border.color.1=191a1b border.size.4=43
        + route.win1.0=d route.win2.0=c route.win3.0=b route.win4.0=a layer.win1.0=48
        + layer.win4.0=51 overlay.0=52 transition.0=2s windows.win1.0=off windows.win2.0=on
        + overlay.1=62 layer.win1.15=198 transition.15=1s windows.win3.15=off windows.win4.15=on
        + black-level.out-a=204 brightness.out-a.3.green=232 saturation.out-a=238
        + black-level.out-b=243 brightness.out-b=4 black-level.out-c=26 black-level.out-d=65
        + saturation.out-d.4=103 brightness=104
        """);
  }
}
