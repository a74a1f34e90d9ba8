/**
 * The program that users start. It runs the framework, or attaches to one that runs on the same
 * home.
 */
@NullMarked
package wallctl.launcher;

import org.jspecify.annotations.NullMarked;
