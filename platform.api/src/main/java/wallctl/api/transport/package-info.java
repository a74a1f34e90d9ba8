/**
 * Carrying bytes to units: register a {@link wallctl.api.transport.Transport} service to add a kind
 * of port. Nothing here takes or returns null.
 */
@Export
@NullMarked
@Version("1.0.0")
package wallctl.api.transport;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
