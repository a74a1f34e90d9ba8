/** The console's commands. They hold no logic: each calls the services that any bundle may call. */
@NullMarked
package wallctl.console.commands;

import org.jspecify.annotations.NullMarked;
