/** Crossover, mutation and the choice of parents. */
@NullMarked
package paretoscope.algorithm.variation;

import org.jspecify.annotations.NullMarked;
