package paretoscope.core;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import paretoscope.api.Problem;

/** Points in variable space from which runs start, each once. Two are equal if their points are, wherever they came from. */
public final class KnownDesigns {
    public static final KnownDesigns NONE = new KnownDesigns(List.of(), null);
    public static final int MOST = 10_000;
    /** Designs times variables. Written out, they still fit in a preset. */
    public static final int MOST_NUMBERS = 100_000;

    /** The table that they were read from. */
    public record Origin(Path file, String sheet) {}

    private final double[][] points;
    private final @Nullable Origin origin;
    private final int hash;

    /** Refuses more than the limits allow. */
    public KnownDesigns(List<double[]> given, @Nullable Origin origin) {
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        points = given.stream()
                .map(point -> Arrays.stream(point).map(value -> value + 0.0).toArray())
                .filter(seen::add)
                .toArray(double[][]::new);
        if (points.length > 0 && points.length > mostFor(points[0].length)) {
            throw new BadInputException(limitFor(points[0].length));
        }
        this.origin = origin;
        hash = Arrays.deepHashCode(points);
    }

    public static int mostFor(int variables) {
        return Math.min(MOST, MOST_NUMBERS / Math.max(1, variables));
    }

    public static String limitFor(int variables) {
        return "runs can start from up to " + Numbers.grouped(mostFor(variables)) + " known designs of "
                + Numbers.counted(variables, "variable");
    }

    public int size() {
        return points.length;
    }

    /** A copy. */
    public double[] get(int index) {
        return points[index].clone();
    }

    public Optional<Origin> origin() {
        return Optional.ofNullable(origin);
    }

    /** Refuses, by its number, a design that the problem could not have. */
    public void requireValidFor(Problem problem, Terms terms) {
        if (points.length > 0) {
            requireValid(Arrays.asList(points), problem, terms);
        }
    }

    public static void requireValid(List<double[]> points, Problem problem, Terms terms) {
        VariableSpace space = new VariableSpace(problem);
        for (int i = 0; i < points.size(); i++) {
            double[] point = points.get(i);
            if (point.length != space.size()) {
                throw fault(
                        i,
                        "it has " + Numbers.counted(point.length, "variable") + ", but " + problem.name() + " takes "
                                + space.size());
            }
            Optional<Flaw> flaw = Flaw.in(point, space, terms);
            if (flaw.isPresent()) {
                throw fault(i, flaw.get().cause());
            }
        }
    }

    private static BadInputException fault(int design, String cause) {
        return new BadInputException("initial." + design, "known design " + (design + 1) + ": " + cause);
    }

    /** What a population is made of, such as "3 known designs and 17 random points". */
    public String describe(int population) {
        String known = Numbers.counted(size(), "known design");
        return size() == 0
                ? population + " random points"
                : size() > population
                        ? "the best " + population + " of " + known
                        : size() == population
                                ? known
                                : known + " and " + Numbers.counted(population - size(), "random point");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KnownDesigns known && hash == known.hash && Arrays.deepEquals(points, known.points);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
