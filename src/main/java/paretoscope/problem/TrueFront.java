package paretoscope.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import paretoscope.core.Box;

/** A problem's Pareto front, generated from its formulas, or the reference front that a user gives in its place. */
public final class TrueFront {
    private static final int LINE_INTERVALS = 400;
    private static final int PATCH_INTERVALS = 32;
    private static final int LEAST_PATCH_INTERVALS = 6;

    private final String name;
    private final double[][] points;
    private final Box box;
    private final List<double[][]> lines;
    private final List<double[][][]> patches;
    private final boolean curve;
    private final ToDoubleFunction<double[]> volume;

    public TrueFront(Nesting nesting) {
        name = "true front";
        points = FrontSampler.sample(nesting);
        box = Box.around(Stream.concat(Arrays.stream(points), FrontSampler.corners(nesting).stream())
                .toArray(double[][]::new));
        curve = FrontSampler.isCurve(nesting);
        List<double[][][]> pieces = nesting.objectives() == 3 && !curve ? lattices(nesting) : List.of();
        patches = pieces.stream().filter(TrueFront::hasArea).toList();
        lines = nesting.objectives() <= 3 && curve
                ? trace(nesting)
                : pieces.stream()
                        .filter(piece -> !hasArea(piece))
                        .map(piece ->
                                Arrays.stream(piece).flatMap(Arrays::stream).toArray(double[][]::new))
                        .toList();
        volume = referencePoint -> new FrontVolume(nesting, referencePoint).total();
    }

    /** A reference front. The function gives its hypervolume up to a reference point. */
    public TrueFront(double[][] points, ToDoubleFunction<double[]> volume) {
        this(
                "reference front",
                points,
                Arrays.stream(points).map(point -> new double[][] {point}).toList(),
                List.of(),
                false,
                volume);
    }

    private TrueFront(
            String name,
            double[][] points,
            List<double[][]> lines,
            List<double[][][]> patches,
            boolean curve,
            ToDoubleFunction<double[]> volume) {
        this.name = name;
        this.points = points;
        this.lines = lines;
        this.patches = patches;
        this.curve = curve;
        this.volume = volume;
        box = Box.around(points);
    }

    /** A front that is no nesting of curves. The points must reach its ideal and its nadir point. */
    public static TrueFront of(
            double[][] points, List<double[][]> lines, List<double[][][]> patches, ToDoubleFunction<double[]> volume) {
        return new TrueFront("true front", points, lines, patches, points[0].length == 2, volume);
    }

    /** What a legend calls it. */
    public String name() {
        return name;
    }

    /** A two-objective front with f₁ = rest and f₂ = own. */
    public static TrueFront ofCurve(FrontCurve curve) {
        return new TrueFront(Nesting.product(List.of(curve), m -> 1, 0));
    }

    /** An even sample: the reference set of IGD⁺. It must not be written. */
    public double[][] points() {
        return points;
    }

    /** From the ideal to the nadir point. */
    public Box box() {
        return box;
    }

    /** In two or three objectives, the pieces of the front that have no area. A line of one point is an isolated point. */
    public List<double[][]> lines() {
        return lines;
    }

    /** In three objectives, the pieces that have an area, each as the rows of a lattice of points. */
    public List<double[][][]> patches() {
        return patches;
    }

    /** Whether the front is a curve or a set of points rather than a surface. */
    public boolean isCurve() {
        return curve;
    }

    /** The hypervolume of the continuous front, which no finite sample comes near in many objectives. */
    public double hypervolume(double[] referencePoint) {
        return volume.applyAsDouble(referencePoint);
    }

    private static List<double[][]> trace(Nesting nesting) {
        double held = nesting.levels().get(nesting.levels().size() - 1).start();
        return nesting.levels().get(0).steps(LINE_INTERVALS).stream()
                .map(piece -> line(piece, t -> nesting.point(t, held)))
                .toList();
    }

    /** One for each pair of pieces of the two levels, so that none spans a gap. */
    private static List<double[][][]> lattices(Nesting nesting) {
        List<double[][][]> lattices = new ArrayList<>();
        for (double[] rows : stepsOf(nesting.levels().get(0))) {
            for (double[] columns : stepsOf(nesting.levels().get(1))) {
                lattices.add(Arrays.stream(rows)
                        .mapToObj(row -> line(columns, column -> nesting.point(row, column)))
                        .toArray(double[][][]::new));
            }
        }
        return lattices;
    }

    private static List<double[]> stepsOf(FrontCurve level) {
        return level.steps(
                Math.max(PATCH_INTERVALS, LEAST_PATCH_INTERVALS * level.pieces().size()));
    }

    private static boolean hasArea(double[][][] lattice) {
        return lattice.length > 1 && lattice[0].length > 1;
    }

    private static double[][] line(double[] steps, DoubleFunction<double[]> pointAt) {
        return Arrays.stream(steps).mapToObj(pointAt).toArray(double[][]::new);
    }
}
