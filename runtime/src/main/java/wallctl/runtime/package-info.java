/** The assembled product. Its code is in the other modules, and its tests are in this package. */
@NullMarked
package wallctl.runtime;

import org.jspecify.annotations.NullMarked;
