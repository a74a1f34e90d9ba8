/** Sessions on Gogo, and what makes a console command one of Gogo's. */
@NullMarked
package wallctl.console;

import org.jspecify.annotations.NullMarked;
