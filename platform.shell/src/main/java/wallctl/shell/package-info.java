/**
 * The seam between the launcher, which is outside the framework, and the console bundle. It deals
 * in lines of text only, so it works over a socket too. Not an API for other bundles.
 */
@Export
@NullMarked
@Version("1.0.0")
package wallctl.shell;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
