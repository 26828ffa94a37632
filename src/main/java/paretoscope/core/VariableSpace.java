package paretoscope.core;

import static paretoscope.api.VariableKind.Type.BINARY;
import static paretoscope.api.VariableKind.Type.INTEGER;
import static paretoscope.api.VariableKind.Type.LISTED;
import static paretoscope.api.VariableKind.Type.NAMED;
import static paretoscope.api.VariableKind.Type.PERMUTATION;
import static paretoscope.api.VariableKind.Type.REAL;
import static paretoscope.api.VariableKind.Type.STEPPED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.api.Problem;
import paretoscope.api.VariableKind;

/**
 * A problem's variables: which points are valid, and how far apart two are. For distances each variable is scaled to
 * [0, 1], and a listed number goes by its rank. Each differing name, and each edge of a permutation that the other lacks,
 * counts as a whole unit.
 */
public final class VariableSpace {

    private final double[] lower;
    private final double[] upper;
    private final VariableKind[] kinds;
    private final @Nullable Levels[] levels;
    private final Set<VariableKind.Type> types;
    private final int[] integers;
    /** Stepped, listed, named and binary. */
    private final int[] levelled;

    private final boolean[] isBit;
    private final int[] listed;
    private final int[] named;
    /** Those whose differences are lengths. */
    private final int[] measured;

    private final List<Permutation> permutations = new ArrayList<>();

    public VariableSpace(Problem problem) {
        this(
                IntStream.range(0, problem.variableCount())
                        .mapToDouble(problem::lowerBound)
                        .toArray(),
                IntStream.range(0, problem.variableCount())
                        .mapToDouble(problem::upperBound)
                        .toArray(),
                IntStream.range(0, problem.variableCount())
                        .mapToObj(problem::variableKind)
                        .toArray(VariableKind[]::new));
    }

    private VariableSpace(double[] lower, double[] upper, VariableKind[] kinds) {
        this.lower = lower;
        this.upper = upper;
        this.kinds = kinds;
        types = Arrays.stream(kinds).map(VariableKind::type).collect(Collectors.toUnmodifiableSet());
        integers = variablesOf(INTEGER);
        levelled = variablesOf(STEPPED, LISTED, NAMED, BINARY);
        isBit = new boolean[kinds.length];
        Arrays.stream(variablesOf(BINARY)).forEach(v -> isBit[v] = true);
        listed = variablesOf(LISTED);
        named = variablesOf(NAMED);
        measured = variablesOf(REAL, INTEGER, STEPPED, LISTED, BINARY);
        levels = new Levels[kinds.length];
        Arrays.setAll(levels, v -> kinds[v].type() == REAL ? null : new Levels(kinds[v], lower[v], upper[v]));
        for (int v : variablesOf(PERMUTATION)) {
            if (permutations.isEmpty()
                    || v >= permutations.get(permutations.size() - 1).to()) {
                permutations.add(new Permutation(v, v + (int) (upper[v] - lower[v]) + 1, (int) lower[v]));
            }
        }
    }

    /** The space of some of the variables alone. */
    public VariableSpace only(int[] variables) {
        return new VariableSpace(
                Arrays.stream(variables).mapToDouble(this::lower).toArray(),
                Arrays.stream(variables).mapToDouble(this::upper).toArray(),
                Arrays.stream(variables).mapToObj(this::kind).toArray(VariableKind[]::new));
    }

    public int size() {
        return lower.length;
    }

    public double lower(int variable) {
        return lower[variable];
    }

    public double upper(int variable) {
        return upper[variable];
    }

    public VariableKind kind(int variable) {
        return kinds[variable];
    }

    public Set<VariableKind.Type> types() {
        return types;
    }

    public int[] variablesOf(VariableKind.Type... wanted) {
        List<VariableKind.Type> among = List.of(wanted);
        return IntStream.range(0, size())
                .filter(v -> among.contains(kinds[v].type()))
                .toArray();
    }

    /** Of a variable that is not real. */
    public Levels levels(int variable) {
        return Objects.requireNonNull(levels[variable]);
    }

    public List<Permutation> permutations() {
        return Collections.unmodifiableList(permutations);
    }

    /** Whether distances are lengths in a plot of the variables, so that a radius is a disc there. */
    public boolean isEuclidean() {
        return named.length + listed.length + permutations.size() == 0;
    }

    /** The greatest distance, √n, where a variable with equal bounds does not count. */
    public double diagonal() {
        return diagonal(0, size());
    }

    /** The diagonal over the variables in [from, to). */
    public double diagonal(int from, int to) {
        return Math.sqrt((double)
                IntStream.range(from, to).filter(v -> upper[v] > lower[v]).count());
    }

