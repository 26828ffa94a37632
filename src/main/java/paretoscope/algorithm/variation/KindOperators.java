package paretoscope.algorithm.variation;

import paretoscope.algorithm.variation.VariationDecision.Applied;
import paretoscope.core.RandomStream;

/** The crossover and the mutation of one kind of variable. Both work in place, and say what they did. */
interface KindOperators {
    Applied cross(double[] one, double[] other, RandomStream random);

    Applied mutate(double[] point, RandomStream random);
}
