/**
 * Writing drivers: register a {@link wallctl.api.driver.DeviceDriver} service.
 *
 * <p>A driver declares a {@link wallctl.api.driver.Family}: a table of {@link
 * wallctl.api.driver.Operation}s, each with typed {@link wallctl.api.driver.Field}s at their
 * offsets. It does no I/O and has no threads or timers. Declarations are immutable: a method that
 * refines one returns a changed copy. Nothing here takes or returns null.
 */
@Export
@NullMarked
@Version("1.0.0")
package wallctl.api.driver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