    /** The members as [variable][member], in the form that {@link #squaredDistances} takes. */
    public double[][] unitColumns(Population population) {
        if (!isEuclidean()) {
            return Points.transpose(population.members().stream()
                    .map(member -> encoded(member.variables()))
                    .toArray(double[][]::new));
        }
        double[][] rows = new double[population.size()][];
        Arrays.setAll(rows, i -> population.get(i).variables());
        double[][] columns = new double[size()][];
        for (int v = 0; v < columns.length; v++) {
            columns[v] = new double[rows.length];
            if (upper[v] > lower[v]) {
                fillUnits(rows, v, columns[v]);
            }
        }
        return columns;
    }

    /** In two loops, so that the divisions vectorise. */
    private void fillUnits(double[][] rows, int variable, double[] column) {
        for (int i = 0; i < rows.length; i++) {
            column[i] = rows[i][variable];
        }
        double least = lower[variable];
        double width = upper[variable] - least;
        for (int i = 0; i < rows.length; i++) {
            column[i] = (column[i] - least) / width;
        }
    }

    private double[] encoded(double[] variables) {
        double[] point = unit(variables);
        for (Permutation permutation : permutations) {
            int[] next = permutation.successorsIn(variables);
            for (int item = 0; item < next.length; item++) {
                point[permutation.from() + item] = next[item];
            }
        }
        return point;
    }

    /** Writes the squared distances of the members in [from, to) to a target, which is a row of such columns. */
    public void squaredDistances(double[][] columns, double[] target, double[] squares, int from, int to) {
        if (named.length + permutations.size() == 0) {
            Columns.squaredDistances(columns, target, squares, from, to);
            return;
        }
        Columns.squaredDistances(
                Arrays.stream(measured).mapToObj(v -> columns[v]).toArray(double[][]::new),
                Arrays.stream(measured).mapToDouble(v -> target[v]).toArray(),
                squares,
                from,
                to);
        for (int v : named) {
            for (int i = from; i < to; i++) {
                squares[i] += columns[v][i] == target[v] ? 0 : 1;
            }
        }
        for (Permutation permutation : permutations) {
            permutation.addEdgeDistances(columns, target, squares, from, to);
        }
    }

    /** A point in the unit cube; a variable with equal bounds is 0. */
    public double[] unit(double[] variables) {
        double[] point = new double[variables.length];
        for (int v = 0; v < point.length; v++) {
            point[v] = upper[v] > lower[v] ? (variables[v] - lower[v]) / (upper[v] - lower[v]) : 0;
        }
        for (int v : listed) {
            point[v] = levels(v).placeOf(variables[v]) / Math.max(1, levels(v).count() - 1);
        }
        return point;
    }

    public double distance(double[] one, double[] other) {
        if (!isEuclidean()) {
            double[] square = new double[1];
            squaredDistances(Points.transpose(new double[][] {encoded(one)}), encoded(other), square, 0, 1);
            return Math.sqrt(square[0]);
        }
        double sum = 0;
        for (int v = 0; v < one.length; v++) {
            sum += upper[v] > lower[v] ? PortableMath.square((one[v] - other[v]) / (upper[v] - lower[v])) : 0;
        }
        return Math.sqrt(sum);
    }

    /** Whether every value is within its bounds and of its kind. */
    public boolean allows(double[] point) {
        return Flaw.in(point, this, Terms.PLAIN).isEmpty();
    }

    public double[] randomPoint(RandomStream random) {
        double[] point = new double[size()];
        for (int v = 0; v < point.length; v++) {
            point[v] = lower[v] + random.nextDouble() * (upper[v] - lower[v]);
        }
        for (int v : integers) {
            point[v] = Math.min(upper[v], lower[v] + Math.floor(random.nextDouble() * (upper[v] - lower[v] + 1)));
        }
        for (int v : levelled) {
            point[v] = levels(v).random(random);
        }
        for (Permutation permutation : permutations) {
            permutation.shuffle(point, random);
        }
        return point;
    }

    /**
     * Gives each variable a value that its kind allows, in place. It goes up with the probability of its fraction: plain
     * rounding would undo nearly every mutation of a variable with few values.
     */
    public void makeValid(double[] point, RandomStream random) {
        for (int v : integers) {
            double below = Math.floor(point[v]);
            point[v] = below + (random.nextDouble() < point[v] - below ? 1 : 0);
        }
        for (int v : levelled) {
            // Only 0 and 1 are their own squares.
            if (!isBit[v] || point[v] * point[v] != point[v]) {
                point[v] = levels(v).rounded(point[v], random);
            }
        }
        for (Permutation permutation : permutations) {
            permutation.rank(point);
        }
    }
}
