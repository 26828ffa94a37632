/** Many seeds in the window: their background work, and the controls of ensembles and responses. */
@NullMarked
package paretoscope.desktop.evidence;

import org.jspecify.annotations.NullMarked;
