package paretoscope.problem.discrete;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Numbers;
import paretoscope.core.RandomStream;
import paretoscope.problem.DataTable;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.ProblemSize;
import paretoscope.problem.ProblemType;
import paretoscope.problem.ReadyProblem;
import paretoscope.problem.SizeRequest;

/**
 * What makes a knapsack or a tour problem.
 *
 * @param data its columns; empty for a made-up instance of the size that is asked for
 * @param capacity of a knapsack; null for half of the total weight
 */
public record Instance(
        Family family, List<DataTable> data, @Nullable Double capacity)
        implements Function<SizeRequest, ProblemOutline> {
    private static final int USUAL_ITEMS = 40;
    private static final int USUAL_CITIES = 20;

    /** The kinds of problem that take data. */
    public enum Family {
        KNAPSACK,
        TSP
    }

    public static List<ProblemType> types() {
        return Stream.of(Family.values())
                .map(family -> new Instance(family, List.of(), null).toType())
                .toList();
    }

    public static Optional<Instance> of(ProblemType type) {
        return type.maker() instanceof Instance instance ? Optional.of(instance) : Optional.empty();
    }

    public ProblemType toType() {
        return family == Family.KNAPSACK
                ? new ProblemType(
                        "knapsack",
                        Knapsack.NAME,
                        "which items to pack, when each is worth more to one person than to another",
                        data.isEmpty(),
                        this)
                : new ProblemType(
                        "tsp",
                        Tours.NAME,
                        "one round trip through all cities that is short on two different maps",
                        data.isEmpty(),
                        this);
    }

    @Override
    public ProblemOutline apply(SizeRequest request) {
        if (data.isEmpty()) {
            return madeUp(request);
        }
        ReadyProblem problem = family == Family.KNAPSACK ? knapsack() : tours();
        request.requireFixed("this " + toType().id(), problem.size());
        return problem;
    }

    /** Each column has a stream of its own, so that a larger instance begins like a smaller one. */
    private ProblemOutline madeUp(SizeRequest request) {
        boolean packs = family == Family.KNAPSACK;
        ProblemSize size = request.withoutPosition(
                toType().name(), request.objectivesOr(2), request.variablesOr(packs ? USUAL_ITEMS : USUAL_CITIES, 3));
        IntFunction<double[]> column = index -> {
            RandomStream random = new RandomStream(packs ? 0 : 1, index);
            return DoubleStream.generate(() -> packs ? 10 + random.nextInt(91) : random.nextInt(1001))
                    .limit(size.variables())
                    .toArray();
        };
        return packs
                ? new Knapsack(
                        column.apply(0),
                        IntStream.rangeClosed(1, size.objectives())
                                .mapToObj(column)
                                .toArray(double[][]::new),
                        capacity)
                : new Tours(IntStream.range(0, 2 * size.objectives())
                        .mapToObj(column)
                        .toArray(double[][]::new));
    }

    private Knapsack knapsack() {
        String needs = "weight, profit1, profit2";
        return new Knapsack(
                column("weight").orElseThrow(() -> lacks("weight", needs)), numbered(needs, "profit"), capacity);
    }

    private Tours tours() {
        return new Tours(numbered("x1, y1, x2, y2", "x", "y"));
    }

    /** The columns of each objective in turn, as far as the first stem's numbers go. */
    private double[][] numbered(String needs, String... stems) {
        List<double[]> columns = new ArrayList<>();
        for (int m = 1; m <= 2 || column(stems[0] + m).isPresent(); m++) {
            Limits.require("objectives", m, 1, Limits.OBJECTIVES);
            for (String stem : stems) {
                String name = stem + m;
                columns.add(column(name).orElseThrow(() -> lacks(name, needs)));
            }
        }
        return columns.toArray(double[][]::new);
    }

    private Optional<double[]> column(String name) {
        int rows = data.get(0).rows();
        if (rows < 2 || rows > Limits.VARIABLES || data.stream().anyMatch(column -> column.rows() != rows)) {
            throw new BadInputException(
                    "data",
                    where() + " needs columns of one length, from 2 to " + Numbers.grouped(Limits.VARIABLES) + " rows");
        }
        return data.stream()
                .filter(column -> column.name().replace("_", "").equalsIgnoreCase(name))
                .findFirst()
                .map(DataTable::toArray);
    }

    private String where() {
        DataTable.Origin origin = data.get(0).origin();
        return origin == null ? "data" : origin.file().toString();
    }

    private BadInputException lacks(String name, String needs) {
        return new BadInputException(
                "data", where() + " has no column of numbers headed " + name + "; it needs " + needs);
    }
}
