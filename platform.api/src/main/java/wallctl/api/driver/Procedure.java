package wallctl.api.driver;

import org.osgi.annotation.versioning.ConsumerType;
import wallctl.api.Failure;
import wallctl.api.Values;

/**
 * What a table cannot say: check a rule, read and write back, wait until idle.
 *
 * <p>It runs on a platform thread and blocks on the {@link Exchange}. No other request reaches the
 * same device until it returns. The platform derives the outcome from what the unit really
 * answered. A procedure that throws, or that computes for two seconds on end, fails its own request
 * only.
 */
@ConsumerType
@FunctionalInterface
public interface Procedure {
  /**
   * Carries out an operation.
   *
   * @param unit the way to the unit, valid until this method returns
   * @param arguments the checked arguments, with their defaults
   * @return for a read, its values; for a command, {@link Values#none}, as {@link
   *     Exchange#transmit} returns it
   * @throws Failure if a rule is broken, which must be found before any change is sent
   */
  Values run(Exchange unit, Values arguments);
}
