package wallctl.commissioning.internal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.Family;
import wallctl.api.driver.Inventory;
import wallctl.api.driver.Survey;
import wallctl.engine.Errand;

/** One device's unit, for the length of a job, with its values named as in a backup. */
final class Unit {
  private final Errand errand;
  private final Catalogue catalogue;
  private final Consumer<String> progress;
  private final Set<String> gaps = new LinkedHashSet<>();

  /**
   * Looks a device up.
   *
   * @throws Failure if there is none, or it cannot be used
   */
  Unit(Devices devices, Drivers drivers, String name, Consumer<String> progress) {
    Device device = devices.get(name);
    if (Set.of(Device.State.NO_DRIVER, Device.State.MISCONFIGURED, Device.State.DISABLED)
        .contains(device.state())) {
      throw new Failure(
          Outcome.OFFLINE,
          "%s is %s. %s".formatted(device.name(), device.state(), device.reason()));
    }
    this.errand = new Errand(devices, device);
    this.catalogue = new Catalogue(drivers.family(device.driver()), device.settings());
    this.progress = progress;
  }

  Device device() {
    return errand.device();
  }

  Catalogue catalogue() {
    return catalogue;
  }

  Survey survey() {
    return errand;
  }

  Result result(Outcome outcome, String message) {
    return new Result(
        device().name(), outcome, message.strip(), Values.none(), device().simulated());
  }

  /**
   * The result of a failure after commands were sent. Invalid and offline would promise that
   * nothing has changed.
   */
  Result cutShort(Failure cause, String advice) {
    boolean promises = cause.outcome() == Outcome.INVALID || cause.outcome() == Outcome.OFFLINE;
    return result(promises ? Outcome.ERROR : cause.outcome(), cause.getMessage() + " " + advice);
  }

  /** All its values, as far as they can be known. */
  Snapshot snapshot() {
    Values all = catalogue.isReadable() ? read(name -> true, "Reading") : confirmed();
    Values values = all.only(name -> catalogue.isRestorable(name, all));
    List<String> unreadable =
        Stream.concat(catalogue.inventory().gaps().stream(), gaps.stream()).toList();
    return new Snapshot(values, all.only(name -> !values.has(name)), unreadable);
  }

  /** Reads the pages that hold some values. */
  Values read(Predicate<String> names, String doing) {
    List<Inventory.Page> pages = catalogue.pagesOf(names);
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < pages.size(); i++) {
      progress.accept("%s %s: %s of %s".formatted(doing, device().name(), i + 1, pages.size()));
      values.putAll(read(pages.get(i).read()).renamed(pages.get(i).naming()).asMap());
    }
    return catalogue.tidy(Values.of(values));
  }

  /** Whether it answers a read now. */
  boolean answers() {
    return catalogue.isReadable()
        && errand.tryRead(catalogue.inventory().pages().get(0).read()).isPresent();
  }

  /** Sends a command. A unit that can be read is asked to confirm it, whatever its device says. */
  Result send(Request command, String doing) {
    progress.accept(doing + ": " + command.name());
    Request confirmed = command.with("confirm", "yes");
    return errand.send(catalogue.isReadable() ? confirmed.with("ack", "on") : confirmed);
  }

  private Values read(Request read) {
    String since = catalogue.family().read(read.name()).firmware();
    try {
      return errand.read(read);
    } catch (Failure e) {
      if (since.isEmpty() || !isTooOld(e, read)) {
        throw e;
      }
      gaps.add("What `read %s` returns, which needs firmware %s.".formatted(read, since));
      return Values.none();
    }
  }

  /** Firmware that is too old to tell its version does not answer at all, but its unit does. */
  private boolean isTooOld(Failure failure, Request read) {
    Family family = catalogue.family();
    if (failure.outcome() != Outcome.TIMEOUT || family.firmwareRead().isEmpty()) {
      return failure.outcome() == Outcome.INVALID;
    }
    return errand.tryRead(Request.of(family.firmwareRead(), read.arguments())).isEmpty()
        && answers();
  }

  private Values confirmed() {
    Map<String, Object> values = new LinkedHashMap<>();
    device().values().forEach((name, reading) -> values.put(name, reading.value()));
    List<String> unknown =
        catalogue.names().stream().filter(name -> !values.containsKey(name)).toList();
    if (!unknown.isEmpty()) {
      gaps.add("What it has not confirmed: " + String.join(", ", unknown) + ".");
    }
    return catalogue.tidy(Values.of(values));
  }
}
