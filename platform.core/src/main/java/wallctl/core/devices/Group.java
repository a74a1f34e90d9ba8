package wallctl.core.devices;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.driver.Operation;
import wallctl.core.store.Names;
import wallctl.engine.Dialect;
import wallctl.text.Words;

/** The enabled devices that one name stands for. */
final class Group {
  private final String name;
  private final List<Station> members;

  /**
   * Finds the members.
   *
   * @throws Failure if no device is in a group of that name
   */
  Group(String name, Collection<Station> stations) {
    String key = Names.key(name);
    List<Station> named =
        stations.stream()
            .filter(
                s ->
                    key.equals(Devices.ALL)
                        || s.plan().definition().groups().stream()
                            .map(Names::key)
                            .anyMatch(key::equals))
            .toList();
    if (named.isEmpty()) {
      Set<String> known = new LinkedHashSet<>(stations.stream().map(Station::name).toList());
      stations.forEach(station -> known.addAll(station.plan().definition().groups()));
      throw Failure.invalid(
          key.equals(Devices.ALL)
              ? "There are no devices yet."
              : Words.unknown("device or group", name, known));
    }
    this.name = name;
    this.members =
        named.stream()
            .filter(
                s -> s.plan().obstacle().filter(o -> o.state() == Device.State.DISABLED).isEmpty())
            .toList();
  }

  /** Sends a command to the members that have it, and to those whose driver is not there to say. */
  CompletableFuture<Result> send(Request command, Dispatcher dispatcher) {
    if (members.isEmpty()) {
      throw new Failure(Outcome.OFFLINE, "Every device of " + name + " is disabled.");
    }
    String wanted = Words.name(command.name());
    List<Station> lacking =
        members.stream()
            .filter(
                s ->
                    s.plan()
                        .dialect()
                        .filter(d -> commands(d).noneMatch(wanted::equals))
                        .isPresent())
            .toList();
    if (lacking.size() == members.size()) {
      Set<String> known =
          members.stream()
              .flatMap(s -> s.plan().dialect().stream())
              .flatMap(Group::commands)
              .collect(Collectors.toCollection(TreeSet::new));
      throw Failure.invalid(Words.unknown("command", command.name(), known));
    }
    List<CompletableFuture<Result>> sent =
        members.stream()
            .filter(s -> !lacking.contains(s))
            .map(s -> dispatcher.send(s, command))
            .toList();
    CompletableFuture<Result> all =
        CompletableFuture.allOf(sent.toArray(CompletableFuture<?>[]::new))
            .thenApply(
                done ->
                    Result.ofGroup(
                        name,
                        sent.stream().map(CompletableFuture::join).toList(),
                        lacking.stream().map(Station::name).toList()));
    CompletableFuture<?> unused =
        all.whenComplete((result, cancelled) -> sent.forEach(one -> one.cancel(false)));
    return all;
  }

  private static Stream<String> commands(Dialect dialect) {
    return dialect.family().commands().stream().map(Operation::name);
  }
}
