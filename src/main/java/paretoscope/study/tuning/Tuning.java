package paretoscope.study.tuning;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import paretoscope.core.BadInputException;
import paretoscope.core.RandomStream;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.run.RunSpec;
import paretoscope.statistics.SampleComparison;
import paretoscope.study.StudyProgress;

/** Searches for the best values of some parameters of one run, and then checks them on seeds that the search never saw. */
public final class Tuning {
    private static final int USUAL_REPETITIONS = 10;

    /** With a small budget, it is better to try this many configurations than to repeat each ten times. */
    private static final int FEWEST_CONFIGURATIONS = 2 * Evoca.USUAL_POPULATION;

    private final List<Setup> setups;
    private final int run;
    private final SearchSpace space;
    private final int configurations;
    private final TuningResult.Seeds searchSeeds;
    private final TuningResult.Seeds freshSeeds;

    /**
     * Refuses a budget that is too small to compare anything.
     *
     * @param setups one for each problem, all with the same runs
     * @param run the index of the one to tune
     */
    public Tuning(List<Setup> setups, int run, SearchSpace space, int tuningRuns, int checkSeeds) {
        this.setups = setups;
        this.run = run;
        this.space = space;
        int problems = setups.size();
        if (tuningRuns < 2 * problems) {
            throw new BadInputException("--tuning-runs must be at least " + 2 * problems + " here, not " + tuningRuns);
        }
        int seeds = Math.max(
                1, Math.min((USUAL_REPETITIONS - 1) / problems + 1, tuningRuns / problems / FEWEST_CONFIGURATIONS));
        configurations = tuningRuns / problems / seeds;
        searchSeeds = new TuningResult.Seeds(setups.get(0).task().seed(), seeds);
        freshSeeds = new TuningResult.Seeds(searchSeeds.first() + seeds, checkSeeds);
    }

    /** The result is the same on any number of threads. The listener hears of every run that counts. */
    public TuningResult run(int threads, Consumer<StudyProgress> listener) {
        Setup first = setups.get(0);
        Map<String, Bench.Entry> rivals = rivals();
        Tally tally = new Tally(
                listener,
                (configurations * searchSeeds.count() + (1 + rivals.size()) * freshSeeds.count()) * setups.size());
        try (Bench bench = new Bench(setups, run, threads)) {
            Evoca evoca = new Evoca(
                    space.genes(),
                    new Lookahead(bench, tally),
                    configurations,
                    new RandomStream(searchSeeds.first(), -1));
            Evoca.Member best =
                    evoca.search(space.configurationOf(first.runs().get(run).settingsFor(0)));
            int runsEach = searchSeeds.count() * setups.size();
            tally.total -= (configurations - evoca.evaluated()) * runsEach;
            Bench.Entry winner = entryOf(best.configuration());
            Map<String, Object> values = new LinkedHashMap<>(winner.changes());
            values.keySet().retainAll(winner.in(first).settings().keySet());
            return new TuningResult(
                    presetWith(winner.in(first)),
                    values,
                    evoca.evaluated() * runsEach,
                    evoca.evaluated(),
                    bench.measure(),
                    best.merit().hypervolume(),
                    searchSeeds,
                    freshSeeds,
                    check(winner, rivals, bench, tally));
        }
    }

    /** A lesson's words and scenes told of the run as it was, so they go. */
    private Preset presetWith(RunSpec tuned) {
        Setup first = setups.get(0);
        String problems = setups.size() == 1 ? first.problem().name() : setups.size() + " problems";
        Preset preset = first.preset()
                .withOtherAlgorithms(first.preset().withRun(run, tuned).runs())
                .withScenes(List.of())
                .untitled()
                .withTitle(tuned.algorithm().name() + " tuned on " + problems);
        return Setup.of(preset).preset();
    }

    private Bench.Entry entryOf(List<Object> configuration) {
        return new Bench.Entry(run, space.settingsOf(configuration), List.of());
    }

    /** The tuned parameters at their defaults, as the preset has them if that differs, and the preset's other runs. */
    private Map<String, Bench.Entry> rivals() {
        Map<String, Bench.Entry> rivals = new LinkedHashMap<>();
        Bench.Entry defaults = new Bench.Entry(run, Map.of(), space.keys());
        rivals.put("defaults", defaults);
        if (setups.stream()
                .anyMatch(setup ->
                        !defaults.in(setup).equals(setup.preset().runs().get(run)))) {
            rivals.put("as given", new Bench.Entry(run, Map.of(), List.of()));
        }
        List<String> labels = setups.get(0).labels();
        for (int other = 0; other < labels.size(); other++) {
            if (other != run) {
                rivals.put(
                        "run " + (other + 1) + ": " + labels.get(other), new Bench.Entry(other, Map.of(), List.of()));
            }
        }
        return rivals;
    }

    private List<TuningResult.Check> check(
            Bench.Entry winner, Map<String, Bench.Entry> rivals, Bench bench, Tally tally) {
        Map<String, List<Future<Merit>>> queued = new LinkedHashMap<>();
        queued.put("tuned", bench.submit(winner, freshSeeds.first(), freshSeeds.count()));
        rivals.forEach(
                (label, entry) -> queued.put(label, bench.submit(entry, freshSeeds.first(), freshSeeds.count())));
        List<TuningResult.Check> checks = new ArrayList<>();
        queued.forEach((label, runs) -> {
            List<Merit> merits = tally.awaitAll(runs);
            double[] values = new double[freshSeeds.count()];
            Arrays.setAll(
                    values,
                    seed -> Merit.meanOf(merits.subList(seed * setups.size(), (seed + 1) * setups.size()))
                            .hypervolume());
            checks.add(new TuningResult.Check(
                    label,
                    values,
                    bench.knowsEveryFront() ? Merit.meanOf(merits).igdPlus() : Double.NaN,
                    SampleComparison.byRankSum(
                            checks.isEmpty() ? values : checks.get(0).values(), values, true)));
        });
        return checks;
    }

    /** Counts finished runs for the listener. */
    private static final class Tally {
        private final Consumer<StudyProgress> listener;
        private final long start = System.nanoTime();
        private int total;
        private int done;

        Tally(Consumer<StudyProgress> listener, int total) {
            this.listener = listener;
            this.total = total;
        }

        List<Merit> awaitAll(List<Future<Merit>> runs) {
            List<Merit> merits = new ArrayList<>();
            for (Future<Merit> run : runs) {
                merits.add(Bench.await(run));
                done++;
                listener.accept(new StudyProgress(
                        done, 0, total, (double) done / total, Duration.ofNanos(System.nanoTime() - start)));
            }
            return merits;
        }
    }

    /** Keeps all threads busy with configurations that may come next. Those that never do are neither used nor counted. */
    private final class Lookahead implements Evoca.Judge {
        private final Bench bench;
        private final Tally tally;
        private final Map<List<Object>, List<Future<Merit>>> queued = new HashMap<>();

        Lookahead(Bench bench, Tally tally) {
            this.bench = bench;
            this.tally = tally;
        }

        @Override
        public void expect(List<List<Object>> next) {
            queued.values().forEach(runs -> runs.forEach(unwanted -> unwanted.cancel(false)));
            queued.clear();
            next.forEach(this::runsOf);
        }

        @Override
        public Merit meritOf(List<Object> configuration) {
            return Merit.meanOf(tally.awaitAll(runsOf(configuration)));
        }

        private List<Future<Merit>> runsOf(List<Object> configuration) {
            return queued.computeIfAbsent(
                    configuration, each -> bench.submit(entryOf(each), searchSeeds.first(), searchSeeds.count()));
        }
    }
}
