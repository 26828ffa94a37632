/** One class for each command. */
@NullMarked
package paretoscope.cli;

import org.jspecify.annotations.NullMarked;
