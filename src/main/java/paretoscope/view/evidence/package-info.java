/** Views of what many seeds say: their strip, and the response to a parameter. */
@NullMarked
package paretoscope.view.evidence;

import org.jspecify.annotations.NullMarked;
