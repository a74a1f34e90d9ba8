/** Devices at run time: which line each is on, what state it is in, and the requests made to it. */
@NullMarked
package wallctl.core.devices;

import org.jspecify.annotations.NullMarked;
