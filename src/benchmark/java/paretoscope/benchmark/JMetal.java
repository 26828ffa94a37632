package paretoscope.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.moead.AbstractMOEAD;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEAD;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAII;
import org.uma.jmetal.algorithm.multiobjective.nsgaiii.NSGAIIIBuilder;
import org.uma.jmetal.algorithm.multiobjective.smsemoa.SMSEMOABuilder;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.operator.selection.SelectionOperator;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.problem.multiobjective.wfg.WFG4;
import org.uma.jmetal.problem.multiobjective.wfg.WFG8;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.densityestimator.impl.CrowdingDistanceDensityEstimator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.ranking.Ranking;
import org.uma.jmetal.util.ranking.impl.MergeNonDominatedSortRanking;
import paretoscope.core.SimplexLattice;

/** jMetal's side of each workload. Each method returns the final objectives. */
final class JMetal {
    private JMetal() {}

    private static Problem<DoubleSolution> problem(String id) {
        JMetalRandom.getInstance().setSeed(1);
        return switch (id) {
            case "zdt1" -> new ZDT1(30);
            case "wfg4" -> new WFG4(4, 20, 2);
            case "wfg8" -> new WFG8(4, 20, 2);
            default -> new DTLZ2(12, 3);
        };
    }

    private static PolynomialMutation mutation(Problem<DoubleSolution> problem) {
        return new PolynomialMutation(1.0 / problem.numberOfVariables(), 20);
    }

    private static <S extends Solution<?>> double[][] finish(Algorithm<List<S>> algorithm) {
        algorithm.run();
        return algorithm.result().stream().map(Solution::objectives).toArray(double[][]::new);
    }

    /** Its own tournament shuffles the whole population for every pick. */
    private static <S> SelectionOperator<List<S>, S> tournament(Comparator<S> order) {
        return population -> {
            S first = population.get(JMetalRandom.getInstance().nextInt(0, population.size() - 1));
            S second = population.get(JMetalRandom.getInstance().nextInt(0, population.size() - 1));
            return order.compare(first, second) <= 0 ? first : second;
        };
    }

    /** With merge sorting and a constant-time tournament. */
    static double[][] tunedNsga2(String id, int size, int evaluations) {
        Problem<DoubleSolution> problem = problem(id);
        return tunedNsga2(problem, new SBXCrossover(0.9, 20), mutation(problem), size, evaluations);
    }

    static <S extends Solution<?>> double[][] tunedNsga2(
            Problem<S> problem,
            CrossoverOperator<S> crossover,
            MutationOperator<S> mutation,
            int size,
            int evaluations) {
        Ranking<S> ranks = new MergeNonDominatedSortRanking<>();
        CrowdingDistanceDensityEstimator<S> crowding = new CrowdingDistanceDensityEstimator<>();
        Comparator<S> order = Comparator.comparing(ranks::getRank).thenComparing(crowding.comparator());
        return finish(
                new NSGAII<>(
                        problem,
                        evaluations,
                        size,
                        size,
                        size,
                        crossover,
                        mutation,
                        tournament(order),
                        new SequentialSolutionListEvaluator<>()) {
                    private static final long serialVersionUID = 1;

                    @Override
                    protected List<S> replacement(List<S> parents, List<S> children) {
                        List<S> pool = new ArrayList<>(parents);
                        pool.addAll(children);
                        Ranking<S> fronts = new MergeNonDominatedSortRanking<S>().compute(pool);
                        List<S> survivors = new ArrayList<>();
                        for (int rank = 0; survivors.size() < size; rank++) {
                            List<S> front = fronts.getSubFront(rank);
                            crowding.compute(front);
                            if (survivors.size() + front.size() > size) {
                                front.sort(crowding.comparator());
                            }
                            survivors.addAll(front.subList(0, Math.min(front.size(), size - survivors.size())));
                        }
                        return survivors;
                    }
                });
    }

    static double[][] nsga3(String id, int size, int evaluations) {
        Problem<DoubleSolution> problem = problem(id);
        return finish(new NSGAIIIBuilder<>(problem)
                .setNumberOfDivisions(12)
                .setMaxIterations(evaluations / size)
                .setCrossoverOperator(new SBXCrossover(1, 30))
                .setMutationOperator(mutation(problem))
                .setSelectionOperator(tournament((unusedFirst, unusedSecond) -> 0))
                .build());
    }

    static double[][] moead(String id, int size, int evaluations) {
        Problem<DoubleSolution> problem = problem(id);
        DifferentialEvolutionCrossover crossover =
                new DifferentialEvolutionCrossover(1, 0.5, DifferentialEvolutionCrossover.DE_VARIANT.RAND_1_BIN);
        return finish(
                new MOEAD(
                        problem,
                        size,
                        size,
                        evaluations,
                        mutation(problem),
                        crossover,
                        AbstractMOEAD.FunctionType.TCHE,
                        "",
                        0.9,
                        2,
                        20) {
                    private static final long serialVersionUID = 1;

                    // Its own weights come from files that its jars do not hold.
                    @Override
                    protected void initializeUniformWeight() {
                        lambda = SimplexLattice.ofAtLeast(size, 3).toArray(double[][]::new);
                    }
                });
    }

    static double[][] smsEmoa(String id, int size, int evaluations) {
        Problem<DoubleSolution> problem = problem(id);
        return finish(new SMSEMOABuilder<>(problem, new SBXCrossover(0.9, 20), mutation(problem))
                .setPopulationSize(size)
                .setMaxEvaluations(evaluations)
                .setSelectionOperator(tournament((unusedFirst, unusedSecond) -> 0))
                .build());
    }
}
