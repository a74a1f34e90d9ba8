/** Serial-to-Ethernet gateways in their raw mode. */
@NullMarked
package wallctl.transport.tcp;

import org.jspecify.annotations.NullMarked;
