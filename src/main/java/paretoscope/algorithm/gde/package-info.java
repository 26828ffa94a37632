/** GDE-MOEA and CoGDE-MOEA, by Menchaca-Méndez et al. */
@NullMarked
package paretoscope.algorithm.gde;

import org.jspecify.annotations.NullMarked;
