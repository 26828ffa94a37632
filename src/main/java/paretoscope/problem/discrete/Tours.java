package paretoscope.problem.discrete;

import java.util.stream.IntStream;
import paretoscope.api.VariableKind;
import paretoscope.core.PortableMath;
import paretoscope.core.RandomStream;
import paretoscope.core.Repairable;
import paretoscope.core.Repairs;

/** One closed tour through all cities, whose length is measured on a map for each objective. */
public final class Tours extends InstanceProblem implements Repairable {
    static final String NAME = "Travelling salesperson";

    /** More would not stay in the processor's cache, and would slow the making of a set-up. */
    private static final int MOST_DISTANCES = 50_000;

    /** Across and up on each map in turn. */
    private final double[][] coordinates;

    /** For each map, every pair's distance; none for too many cities to keep them. */
    private final double[][] distances;

    Tours(double[][] coordinates) {
        super(NAME, VariableKind.PERMUTATION, coordinates[0].length, "length", coordinates.length / 2, false);
        this.coordinates = coordinates;
        int size = variableCount();
        distances = IntStream.range(0, (long) size * size * objectiveCount() <= MOST_DISTANCES ? objectiveCount() : 0)
                .mapToObj(map -> IntStream.range(0, size * size)
                        .mapToDouble(pair -> distance(map, pair / size, pair % size))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The cities count from 0 here. */
    public double across(int map, int city) {
        return coordinates[2 * map][city];
    }

    public double up(int map, int city) {
        return coordinates[2 * map + 1][city];
    }

    @Override
    public void evaluate(double[][] variables, double[][] objectives, double[] violations) {
        for (int i = 0; i < variables.length; i++) {
            for (int map = 0; map < objectives[i].length; map++) {
                objectives[i][map] = lengthOf(variables[i], map);
            }
        }
    }

    public double distance(int map, int from, int to) {
        return Math.sqrt(PortableMath.square(across(map, to) - across(map, from))
                + PortableMath.square(up(map, to) - up(map, from)));
    }

    private double lengthOf(double[] tour, int map) {
        double[] known = distances.length > 0 ? distances[map] : null;
        double length = 0;
        int from = (int) tour[tour.length - 1] - 1;
        for (double stop : tour) {
            int to = (int) stop - 1;
            length += known != null ? known[from * tour.length + to] : distance(map, from, to);
            from = to;
        }
        return length;
    }

    /** Writes each tour from city 1 towards its lower neighbour. Otherwise it would have 2n spellings, which no removal of duplicates sees through. */
    @Override
    public Repairs repair(double[][] points, RandomStream random) {
        int size = variableCount();
        for (double[] tour : points) {
            int start = 0;
            while (tour[start] != 1) {
                start++;
            }
            int step = tour[(start + 1) % size] <= tour[(start + size - 1) % size] ? 1 : size - 1;
            if (start == 0 && step == 1) {
                continue;
            }
            double[] given = tour.clone();
            for (int stop = 0, at = start; stop < size; stop++, at = at + step < size ? at + step : at + step - size) {
                tour[stop] = given[at];
            }
        }
        return Repairs.NONE;
    }
}
