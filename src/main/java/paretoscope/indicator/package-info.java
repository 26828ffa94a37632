/** Quality indicators of point sets, and measures of diversity in variable space. Everything is minimised. */
@NullMarked
package paretoscope.indicator;

import org.jspecify.annotations.NullMarked;
