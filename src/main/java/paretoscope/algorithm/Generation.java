package paretoscope.algorithm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import paretoscope.api.Problem;
import paretoscope.core.KnownDesigns;
import paretoscope.core.Limits;
import paretoscope.core.Population;
import paretoscope.core.RandomStream;
import paretoscope.core.Repairable;
import paretoscope.core.Repairs;
import paretoscope.core.Solution;
import paretoscope.core.VariableSpace;

/** The surroundings of one step of a run: its settings, its random numbers and the way to evaluate new points. */
public final class Generation {
    /**
     * What stays the same throughout a run.
     *
     * @param normalised whether algorithms that would compare raw objectives scale them to a common range first
     * @param known the designs that generation 0 begins with
     * @param earlierEnds the last generations that the run had before it was given more, rising
     */
    public record Task(
            Problem problem,
            VariableSpace space,
            int population,
            int generations,
            long seed,
            boolean normalised,
            KnownDesigns known,
            List<Integer> earlierEnds) {
        public Task(Problem problem, int population, int generations, long seed, boolean normalised) {
            this(
                    problem,
                    new VariableSpace(problem),
                    population,
                    generations,
                    seed,
                    normalised,
                    KnownDesigns.NONE,
                    List.of());
        }

        public Task withSeed(long other) {
            return new Task(problem, space, population, generations, other, normalised, known, earlierEnds);
        }

        /** The last generation, as far as was known when a generation was made. */
        public int endKnownAt(int generation) {
            for (int end : earlierEnds) {
                if (generation <= end) {
                    return end;
                }
            }
            return generations;
        }

        /** Each last generation that the run has had, the present one included. */
        public List<Integer> ends() {
            return Stream.concat(earlierEnds.stream(), Stream.of(generations)).toList();
        }

        /** Whether the one budget is the other, or the other with more added, so that a run is the same as far as both go. */
        public boolean agreesInBudgetWith(Task other) {
            int shared = Math.min(earlierEnds.size(), other.earlierEnds.size()) + 1;
            return ends().subList(0, shared).equals(other.ends().subList(0, shared));
        }

        public Dimensions dimensions() {
            return new Dimensions(problem.objectiveCount(), problem.variableCount(), population, space.types());
        }
    }

    /** A point that has not been evaluated yet. */
    public record Child(double[] variables, long firstParent, long secondParent) {}

    private final Task task;
    private final int number;
    private final Settings settings;
    private final RandomStream random;
    private final Tracer tracer;
    private long nextId;
    private int failures;
    private Repairs repairs = Repairs.NONE;

    /** The number is that of the generation being made; 0 is the initial population. */
    public Generation(Task task, int number, Settings settings, Tracer tracer) {
        this(task, number, settings, tracer, new RandomStream(task.seed(), number));
    }

    private Generation(Task task, int number, Settings settings, Tracer tracer, RandomStream random) {
        this.task = task;
        this.tracer = tracer;
        this.number = number;
        this.settings = settings;
        this.random = random;
        nextId = (long) number * task.population();
    }

    /** Goes on with the same random numbers, for a part that evaluates nothing. */
    public Generation withTracer(Tracer other) {
        return new Generation(task, number, settings, other, random);
    }

    public Task task() {
        return task;
    }

    public int number() {
        return number;
    }

    public Settings settings() {
        return settings;
    }

    public RandomStream random() {
        return random;
    }

    public Tracer tracer() {
        return tracer;
    }

    /** How many evaluations of this generation gave no finite result. */
    public int failures() {
        return failures;
    }

    public Repairs repairs() {
        return repairs;
    }

    /**
     * Evaluates a batch and numbers its solutions in order. First, in place, discrete variables are rounded and the points
     * are moved onto the problem's equalities.
     */
    public Population evaluate(List<Child> children) {
        int count = children.size();
        double[][] variables = new double[count][];
        double[][] objectives = new double[count][];
        double[] violations = new double[count];
        for (int i = 0; i < count; i++) {
            variables[i] = children.get(i).variables();
            task.space().makeValid(variables[i], random);
            objectives[i] = new double[task.problem().objectiveCount()];
        }
        if (task.problem() instanceof Repairable problem) {
            repairs = repairs.plus(problem.repair(variables, random));
        }
        task.problem().evaluate(variables, objectives, violations);
        Solution[] solutions = new Solution[count];
        for (int i = 0; i < count; i++) {
            Child child = children.get(i);
            violations[i] = Math.max(0, violations[i]);
            if (!(violations[i] < Solution.FAILED && isUsable(objectives[i]))) {
                Arrays.fill(objectives[i], 0);
                violations[i] = Solution.FAILED;
                failures++;
            }
            solutions[i] = new Solution(
                    nextId++, child.firstParent(), child.secondParent(), variables[i], objectives[i], violations[i]);
        }
        Population evaluated = Population.of(solutions);
        tracer.evaluated(evaluated);
        return evaluated;
    }

    private static boolean isUsable(double[] objectives) {
        for (double value : objectives) {
            if (!(Math.abs(value) <= Limits.MAGNITUDE)) {
                return false;
            }
        }
        return true;
    }
}
