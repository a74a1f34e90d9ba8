/** Drivers as they come and go: which one is in use, and the jars that bring them. */
@NullMarked
package wallctl.core.drivers;

import org.jspecify.annotations.NullMarked;
