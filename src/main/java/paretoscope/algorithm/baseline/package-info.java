/** The algorithms that the papers compare with. */
@NullMarked
package paretoscope.algorithm.baseline;

import org.jspecify.annotations.NullMarked;
