package paretoscope.study.report;

import java.util.ArrayList;
import java.util.List;
import paretoscope.statistics.Holm;
import paretoscope.statistics.Ranks;
import paretoscope.statistics.SampleComparison;
import paretoscope.statistics.Samples;

/**
 * Two entrants compared on one instance, from the side of the first.
 *
 * @param holm the p-value adjusted for all pairs on the instance
 * @param a12 the chance that a run of the first is better than one of the second
 * @param gap the distance between their means
 */
record Duel(int entrant, int other, SampleComparison comparison, double holm, double a12, double gap) {
    /** Each pair once, with the earlier entrant first. */
    static List<Duel> all(Results results, InstanceResults instance, int criterion) {
        List<Integer> entrants = results.entrantsOn(instance, criterion);
        List<int[]> pairs = entrants.stream()
                .flatMap(first ->
                        entrants.stream().filter(second -> second > first).map(second -> new int[] {first, second}))
                .toList();
        List<SampleComparison> comparisons = pairs.stream()
                .map(pair -> results.compare(instance, criterion, pair[0], pair[1]))
                .toList();
        double[] holm = Holm.adjust(
                comparisons.stream().mapToDouble(SampleComparison::p).toArray());
        List<Duel> duels = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            double[] first = instance.sample(pairs.get(i)[0], criterion);
            double[] second = instance.sample(pairs.get(i)[1], criterion);
            duels.add(new Duel(
                    pairs.get(i)[0],
                    pairs.get(i)[1],
                    comparisons.get(i),
                    holm[i],
                    results.criterion(criterion).higherIsBetter() ? Ranks.a12(first, second) : Ranks.a12(second, first),
                    Math.abs(Samples.mean(first) - Samples.mean(second))));
        }
        return duels;
    }

    /** 1 if the given one of the two wins, −1 if it loses, and 0 for a tie. */
    int verdictFor(int side) {
        int forFirst = switch (comparison.outcome()) {
            case WIN -> 1;
            case LOSS -> -1;
            case TIE -> 0;
        };
        return side == entrant ? forFirst : -forFirst;
    }

    int holmVerdictFor(int side) {
        return holm < SampleComparison.ALPHA ? verdictFor(side) : 0;
    }

    boolean involves(int side) {
        return side == entrant || side == other;
    }

    /** The second entrant's mark in a summary. */
    String sign() {
        return Double.isNaN(comparison.p()) && gap != 0
                ? ""
                : List.of("−", "≈", "+").get(verdictFor(other) + 1);
    }
}
