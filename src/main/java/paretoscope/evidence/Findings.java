package paretoscope.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Recent;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Branch;
import paretoscope.preset.Evidence;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.run.Run;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.QualityReference;

/** What many seeds say about one setup, so far. It runs nothing itself: its batches say what is missing. */
public final class Findings {

    /** Up to this population every indicator is measured at the end, so that choosing another needs no new runs. */
    private static final int MOST_FOR_EVERY_INDICATOR = 300;

    private static final int MOST_VERDICTS = 3;
    private static final int MOST_REMEMBERED = 4;

    private record Asked(
            List<Run> runs, QualityReference reference, boolean hasReferencePoint, Evidence evidence, int focus) {}

    /** Each picture asks again, for what the window, a figure or a film has on show. */
    private static final Recent<Asked, Findings> RECENT = new Recent<>(MOST_REMEMBERED, (asked, findings) -> 1);

    private final Setup setup;
    private final QualityReference reference;
    private final Evidence evidence;
    private final int focus;
    private final int last;
    private final ResultCache cache;
    private final List<Ensemble> ensembles = new ArrayList<>();
    private final List<Rivals> pairs = new ArrayList<>();

    private Optional<Response> response = Optional.empty();

    Findings(Setup setup, QualityReference reference, Evidence evidence, int focus, int last, ResultCache cache) {
        this.setup = setup;
        this.reference = reference;
        this.evidence = evidence;
        this.focus = Math.min(focus, setup.runs().size() - 1);
        this.last = last;
        this.cache = cache;
        IntStream.range(0, setup.runs().size())
                .forEach(run -> add(setup.shownName(run), setup.runs().get(run)));
        for (int index = 0; index < setup.branches().size(); index++) {
            Branch branch = setup.branches().get(index);
            if (branch.compared()) {
                add(setup.shownBranchName(index), setup.branchRuns().get(index));
                if (branch.run() == this.focus) {
                    pairs.add(Rivals.ofFutures(ensembles.get(branch.run()), ensembles.get(ensembles.size() - 1)));
                }
            }
        }
        IntStream.range(0, setup.runs().size())
                .filter(run -> run != this.focus)
                .forEach(run -> pairs.add(Rivals.of(ensembles.get(this.focus), ensembles.get(run))));
    }

    private void add(String label, Run run) {
        ensembles.add(new Ensemble(label, contenderOf(run), firstSeed(), evidence.seeds()));
    }

    /** The reference must be that of the setup's task. */
    public static Findings of(Setup setup, QualityReference reference, Evidence evidence, int focus) {
        return RECENT.get(
                new Asked(setup.runs(), reference, reference.hasReferencePoint(), evidence, focus),
                asked -> new Findings(setup, reference, evidence, focus, setup.generations(), ResultCache.SHARED));
    }

    /** For runs that stop at a generation. */
    public static Findings upTo(int generation, Exploration exploration, Evidence evidence) {
        return new Findings(
                exploration.setup(), exploration.qualityReference(), evidence, 0, generation, ResultCache.SHARED);
    }

    Setup setup() {
        return setup;
    }

    public Evidence evidence() {
        return evidence;
    }

    public long firstSeed() {
        return setup.preset().firstSeedOf(evidence.seeds());
    }

    Contender contenderOf(Run run) {
        return new Contender(setup.preset().problem(), run, reference, last, cache);
    }

    /** The indicator that decides here. */
    public Indicator judge() {
        return reference.shownOf(List.of(evidence.judgedBy())).get(0);
    }

    Set<Indicator> measuredAtEnd() {
        return setup.preset().population() <= MOST_FOR_EVERY_INDICATOR
                ? Set.copyOf(reference.offered())
                : Stream.concat(reference.indicators().stream(), Stream.of(judge()))
                        .collect(Collectors.toSet());
    }

    /** One for each run, then for each compared branch. */
    public List<Ensemble> ensembles() {
        return Collections.unmodifiableList(ensembles);
    }

    /** Says so if the seed on show stands out, for the run in focus or else for another. */
    public Optional<String> untypical() {
        long seed = setup.preset().seed();
        return Stream.concat(Stream.of(ensembles.get(focus)), ensembles.stream())
                .flatMap(ensemble -> ensemble
                        .oddityOf(seed, judge())
                        .map(how -> "Seed " + seed + " is untypical"
                                + (ensembles.size() > 1 ? " for " + ensemble.quotedLabel() : "") + ": in "
                                + judge().inSentence() + " it is " + how + ".")
                        .stream())
                .findFirst();
    }

