package wallctl.core.devices;

import static wallctl.api.driver.Operation.Flag.RESETS;
import static wallctl.api.driver.Operation.Flag.SETTING;

import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.ShortFrameProtocol;
import wallctl.api.driver.Type;

/** An invented family. Like the LVP100's, its replies do not say what they answer. */
final class Dimmer implements DeviceDriver {
  static final ShortFrameProtocol PROTOCOL = ShortFrameProtocol.ofType(0x44);
  private static final Type LEVEL = Type.level(0, 65_535);

  private final Family family;

  Dimmer(String id, int baud, Operation... more) {
    family =
        Family.named(id, "A dimmer", baud)
            .addresses(0, 9, 1)
            .broadcast(0)
            .operations(
                Operation.command(0x01, "brightness", "Dims")
                    .takes(
                        Field.of("level", LEVEL).at(3),
                        Field.of("channel", Type.number(1, 2)).at(5).orElse("1").selector())
                    .flag(SETTING),
                Operation.command(0x02, "contrast", "Contrasts")
                    .takes(Field.of("level", LEVEL).at(3))
                    .flag(SETTING),
                Operation.command(0x03, "preset-recall", "Recalls")
                    .takes(Field.of("preset", Type.number(1, 9)).at(3))
                    .flag(SETTING, RESETS),
                Operation.command(0x04, "step", "Counts")
                    .takes(Field.of("mark", Type.number(0, 65_535)).at(3)),
                page(0, "brightness"),
                page(1, "contrast"))
            .operations(more)
            .everyday("brightness")
            .build();
  }

  private static Operation page(int page, String name) {
    return Operation.read(0x10, name, "Reads")
        .takes(Field.constant(3, page))
        .returns(Field.of(name, LEVEL).at(4));
  }

  @Override
  public Family family() {
    return family;
  }

  @Override
  public Protocol protocol() {
    return PROTOCOL;
  }
}
