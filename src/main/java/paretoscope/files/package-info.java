/** Presets, tables of numbers and results, read and written. */
@NullMarked
package paretoscope.files;

import org.jspecify.annotations.NullMarked;
