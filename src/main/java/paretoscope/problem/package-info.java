/** The benchmark suites and their true fronts. */
@NullMarked
package paretoscope.problem;

import org.jspecify.annotations.NullMarked;
