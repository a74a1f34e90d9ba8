/**
 * Commissioning: finding units, backing them up and restoring them, and splicing a wall.
 *
 * <p>The services are thread-safe, and their methods block. Each reports its progress in short
 * phrases to a consumer, which may be called from several threads and must not block. Operators'
 * requests go before theirs. Interrupting the calling thread cancels the work: it ends with the
 * outcome {@code error}, and the thread stays interrupted. Nothing here takes or returns null.
 */
@Export
@NullMarked
@Version("1.0.0")
package wallctl.commissioning;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
