/** The same runs on many seeds: ensembles, responses to a parameter, and verdicts. */
@NullMarked
package paretoscope.evidence;

import org.jspecify.annotations.NullMarked;
