package wallctl.commissioning.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Probe;
import wallctl.api.Values;
import wallctl.api.driver.Family;
import wallctl.commissioning.Scanning;
import wallctl.commissioning.Scanning.Found;
import wallctl.text.Words;

/** The scan of one port. It has only a {@link Probe}, which cannot send a command. */
final class PortScan implements Callable<Scanning.Report> {
  private static final int MANY_ADDRESSES = 4;

  private final Devices devices;
  private final String port;
  private final Sweep sweep;
  private final Consumer<String> tried;
  private final List<Found> found = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  PortScan(Devices devices, String port, Sweep sweep, Consumer<String> tried) {
    this.devices = devices;
    this.port = port;
    this.sweep = sweep;
    this.tried = tried;
  }

  @Override
  public Scanning.Report call() {
    Map<Integer, List<Family>> byBaud =
        sweep.families().stream()
            .collect(Collectors.groupingBy(Family::baud, TreeMap::new, Collectors.toList()));
    List<Failure> unopened = new ArrayList<>();
    try {
      byBaud.forEach((baud, families) -> scanAt(baud, families).ifPresent(unopened::add));
      if (!unopened.isEmpty() && unopened.size() == byBaud.size()) {
        return new Scanning.Report(
            unopened.get(0).outcome(), unopened.get(0).getMessage(), found, List.of());
      }
      return new Scanning.Report(Outcome.OK, "", found, notes);
    } catch (Failure e) {
      return new Scanning.Report(e.outcome(), e.getMessage(), found, notes);
    }
  }

  /** Gives the failure if the port cannot be had at this baud rate, though it may at another. */
  private Optional<Failure> scanAt(int baud, List<Family> families) {
    try (Probe probe = devices.probe(port, baud)) {
      families.forEach(family -> scan(probe, family));
      return Optional.empty();
    } catch (Failure e) {
      if (e.outcome() != Outcome.INVALID) {
        throw e;
      }
      notes.add(
          "Not tried: %s. %s"
              .formatted(Words.list(families.stream().map(Family::id).toList()), e.getMessage()));
      return Optional.of(e);
    }
  }

  private void scan(Probe probe, Family family) {
    List<Integer> addresses = sweep.addressesOf(family);
    int answers = 0;
    for (int address : addresses) {
      tried.accept("%s, %s at %s".formatted(port, family.id(), address));
      answers += ask(probe, family, address) ? 1 : 0;
    }
    OptionalInt everyUnit = family.broadcastAddress();
    if (answers == addresses.size() && answers >= MANY_ADDRESSES) {
      notes.add(
          "Every address on %s answered as %s. Check that the line does not echo what is sent."
              .formatted(port, family.id()));
    } else if (answers == 0
        && sweep.broadcast()
        && everyUnit.isPresent()
        && ask(probe, family, everyUnit.getAsInt())) {
      notes.add(
          "The %s on %s answered only to address %s, which reaches every one on the line. To look for an address of its own, give more addresses."
              .formatted(family.id(), port, everyUnit.getAsInt()));
    }
  }

  private boolean ask(Probe probe, Family family, int address) {
    Stranger unit = new Stranger(probe, family, address, sweep.timeout());
    try {
      Values facts = family.probe().orElseThrow().apply(unit);
      Values keys = Values.of("address", address).with(facts.only(unit::isOwnKey));
      found.add(
          new Found(port, family.id(), keys, facts, unit.isSimulated(), deviceAt(family, address)));
      return true;
    } catch (Failure e) {
      if (e.outcome() == Outcome.OFFLINE || Thread.currentThread().isInterrupted()) {
        throw e;
      } else if (e.outcome() != Outcome.TIMEOUT) {
        notes.add("%s, %s at address %s: %s".formatted(port, family.id(), address, e.getMessage()));
      }
      return false;
    }
  }

  private String deviceAt(Family family, int address) {
    return devices.list().stream()
        .filter(
            device ->
                device.port().equals(port)
                    && device.driver().equals(family.id())
                    && device.settings().is("address", Integer.toString(address)))
        .map(Device::name)
        .findFirst()
        .orElse("");
  }
}
