/** The server: where it listens, whom it lets in, and the panel's files. */
@NullMarked
package wallctl.web;

import org.jspecify.annotations.NullMarked;
