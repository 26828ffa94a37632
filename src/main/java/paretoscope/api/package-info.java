/** The only Java that stays stable between releases: a problem and the description of a parameter. */
@NullMarked
package paretoscope.api;

import org.jspecify.annotations.NullMarked;
