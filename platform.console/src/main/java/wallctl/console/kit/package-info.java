/** The command that starts a driver's project, and the template that it fills in. */
@NullMarked
package wallctl.console.kit;

import org.jspecify.annotations.NullMarked;
