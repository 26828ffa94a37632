/** The window: controls, view models and the background service. The only package that knows JavaFX. */
@NullMarked
package paretoscope.desktop;

import org.jspecify.annotations.NullMarked;
