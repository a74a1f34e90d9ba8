/**
 * Serial ports. jSerialComm stays on the class path: its native library can be loaded only once.
 */
@NullMarked
package wallctl.transport.serial;

import org.jspecify.annotations.NullMarked;
