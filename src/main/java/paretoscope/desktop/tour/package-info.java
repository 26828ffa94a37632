/** The short tour of the window that a first start offers. */
@NullMarked
package paretoscope.desktop.tour;

import org.jspecify.annotations.NullMarked;
