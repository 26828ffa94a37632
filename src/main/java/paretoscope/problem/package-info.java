/** The benchmark suites with their true fronts, and what users' own problems have in common. */
@NullMarked
package paretoscope.problem;

import org.jspecify.annotations.NullMarked;
