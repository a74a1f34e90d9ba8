package wallctl.commissioning.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import wallctl.api.Device;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Outcome;
import wallctl.api.Reading;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Family;
import wallctl.commissioning.Backups;
import wallctl.commissioning.Splicing;
import wallctl.driver.d6000.D6000Driver;
import wallctl.driver.lbm808.Lbm808Driver;
import wallctl.driver.lvp100.Lvp100Driver;
import wallctl.driver.lvp606a.Lvp606aDriver;
import wallctl.driver.lvp86xx.Lvp86xxDriver;
import wallctl.testkit.Rig;

/** One device called {@code stage}, whose simulated unit answers at once on the calling thread. */
final class Stage {
  final Rig rig;
  final Family family;

  /** The commands that the services have sent. */
  final List<Request> sent = new ArrayList<>();

  /** May answer a command in the unit's place. */
  Function<Request, Optional<Outcome>> fault = command -> Optional.empty();

  int reads;

  private final Path home;

  Stage(Path home, String driver, String... keys) {
    this(home, driver(driver), keys);
  }

  Stage(Path home, DeviceDriver driver, String... keys) {
    this(home, driver, Rig.of(driver, keys));
  }

  Stage(Path home, DeviceDriver driver, Rig rig) {
    this.home = home;
    this.family = driver.family();
    this.rig = rig;
  }

  static DeviceDriver driver(String id) {
    return Stream.of(
            new Lvp606aDriver(),
            new Lvp100Driver(),
            new Lbm808Driver(),
            new Lvp86xxDriver(),
            new D6000Driver())
        .filter(driver -> driver.family().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** Sends commands that must work, as an operator would. */
  Stage with(String... commands) {
    Stream.of(commands).forEach(command -> rig.send(command + " confirm=yes").orThrow());
    return this;
  }

  Backups backups() {
    return new BackupService(devices(), drivers(), home.resolve("backups"));
  }

  Splicing splicing() {
    return new SpliceService(devices(), drivers());
  }

  Path backup(String name) {
    backups().backup("stage", home.resolve(name), phrase -> {});
    return home.resolve(name);
  }

  Backups.Report restore(Path file) {
    return backups().restore("stage", file, () -> {}, phrase -> {});
  }

  List<Backups.Difference> diff(Path file) {
    return backups().diff("stage", file, phrase -> {}).differences();
  }

  List<String> sentNames() {
    return sent.stream().map(Request::name).toList();
  }

  private Drivers drivers() {
    return service(Drivers.class, (self, method, arguments) -> family);
  }

  private Devices devices() {
    return service(
        Devices.class,
        (self, method, arguments) ->
            switch (method.getName()) {
              case "get" -> device();
              case "send" -> CompletableFuture.completedFuture(send((Request) arguments[1]));
              case "read" -> CompletableFuture.completedFuture(read((Request) arguments[1]));
              default -> throw new AssertionError(method);
            });
  }

  private Result read(Request read) {
    assertThat(read.isBulk()).as("gives way to operators").isTrue();
    reads++;
    return rig.read(read.toString());
  }

  private Result send(Request command) {
    assertThat(command.isBulk()).as("gives way to operators").isTrue();
    sent.add(command);
    return fault
        .apply(command)
        .map(outcome -> new Result("stage", outcome, "It went wrong.", Values.none(), true))
        .orElseGet(() -> rig.send(command.toString()));
  }

  private Device device() {
    Map<String, Reading> known = new LinkedHashMap<>();
    rig.known()
        .asMap()
        .forEach((name, value) -> known.put(name, new Reading(value, true, Instant.EPOCH)));
    return new Device(
        "stage",
        family.id(),
        "sim:stage",
        Device.State.ONLINE,
        "",
        true,
        List.of(),
        rig.settings(),
        known);
  }

  private static <T> T service(Class<T> type, InvocationHandler methods) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, methods));
  }
}
