/** The VDWALL LVP606A. */
@NullMarked
package wallctl.driver.lvp606a;

import org.jspecify.annotations.NullMarked;
