package wallctl.driver.d6000;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Family;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.ShortFrameProtocol;
import wallctl.api.driver.Simulator;

/** The D6000's table, put together from its subjects. */
@Component
public final class D6000Driver implements DeviceDriver {
  static final Protocol PROTOCOL = new D6000Protocol();

  static final Family FAMILY =
      Family.named("d6000", "VDWALL D6000", 115_200)
          .addresses(1, 250, 1)
          .key(ShortFrameProtocol.CHECKSUM_KEY)
          .operations(
              Stream.of(
                      StatusPages.OPERATIONS,
                      Inputs.OPERATIONS,
                      Presets.OPERATIONS,
                      Windows.OPERATIONS,
                      Geometry.OPERATIONS,
                      Levels.OPERATIONS,
                      Walls.OPERATIONS,
                      Resolutions.OPERATIONS,
                      Settings.OPERATIONS)
                  .flatMap(List::stream)
                  .sorted(Comparator.comparingInt(Operation::opcode))
                  .toList())
          .everyday("status", "brightness")
          .probe(Surveys::probe)
          .scene(Surveys::scene)
          .inventory(keys -> D6000Inventory.create())
          .splicer(new D6000Splicer())
          .rulings(
              "The driver is written from the manual, and has not been run against a unit.",
              "Bytes 4 to 6 are `01 17 4A` for opcode 17, `00 20 0D` for 20, `01 41 68` for 41 and `01 42 49` for 42, whatever their rows print.",
              "The notes under opcodes 10, 1F and 21 name other opcodes. The headings are right.",
              "An error frame from another address is not an answer. A busy unit is asked again until the time-out.",
              "`input`, `pip`, `pip-input`, `vga-auto` and a change of resolution end when the status says idle. It is read at once, then every second for 10s. With `ack=off` nothing waits, so a command that follows too soon may be lost.",
              "`ack=off` does not stop the reads that a command needs to keep other values or to check a limit.",
              "Each input card has a source of its own, so the status has `input.a` to `input.d` and no single `input`.",
              "`hdmi1` and `vga1` are one socket with one code, as are `hdmi4` and `vga2`. The status names the one that is live, and so does the result of a command that asks for the other.",
              "PIP is switched on with 1 and reported as 2. Any code but 0 and 2 may be a PIP that is being prepared, and is no failure.",
              "`input`, `pip`, `pip-input` and `vga-auto` are refused if the status that ends the wait lacks the card, or gives another source or the opposite PIP state. The source of a PIP counts only while that PIP is on.",
              "Firmware is old if page 19 is refused or unanswered both before and after page 00 answers. That is found out once each time that a unit comes online. A unit that has fallen silent is asked for page 00 alone, which all firmware is taken to have.",
              "Resolution codes are decimal. Byte 7 of opcode 1F is 13 at 60 Hz and 22 at 50 Hz.",
              "A rate of 0 is 60 Hz in opcode 31, but 50 Hz in opcode 1E and page 19. Each is coded as printed, and page 00 is taken to follow 1E on firmware that has 50 Hz.",
              "The fifth resolution block of opcode 31 goes back as page 19 gave it.",
              "Byte 21 of the status is taken to count the output cards from 0.",
              "Page 07 has 17 bytes where it lists five labels. They are laid out as in page 09.",
              "The last border of page 08 is that of window 4.",
              "A level's byte for all channels changes only when no channel and no component is named. Byte 26 of opcode 1A changes only when no card is named either.",
              "A window's horizontal crop is fixed, so a crop that would change it is invalid.",
              "Crops, windows, walls and panels must not be empty, though the manual gives no least size. `panel` may repeat an empty one that the unit has.",
              "`import-inputs`, `import-geometry` and `panels` do send an empty rectangle, and name it in the result: a unit may hold one, and a restore writes it back with these.",
              "A panel is checked against the wall that page 06 gives as selected.",
              "The longer time-outs are estimates, as the manual does not say how long the unit works.")
          .gaps(
              "Its last chapter, on software design, is empty.",
              "It does not say what switching mode is, or how a unit answers outside it. `input` therefore checks the status afterwards.",
              "The codes for the order of the windows, their layers, overlay and HDR are not explained, so they are shown as numbers. No command sets HDR, and only `import-settings` sets the others.",
              "It does not give opcode 20 or page 05 for firmware with one wall. The layouts for eight are used.",
              "It does not say whether a page shows imported values before `import-commit`.",
              "The import has no wall sizes and no panels. They can be set only in the current preset, so presets 13 to 15 get them only by `preset-copy`.",
              "No page gives a firmware version, and no command changes the address.")
          .build();

  @Override
  public Family family() {
    return FAMILY;
  }

  @Override
  public Protocol protocol() {
    return PROTOCOL;
  }

  @Override
  public Optional<Simulator> simulator(Values settings) {
    return Optional.of(
        new D6000Simulator(settings.number("address"), D6000Simulator.Firmware.NEW, Values.none()));
  }
}
