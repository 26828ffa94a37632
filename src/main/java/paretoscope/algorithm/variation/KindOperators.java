package paretoscope.algorithm.variation;

import paretoscope.core.RandomStream;
import paretoscope.algorithm.variation.VariationDecision.Applied;
import paretoscope.algorithm.variation.VariationDecision.How;


/** The crossover and the mutation of one kind of variable. Both work in place, and say what they did. */
interface KindOperators {
Applied cross(double[] one, double[] other, RandomStream random);

Applied mutate(double[] point, RandomStream random);
}
