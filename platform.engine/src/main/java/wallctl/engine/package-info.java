/**
 * Carries out one request against a driver's table, over a {@link wallctl.engine.Wire} that is lent
 * to it. It starts no threads and reads no clock, so the platform and the test kit run the same
 * code. Not an API: each holds a private copy.
 */
@NullMarked
package wallctl.engine;

import org.jspecify.annotations.NullMarked;