    /** The run in focus against its branches, then against the other runs. */
    public List<Verdict> verdicts() {
        return Verdict.allOf(pairs.subList(0, Math.min(MOST_VERDICTS, pairs.size())), judge());
    }

    /** Empty for a run with nothing to vary. */
    public synchronized Optional<Response> response() {
        if (response.isEmpty()) {
            response = Response.of(this, focus);
        }
        return response;
    }

    /** What the ensembles need for some views; nothing while there is no ensemble. */
    public Batch ensembleBatch(List<ViewId> views) {
        Set<Indicator> traced = new HashSet<>(reference.indicators());
        if (views.contains(ViewId.INDICATORS)) {
            traced.addAll(reference.shownOf(evidence.quality()));
        }
        if (views.contains(ViewId.SPREAD)) {
            Indicator.OF_SPREAD.stream().filter(reference.offered()::contains).forEach(traced::add);
        }
        return evidence.hasEnsemble() && ViewId.showSeeds(views)
                ? batchOf(new Detail(true, traced, measuredAtEnd()))
                : Batch.EMPTY;
    }

    /** What the ensembles need for their final values and the verdicts alone. */
    public Batch resultsBatch() {
        return batchOf(new Detail(false, Set.of(), measuredAtEnd()));
    }

    private Batch batchOf(Detail detail) {
        return new Batch(
                ExternalProblem.Extra.ENSEMBLE,
                Batch.jobsOf(ensembles.stream().map(Ensemble::contender).toList(), firstSeed(), evidence.seeds())
                        .toList(),
                detail,
                Trunk.NONE);
    }

    public Batch responseBatch() {
        return response().map(Response::batch).orElse(Batch.EMPTY);
    }

    /**
     * Runs all that some views need, for a figure or a film, on all cores. A program is called only for what it has
     * been allowed for. Returns a warning for whatever is left out.
     */
    public static List<String> complete(
            Exploration exploration, Evidence evidence, int focus, List<ViewId> views, Consumer<BatchStatus> listener) {
        List<String> warnings = new ArrayList<>();
        BiConsumer<String, Batch> completing = (name, batch) -> {
            if (!batch.needsConsent()) {
                SeedQueue.complete(batch, Runtime.getRuntime().availableProcessors(), listener);
            } else if (batch.missing().findAny().isPresent()) {
                warnings.add(unasked(name));
            }
        };
        needed(exploration, evidence, focus, views).ifPresent(findings -> {
            completing.accept("ensemble", findings.ensembleBatch(views));
            completing.accept("response", findings.responseBatch(views));
        });
        return warnings;
    }

    /** What some views need, for a caller that runs it in slices. The problem must be no program's. */
    public static List<Batch> batchesFor(Exploration exploration, Evidence evidence, int focus, List<ViewId> views) {
        return needed(exploration, evidence, focus, views)
                .map(findings -> List.of(findings.ensembleBatch(views), findings.responseBatch(views)))
                .orElse(List.of());
    }

    private Batch responseBatch(List<ViewId> views) {
        return views.contains(ViewId.RESPONSE) ? responseBatch() : Batch.EMPTY;
    }

    /** Empty if the views show nothing of other seeds. */
    private static Optional<Findings> needed(
            Exploration exploration, Evidence evidence, int focus, List<ViewId> views) {
        if (!exploration.setup().hasRuns() || !(evidence.hasEnsemble() || views.contains(ViewId.RESPONSE))) {
            return Optional.empty();
        }
        if (ExternalProblem.behind(exploration.setup().problem()).isEmpty()) {
            // A picture must not depend on how far the run on show has been computed.
            var unused = exploration.qualityReference().referencePoint();
        }
        return Optional.of(of(exploration.setup(), exploration.qualityReference(), evidence, focus));
    }

    /** Says that an "ensemble" or a "response" has not been run. */
    public static String unasked(String name) {
        return "the " + name
                + " is not run, since it would call the problem's program many times; start it in the window, or give --"
                + name;
    }
}
