/** Tests of significance and effect sizes, which give NaN where samples are too small or too alike. */
@NullMarked
package paretoscope.statistics;

import org.jspecify.annotations.NullMarked;
