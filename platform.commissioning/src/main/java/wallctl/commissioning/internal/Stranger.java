package wallctl.commissioning.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import wallctl.api.Probe;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.Family;
import wallctl.api.driver.Survey;
import wallctl.engine.Errand;
import wallctl.text.Durations;

/** An address at which there may be a unit, as a driver's probe sees it. */
final class Stranger implements Survey {
  private final Probe probe;
  private final Family family;
  private final int address;
  private final Duration timeout;
  private boolean heard;
  private boolean simulated;

  Stranger(Probe probe, Family family, int address, Duration timeout) {
    this.probe = probe;
    this.family = family;
    this.address = address;
    this.timeout = timeout;
  }

  boolean isSimulated() {
    return simulated;
  }

  boolean isOwnKey(String name) {
    return family.keys().stream().anyMatch(key -> key.name().equals(name));
  }

  @Override
  public Values keys() {
    Map<String, Object> keys = new LinkedHashMap<>(Map.of("address", address));
    family.keys().forEach(key -> keys.put(key.name(), key.fallback().orElseThrow()));
    return Values.of(keys);
  }

  /** Silence is the rule until the address has answered, and only then worth a second try. */
  @Override
  public Values read(Request read) {
    Map<String, String> keys =
        new HashMap<>(
            Map.of(
                "address",
                Integer.toString(address),
                "timeout",
                Durations.format(timeout),
                "retries",
                heard ? "1" : "0"));
    List<String> arguments = new ArrayList<>();
    for (String argument : read.arguments()) {
      String[] parts = argument.split("=", 2);
      if (parts.length == 2 && isOwnKey(parts[0])) {
        keys.put(parts[0], parts[1]);
      } else {
        arguments.add(argument);
      }
    }
    Result result =
        Errand.await(probe.read(family.id(), keys, Request.of(read.name(), arguments))).orThrow();
    heard = true;
    simulated = result.simulated();
    return result.values();
  }
}
