package paretoscope.evidence;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import paretoscope.indicator.Indicator;
import paretoscope.preset.ProblemSpec;
import paretoscope.run.Frame;
import paretoscope.run.Run;
import paretoscope.run.RunSpec;
import paretoscope.timeline.QualityReference;

/** One set-up of one algorithm, to be run on any seed, with the results that are known. Equal ones share those. */
final class Contender {

    /** Closer together at the start, where a run changes most. */
    private static final int INTERVALS = 32;

    /** Runs with the same one take about the same time for a generation. */
    record Workload(ProblemSpec problem, int population, String algorithm) {}

    private record Key(Workload workload, List<Integer> budget, int last, RunSpec spec, List<Double> referencePoint) {}

    private final Run run;
    private final QualityReference reference;
    private final Key key;
    private final ResultCache.Results results;

    /** The run is measured up to the last generation, which may be short of its budget. */
    Contender(ProblemSpec problem, Run run, QualityReference reference, int last, ResultCache cache) {
        this.run = run;
        this.reference = reference;
        key = new Key(
                new Workload(problem, run.task().population(), run.algorithm().id()),
                run.task().ends(),
                last,
                run.spec().withLabel(""),
                reference.statedReferencePoint());
        results = cache.resultsOf(key);
    }

    Run run() {
        return run;
    }

    Workload workload() {
        return key.workload();
    }

    int last() {
        return key.last();
    }

    int[] sampledGenerations() {
        return IntStream.rangeClosed(0, INTERVALS)
                .mapToDouble(i -> (double) i / INTERVALS)
                .mapToInt(share -> (int) Math.round(last() * share * Math.sqrt(share)))
                .distinct()
                .toArray();
    }

    boolean has(long seed, Detail detail) {
        return results.of(seed).filter(result -> result.detail().covers(detail)).isPresent();
    }

    /**
     * The results up to the first seed that has none. A later seed may have finished sooner, but counting it would
     * favour whatever makes a run quick.
     */
    List<SeedResult> finished(long firstSeed, int seeds, Detail detail) {
        return IntStream.range(0, seeds)
                .mapToObj(offset -> results.of(firstSeed + offset)
                        .filter(result -> result.detail().covers(detail)))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    double[] finalValues(long firstSeed, int seeds, Indicator indicator) {
        return finished(firstSeed, seeds, new Detail(false, Set.of(), Set.of(indicator))).stream()
                .mapToDouble(result -> result.finalValue(indicator))
                .toArray();
    }

    /**
     * Runs a seed. The listener hears of each generation, and may end the run by throwing.
     *
     * @param trunk spares a run that is not traced the generations which it shares with others
     */
    void complete(long seed, Detail detail, Trunk trunk, Runnable afterGeneration) {
        Attempt attempt = new Attempt(seed, detail, trunk);
        while (!attempt.isOver()) {
            afterGeneration.run();
            attempt.advance();
        }
    }

    /** A seed's run, a generation at a time. Its result is known once it is over. */
    final class Attempt {
        private final long seed;
        private final Trunk trunk;
        private final Run seeded;
        private final SeedResult result;
        private Frame frame;

        Attempt(long seed, Detail detail, Trunk trunk) {
            this.seed = seed;
            this.trunk = trunk;
            seeded = new Run(run.task().withSeed(seed), run.spec());
            result = new SeedResult(detail.isTraced() ? sampledGenerations() : new int[] {last()}, detail);
            frame = (detail.isTraced() ? Optional.<Frame>empty() : trunk.endFor(seed)).orElseGet(seeded::first);
            note();
        }

        boolean isOver() {
            return frame.generation() >= last();
        }

        void advance() {
            frame = seeded.next(frame);
            trunk.note(seed, frame);
            note();
        }

        private void note() {
            // Without a reference point so far, whichever seed came first would set it for all.
            result.note(frame, seeded, reference, !key.referencePoint().isEmpty());
            if (isOver()) {
                results.put(seed, result);
            }
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Contender contender && results.equals(contender.results);
    }

    @Override
    public int hashCode() {
        return results.hashCode();
    }
}
