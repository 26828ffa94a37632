package paretoscope.view.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.variation.Variation;
import paretoscope.core.IndexSort;
import paretoscope.core.Population;
import paretoscope.core.RandomStream;
import paretoscope.core.Repairable;
import paretoscope.core.Solution;
import paretoscope.run.Run;

/** Children that two parents could have, made by the run's own operators and never evaluated. */
final class Brood {
    private Brood() {}

    /** Empty for an algorithm that breeds in a way of its own. */
    static Optional<Variation> variationOf(Run run, int generation) {
        return run.algorithm().parts(run.settingsFor(generation)).stream()
                .filter(Variation.class::isInstance)
                .map(Variation.class::cast)
                .findFirst();
    }

    /**
     * At least so many, with the settings that shape a generation. An operator that needs more than two parents draws the
     * others from the population for each child.
     */
    static double[][] of(Run run, int generation, Solution first, Solution second, Population others, int count) {
        Variation.Operator operator = variationOf(run, generation)
                .orElseThrow()
                .open(new Generation(run.task(), generation, run.settingsFor(generation), Tracer.OFF));
        List<double[]> children = new ArrayList<>();
        int[] strangers = IntStream.range(0, others.size())
                .filter(i -> others.get(i).id() != first.id() && others.get(i).id() != second.id())
                .toArray();
        int needed = Math.max(0, operator.parentCount() - 2);
        int[] candidates = strangers.length >= needed ? strangers : IndexSort.identity(others.size());
        for (int mating = 0; children.size() < count; mating++) {
            // With a stream for each mating, a slider moves each child smoothly and does not deal the cloud anew.
            RandomStream random = new RandomStream(0, mating);
            Solution[] parents = Arrays.copyOf(new Solution[] {first, second}, operator.parentCount());
            int[] drawn = needed == 0 ? new int[0] : random.sample(candidates, needed);
            for (int i = 0; i < needed; i++) {
                parents[2 + i] = others.get(drawn[i]);
            }
            for (Generation.Child child : operator.vary(parents, 2, random)) {
                run.task().space().makeValid(child.variables(), random);
                children.add(child.variables());
            }
        }
        double[][] points = children.toArray(double[][]::new);
        if (run.task().problem() instanceof Repairable problem) {
            problem.repair(points, new RandomStream(0, 0));
        }
        return points;
    }
}
