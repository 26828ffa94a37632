/** The only Java that stays stable between releases: what a plug-in's problem or algorithm needs. */
@NullMarked
package paretoscope.api;

import org.jspecify.annotations.NullMarked;
