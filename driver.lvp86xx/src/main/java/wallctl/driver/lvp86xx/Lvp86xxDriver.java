package wallctl.driver.lvp86xx;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Family;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.ShortFrameProtocol;
import wallctl.api.driver.Simulator;

/** The LVP86XX: up to four output cards behind one address, each with a type byte of its own. */
@Component
public final class Lvp86xxDriver implements DeviceDriver {
  static final ShortFrameProtocol PROTOCOL =
      ShortFrameProtocol.ofTypes(125, 128).echoingByNextOpcode().replyingWith(Reads::mayAnswer);

  static final Family FAMILY =
      Family.named("lvp86xx", "VDWALL LVP86XX", 9600)
          .decimalOpcodes()
          .addresses(1, 255, 1)
          .key(Card.KEY)
          .operations(Commands.TABLE)
          .operations(Reads.TABLE)
          .everyday("status", Reads.POLLED_BRIGHTNESS)
          .firmwareFrom("system")
          .probe(Surveys::probe)
          .scene((unit, everyday) -> Surveys.scene(unit))
          .inventory(Lvp86xxInventory::of)
          .splicer(new Lvp86xxSplicer())
          .rulings(
              "Opcodes are decimal. A command's opcode plus one asks for the echo. Cards K to N are types 125 to 128, and a preset is what the manual calls a display mode.",
              "A command for every card is checked for all of them, then sent to each in turn. It stops at a card that does not confirm; `card` reaches the others. Only the first card is polled.",
              "A command is held back only if the card's firmware is known to be too old. Before 1.29 a card cannot tell its version, so a command that it lacks times out.",
              "A read is resent after 0.2 s, or 0.5 s for 70 and 87. The manual gives no time for 25, 51, 55, 76 and 77, so they take the shorter one.",
              "The reply to read 4 is printed with opcode 3, so either opcode is accepted. With 3, every value must be a brightness, which a firmware version from 1.33 on is not.",
              "Replies to 25, 51 and 55 are not known to name their preset or channel, and those to 3 and 4 look alike. After such a read is resent, the next waits until the second answer has come or is given up.",
              "In 4, 70 and 98 the four channels or ports are bytes 3 to 6, though the notes repeat one label.",
              "Read 3 has values in bytes 6 to 8, though its row shows zeros.",
              "Byte 8 of 26 is `sync`, though it is also listed as unused.",
              "Config modes are 1 to 7 in 36, and formats are 0 to 6 in 94. Both ranges are printed one short.",
              "In 40, `cut` is byte 5. It is printed as a second byte 4.",
              "Read 55 sends byte 5 as 0. Sample rows hold placeholders.",
              "The start of a blending band is written low byte first and read high byte first, as printed. With `adjust=on` it is still a position, not a distance.",
              "Windows are staged with 48 and 52. The note under 92 names 54, which does not exist.",
              "Config mode 4 has only preset 0, so a change to another is invalid. `preset-recall` with `ack=off` skips that check, so that it needs no answer.",
              "After a reset, every channel is on port 1 in config mode 1, and on its own port otherwise: both lists are headed as mode 1. The phase is then 96, though the closing chapter says 16.",
              "The manual does not say how long a card works before it confirms, so the longer time-outs are estimates.")
          .gaps(
              "There is no refusal frame, so a command that a card does not take ends as a time-out.",
              "Only the output cards are covered. The input cards and the matrix that feeds the ports are not.",
              "Nothing says what raises the hardware sync line. With `sync=line`, `ok` means that the card has the command, not that the picture has changed. The simulator raises the line once a second.",
              "Nothing says whether a read gives a staged window or the one that is shown. The simulator gives the staged one.",
              "No read returns the borders, or the preview's offsets and dividers.",
              "Preview modes 2 to 6 are not described, and the start of a blending band has no stated range.")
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
    return Optional.of(new Lvp86xxSimulator(settings));
  }
}
