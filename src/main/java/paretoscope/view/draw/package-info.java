/** The drawing kit that the views share: colours, type, markers, axes and the 3D camera. */
@NullMarked
package paretoscope.view.draw;

import org.jspecify.annotations.NullMarked;
