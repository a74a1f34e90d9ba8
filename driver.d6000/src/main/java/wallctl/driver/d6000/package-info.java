/**
 * The VDWALL D6000: four input cards feed a window card, whose picture up to four output cards cut
 * into sixteen DVI outputs. Each subject has a class with its rows of the table and their rules.
 */
@NullMarked
package wallctl.driver.d6000;

import org.jspecify.annotations.NullMarked;
