package paretoscope.view.sandbox;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.crowding.CrowdedSelection;
import paretoscope.algorithm.gde.Boxes;
import paretoscope.algorithm.gde.EpsilonGrids;
import paretoscope.algorithm.gde.NondominatedSet;
import paretoscope.core.Points;
import paretoscope.core.Population;
import paretoscope.core.PortableMath;
import paretoscope.indicator.Convergence;
import paretoscope.indicator.Hypervolume;
import paretoscope.preset.Sandbox;
import paretoscope.view.explanation.HandPlaced;
import paretoscope.view.layer.Solid;

/** The sandbox's numbers. They come from the code that measures and selects in a run. */
public final class Figures {
    /** What IGD⁺ measures from: even steps along a quarter circle. */
    static final double[][] TRUE_FRONT = IntStream.rangeClosed(0, 20)
            .mapToDouble(i -> Math.PI / 2 * i / 20)
            .mapToObj(angle -> new double[] {9 - 8.5 * PortableMath.cos(angle), 9 - 8.5 * PortableMath.sin(angle)})
            .toArray(double[][]::new);

    private final Sandbox sandbox;
    private final double[][] rows;
    private final Population pool;
    private final CrowdedSelection sorted;
    private final int[] front;
    private final List<Solid> solids;
    private final EpsilonGrids grid;
    private final int[] boxWinners;

    public Figures(Sandbox sandbox) {
        this.sandbox = sandbox;
        rows = sandbox.rows();
        pool = HandPlaced.poolOf(rows);
        sorted = CrowdedSelection.of(pool, rows.length, Tracer.OFF);
        NondominatedSet set = NondominatedSet.of(pool, false);
        front = set.members();
        solids = Solid.contributionsOf(rowsOf(front), sandbox.reference().values());
        int[] divisions = {sandbox.divisions(), sandbox.divisions()};
        Boxes boxes = new Boxes(set.points(), divisions);
        boxWinners = Arrays.stream(boxes.winners()).map(place -> front[place]).toArray();
        grid = new EpsilonGrids(set.bounds(), new int[][] {divisions}, new int[] {boxes.count()}, 0, front.length, 0);
    }

    Sandbox sandbox() {
        return sandbox;
    }

    public Population pool() {
        return pool;
    }

    double[] row(int point) {
        return rows[point];
    }

    double[][] rowsOf(int[] points) {
        return Arrays.stream(points).mapToObj(this::row).toArray(double[][]::new);
    }

    IntStream points() {
        return IntStream.range(0, rows.length);
    }

    int[] dominatedBy(int point) {
        return points().filter(other -> pool.get(point).dominates(pool.get(other)))
                .toArray();
    }

    int[] dominating(int point) {
        return points().filter(other -> pool.get(other).dominates(pool.get(point)))
                .toArray();
    }

    /** From 0. */
    int rank(int point) {
        return sorted.ranks()[point];
    }

    int frontCount() {
        return points().map(this::rank).max().orElseThrow() + 1;
    }

    /** From left to right. */
    int[] front(int rank) {
        return points().filter(point -> rank(point) == rank)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> rows[point][0]))
                .mapToInt(point -> point)
                .toArray();
    }

    double crowding(int point) {
        return sorted.crowding()[point];
    }

    double hypervolume() {
        return Hypervolume.of(rows, sandbox.reference().values());
    }

    /** What a point of the first front alone dominates, among that front. */
    Optional<Solid> ownPart(int point) {
        return IntStream.range(0, front.length)
                .filter(place -> front[place] == point)
                .mapToObj(solids::get)
                .findFirst();
    }

    double contribution(int point) {
        return ownPart(point).map(Solid::size).orElse(0.0);
    }

    /** Over the first front, as GDE-MOEA and CoGDE-MOEA lay it. */
    EpsilonGrids grid() {
        return grid;
    }

    int[] boxWinners() {
        return boxWinners;
    }

    boolean winsBox(int point) {
        return Arrays.stream(boxWinners).anyMatch(winner -> winner == point);
    }

    /** The point's terms of the Riesz energy, whose exponent is 1 for two objectives. */
    double energy(int point) {
        return points().filter(other -> other != point)
                .mapToDouble(other -> 1 / Points.distance(rows[point], rows[other]))
                .sum();
    }

    double energy() {
        return points().mapToDouble(this::energy).sum();
    }

    double igdPlus() {
        return Convergence.igdPlus(rows, TRUE_FRONT);
    }

    /** The point that a measure singles out: the first front's worst by it, or of all the one with most energy. */
    OptionalInt worstBy(Sandbox.Measure measure) {
        return switch (measure) {
            case CROWDING ->
                least(Arrays.stream(front).filter(point -> Double.isFinite(crowding(point))), this::crowding);
            case CONTRIBUTIONS -> least(Arrays.stream(front), this::contribution);
            case ENERGY -> least(points().filter(point -> rows.length > 1), point -> -energy(point));
            default -> OptionalInt.empty();
        };
    }

    private static OptionalInt least(IntStream points, IntToDoubleFunction value) {
        return points.reduce((best, next) -> value.applyAsDouble(next) < value.applyAsDouble(best) ? next : best);
    }
}
