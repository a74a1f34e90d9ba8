/** The commands of the optional bundles. Each class is unused while its service is absent. */
@NullMarked
package wallctl.console.shows;

import org.jspecify.annotations.NullMarked;
