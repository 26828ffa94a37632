/** Solutions, dominance, random streams and portable maths: what every other package builds on. */
@NullMarked
package paretoscope.core;

import org.jspecify.annotations.NullMarked;
