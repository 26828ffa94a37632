/** Problems that a user writes as formulas. */
@NullMarked
package paretoscope.problem.formula;

import org.jspecify.annotations.NullMarked;
