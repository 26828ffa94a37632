/** Presets as plain records, and the runs, frames and timelines that follow from them. */
@NullMarked
package paretoscope.run;

import org.jspecify.annotations.NullMarked;
