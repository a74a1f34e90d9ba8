package wallctl.core.devices;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import wallctl.api.Device;
import wallctl.core.line.Line;
import wallctl.core.store.Definition;
import wallctl.core.store.Settings;
import wallctl.engine.Dialect;
import wallctl.engine.Terms;

/**
 * How a device stands, given its file and the drivers and transports of the moment.
 *
 * @param definition what its file says
 * @param dialect its driver; nothing while that is missing
 * @param settings its keys; nothing if they are wrong
 * @param unit names its unit among those on the line
 * @param obstacle what keeps it from being used
 * @param line its line, which it keeps for a moment when its driver goes
 * @param company who else is on its port
 * @param simulated whether a simulator stands behind its port
 */
record Plan(
    Definition definition,
    Optional<Dialect> dialect,
    Optional<Settings> settings,
    String unit,
    Optional<Obstacle> obstacle,
    Optional<Line> line,
    Terms.Company company,
    boolean simulated) {

  /** A state that no request can change, with its reason. */
  record Obstacle(Device.State state, String reason) {}

  /** A plan with no line and no obstacle yet. */
  static Plan of(Definition definition, Optional<Dialect> dialect, Optional<Settings> settings) {
    String unit = unit(definition.driver(), settings.flatMap(Settings::address));
    return new Plan(
        definition,
        dialect,
        settings,
        unit,
        Optional.empty(),
        Optional.empty(),
        Terms.Company.ALONE,
        false);
  }

  static String unit(String driver, Optional<Integer> address) {
    return driver + " " + address.map(String::valueOf).orElse("");
  }

  Optional<Integer> address() {
    return settings.flatMap(Settings::address);
  }

  boolean isBroadcast() {
    return dialect
        .flatMap(d -> address().map(a -> d.family().broadcastAddress().equals(OptionalInt.of(a))))
        .orElse(false);
  }

  /** Whether its commands reach the unit of another device on its line. */
  boolean reaches(Plan other) {
    return definition.driver().equals(other.definition.driver())
        && (isBroadcast() || other.isBroadcast() || address().equals(other.address()));
  }

  /** The time between polls, if it can be polled and should be. */
  Optional<Duration> pollInterval() {
    boolean readable =
        company != Terms.Company.CROWDED
            && dialect.filter(d -> !d.family().everyday().isEmpty()).isPresent();
    return settings.flatMap(Settings::poll).filter(interval -> readable && obstacle.isEmpty());
  }

  Plan hindered(Device.State state, String reason) {
    return new Plan(
        definition,
        dialect,
        settings,
        unit,
        Optional.of(new Obstacle(state, reason)),
        line,
        company,
        simulated);
  }

  Plan on(Optional<Line> newLine, Terms.Company newCompany, boolean isSimulated) {
    return new Plan(
        definition, dialect, settings, unit, obstacle, newLine, newCompany, isSimulated);
  }
}
