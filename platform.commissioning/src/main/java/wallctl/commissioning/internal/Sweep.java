package wallctl.commissioning.internal;

import java.time.Duration;
import java.util.List;
import wallctl.api.driver.Family;

/**
 * What a scan tries on each port.
 *
 * @param families those that have a probe
 * @param addresses the addresses, of which each family gets those that it can have
 * @param broadcast whether a family that none of them finds is then called on its broadcast address
 * @param timeout how long each answer may take
 */
record Sweep(List<Family> families, List<Integer> addresses, boolean broadcast, Duration timeout) {
  List<Integer> addressesOf(Family family) {
    List<Integer> possible =
        addresses.stream().distinct().filter(family.address().type()::defines).toList();
    // A family whose addresses all lie outside the usual ones is still tried on its default.
    return possible.isEmpty() && broadcast
        ? List.of((Integer) family.address().fallback().orElseThrow())
        : possible;
  }

  /** How many addresses it tries in all, besides any broadcast. */
  int size() {
    return families.stream().mapToInt(family -> addressesOf(family).size()).sum();
  }
}
