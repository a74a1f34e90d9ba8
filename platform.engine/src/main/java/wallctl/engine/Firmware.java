package wallctl.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import wallctl.api.Failure;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;

/** Holds back a frame that a unit's firmware is known to be too old for. */
final class Firmware {
  private Firmware() {}

  /**
   * Asks for the version, if the frame needs one.
   *
   * @throws Failure if the unit names an older one
   */
  static void check(Dialect dialect, Operation operation, Values values, Exchange unit) {
    String read = dialect.family().firmwareRead();
    if (read.isEmpty()) {
      return;
    }
    Map<String, String> needs = new LinkedHashMap<>();
    if (!operation.firmware().isEmpty()) {
      needs.put(operation.name(), operation.firmware());
    }
    for (Field field : operation.request()) {
      if (!field.firmware().isEmpty() && !Effect.isDefault(field, values)) {
        needs.put(
            operation.name() + " with " + field.name() + "=" + values.get(field.name()),
            field.firmware());
      }
    }
    if (needs.isEmpty() || (operation.isRead() && operation.name().equals(read))) {
      return;
    }
    List<String> selectors =
        dialect.operation(true, read).parameters().stream().map(Field::name).toList();
    Values part = values.only(selectors::contains);
    String owner = part.isEmpty() ? "the unit" : part.toString().replace('=', ' ');
    Values facts = unit.recall(read, part);
    String version = facts.has("firmware") ? facts.text("firmware") : "";
    needs.forEach(
        (what, least) -> {
          if (version.matches("\\d{1,4}(\\.\\d{1,4})*")
              && Arrays.compare(parts(version), parts(least)) < 0) {
            throw Failure.invalid(
                "%s needs firmware %s or later, and %s has %s."
                    .formatted(what, least, owner, version));
          }
        });
  }

  private static int[] parts(String version) {
    return Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
  }
}
