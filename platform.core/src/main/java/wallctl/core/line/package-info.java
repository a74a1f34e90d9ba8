/** One line, one queue, one request in flight: the ports, and who may use them when. */
@NullMarked
package wallctl.core.line;

import org.jspecify.annotations.NullMarked;
