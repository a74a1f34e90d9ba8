/** The JSON that the console and HTTP both give. Not an API: each holds a private copy. */
@NullMarked
package wallctl.json;

import org.jspecify.annotations.NullMarked;
