/**
 * One process runs on a home. Others use its console through a socket that only its user can open.
 */
@NullMarked
package wallctl.launcher.attach;

import org.jspecify.annotations.NullMarked;
