package wallctl.commissioning.internal;

import java.util.List;
import java.util.Optional;
import wallctl.api.Values;
import wallctl.commissioning.Backups.Difference;

/**
 * The settings of a unit, or of a file.
 *
 * @param values those that a restore can set
 * @param readOnly the others
 * @param unreadable sentences about what is missing
 */
record Snapshot(Values values, Values readOnly, List<String> unreadable) {
  Values all() {
    return values.with(readOnly);
  }

  /**
   * Where a unit differs from this. A read-only value that the unit does not give is no difference.
   */
  List<Difference> differencesOf(Values unit) {
    Values all = all();
    return all.asMap().keySet().stream()
        .filter(name -> !unit.is(name, all.text(name)) && (values.has(name) || unit.has(name)))
        .map(
            name ->
                new Difference(
                    name,
                    Optional.ofNullable(unit.asMap().get(name)),
                    all.get(name),
                    values.has(name),
                    ""))
        .toList();
  }
}
