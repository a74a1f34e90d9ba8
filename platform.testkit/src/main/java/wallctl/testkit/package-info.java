/**
 * Testing a driver with no framework, no hardware and no sleeping. The platform's own code carries
 * out each request, against a clock that only pretends. A check that fails throws {@link
 * AssertionError}, so any test runner will do.
 */
@Export
@NullMarked
@Version("1.0.0")
package wallctl.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
