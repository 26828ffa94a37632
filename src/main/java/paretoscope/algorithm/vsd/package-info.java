/** VSD-MOEA, by Chacón Castillo, Segura and Coello Coello. */
@NullMarked
package paretoscope.algorithm.vsd;

import org.jspecify.annotations.NullMarked;
