package paretoscope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import paretoscope.core.Population;
import paretoscope.core.Solution;

/** Small populations for tests of selection. */
public final class Pools {
    private Pools() {}

    public static Solution solution(long id, double[] variables, double... objectives) {
        return new Solution(id, Solution.NO_PARENT, Solution.NO_PARENT, variables, objectives, 0);
    }

    public static Population of(double[]... objectives) {
        return Population.of(IntStream.range(0, objectives.length)
                .mapToObj(i -> solution(i, new double[1], objectives[i]))
                .toArray(Solution[]::new));
    }

    /**
     * A pool with variables in [0, 1]. Depending on the draw its values lie on a coarse grid, which gives ties, lie on
     * one front, are negative, or violate a constraint. About one member in eight repeats an earlier one.
     */
    public static Population random(Random random, int size, int variables, int objectives) {
        int steps = List.of(2, 4, 16, 1 << 30).get(random.nextInt(4));
        DoubleSupplier value = () -> (double) random.nextInt(steps + 1) / steps;
        boolean onFront = random.nextInt(3) == 0;
        boolean constrained = random.nextInt(5) == 0;
        double shift = random.nextInt(4) == 0 ? -2 : 0;
        Solution[] members = new Solution[size];
        for (int i = 0; i < size; i++) {
            double[] x = DoubleStream.generate(value).limit(variables).toArray();
            double[] f = DoubleStream.generate(value)
                    .limit(objectives)
                    .map(v -> v + shift)
                    .toArray();
            if (onFront) {
                f[0] = -Arrays.stream(f).skip(1).sum();
            }
            if (i > 0 && random.nextInt(8) == 0) {
                Solution original = members[random.nextInt(i)];
                f = original.objectives();
                x = random.nextBoolean() ? original.variables() : x;
            }
            members[i] = new Solution(i, -1, -1, x, f, constrained ? Math.max(0, random.nextInt(6) - 3) : 0);
        }
        return Population.of(members);
    }

    /** The textbook definition, feasibility first. */
    public static boolean dominates(Solution a, Solution b) {
        if (a.violation() > 0 || b.violation() > 0) {
            return a.violation() < b.violation();
        }
        int objectives = a.objectives().length;
        return IntStream.range(0, objectives).allMatch(m -> a.objectives()[m] <= b.objectives()[m])
                && IntStream.range(0, objectives).anyMatch(m -> a.objectives()[m] < b.objectives()[m]);
    }

    /** The textbook sort. Each front keeps the order of the members. */
    public static List<List<Solution>> fronts(List<Solution> members) {
        List<Solution> left = new ArrayList<>(members);
        List<List<Solution>> fronts = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Solution> front = left.stream()
                    .filter(a -> left.stream().noneMatch(b -> dominates(b, a)))
                    .toList();
            fronts.add(front);
            left.removeAll(front);
        }
        return fronts;
    }

    public static int[] ids(List<Solution> members) {
        return members.stream().mapToInt(member -> (int) member.id()).toArray();
    }

    /** The first of the items with the least key. */
    public static <T> T least(List<T> items, ToDoubleFunction<T> key) {
        T least = items.get(0);
        for (T item : items) {
            least = key.applyAsDouble(item) < key.applyAsDouble(least) ? item : least;
        }
        return least;
    }
}
