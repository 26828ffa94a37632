package paretoscope.benchmark;

import java.io.IOException;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uma.jmetal.qualityindicator.impl.hypervolume.impl.PISAHypervolume;
import org.uma.jmetal.qualityindicator.impl.hypervolume.impl.WFGHypervolume;
import paretoscope.core.Points;
import paretoscope.indicator.Hypervolume;

/** The exact hypervolume of random points on the unit sphere, against each peer's fastest code that gets it right, and against our first release. */
public final class HypervolumeBenchmark {
    private static final int POINTS = 100;

    public interface Code {
        double of(double[][] set, double[] referencePoint);
    }

    private HypervolumeBenchmark() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Stopwatch.row("Objectives", "ours, ms", "jMetal", "MOEA Framework", "times as fast");
        IntStream.of(3, 5, 6, 8).forEach(HypervolumeBenchmark::time);
        String jar = System.getenv("RELEASED_JAR");
        if (jar == null) {
            System.out.println("\nSKIPPED: the first release's code, since RELEASED_JAR does not name its jar");
        } else {
            timeRelease(Path.of(jar));
        }
    }

    private static double[][] sphere(Random random, int count, int objectives) {
        return Stream.generate(() -> {
                    double[] point = DoubleStream.generate(() -> Math.abs(random.nextGaussian()))
                            .limit(objectives)
                            .toArray();
                    double length = Points.distance(point, new double[objectives]);
                    return Arrays.stream(point).map(value -> value / length).toArray();
                })
                .limit(count)
                .toArray(double[][]::new);
    }

    private static void timeRelease(Path jar) throws IOException, ReflectiveOperationException {
        try (URLClassLoader release = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            Code released = MethodHandleProxies.asInterfaceInstance(
                    Code.class,
                    MethodHandles.publicLookup()
                            .unreflect(release.loadClass(Hypervolume.class.getName())
                                    .getMethod("of", double[][].class, double[].class)));
            System.out.println();
            Stopwatch.row("Objectives", "points", "sets", "ours, ms", "first release", "times as fast");
            for (int[] size : new int[][] {{3, 100}, {3, 10_000}, {4, 100}, {4, 1000}, {5, 100}, {5, 500}}) {
                // A processor learns the branches of one small set that is measured again and again.
                for (int sets : new int[] {Math.max(10, 20_000 / size[1]), 1}) {
                    timeRelease(released, size[0], size[1], sets);
                }
            }
        }
    }

    private static void timeRelease(Code released, int objectives, int points, int count) {
        Random random = new Random(objectives);
        List<double[][]> sets = Stream.generate(() -> sphere(random, points, objectives))
                .limit(count)
                .toList();
        double[] reference = DoubleStream.generate(() -> 1).limit(objectives).toArray();
        double[] expected =
                sets.stream().mapToDouble(set -> released.of(set, reference)).toArray();
        // Enough calls that reading the clock does not count.
        int calls = Math.max(count, 10_000 / points);
        double[] seconds = Stopwatch.medians(
                5,
                Stream.<Code>of(Hypervolume::of, released)
                        .<Runnable>map(code -> () -> {
                            for (int call = 0; call < calls; call++) {
                                check(code.of(sets.get(call % count), reference), expected[call % count]);
                            }
                        })
                        .toArray(Runnable[]::new));
        Stopwatch.row(
                objectives,
                points,
                count,
                1000 * seconds[0] / calls,
                1000 * seconds[1] / calls,
                seconds[1] / seconds[0]);
    }

    private static void check(double value, double expected) {
        if (Math.abs(value - expected) > 1e-9) {
            throw new IllegalStateException("one side gives " + value + ", and another " + expected);
        }
    }

    private static void time(int objectives) {
        double[][] points = sphere(new Random(objectives), POINTS, objectives);
        // At (1, …, 1), because jMetal's WFG code takes no other reference point.
        double[] reference = DoubleStream.generate(() -> 1).limit(objectives).toArray();
        Supplier<double[][]> copy =
                () -> Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
        double expected = Hypervolume.of(points, reference);
        List<DoubleSupplier> sides = new ArrayList<>(List.of(
                () -> Hypervolume.of(copy.get(), reference),
                MoeaFramework.hypervolume(points, reference),
                () -> new WFGHypervolume(reference).compute(copy.get())));
        // Beyond this, PISA's code takes seconds.
        if (objectives <= 5) {
            sides.add(() -> new PISAHypervolume(reference).compute(copy.get()));
        }
        double[] seconds = Stopwatch.medians(
                5,
                sides.stream()
                        .<Runnable>map(side -> () -> check(side.getAsDouble(), expected))
                        .toArray(Runnable[]::new));
        double jmetal = Arrays.stream(seconds).skip(2).min().orElseThrow();
        Stopwatch.row(
                objectives,
                1000 * seconds[0],
                1000 * jmetal,
                1000 * seconds[1],
                Math.min(jmetal, seconds[1]) / seconds[0]);
    }
}
