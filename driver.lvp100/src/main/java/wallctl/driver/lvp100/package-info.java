/** The VDWALL LVP100. */
@NullMarked
package wallctl.driver.lvp100;

import org.jspecify.annotations.NullMarked;
