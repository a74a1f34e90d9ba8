/** What the parts of the core share: threads, events, and the watching of folders. */
@NullMarked
package wallctl.core;

import org.jspecify.annotations.NullMarked;
