/** Problems that a user's program evaluates, and the life of its processes. */
@NullMarked
package paretoscope.problem.external;

import org.jspecify.annotations.NullMarked;
