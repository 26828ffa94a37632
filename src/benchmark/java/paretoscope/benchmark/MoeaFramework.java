package paretoscope.benchmark;

import java.util.function.DoubleSupplier;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.MOEAD;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.algorithm.NSGAIII;
import org.moeaframework.algorithm.SMSEMOA;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.WFGHypervolume;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.CompoundVariation;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.operator.real.SBX;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.problem.DTLZ.DTLZ2;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.WFG.WFG4;
import org.moeaframework.problem.ZDT.ZDT1;
import org.moeaframework.util.weights.NormalBoundaryDivisions;
import org.moeaframework.util.weights.NormalBoundaryIntersectionGenerator;

/** MOEA Framework's side of each workload. Each method returns the final objectives. */
final class MoeaFramework {
    private static final NormalBoundaryDivisions DIVISIONS = new NormalBoundaryDivisions(12);

    private MoeaFramework() {}

    private static Problem problem(String id) {
        PRNG.setSeed(1);
        return switch (id) {
            case "zdt1" -> new ZDT1();
            case "wfg4" -> new WFG4(4, 20, 2);
            default -> new DTLZ2(12, 3);
        };
    }

    private static Variation withMutation(Variation crossover, Problem problem) {
        return new CompoundVariation(crossover, new PM(1.0 / problem.getNumberOfVariables(), 20));
    }

    static double[][] finish(Algorithm algorithm, int evaluations) {
        algorithm.run(evaluations);
        return algorithm.getResult().asList().stream()
                .map(Solution::getObjectiveValues)
                .toArray(double[][]::new);
    }

    static double[][] nsga2(String id, int size, int evaluations) {
        NSGAII algorithm = new NSGAII(problem(id));
        algorithm.setInitialPopulationSize(size);
        algorithm.setVariation(withMutation(new SBX(0.9, 20), algorithm.getProblem()));
        return finish(algorithm, evaluations);
    }

    static double[][] nsga3(String id, int size, int evaluations) {
        NSGAIII algorithm = new NSGAIII(problem(id), DIVISIONS);
        algorithm.setInitialPopulationSize(size);
        algorithm.setVariation(withMutation(new SBX(1, 30), algorithm.getProblem()));
        return finish(algorithm, evaluations);
    }

    static double[][] moead(String id, int size, int evaluations) {
        Problem problem = problem(id);
        Variation variation = withMutation(new DifferentialEvolutionVariation(1, 0.5), problem);
        return finish(
                new MOEAD(
                        problem,
                        size,
                        20,
                        new NormalBoundaryIntersectionGenerator(3, DIVISIONS),
                        new RandomInitialization(problem),
                        variation,
                        0.9,
                        2),
                evaluations);
    }

    static double[][] smsEmoa(String id, int size, int evaluations) {
        SMSEMOA algorithm = new SMSEMOA(problem(id));
        algorithm.setInitialPopulationSize(size);
        algorithm.setVariation(withMutation(new SBX(0.9, 20), algorithm.getProblem()));
        return finish(algorithm, evaluations);
    }

    /** Its own form of the points is made beforehand, and is not timed. */
    static DoubleSupplier hypervolume(double[][] points, double[] reference) {
        Problem problem = new DTLZ2(reference.length);
        NondominatedPopulation population = new NondominatedPopulation();
        for (double[] point : points) {
            Solution solution = problem.newSolution();
            solution.setObjectiveValues(point);
            population.add(solution);
        }
        WFGHypervolume indicator = new WFGHypervolume(problem, reference);
        return () -> indicator.evaluate(population);
    }
}
