/** CRS⁺-EMOA, by Falcón-Cardona, Coello Coello and Emmerich. */
@NullMarked
package paretoscope.algorithm.crs;

import org.jspecify.annotations.NullMarked;
