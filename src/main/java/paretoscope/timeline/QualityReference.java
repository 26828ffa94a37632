package paretoscope.timeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.BadInputException;
import paretoscope.core.Box;
import paretoscope.core.Limits;
import paretoscope.core.Numbers;
import paretoscope.core.Points;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.core.VariableSpace;
import paretoscope.indicator.Convergence;
import paretoscope.indicator.Diversity;
import paretoscope.indicator.Hypervolume;
import paretoscope.indicator.HypervolumeEstimate;
import paretoscope.indicator.Indicator;
import paretoscope.indicator.VariableIndicators;
import paretoscope.indicator.Volume;
import paretoscope.preset.FrontFile;
import paretoscope.preset.ProblemSpec;
import paretoscope.preset.Setup;
import paretoscope.problem.ParetoSet;
import paretoscope.problem.ReadyProblem;
import paretoscope.problem.TrueFront;
import paretoscope.run.Frame;
import paretoscope.run.Run;

/** What the runs on one task are measured against. Objectives are raw, and count only where feasible; in variable space every member counts. */
public final class QualityReference {
    /** Once one run has a feasible member, the others get as long again and this much more to find theirs. */
    private static final int GENERATIONS_OF_GRACE = 10;

    /** It takes time in the cube of the number of points. */
    static final int MOST_FOR_SOLOW_POLASKY = 1000;

    private final Setup setup;
    private final Optional<TrueFront> trueFront;
    private final Optional<Volume> frontHypervolume;
    private final Optional<VariableIndicators> variableIndicators;

    /** Empty until a run has had a feasible member to draw it from. */
    private volatile double[] referencePoint;

    /** Generates the true front and its hypervolume, which is too slow for the JavaFX thread. */
    public QualityReference(Setup setup) {
        this(setup, List.of());
    }

    /** With the reference point that a workspace had arrived at, if it had one. Like the preset's, it has the user's signs. */
    public QualityReference(Setup setup, List<Double> storedPoint) {
        this.setup = setup;
        ProblemSpec spec = setup.preset().problem();
        trueFront = trueFrontOf(spec);
        variableIndicators = setup.problem() instanceof ReadyProblem problem
                ? Optional.of(inVariablesOf(problem))
                : Optional.empty();
        List<Double> given = spec.referencePoint().isEmpty() ? storedPoint : spec.referencePoint();
        double[] point = given.isEmpty()
                ? trueFront
                        .map(front -> Hypervolume.referencePointFor(front.box()))
                        .orElseGet(() -> fromFirstFeasible(setup, 0))
                : setup.problem()
                        .terms()
                        .flip(given.stream().mapToDouble(Double::doubleValue).toArray());
        referencePoint = point;
        frontHypervolume = wholeVolume(spec, trueFront, point)
                .filter(whole -> whole.mantissa() > 0 && Double.isFinite(whole.mantissa()));
    }

    /** The divisor of the hypervolume ratio, where the problem has one. */
    public static Optional<Volume> wholeVolume(ProblemSpec spec, Optional<TrueFront> trueFront, double[] point) {
        return Optional.ofNullable(spec.frontHypervolume())
                .map(given -> new Volume(given, 0))
                .or(() -> trueFront.map(front -> spec.referenceFront() == null
                        ? new Volume(front.hypervolume(point), 0)
                        : Volume.forSize(front.points(), front.points().length, point)));
    }

    /** Unlike a whole reference, this never evaluates the problem. */
    public static Optional<TrueFront> trueFrontOf(ProblemSpec spec) {
        return Optional.ofNullable(spec.referenceFront())
                .map(QualityReference::frontOf)
                .or(() -> spec.outline().generateTrueFront());
    }

    private static TrueFront frontOf(FrontFile file) {
        double[][] points = file.front();
        return new TrueFront(points, reference -> volumeOf(points, points.length, reference));
    }

    /** Exact, or estimated if sets of the given size need it. */
    public static double volumeOf(double[][] points, int size, double[] reference) {
        return Volume.forSize(points, size, reference).value();
    }

