package wallctl.console.commands;

import static wallctl.api.driver.Operation.Flag.DESTRUCTIVE;

import java.util.List;
import java.util.Optional;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Request;
import wallctl.api.driver.Operation;
import wallctl.console.Answer;
import wallctl.console.Arguments;
import wallctl.console.Command;
import wallctl.console.Seat;
import wallctl.engine.Call;
import wallctl.text.Words;

/** Talking to units. */
final class UnitCommands {
  private final Devices devices;
  private final Drivers drivers;

  UnitCommands(Devices devices, Drivers drivers) {
    this.devices = devices;
    this.drivers = drivers;
  }

  List<Command> commands() {
    return List.of(
        new Command(
            "send TARGET COMMAND [ARG...]",
            "Sends a command to a device, a group or all",
            this::send,
            this::completeSend),
        new Command(
            "read DEVICE [READ [ARG...]]",
            "Asks a unit for its everyday state, or for one read",
            this::read,
            this::completeRead),
        new Command(
            "raw DEVICE HEX...",
            "Sends bytes as they are",
            this::raw,
            earlier -> earlier.isEmpty() ? Arguments.names(devices.list()) : List.of()));
  }

  private Answer send(Seat seat, List<String> arguments) throws InterruptedException {
    String target = arguments.get(0);
    Request command = Arguments.request(1, arguments);
    if (seat.isAttended()
        && command.arguments().stream()
            .noneMatch(word -> Words.fold(word).startsWith("confirm="))) {
      String name = Words.name(command.name());
      Optional<Operation> destructive =
          commandsOf(target).stream()
              .filter(o -> o.name().equals(name) && o.is(DESTRUCTIVE))
              .findFirst();
      if (destructive.isPresent()) {
        Call.check(destructive.get(), command);
        seat.confirm(
            "%s is destructive. %s. Send it to %s?"
                .formatted(name, destructive.get().summary(), target));
        command = command.with("confirm", "yes");
      }
    }
    return Results.sent(seat.await(devices.send(target, command)));
  }

  private Answer read(Seat seat, List<String> arguments) throws InterruptedException {
    String device = arguments.get(0);
    return Results.read(
        seat.await(
            arguments.size() == 1
                ? devices.read(device)
                : devices.read(device, Arguments.request(1, arguments))));
  }

  private Answer raw(Seat seat, List<String> arguments) throws InterruptedException {
    return Results.sent(
        seat.await(devices.raw(arguments.get(0), Arguments.hex(Arguments.from(1, arguments)))));
  }

  private List<String> completeSend(List<String> earlier) {
    return earlier.isEmpty()
        ? Arguments.targets(devices.list())
        : Arguments.complete(commandsOf(earlier.get(0)), Arguments.from(1, earlier));
  }

  private List<String> completeRead(List<String> earlier) {
    return earlier.isEmpty()
        ? Arguments.names(devices.list())
        : Arguments.complete(
            drivers.family(devices.get(earlier.get(0)).driver()).reads(),
            Arguments.from(1, earlier));
  }

  private List<Operation> commandsOf(String target) {
    List<String> installed = Arguments.ids(drivers);
    return devices.list().stream()
        .filter(
            device ->
                Arguments.targets(List.of(device)).stream()
                    .map(Words::fold)
                    .anyMatch(Words.fold(target)::equals))
        .map(Device::driver)
        .distinct()
        .filter(installed::contains)
        .flatMap(driver -> drivers.family(driver).commands().stream())
        .toList();
  }
}
