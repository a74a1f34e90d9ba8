/** The VDWALL LBM808. */
@NullMarked
package wallctl.driver.lbm808;

import org.jspecify.annotations.NullMarked;
