/** The VDWALL LVP86XX. */
@NullMarked
package wallctl.driver.lvp86xx;

import org.jspecify.annotations.NullMarked;
