/** Where commands come from: a terminal, a script, an argument or a pipe. */
@NullMarked
package wallctl.launcher.input;

import org.jspecify.annotations.NullMarked;
