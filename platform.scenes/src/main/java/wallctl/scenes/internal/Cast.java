package wallctl.scenes.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.Request;
import wallctl.api.driver.Operation;
import wallctl.engine.Dialect;
import wallctl.engine.DryRun;
import wallctl.text.Words;

/** The devices of one moment, and what their drivers accept. */
final class Cast {
  private final List<Device> devices;
  private final Drivers drivers;

  Cast(List<Device> devices, Drivers drivers) {
    this.devices = devices;
    this.drivers = drivers;
  }

  /**
   * A device, or the enabled members of a group.
   *
   * @throws Failure if the name stands for none
   */
  List<Device> members(String target) {
    String key = Words.fold(target);
    List<Device> one =
        devices.stream().filter(device -> Words.fold(device.name()).equals(key)).toList();
    if (!one.isEmpty()) {
      return one;
    }
    List<Device> group =
        devices.stream()
            .filter(
                device ->
                    key.equals(Devices.ALL)
                        || device.groups().stream().map(Words::fold).anyMatch(key::equals))
            .toList();
    if (group.isEmpty()) {
      List<String> known =
          devices.stream()
              .flatMap(device -> Stream.concat(Stream.of(device.name()), device.groups().stream()))
              .distinct()
              .toList();
      throw Failure.invalid(
          key.equals(Devices.ALL)
              ? "There are no devices yet."
              : Words.unknown("device or group", target, known));
    }
    List<Device> enabled =
        group.stream().filter(device -> device.state() != Device.State.DISABLED).toList();
    return enabled.isEmpty() ? group : enabled;
  }

  /**
   * The devices that a command goes to. Those of a group that lack it are left out, and one whose
   * driver is missing stays in, to be reported when the scene runs.
   *
   * @throws Failure if the command is invalid for any of them
   */
  List<String> receivers(String target, Request command) {
    List<Device> members = members(target);
    List<Device> able =
        members.stream()
            .filter(device -> dialect(device).map(dialect -> has(dialect, command)).orElse(true))
            .toList();
    for (Device device : able.isEmpty() ? members : able) {
      try {
        dialect(device).ifPresent(dialect -> DryRun.check(dialect, command));
      } catch (Failure e) {
        throw Failure.invalid(device.name() + ": " + e.getMessage());
      }
    }
    return able.stream().map(Device::name).toList();
  }

  private static boolean has(Dialect dialect, Request command) {
    String name = Words.name(command.name());
    return dialect.family().commands().stream().map(Operation::name).anyMatch(name::equals);
  }

  private Optional<Dialect> dialect(Device device) {
    try {
      return Optional.of(Dialect.of(drivers.driver(device.driver())));
    } catch (Failure missing) {
      return Optional.empty();
    }
  }
}
