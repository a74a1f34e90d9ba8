/** The commissioning services, over {@code Devices} and what drivers declare. */
@NullMarked
package wallctl.commissioning.internal;

import org.jspecify.annotations.NullMarked;
