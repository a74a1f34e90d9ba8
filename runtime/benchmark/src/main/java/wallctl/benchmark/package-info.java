/** Measures the distribution beside a bare loop and a bare framework, in one run. It is no test. */
@NullMarked
package wallctl.benchmark;

import org.jspecify.annotations.NullMarked;
