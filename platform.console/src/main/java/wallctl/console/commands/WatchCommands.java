package wallctl.console.commands;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import wallctl.api.Device;
import wallctl.api.DeviceListener;
import wallctl.api.Devices;
import wallctl.api.Traffic;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Type;
import wallctl.console.Answer;
import wallctl.console.Arguments;
import wallctl.console.Command;
import wallctl.console.Seat;
import wallctl.json.Json;
import wallctl.json.Shapes;
import wallctl.text.Durations;
import wallctl.text.Words;

/** Showing what happens, while other commands go on. */
final class WatchCommands {
  private static final Field FOR =
      Field.of(
              "for",
              Type.text("a duration such as 10s", "\\d{1,7}(\\.\\d{1,3})?(ms|s|m|min|h)", "10s"))
          .optional();
  private static final Field POLLS = Field.of("polls", Type.onOff()).orElse("off");

  private final BundleContext context;
  private final Devices devices;

  WatchCommands(BundleContext context, Devices devices) {
    this.context = context;
    this.devices = devices;
  }

  List<Command> commands() {
    return List.of(
        new Command(
            "trace [DEVICE|off] [polls=on] [for=TIME]",
            "Shows decoded traffic",
            this::trace,
            earlier -> complete(earlier, POLLS, FOR)),
        new Command(
            "monitor [DEVICE|off] [for=TIME]",
            "Shows changes of state and of values",
            this::monitor,
            earlier -> complete(earlier, FOR)));
  }

  private Answer trace(Seat seat, List<String> arguments) throws InterruptedException {
    Values options = Arguments.options(arguments, POLLS, FOR);
    return watch(
        seat,
        "trace",
        arguments,
        options,
        wanted -> new Tracer(seat, wanted, options.is("polls", "on")));
  }

  private Answer monitor(Seat seat, List<String> arguments) throws InterruptedException {
    return watch(
        seat,
        "monitor",
        arguments,
        Arguments.options(arguments, FOR),
        wanted -> new Monitor(seat, wanted));
  }

  private Answer watch(
      Seat seat,
      String name,
      List<String> arguments,
      Values options,
      Function<Predicate<String>, DeviceListener> listener)
      throws InterruptedException {
    List<String> words =
        arguments.stream()
            .filter(
                word ->
                    !Arguments.isNamed(word)
                        && !Set.of("on", Devices.ALL).contains(Words.fold(word)))
            .toList();
    if (words.stream().map(Words::fold).anyMatch("off"::equals)) {
      seat.unwatch(name);
      return Answer.ok(Json.of(name, "off"), List.of("ok: " + name + " is off"));
    }
    List<String> only = words.stream().map(word -> devices.get(word).name()).toList();
    ServiceRegistration<?> registration =
        context.registerService(
            DeviceListener.class,
            listener.apply(device -> only.isEmpty() || only.contains(device)),
            null);
    seat.watch(name, registration::unregister);
    if (!options.has("for")) {
      return Answer.ok(
          Json.of(name, "on"), List.of("ok: " + name + " is on, until " + name + " off"));
    }
    try {
      Thread.sleep(Durations.parse(options.text("for")).orElseThrow().toMillis());
    } finally {
      seat.unwatch(name);
    }
    return Answer.ok(Json.of(name, "off"), List.of());
  }

  private List<String> complete(List<String> earlier, Field... options) {
    List<String> candidates = new ArrayList<>(Arguments.named(List.of(options)));
    if (earlier.isEmpty()) {
      candidates.add("off");
      candidates.addAll(Arguments.names(devices.list()));
    }
    return candidates;
  }

  private static String clock(Instant time) {
    return DateTimeFormatter.ofPattern("HH:mm:ss.SSS ").format(time.atZone(ZoneId.systemDefault()));
  }

  private record Tracer(Seat seat, Predicate<String> wanted, boolean polls)
      implements DeviceListener {
    @Override
    public void traffic(Traffic traffic) {
      if (wanted.test(traffic.device()) && (polls || !traffic.polling())) {
        seat.event(
            Json.of("event", "traffic").putAll(Shapes.traffic(traffic)),
            clock(traffic.time())
                + traffic.device()
                + (traffic.outgoing() ? " > " : " < ")
                + traffic.hex()
                + "  "
                + traffic.meaning());
      }
    }
  }

  private record Monitor(Seat seat, Predicate<String> wanted) implements DeviceListener {
    @Override
    public void deviceChanged(Device device) {
      Json json =
          Json.of("device", device.name())
              .put("state", device.state())
              .put("reason", device.reason());
      show(device.name(), "state", json, "is " + device.state() + ". " + device.reason());
    }

    @Override
    public void deviceRemoved(String device) {
      show(device, "removed", Json.of("device", device), "was removed");
    }

    @Override
    public void valuesChanged(String device, Values changed, Set<String> forgotten) {
      String unknown =
          forgotten.isEmpty() ? "" : " (no longer known: " + Words.list(forgotten) + ")";
      show(
          device, "values", Shapes.change(device, changed, forgotten), (changed + unknown).strip());
    }

    @Override
    public void driversChanged() {
      seat.event(
          Json.of("event", "drivers").put("time", Instant.now()),
          clock(Instant.now()) + "The drivers have changed");
    }

    private void show(String device, String event, Json json, String text) {
      if (wanted.test(device)) {
        seat.event(
            Json.of("event", event).put("time", Instant.now()).putAll(json),
            clock(Instant.now()) + device + " " + text);
      }
    }
  }
}
