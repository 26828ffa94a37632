package paretoscope.desktop.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Box;
import paretoscope.problem.ProblemType;
import paretoscope.problem.SizeRequest;
import paretoscope.problem.TrueFront;

/**
 * A true front as a few lines in the unit square, with y upwards. A line of one point is a dot. Beyond three objectives, it
 * shows the first three.
 */
record FrontSketch(List<double[][]> axes, List<double[][]> lines, boolean isSurface) {
    private static final int POINTS_ON_A_LINE = 32;
    private static final int MOST_DOTS = 150;
    private static final int WIRES = 6;

    /** Not from straight ahead, where a curve in the plane f₁ = f₂ would look straight. */
    private static final double AZIMUTH = Math.toRadians(24);

    private static final double ELEVATION = Math.toRadians(24);

    /** Of the problem at its usual size; empty where no front is known. Too slow for the JavaFX thread. */
    static Optional<FrontSketch> of(ProblemType type) {
        return type.outline(SizeRequest.DEFAULT).generateTrueFront().map(FrontSketch::of);
    }

    static FrontSketch of(TrueFront front) {
        Box box = front.box();
        int objectives = Math.min(3, box.low().length);
        List<double[][]> lines = linesOf(front).stream()
                .map(line -> evenly(Arrays.asList(line), POINTS_ON_A_LINE)
                        .map(point -> project(IntStream.range(0, objectives)
                                .mapToDouble(m -> (point[m] - box.low()[m]) / box.range(m))
                                .toArray()))
                        .toArray(double[][]::new))
                .toList();
        List<double[][]> axes = new ArrayList<>();
        for (int m = 0; m < objectives; m++) {
            double[] end = new double[objectives];
            end[m] = 1;
            axes.add(new double[][] {project(new double[objectives]), project(end)});
        }
        Box all = Box.around(Stream.concat(axes.stream(), lines.stream())
                .flatMap(Arrays::stream)
                .toArray(double[][]::new));
        return new FrontSketch(
                fitted(axes, all), fitted(lines, all), !front.patches().isEmpty());
    }

    private static List<double[][]> linesOf(TrueFront front) {
        List<double[][]> lines = new ArrayList<>(front.lines());
        // A front in many pieces would be a blot with as many wires on each.
        int wires = front.patches().size() > 2 ? WIRES / 2 : WIRES;
        for (double[][][] lattice : front.patches()) {
            evenly(Arrays.asList(lattice), wires).forEach(lines::add);
            evenly(IntStream.range(0, lattice[0].length).boxed().toList(), wires)
                    .forEach(column -> lines.add(
                            Arrays.stream(lattice).map(row -> row[column]).toArray(double[][]::new)));
        }
        if (lines.isEmpty()) {
            Arrays.stream(front.points()).forEach(point -> lines.add(new double[][] {point}));
        }
        return evenly(lines, MOST_DOTS).toList();
    }

    /** At most so many, with the first and the last. */
    private static <T> Stream<T> evenly(List<T> items, int most) {
        return items.size() <= most
                ? items.stream()
                : IntStream.range(0, most).mapToObj(i -> items.get(i * (items.size() - 1) / (most - 1)));
    }

    private static double[] project(double[] point) {
        if (point.length == 2) {
            return point;
        }
        double nearness = point[0] * Math.cos(AZIMUTH) + point[1] * Math.sin(AZIMUTH);
        return new double[] {
            point[1] * Math.cos(AZIMUTH) - point[0] * Math.sin(AZIMUTH),
            point[2] * Math.cos(ELEVATION) - nearness * Math.sin(ELEVATION)
        };
    }

    private static List<double[][]> fitted(List<double[][]> lines, Box box) {
        return lines.stream()
                .map(line -> Arrays.stream(line)
                        .map(point -> new double[] {
                            (point[0] - box.low()[0]) / box.range(0), (point[1] - box.low()[1]) / box.range(1)
                        })
                        .toArray(double[][]::new))
                .toList();
    }
}
