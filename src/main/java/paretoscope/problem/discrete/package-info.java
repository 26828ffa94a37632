/** Knapsacks and tours, made up or from a table. */
@NullMarked
package paretoscope.problem.discrete;

import org.jspecify.annotations.NullMarked;
