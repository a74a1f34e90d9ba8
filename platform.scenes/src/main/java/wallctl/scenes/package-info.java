/**
 * Scenes: lists of commands in the home's {@code scenes} folder. Nothing here takes or returns
 * null.
 */
@Export
@NullMarked
@Version("1.0.0")
package wallctl.scenes;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
