package paretoscope.algorithm.variation;

import static paretoscope.core.PortableMath.clamp;

import paretoscope.algorithm.Generation;
import paretoscope.core.PortableMath;
import paretoscope.core.RandomStream;
import paretoscope.core.VariableSpace;

/**
 * Deb's bounded simulated binary crossover.
 *
 * <p>No draw depends on a child's values. So the draws of many pairs can be made first, and their powers, which are
 * most of the cost, worked out together. An instance therefore serves one thread.
 */
public final class Sbx {
    /** The value in VSD-MOEA's code. The usual 1e-14 stalls DTLZ6, whose variables must get far closer to 0. */
    private static final double LEAST_GAP = 1.2e-130;

    private final VariableSpace space;
    private final double probability;
    private final double index;

    /** For each crossing that is drawn but not made: its variable, the child that gets the lower value, and its draw. */
    private final int[] variables;

    private final int[] lowerChildren;
    private final double[] draws;
    private int count;

    /** For each crossing, twice: towards the lower bound, and towards the upper. */
    private final double[] bases;

    private final double[] powers;
    private final int[] places;

    public Sbx(VariableSpace space, double probability, double index) {
        this(space, probability, index, 0);
    }

    /** With room for so many crossed variables beyond those of one pair. */
    private Sbx(VariableSpace space, double probability, double index, int spare) {
        this.space = space;
        this.probability = probability;
        this.index = index;
        int room = space.size() + spare;
        variables = new int[room];
        lowerChildren = new int[room];
        draws = new double[room];
        bases = new double[2 * room];
        powers = new double[2 * room];
        places = new int[2 * room];
    }

    static Sbx of(Generation generation, int spare) {
        return new Sbx(
                generation.task().space(),
                generation.settings().real(VariationParameters.CROSSOVER_PROBABILITY),
                generation.settings().real(VariationParameters.CROSSOVER_INDEX),
                spare);
    }

    /** Turns copies of two parents into two children, in place. */
    public void cross(double[] first, double[] second, RandomStream random) {
        double[][] pair = {first, second};
        draw(pair, 0, random);
        finish(pair);
    }

    /** Makes the draws for the points at an even place and the next, which may stay as they are until {@link #finish}. */
    void draw(double[][] points, int place, RandomStream random) {
        if (random.nextDouble() >= probability) {
            return;
        }
        double[] first = points[place];
        double[] second = points[place + 1];
        int size = first.length;
        if (count + size > draws.length) {
            finish(points);
        }
        for (int v = random.headsInARow(size); v < size; v += 1 + random.headsInARow(size - v - 1)) {
            if (Math.abs(first[v] - second[v]) > LEAST_GAP) {
                variables[count] = v;
                draws[count] = random.nextDouble();
                lowerChildren[count++] = place + random.nextCoin();
            }
        }
    }

    void finish(double[][] points) {
        measureRoom(points);
        PortableMath.pow(bases, 2 * count, -(index + 1), powers);
        PortableMath.pow(bases, scaleDraws(), 1 / (index + 1), powers);
        spread(points);
        count = 0;
    }

    /** Deb's β: how far each bound is, in half gaps from the parents' middle. */
    private void measureRoom(double[][] points) {
        for (int i = 0; i < count; i++) {
            int v = variables[i];
            double one = points[lowerChildren[i]][v];
            double other = points[lowerChildren[i] ^ 1][v];
            double gap = Math.abs(one - other);
            bases[2 * i] = 1 + 2 * ((Math.min(one, other) - space.lower(v)) / gap);
            bases[2 * i + 1] = 1 + 2 * ((space.upper(v) - Math.max(one, other)) / gap);
        }
    }

    /** Scales each draw by Deb's α, and returns how many roots are needed. Close parents feel neither bound, and share one. */
    private int scaleDraws() {
        int roots = 0;
        for (int i = 0; i < count; i++) {
            double below = draws[i] * (2 - powers[2 * i]);
            double above = draws[i] * (2 - powers[2 * i + 1]);
            places[2 * i] = roots;
            bases[roots] = below;
            roots += above == below ? 0 : 1;
            places[2 * i + 1] = roots;
            bases[roots++] = above;
        }
        for (int i = 0; i < roots; i++) {
            // Itself up to 1, and 1 / (2 − itself) beyond, with no branch.
            bases[i] = Math.min(bases[i], 1) / Math.min(2 - bases[i], 1);
        }
        return roots;
    }

    private void spread(double[][] points) {
        for (int i = 0; i < count; i++) {
            int v = variables[i];
            double[] lower = points[lowerChildren[i]];
            double[] upper = points[lowerChildren[i] ^ 1];
            double sum = lower[v] + upper[v];
            double gap = Math.abs(lower[v] - upper[v]);
            lower[v] = clamp(0.5 * (sum - powers[places[2 * i]] * gap), space.lower(v), space.upper(v));
            upper[v] = clamp(0.5 * (sum + powers[places[2 * i + 1]] * gap), space.lower(v), space.upper(v));
        }
    }
}
