/** One design, drawn as the thing that it is. */
@NullMarked
package paretoscope.view.solution;

import org.jspecify.annotations.NullMarked;
