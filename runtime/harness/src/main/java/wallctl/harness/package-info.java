/** The assembled product from the outside: its process, and the far end of its serial port. */
@NullMarked
package wallctl.harness;

import org.jspecify.annotations.NullMarked;
