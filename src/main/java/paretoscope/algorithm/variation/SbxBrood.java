package paretoscope.algorithm.variation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import paretoscope.algorithm.Generation;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;

/** The children that SBX and mutation would make pair by pair, with the draws of many pairs made before their arithmetic. */
final class SbxBrood {
    /** So many crossed variables, and as many mutations, still fit in the processor's nearest cache. */
    static final int BATCH = 200;

    private final Sbx crossover;
    private final PolynomialMutation mutation;
    private final double[][] points;

    /** For each mutation that is drawn but not made: its child, its variable and its draw. */
    private final int[] mutants;

    private final int[] variables;
    private final double[] draws;
    private int count;

    private SbxBrood(Generation generation, int size) {
        crossover = Sbx.of(generation, BATCH);
        mutation = PolynomialMutation.of(generation);
        points = new double[size + 1][];
        int room = BATCH + 2 * mutation.space().size();
        mutants = new int[room];
        variables = new int[room];
        draws = new double[room];
    }

    static List<Generation.Child> of(Generation generation, IntFunction<Solution[]> parentsAt) {
        int size = generation.task().population();
        SbxBrood brood = new SbxBrood(generation, size);
        Generation.Child[] children = new Generation.Child[size];
        for (int place = 0; place < size; place += 2) {
            brood.draw(parentsAt.apply(place), children, place, generation.random());
        }
        brood.finish();
        return Arrays.asList(children);
    }

    private void draw(Solution[] parents, Generation.Child[] children, int place, RandomStream random) {
        points[place] = parents[0].variables().clone();
        points[place + 1] = parents[1].variables().clone();
        crossover.draw(points, place, random);
        for (int own = 0; own < 2 && place + own < children.length; own++) {
            children[place + own] = new Generation.Child(points[place + own], parents[own].id(), parents[1 - own].id());
            drawMutations(place + own, random);
        }
        if (count >= BATCH) {
            finish();
        }
    }

    private void drawMutations(int child, RandomStream random) {
        int size = points[child].length;
        for (int v = mutation.nextStruck(0, random); v < size; v = mutation.nextStruck(v + 1, random)) {
            mutants[count] = child;
            variables[count] = v;
            draws[count++] = random.nextDouble();
        }
    }

    private void finish() {
        crossover.finish(points);
        for (int i = 0; i < count; i++) {
            mutation.move(points[mutants[i]], variables[i], draws[i]);
        }
        count = 0;
    }
}
