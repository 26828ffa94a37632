package paretoscope.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Tracer;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.core.VariableSpace;
import paretoscope.preset.Evidence;
import paretoscope.preset.Setup;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.run.DesignArchive;
import paretoscope.run.Frame;
import paretoscope.run.Run;

/**
 * Finds the archive of an exploration, so that a run pays nothing for it until someone asks. A program's calls are in its
 * log. Any other problem's evaluations come from a replay, which goes on from the last one where it can.
 */
public final class ArchiveGatherer {
    /**
     * Which evaluations are wanted. Equal ones have the same archive.
     *
     * @param runs the runs and the compared branches; none for a program
     * @param answers for a program, the state of its log
     */
    public record Scope(
            ProblemOutline problem,
            List<Run> runs,
            List<String> labels,
            long firstSeed,
            int seeds,
            int generation,
            long answers) {
        /** With an ensemble, all of its seeds. */
        public static Scope of(Exploration exploration, int generation, Evidence evidence) {
            Setup setup = exploration.setup();
            Optional<ExternalProblem> program = ExternalProblem.behind(setup.problem());
            if (program.isPresent()) {
                return new Scope(
                        setup.problem(),
                        List.of(),
                        List.of(),
                        0,
                        1,
                        0,
                        program.get().answers().count());
            }
            List<Run> runs = exploration.activeTimelines().stream()
                    .map(timeline -> (Run) timeline.source())
                    .toList();
            List<String> labels = Stream.concat(
                            setup.labels().stream(),
                            IntStream.range(0, setup.branches().size())
                                    .filter(branch ->
                                            setup.branches().get(branch).compared())
                                    .mapToObj(setup::fullBranchLabel))
                    .toList();
            int seeds = evidence.hasEnsemble() ? evidence.seeds() : 1;
            return new Scope(
                    (ProblemOutline) runs.get(0).task().problem(),
                    runs,
                    labels,
                    setup.preset().firstSeedOf(seeds),
                    seeds,
                    generation,
                    0);
        }

        /** Whether its evaluations are the first of the other's. */
        public boolean leadsTo(Scope other) {
            return problem.equals(other.problem)
                    && runs.equals(other.runs)
                    && labels.equals(other.labels)
                    && firstSeed == other.firstSeed
                    && seeds == other.seeds
                    && (seeds == 1 ? generation <= other.generation : generation == other.generation);
        }
    }

    private @Nullable Replay replay;

    /** Throws {@link CancellationException} once it is no longer wanted, and keeps what it had by then. */
    public synchronized DesignArchive.Contents gather(Scope scope, BooleanSupplier wanted) {
        Optional<ExternalProblem> program = ExternalProblem.behind(scope.problem());
        if (program.isPresent()) {
            return fromLog(program.get(), scope.problem().terms());
        }
        Replay going = replay != null && replay.scope.leadsTo(scope) ? replay : new Replay(scope);
        // One that has failed in the middle of a generation is of no further use.
        replay = null;
        boolean finished = going.advance(scope, wanted);
        replay = going;
        if (!finished) {
            throw new CancellationException();
        }
        return going.archive.contents();
    }

    /** Calls from before the variables were narrowed no longer count. */
    private static DesignArchive.Contents fromLog(ExternalProblem program, Terms terms) {
        DesignArchive archive = DesignArchive.forVariables(program.variableCount());
        VariableSpace space = new VariableSpace(program);
        program.answers().calls().forEach(call -> {
            double[] x = call.input();
            boolean counts = !call.hasFailed() && space.allows(x);
            archive.offer(new DesignArchive.Entry(
                    new Solution(
                            call.number(),
                            Solution.NO_PARENT,
                            Solution.NO_PARENT,
                            x,
                            terms.flip(call.objectives()),
                            counts ? call.violation() : Solution.FAILED),
                    "",
                    -1));
        });
        return archive.contents();
    }

    /** Seed after seed, with the runs in step. */
    private static final class Replay {
        final DesignArchive archive;
        final List<Run> seeded = new ArrayList<>();
        final List<Frame> frames = new ArrayList<>();
        Scope scope;
        int seedsBegun;
        long offered;

        Replay(Scope scope) {
            this.scope = scope;
            archive = DesignArchive.forVariables(scope.problem().variableCount());
        }

        boolean advance(Scope further, BooleanSupplier wanted) {
            scope = further;
            while (true) {
                int made = frames.isEmpty() ? scope.generation() : frames.get(0).generation();
                if (made == scope.generation() && seedsBegun == scope.seeds()) {
                    return true;
                }
                if (!wanted.getAsBoolean()) {
                    return false;
                }
                if (made == scope.generation()) {
                    beginSeed();
                } else {
                    for (int run = 0; run < frames.size(); run++) {
                        frames.set(run, seeded.get(run).next(frames.get(run), listener(run, made + 1)));
                    }
                }
            }
        }

        private void beginSeed() {
            long seed = scope.firstSeed() + seedsBegun++;
            seeded.clear();
            frames.clear();
            for (Run run : scope.runs()) {
                Run own = new Run(run.task().withSeed(seed), run.spec());
                seeded.add(own);
                frames.add(own.first(listener(frames.size(), 0)));
            }
        }

        /** Ids repeat from run to run, so the archive numbers the evaluations afresh. */
        private Tracer listener(int run, int generation) {
            String source = Stream.of(
                            scope.runs().size() > 1 ? scope.labels().get(run) : "",
                            scope.seeds() > 1 ? "seed " + seeded.get(run).task().seed() : "")
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
            return Tracer.ofBirths(born -> born.members()
                    .forEach(child -> archive.offer(new DesignArchive.Entry(
                            new Solution(
                                    offered++,
                                    Solution.NO_PARENT,
                                    Solution.NO_PARENT,
                                    child.variables(),
                                    child.objectives(),
                                    child.violation()),
                            source,
                            generation))));
        }
    }
}
