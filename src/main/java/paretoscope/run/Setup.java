package paretoscope.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.variation.VariationParameters;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Numbers;
import paretoscope.problem.Benchmark;

/**
 * A preset that has been checked, with its problem built and its runs ready to start. Making one is quick.
 *
 * @param preset the same preset, with every value in its parameter's own type
 * @param labels a different name for each run
 */
public record Setup(Preset preset, Benchmark problem, Generation.Task task, List<Run> runs, List<String> labels) {

    /** Refuses a preset that cannot run. The error's key is the path of the value at fault. */
    public static Setup of(Preset preset) {
        Benchmark problem = under("problem", preset.problem()::create);
        int population = Limits.require("population", preset.population(), 2, Limits.POPULATION);
        if ((long) population * problem.variableCount() > Limits.POPULATION_TIMES_VARIABLES) {
            throw new BadInputException(
                    "population",
                    "population times variables must be at most " + Numbers.grouped(Limits.POPULATION_TIMES_VARIABLES)
                            + ", not " + Numbers.grouped((long) population * problem.variableCount()));
        }
        if (preset.runs().isEmpty() || preset.runs().size() > Limits.RUNS) {
            throw new BadInputException(
                    "run",
                    "a preset needs from 1 to " + Limits.RUNS + " runs, not "
                            + preset.runs().size());
        }
        Generation.Task task =
                new Generation.Task(problem, population, preset.budget().generations(population), preset.seed());
        List<Run> runs = new ArrayList<>();
        for (RunSpec spec : preset.runs()) {
            int fewest = spec.algorithm().minimumPopulation(problem.objectiveCount());
            if (population < fewest) {
                throw new BadInputException(
                        "population",
                        spec.algorithm().name() + " needs a population of at least " + fewest + " here, not "
                                + population);
            }
            runs.add(under("run." + runs.size(), () -> new Run(task, spec)));
        }
        return new Setup(
                preset.withRuns(runs.stream().map(Run::spec).toList()),
                problem,
                task,
                List.copyOf(runs),
                RunLabels.of(runs));
    }

    private static <T> T under(String table, Supplier<T> maker) {
        try {
            return maker.get();
        } catch (BadInputException e) {
            throw e.under(table);
        }
    }

    /** The problem and its sizes in a line. */
    public String describe() {
        return problem.name() + ", " + problem.objectiveCount() + " objectives, " + problem.variableCount()
                + " variables, N = " + task.population() + ", seed " + task.seed();
    }

    public int generations() {
        return task.generations();
    }

    /** The evaluations used by the end of a generation, the initial population's included. */
    public long evaluationsAt(int generation) {
        return (generation + 1L) * task.population();
    }

    /** Whether the runs of the other setup face the same problem from the same start, with the same budget. */
    public boolean hasSameTaskAs(Setup other) {
        return preset.problem().equals(other.preset.problem())
                && task.population() == other.task.population()
                && task.generations() == other.task.generations()
                && task.seed() == other.task.seed();
    }

    /** The variation parameters in which the runs start out differently, which makes a comparison unequal. */
    public List<String> unequalVariation() {
        return VariationParameters.KEYS.stream()
                .filter(key -> runs.stream()
                                .map(run -> run.settingsFor(0).get(key))
                                .distinct()
                                .count()
                        > 1)
                .toList();
    }
}
