/** Ports with simulated units behind them: one for each device that uses the port. */
@NullMarked
package wallctl.transport.sim;

import org.jspecify.annotations.NullMarked;
