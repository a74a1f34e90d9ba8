/**
 * Using devices: list them, send commands, read values and listen for changes.
 *
 * <p>Start from the {@link wallctl.api.Devices} service. Nothing here takes or returns null. Every
 * service is thread-safe and every value is immutable.
 */
@Export
@NullMarked
@Version("1.0.0")
package wallctl.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
