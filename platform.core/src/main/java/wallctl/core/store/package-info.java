/** Devices as they are stored: their files, their keys, and their image in Configuration Admin. */
@NullMarked
package wallctl.core.store;

import org.jspecify.annotations.NullMarked;
