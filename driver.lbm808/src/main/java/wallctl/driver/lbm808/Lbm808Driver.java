package wallctl.driver.lbm808;

import static wallctl.api.driver.Operation.Flag.SETTING;
import static wallctl.api.driver.Operation.command;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Inventory;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.ShortFrameProtocol;
import wallctl.api.driver.Simulator;
import wallctl.api.driver.Type;

/** The LBM808's table, in the order of its manual. */
@Component
public final class Lbm808Driver implements DeviceDriver {
  private static final Type SOURCE = Type.choice("cvbs", "vga=5", "dvi|hdmi=8", "sdi=9");
  private static final Type LEVEL = Type.level(0, 100);

  private static final List<Operation> COMMANDS =
      List.of(
          setting(0x00, "input", "source", SOURCE, "Takes a source to the output")
              .needs("PIP and POP are off"),
          setting(0x01, "pip", "state", Type.choice("off", "on|pip=2", "pop=3"), "Sets PIP or POP")
              .needs("the unit is in switching, PIP or POP mode"),
          setting(0x02, "pip-input", "source", SOURCE, "Chooses the source of the sub picture")
              .needs("PIP or POP is being prepared or is on"),
          command(0x03, "vga-auto", "Adjusts to the VGA signal")
              .takes(value("picture", Type.choice("main", "sub")).orElse("main"))
              .lasts(Duration.ofSeconds(5)),
          setting(0x04, "brightness", "level", LEVEL, "Sets the picture's brightness"),
          setting(0x05, "contrast", "level", LEVEL, "Sets the picture's contrast"),
          setting(0x06, "saturation", "level", LEVEL, "Sets the picture's saturation"),
          setting(0x07, "sharpness", "style", Type.choice("smooth", "sharp"), "Sets the sharpness"),
          // Its row shows values in bytes 9 to 11, which its notes say are zero.
          setting(0x08, "aspect", "ratio", Type.choice("full", "4:3"), "Sets the picture's shape"),
          setting(0x09, "backlight", "level", Type.level(1, 100), "Sets the backlight"),
          setting(0x0A, "pip-position", "corner", Type.choice("bottom-right"), "Places the PIP"));

  static final ShortFrameProtocol PROTOCOL = ShortFrameProtocol.ofType(0x08).allowingTypeCheck();

  static final Family FAMILY =
      Family.named("lbm808", "VDWALL LBM808", 9600)
          .key(ShortFrameProtocol.CHECKSUM_KEY)
          .operations(COMMANDS)
          .scene("input", "brightness")
          .inventory(keys -> inventory())
          .rulings(
              "No unit was at hand: the driver and its simulator follow the manual alone.",
              "Byte 1 is reserved and always 01, so two units cannot be told apart on one line.",
              "DVI and HDMI share one code, which is shown as `dvi`.",
              "Bytes 9 to 11 of opcode 08 are zero, as its notes say, though its row shows values.",
              "The fields under opcode 0A are the end of a read page, and no part of that command.",
              "The manual gives no time for `vga-auto`, so its longer time-out is an estimate.")
          .gaps(
              "Opcode 0A breaks off after its first corner. `raw` can send other codes.",
              "Any later commands are lost, and so is the opcode that reads the unit. It cannot be scanned for, and a change made at its front panel goes unseen.")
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
    return Optional.of(new Lbm808Simulator(settings));
  }

  /** The input can be set only with PIP off, and the sub picture's only with it on. */
  private static Inventory inventory() {
    return new Inventory()
        .settings(
            "brightness",
            "contrast",
            "saturation",
            "sharpness",
            "aspect",
            "backlight",
            "pip-position")
        .step(withPip("off", "input"))
        .step(withPip("on", "pip-input"))
        .settings("pip");
  }

  /** PIP is left alone unless the backup can put it right again. */
  private static Inventory.Step withPip(String state, String setting) {
    return Inventory.Step.of(
        List.of(setting),
        (present, wanted) -> {
          Request set = Request.of(setting, wanted.text(setting));
          return wanted.has("pip") ? List.of(Request.of("pip", state), set) : List.of(set);
        });
  }

  private static Operation setting(
      int opcode, String name, String parameter, Type type, String summary) {
    return command(opcode, name, summary).takes(value(parameter, type)).flag(SETTING);
  }

  /** Every command has one parameter, in the same byte. */
  private static Field value(String name, Type type) {
    return Field.of(name, type).at(3);
  }
}
