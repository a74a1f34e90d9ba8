/** The scenes service, over {@code Devices}. */
@NullMarked
package wallctl.scenes.internal;

import org.jspecify.annotations.NullMarked;
