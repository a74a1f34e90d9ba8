/**
 * Finding frames in a stream of bytes, with no I/O. A {@link wallctl.api.framing.Framing} says what
 * a frame looks like; a {@link wallctl.api.framing.Deframer} applies it to bytes in any chunking.
 */
@Export
@NullMarked
@Version("1.0.0")
package wallctl.api.framing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
