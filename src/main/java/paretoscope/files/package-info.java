/** Presets, plans, workspaces, settings and tables of numbers, read and written. */
@NullMarked
package paretoscope.files;

import org.jspecify.annotations.NullMarked;
