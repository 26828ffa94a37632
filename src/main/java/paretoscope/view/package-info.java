/** Turns frames into Graphics2D calls. It knows no window, so the screen and every file show the same picture. */
@NullMarked
package paretoscope.view;

import org.jspecify.annotations.NullMarked;
