package wallctl.driver.lvp86xx;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import wallctl.api.Values;
import wallctl.api.driver.Operation;
import wallctl.api.driver.ShortFrameSimulator;

/** An LVP86XX with the cards that its device lists. What a card would not take gets no answer. */
final class Lvp86xxSimulator extends ShortFrameSimulator {
  private static final Version LATEST = new Version(1, 39);

  private final Map<String, SimulatedCard> cards = new HashMap<>();

  Lvp86xxSimulator(Values settings) {
    this(settings, card -> LATEST);
  }

  /** A unit whose cards have the firmware that a function gives for their names. */
  Lvp86xxSimulator(Values settings, Function<String, Version> firmware) {
    super(Lvp86xxDriver.FAMILY, Lvp86xxDriver.PROTOCOL, settings);
    for (String name : Card.fitted(settings)) {
      cards.put(name, new SimulatedCard(settings.number("address"), firmware.apply(name)));
    }
  }

  /** A card that is fitted. */
  SimulatedCard card(String name) {
    return Objects.requireNonNull(cards.get(name), name);
  }

  /** Each card has an address of its own, so {@link #addressee} decides. */
  @Override
  protected boolean hears(int address, Duration uptime) {
    return true;
  }

  @Override
  protected Optional<Duration> command(String name, Values arguments, Duration uptime) {
    return addressee(Commands.TABLE, name, arguments)
        .flatMap(card -> card.command(name, arguments, uptime));
  }

  @Override
  protected Optional<Values> read(String name, Values arguments, Duration uptime) {
    return addressee(Reads.TABLE, name, arguments).map(card -> card.read(name, arguments, uptime));
  }

  /** The card that a frame is for, if it is fitted and its firmware has the operation. */
  private Optional<SimulatedCard> addressee(List<Operation> table, String name, Values frame) {
    Operation operation =
        table.stream().filter(row -> row.name().equals(name)).findAny().orElseThrow();
    return Optional.ofNullable(cards.get(frame.text("card")))
        .filter(card -> frame.number("address") == (name.equals("set-id") ? 0 : card.id()))
        .filter(card -> card.firmware().reaches(operation.firmware()));
  }
}
