/** Turns a .bndrun file into a distribution. The build and OEMs use the same program. */
@NullMarked
package wallctl.assembler;

import org.jspecify.annotations.NullMarked;
