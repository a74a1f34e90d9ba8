package com.example.driver;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wallctl.api.driver.Simulator;

/** A Beam that starts awake, on HDMI and at full gain. */
final class BeamSimulator implements Simulator {
  private final int address;
  private final Map<String, List<Integer>> settings =
      new HashMap<>(Map.of("PWR", List.of(1), "SRC", List.of(1), "RGB", List.of(99, 99, 99)));

  BeamSimulator(int address) {
    this.address = address;
  }

  @Override
  public Optional<Reply> receive(byte[] frame, Duration uptime) {
    Line request = Line.of(frame);
    boolean heard = request.address() == address && request.status().isEmpty();
    return heard
        ? Reply.now(answer(request.keyword(), request.numbers()).bytes())
        : Optional.empty();
  }

  private Line answer(String keyword, List<Integer> numbers) {
    if (keyword.equals("STA?")) {
      return new Line(address, "OK", keyword, List.of(get("PWR").get(0), get("SRC").get(0)));
    } else if (keyword.equals("RGB?")) {
      return new Line(address, "OK", keyword, get("RGB"));
    } else if (numbers.isEmpty() || numbers.size() != get(keyword).size()) {
      return new Line(address, "ERR", keyword, List.of(2));
    } else if (!keyword.equals("PWR") && get("PWR").equals(List.of(0))) {
      return new Line(address, "ERR", keyword, List.of(1));
    }
    settings.put(keyword, numbers);
    return new Line(address, "OK", keyword, numbers);
  }

  private List<Integer> get(String keyword) {
    return settings.getOrDefault(keyword, List.of());
  }
}
