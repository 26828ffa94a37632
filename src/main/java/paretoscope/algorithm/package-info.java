/** What every algorithm is, how its parameters get their values, and the catalogue. */
@NullMarked
package paretoscope.algorithm;

import org.jspecify.annotations.NullMarked;
