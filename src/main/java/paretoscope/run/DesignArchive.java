package paretoscope.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.crowding.CrowdingPrune;
import paretoscope.core.Points;
import paretoscope.core.Population;
import paretoscope.core.Solution;

/**
 * The feasible nondominated designs among all that it is offered. Designs with equal objectives are all kept, and each
 * only once. It is exact until it outgrows its limit, and is then thinned by crowding distance.
 */
public final class DesignArchive {
    public static final int MOST_DESIGNS = 10_000;
    /** Designs times variables, which is 32 MB. As many again may wait to be sorted in. */
    private static final int MOST_NUMBERS = 4_000_000;

    /**
     * A design with its origin.
     *
     * @param source such as "NSGA-II, seed 3"; empty where there is only one
     * @param generation that of its birth; −1 if it is not known
     */
    public record Entry(Solution solution, String source, int generation) {}

    /**
     * What an archive holds at one time, in the order in which it was found.
     *
     * @param evaluations how many it was offered
     * @param thinned whether any nondominated design had to go
     */
    public record Contents(List<Entry> entries, long evaluations, boolean thinned) {
        public Population population() {
            return Population.of(entries.stream().map(Entry::solution).toArray(Solution[]::new));
        }

        /** Ids must be unique. */
        public Contents thinnedTo(int most) {
            if (entries.size() <= most) {
                return this;
            }
            Set<Long> kept = CrowdingPrune.select(population(), most, Tracer.OFF).members().stream()
                    .map(Solution::id)
                    .collect(Collectors.toSet());
            return new Contents(
                    entries.stream()
                            .filter(entry -> kept.contains(entry.solution().id()))
                            .toList(),
                    evaluations,
                    true);
        }

        /** How many of a population's feasible members some design here dominates. */
        public long beats(Population members) {
            return members.feasible().members().stream()
                    .filter(member ->
                            entries.stream().anyMatch(entry -> entry.solution().dominates(member)))
                    .count();
        }
    }

    private final int limit;
    private final List<Entry> waiting = new ArrayList<>();
    private List<Entry> kept = List.of();
    private long evaluations;
    private boolean thinned;

    public static DesignArchive forVariables(int count) {
        return new DesignArchive(Math.min(MOST_DESIGNS, MOST_NUMBERS / count));
    }

    DesignArchive(int limit) {
        this.limit = limit;
    }

    /** Its id must be one that has not been offered yet. */
    public void offer(Entry entry) {
        evaluations++;
        if (entry.solution().isFeasible()) {
            waiting.add(entry);
        }
        if (waiting.size() == limit) {
            Contents sorted = contents();
            kept = sorted.entries();
            thinned = sorted.thinned();
            waiting.clear();
        }
    }

    /** Asking changes nothing, so what a full archive keeps does not depend on when it was looked at. */
    public Contents contents() {
        List<Entry> all = Stream.concat(kept.stream(), waiting.stream()).toList();
        Set<double[]> front = new TreeSet<>(Points::compareLexicographically);
        Collections.addAll(
                front,
                Points.nondominated(
                        all.stream().map(entry -> entry.solution().objectives()).toArray(double[][]::new)));
        Set<double[]> seen = new TreeSet<>(Points::compareLexicographically);
        return new Contents(
                        all.stream()
                                .filter(entry -> front.contains(entry.solution().objectives())
                                        && seen.add(entry.solution().variables()))
                                .toList(),
                        evaluations,
                        thinned)
                .thinnedTo(limit);
    }
}