    /** Beyond the runs' first feasible nondominated sets; empty if there is none by the given generation. */
    private static double[] fromFirstFeasible(Setup setup, int lastGeneration) {
        List<double[]> points = new ArrayList<>();
        Map<Run, Frame> searching = new LinkedHashMap<>();
        // The point stays put while one seed of an ensemble after another is watched.
        long seed = setup.preset().firstSeedOf(Limits.ENSEMBLE);
        setup.runs().stream()
                .map(run -> new Run(run.task().withSeed(seed), run.spec()))
                .forEach(run -> searching.put(run, run.first()));
        int last = lastGeneration;
        for (int generation = 0; generation <= last && !searching.isEmpty(); generation++) {
            if (generation > 0) {
                searching.replaceAll(Run::next);
            }
            for (Frame frame : searching.values()) {
                points.addAll(Arrays.asList(
                        Points.nondominated(frame.population().feasible().objectiveRows())));
            }
            if (searching
                    .values()
                    .removeIf(frame -> frame.population().feasible().size() > 0)) {
                last = Math.min(last, 2 * generation + GENERATIONS_OF_GRACE);
            }
        }
        return points.isEmpty()
                ? new double[0]
                : Hypervolume.referencePointFor(Box.around(points.toArray(double[][]::new)));
    }

    public static VariableIndicators inVariablesOf(ReadyProblem problem) {
        return new VariableIndicators(
                new VariableSpace(problem),
                problem.paretoSet().map(ParetoSet::points).orElse(new double[0][]));
    }

    /** Empty where none is known. */
    public Optional<TrueFront> trueFront() {
        return trueFront;
    }

    /** Runs as far as the first feasible members if need be, and is empty if there never are any. It is minimised. */
    public synchronized double[] referencePoint() {
        if (!hasReferencePoint()) {
            referencePoint = fromFirstFeasible(setup, setup.generations());
        }
        return referencePoint.clone();
    }

    public boolean hasReferencePoint() {
        return referencePoint.length > 0;
    }

    /** The reference point in the user's signs; empty while nothing measured has been feasible. */
    public List<Double> statedReferencePoint() {
        return hasReferencePoint()
                ? Arrays.stream(setup.problem().terms().flip(referencePoint))
                        .boxed()
                        .toList()
                : List.of();
    }

    /** Whether hypervolumes are seeded estimates, because exact ones would take too long at this size. */
    public boolean isEstimated() {
        return HypervolumeEstimate.isNeededFor(
                setup.preset().population(), setup.problem().objectiveCount());
    }

    /** How the hypervolume is measured, in a sentence without its full stop. */
    public String describe() {
        List<String> values = statedReferencePoint().stream()
                .map(value -> Numbers.rounded(value, 4))
                .toList();
        if (values.isEmpty()) {
            return "Hypervolume is 0, with no reference point, while nothing is feasible";
        }
        boolean alike = values.size() > 3 && Set.copyOf(values).size() == 1;
        return "Hypervolume on raw objectives" + (isEstimated() ? ", estimated by sampling" : "")
                + ", reference point (" + (alike ? values.get(0) + ", …, " + values.get(0) : String.join(", ", values))
                + ")";
    }

    /** The indicators that {@link #quality} gives. */
    public List<Indicator> indicators() {
        List<Indicator> indicators = new ArrayList<>(List.of(Indicator.HV));
        frontHypervolume.ifPresent(volume -> indicators.add(Indicator.HV_RATIO));
        trueFront.ifPresent(front -> indicators.add(Indicator.IGD_PLUS));
        setup.problem().paretoSet().ifPresent(set -> indicators.add(Indicator.IGDX));
        return indicators;
    }

    /** Refuses an indicator that only studies and {@code measure} have. */
    public static Indicator findLive(String typed) {
        Indicator found = Indicator.find(typed);
        if (found == Indicator.COVERAGE) {
            throw new BadInputException("coverage compares two sets, so it is for 'measure' and for studies only");
        }
        return found;
    }

    /** All that {@link #measure(Indicator, Population)} can give here. */
    public List<Indicator> offered() {
        List<Indicator> offered = indicators();
        trueFront.ifPresent(
                front -> offered.addAll(List.of(Indicator.IGD, Indicator.GD, Indicator.DELTA_P, Indicator.EPSILON)));
        offered.addAll(Indicator.OF_SPREAD);
        if (setup.preset().population() > MOST_FOR_SOLOW_POLASKY) {
            offered.remove(Indicator.SOLOW_POLASKY);
        }
        if (!setup.runs().isEmpty()) {
            offered.addAll(Indicator.OF_DIVERSITY);
        }
        return offered;
    }

