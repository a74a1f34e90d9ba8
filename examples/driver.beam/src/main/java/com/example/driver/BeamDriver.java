package com.example.driver;

import static wallctl.api.driver.Operation.Flag.SETTING;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.Simulator;
import wallctl.api.driver.Type;

/** The Acme Beam's table. A field's place is its position among the numbers of a line. */
@Component
public final class BeamDriver implements DeviceDriver {
  private static final Type SOURCE = Type.choice("hdmi=1", "sdi");
  private static final List<Field> GAINS =
      List.of(gain("red", 0), gain("green", 1), gain("blue", 2));

  static final Family FAMILY =
      Family.named("beam", "Acme Beam", 19200)
          .addresses(1, 99, 1)
          .operations(
              Operation.command("PWR", "power", "Wakes the unit, or puts it in standby")
                  .takes(Field.of("state", Type.onOff()).at(0))
                  .flag(SETTING),
              Operation.command("SRC", "input", "Chooses the source")
                  .takes(Field.of("source", SOURCE).at(0))
                  .flag(SETTING),
              Operation.command("RGB", "gain", "Sets the gain of some colours")
                  .takes(GAINS.stream().map(Field::optional).toList())
                  .flag(SETTING)
                  .runs(BeamDriver::keepOtherGains),
              Operation.read("STA?", "status", "The power and the source")
                  .returns(Field.of("power", Type.onOff()).at(0), Field.of("input", SOURCE).at(1)),
              Operation.read("RGB?", "gain", "The gain of each colour")
                  .returns(Field.block("gain.", 0, GAINS)))
          .everyday("status", "gain")
          .build();

  @Override
  public Family family() {
    return FAMILY;
  }

  @Override
  public Protocol protocol() {
    return new BeamProtocol();
  }

  @Override
  public Optional<Simulator> simulator(Values settings) {
    return Optional.of(new BeamSimulator(settings.number("address")));
  }

  /** The unit takes all three gains at once, so those that were left out are read from it. */
  private static Values keepOtherGains(Exchange unit, Values given) {
    return unit.transmit(unit.lookUp("gain", Values.none()).under("gain.").with(given));
  }

  private static Field gain(String colour, int position) {
    return Field.of(colour, Type.level(0, 99)).at(position);
  }
}
