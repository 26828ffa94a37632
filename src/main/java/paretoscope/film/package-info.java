/** Lessons over time, and the files made from pictures: figures, videos and subtitles. */
@NullMarked
package paretoscope.film;

import org.jspecify.annotations.NullMarked;
