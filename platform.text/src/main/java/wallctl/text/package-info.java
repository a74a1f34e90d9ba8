/** Text as people type and save it. Not an API: each bundle that uses it holds a private copy. */
@NullMarked
package wallctl.text;

import org.jspecify.annotations.NullMarked;
