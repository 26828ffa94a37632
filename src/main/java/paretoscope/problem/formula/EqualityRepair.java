package paretoscope.problem.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import paretoscope.api.Problem;
import paretoscope.api.VariableKind;
import paretoscope.core.Cores;
import paretoscope.core.RandomStream;
import paretoscope.core.Repairs;
import paretoscope.core.VariableSpace;

/**
 * Moves new points onto a problem's equalities. Crossover and mutation all but never land on one, so without this a
 * search stays at the first feasible point that it meets. No objective is looked at.
 */
final class EqualityRepair {
    private static final int ATTEMPTS = 4;

    /** How far each further attempt starts from the point, at most, as a share of the ranges. */
    private static final double SHAKE = 0.1;

    private final ExpressionTree tree;
    private final int[] gaps;
    private final VariableSpace space;

    /** The ranges of the variables in the equalities, and 0 for the others. */
    private final double[] widths;

    private final double[] realWidths;
    private final int[] integers;

    EqualityRepair(ExpressionTree whole, int[] gaps, Problem problem) {
        BitSet used = whole.slotsUnder(gaps);
        tree = whole.only(used);
        this.gaps = gaps;
        space = new VariableSpace(problem);
        widths = IntStream.range(0, space.size())
                .mapToDouble(v -> used.get(v) && isMovable(space.kind(v)) ? space.upper(v) - space.lower(v) : 0)
                .toArray();
        realWidths = IntStream.range(0, space.size())
                .mapToDouble(v -> problem.isInteger(v) ? 0 : widths[v])
                .toArray();
        integers = IntStream.range(0, space.size())
                .filter(v -> realWidths[v] != widths[v])
                .toArray();
    }

    /** Other values than whole ones, and orders, cannot be rounded to after a step. */
    private static boolean isMovable(VariableKind kind) {
        return List.of(VariableKind.REAL, VariableKind.INTEGER, VariableKind.BINARY)
                .contains(kind);
    }

    /** In place. Each point has a random stream of its own, so the sharing among cores changes nothing. */
    Repairs apply(double[][] points, RandomStream random) {
        int seed = random.nextInt(Integer.MAX_VALUE);
        Repairs[] results = new Repairs[points.length];
        Cores.splitIfCostly(points.length, (from, to) -> {
            NewtonProjection projection = new NewtonProjection(tree, gaps, space);
            for (int i = from; i < to; i++) {
                results[i] = projection.holdsAt(points[i], widths)
                        ? Repairs.NONE
                        : new Repairs(1, repair(points[i], projection, new RandomStream(seed, i)) ? 0 : 1);
            }
        });
        return Arrays.stream(results).reduce(Repairs.NONE, Repairs::plus);
    }

    /** Where no attempt succeeds, the point ends as near as any came. */
    private boolean repair(double[] point, NewtonProjection projection, RandomStream random) {
        double[] start = point.clone();
        double least = projection.gapAt(point);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            double[] trial = start.clone();
            for (int v = 0; attempt > 0 && v < trial.length; v++) {
                trial[v] =
                        projection.inside(v, trial[v] + (attempt * SHAKE) * (2 * random.nextDouble() - 1) * widths[v]);
            }
            // The integers that the search chose are kept if the real variables can do without them.
            if (attempt == 0) {
                projection.move(trial, realWidths);
            }
            if (attempt > 0 || (integers.length > 0 && !projection.holdsAt(trial, widths))) {
                moveAll(trial, projection, random);
            }
            boolean holds = projection.holdsAt(trial, widths);
            double gap = projection.gapAt(trial);
            if (holds || gap < least) {
                least = gap;
                System.arraycopy(trial, 0, point, 0, point.length);
            }
            if (holds) {
                return true;
            }
        }
        return false;
    }

    /** Treats integers as real, then makes half of them whole at a time, while the rest make up for the rounding. */
    private void moveAll(double[] point, NewtonProjection projection, RandomStream random) {
        double[] free = widths.clone();
        int[] order = random.sample(integers, integers.length);
        projection.move(point, free);
        for (int whole = 0; whole < order.length; ) {
            // Rounding errors are carried on, so that they do not add up to more than the rest can make up for.
            double carried = random.nextDouble();
            for (int end = whole + (order.length - whole + 1) / 2; whole < end; whole++) {
                int v = order[whole];
                double rounded = projection.inside(v, Math.floor(point[v] + carried));
                carried += point[v] - rounded;
                point[v] = rounded;
                free[v] = 0;
            }
            projection.move(point, free);
        }
    }
}
