package paretoscope.algorithm.vsd;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Mechanism;
import paretoscope.algorithm.Named;
import paretoscope.algorithm.ParameterValues;
import paretoscope.algorithm.Settings;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.crowding.CrowdedSelection;
import paretoscope.algorithm.diversity.Filter;
import paretoscope.algorithm.survival.Slots;
import paretoscope.api.Parameter;
import paretoscope.core.IndexSort;
import paretoscope.core.Numbers;
import paretoscope.core.Population;
import paretoscope.core.State;

/**
 * VSD-MOEA's radius as a part of its own: survivors keep a distance D in variable space, and D shrinks over the run.
 *
 * <p>The paper's replacement chooses one survivor at a time, so {@link ImprovementSurvival} applies the radius between
 * its choices. Other rules choose a whole set at once. For them the pool is thinned first, which is our own step.
 */
public final class RadiusFilter extends Named implements Filter {
    public static final String INITIAL_RADIUS = "initial-radius";

    private static final String END_FRACTION = "end-fraction";
    private static final String SCHEDULE = "schedule";

    private final double usualRadius;
    private final String remark;
    private final boolean shown;

    /** Off by default. */
    public RadiusFilter() {
        this(0, "At 0 the radius is off; VSD-MOEA uses 0.4.");
    }

    RadiusFilter(double usualRadius, String remark) {
        this(usualRadius, remark, true);
    }

    private RadiusFilter(double usualRadius, String remark, boolean shown) {
        super("radius", "Radius", "keeps survivors a shrinking distance apart in variable space");
        this.usualRadius = usualRadius;
        this.remark = remark;
        this.shown = shown;
    }

    @Override
    public List<Parameter> parameters(Dimensions dimensions) {
        return List.of(
                Parameter.real(INITIAL_RADIUS, 0, 1, usualRadius)
                        .described(
                                "D_I/√n",
                                "Initial radius",
                                "The distance kept between survivors at the start, as a share of the variable space's diagonal. "
                                        + remark)
                        .live(),
                Parameter.real(END_FRACTION, 0.001, 1, 0.9)
                        .described("e", "End fraction", "The share of the run after which the radius is zero.")
                        .live(),
                Parameter.choice(SCHEDULE, Schedule.ids())
                        .secondary()
                        .described(
                                "",
                                "Radius schedule",
                                "How the radius falls until the end fraction: in a line, as in the paper; as that line's square; by a constant ratio to a hundredth; or not at all.")
                        .live());
    }

    /**
     * Algorithm 1, line 6, with the end fraction for its 0.9: the radius that selects a generation. The paper counts
     * the replacements from 0, so the one that makes generation 1 uses the whole initial radius. A further budget does
     * not bring the radius back, which would scatter the front that it is meant to improve.
     */
    public static double radiusAt(Generation.Task task, int generation, Settings settings) {
        double initial = settings.real(INITIAL_RADIUS) * task.space().diagonal();
        int done = Math.max(0, generation - 1);
        return done == 0
                ? initial
                : initial
                        * Schedule.of(settings.choice(SCHEDULE))
                                .shareAt(done / (settings.real(END_FRACTION) * task.endKnownAt(0)));
    }

    /**
     * The filter for a run with these settings and edits, not yet checked. A radius that is never on has no series and
     * no picture. It still keeps its state, so that a branch which turns it on can share the run's earlier frames.
     */
    public RadiusFilter forRun(Map<String, Object> settings, List<Map<String, Object>> edits) {
        boolean everOn = givenRadius(settings).orElse(usualRadius) > 0
                || edits.stream().anyMatch(changes -> givenRadius(changes).orElse(0.0) > 0);
        return everOn ? this : new RadiusFilter(usualRadius, remark, false);
    }

    private static Optional<Double> givenRadius(Map<String, Object> values) {
        return ParameterValues.given(values, INITIAL_RADIUS)
                .map(value -> value instanceof Number number
                        ? number.doubleValue()
                        : Numbers.parseTyped(value.toString()).orElse(0));
    }

    static double radiusOf(Generation generation) {
        return radiusAt(generation.task(), generation.number(), generation.settings());
    }

    @Override
    public Optional<String> tieToBudget(Settings settings) {
        return Optional.of("its radius follows the budget").filter(tie -> settings.real(INITIAL_RADIUS) > 0);
    }

    @Override
    public State start(Population initial, Generation generation) {
        return new Radius(radiusOf(generation), 0, 0).toState();
    }

    /**
     * Walks the pool by front and then by crowding distance, and passes each member that is D away from those already
     * passed. If fewer than N are, the farthest of the others are rescued, and the survival rule has nothing to choose.
     */
    @Override
    public Passed thin(Population pool, Snapshot previous, Generation generation) {
        Spacing spacing = new Spacing(pool, generation.task().space(), radiusOf(generation), generation.tracer());
        if (!spacing.isOn()) {
            return new Passed(IndexSort.identity(pool.size()), spacing.outcome().toState());
        }
        int wanted = generation.task().population();
        for (int member : CrowdedSelection.of(pool, pool.size(), Tracer.OFF).bestFirst()) {
            while (spacing.survivorCount() < wanted && spacing.hasPenalisedThatViolatesLess()) {
                spacing.rescue();
            }
            if (spacing.isClose(member)) {
                spacing.penalise(member);
            } else {
                spacing.survive(member);
                generation.tracer().record(new VsdDecision.Passed(member));
            }
        }
        while (spacing.survivorCount() < wanted) {
            spacing.rescue();
        }
        if (generation.tracer().isOn()) {
            spacing.traceNotRescued();
        }
        return new Passed(
                Arrays.stream(spacing.survivors()).sorted().toArray(),
                spacing.outcome().toState());
    }

    @Override
    public Watch watch(Slots slots, Snapshot previous, Generation generation) {
        return new ClosestPair(slots, generation.task().space(), radiusOf(generation), generation.tracer());
    }

    @Override
    public List<String> series() {
        return shown ? List.of(Radius.SERIES, Radius.PENALISED, Radius.RESCUED) : List.of();
    }

    @Override
    public List<Mechanism> mechanisms(Snapshot snapshot) {
        return shown ? List.of(Radius.of(snapshot.state())) : List.of();
    }

    @Override
    public List<Class<? extends Mechanism>> mechanismTypes() {
        return shown ? List.of(Radius.class) : List.of();
    }
}