    /** Those of the wanted ones that are on offer; failing those, the hypervolume and, with a Pareto set or a true front, IGDX or IGD⁺. */
    public List<Indicator> shownOf(List<Indicator> wanted) {
        List<Indicator> shown = wanted.stream()
                .map(this::orHypervolume)
                .filter(offered()::contains)
                .distinct()
                .toList();
        return !shown.isEmpty()
                ? shown
                : Stream.of(
                                orHypervolume(Indicator.HV_RATIO),
                                indicators().contains(Indicator.IGDX) ? Indicator.IGDX : Indicator.IGD_PLUS)
                        .filter(offered()::contains)
                        .toList();
    }

    /** Why an indicator is not on offer. */
    public String whyNot(Indicator lacking) {
        return switch (lacking) {
            case SOLOW_POLASKY -> "too slow beyond " + Numbers.grouped(MOST_FOR_SOLOW_POLASKY) + " members";
            case IGDX -> "the Pareto set is unknown";
            case MEAN_NEAREST, LEAST_NEAREST, ADI -> "it takes a run";
            default -> "the true front is unknown";
        };
    }

    private Indicator orHypervolume(Indicator wanted) {
        return wanted == Indicator.HV_RATIO && frontHypervolume.isEmpty() ? Indicator.HV : wanted;
    }

    /**
     * An indicator that {@link #quality} does not give, of the distinct nondominated points. NaN if there are too few:
     * the energy and the spacing of one point would be the best of all.
     */
    public double measure(Indicator indicator, Population population) {
        if (indicator.isOfVariables()) {
            return inVariables(indicator, population);
        }
        double[][] points =
                Points.distinct(Points.nondominated(population.feasible().objectiveRows()));
        if (points.length < (indicator == Indicator.S_ENERGY || indicator == Indicator.SPACING ? 2 : 1)) {
            return Double.NaN;
        }
        return indicator.measure(
                Indicator.OF_SPREAD.contains(indicator) && scalesSpread() ? scaled(points) : points,
                new Scores.Standard(
                        referencePoint, trueFront.map(TrueFront::points).orElse(points)),
                OptionalDouble.empty());
    }

    private double inVariables(Indicator indicator, Population population) {
        return inVariables(
                indicator,
                population.members().stream().map(Solution::variables).toArray(double[][]::new));
    }

    double inVariables(Indicator indicator, double[][] solutions) {
        return variableIndicators
                .map(known -> known.measure(indicator, solutions))
                .orElse(Double.NaN);
    }

    /** Where the search scales the objectives, so does the spread: in raw units the largest objective would be all that counts. */
    public boolean scalesSpread() {
        return setup.preset().problem().isNormalised();
    }

    private double[][] scaled(double[][] points) {
        Box box = trueFront.map(TrueFront::box).orElseGet(() -> Box.around(points));
        return Arrays.stream(points)
                .map(point -> IntStream.range(0, point.length)
                        .mapToDouble(m -> box.range(m) > 0 ? (point[m] - box.low()[m]) / box.range(m) : 0)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** With no feasible member, the hypervolume is 0 and IGD⁺ is infinite. */
    public Map<Indicator, Double> quality(Population population) {
        double[][] points = population.feasible().objectiveRows();
        Volume volume = points.length == 0
                ? new Volume(0, 0)
                : Volume.forSize(points, setup.preset().population(), referenceFor(points));
        Map<Indicator, Double> values = new EnumMap<>(Indicator.class);
        values.put(Indicator.HV, volume.value());
        frontHypervolume.ifPresent(whole -> values.put(Indicator.HV_RATIO, volume.over(whole)));
        trueFront.ifPresent(front -> values.put(
                Indicator.IGD_PLUS,
                points.length == 0 ? Double.POSITIVE_INFINITY : Convergence.igdPlus(points, front.points())));
        setup.problem()
                .paretoSet()
                .ifPresent(set -> values.put(Indicator.IGDX, inVariables(Indicator.IGDX, population)));
        return values;
    }

    /** Says so where the population's hypervolume is too large or too small for a double. */
    public Optional<String> rangeNote(Population population) {
        return hasReferencePoint()
                ? Volume.rangeNote(
                        population.feasible().objectiveRows(), setup.preset().population(), referencePoint)
                : Optional.empty();
    }

    /** A branch may find feasible members where no run ever does. */
    private synchronized double[] referenceFor(double[][] feasible) {
        if (referencePoint().length == 0) {
            referencePoint = Hypervolume.referencePointFor(Box.around(Points.nondominated(feasible)));
        }
        return referencePoint;
    }

    public Diversity diversityOf(Population population) {
        return Diversity.of(
                population, setup.task().space(), setup.problem().size().position());
    }

    Measures measure(Population population) {
        return new Measures(quality(population), diversityOf(population));
    }
}
