package wallctl.engine;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wallctl.api.Values;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Protocol;
import wallctl.api.framing.Framing;

/**
 * What a driver said about itself when it was taken into use.
 *
 * @param family its table
 * @param protocol its encoding
 * @param framing the framing of that protocol
 */
public record Dialect(Family family, Protocol protocol, Framing framing) {
  /** Another instance is another driver, even with the same table. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  /** Asks the driver. */
  public static Dialect of(DeviceDriver driver) {
    Protocol protocol = Objects.requireNonNull(driver.protocol(), "protocol() is null");
    return new Dialect(
        Objects.requireNonNull(driver.family(), "family() is null"),
        protocol,
        Objects.requireNonNull(protocol.framing(), "framing() is null"));
  }

  /** The keys whose values a driver sees: {@code address}, {@code ack} and its own. */
  public List<Field> keys() {
    return Stream.concat(Stream.of(family.address(), Call.ACK), family.keys().stream()).toList();
  }

  /** The defaults of {@link #keys}. */
  public Values defaults() {
    return Call.withDefaults(keys(), Values.none());
  }

  /** A command or a read by its exact name; it may be internal. */
  Operation operation(boolean read, String name) {
    for (Operation operation : family.operations()) {
      if (operation.isRead() == read && operation.name().equals(name)) {
        return operation;
      }
    }
    throw new IllegalArgumentException("There is no " + (read ? "read " : "command ") + name);
  }
}
