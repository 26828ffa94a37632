/** Users' optimizers, run as algorithms. */
@NullMarked
package paretoscope.algorithm.plugin;

import org.jspecify.annotations.NullMarked;
