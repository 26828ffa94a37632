package paretoscope.algorithm.moead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.NamedSettings;
import paretoscope.algorithm.Part;
import paretoscope.algorithm.Settings;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.variation.DeVariation;
import paretoscope.algorithm.variation.SbxVariation;
import paretoscope.algorithm.variation.Variation;
import paretoscope.algorithm.variation.VariationParameters;
import paretoscope.algorithm.weights.Ideal;
import paretoscope.algorithm.weights.Scalarizing;
import paretoscope.algorithm.weights.WeightedPart;
import paretoscope.algorithm.weights.Weights;
import paretoscope.api.Parameter;
import paretoscope.core.Dominance;
import paretoscope.core.IndexSort;
import paretoscope.core.Numbers;
import paretoscope.core.Population;
import paretoscope.core.PortableMath;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;
import paretoscope.core.State;

/**
 * MOEA/D. Member i is the solution of subproblem i, so one solution may be in the population several times. Its
 * neighbourhoods decide both who mates and who is replaced, so it has a loop of its own.
 *
 * <p>Q. Zhang and H. Li, "MOEA/D: A Multiobjective Evolutionary Algorithm Based on Decomposition", IEEE Transactions on
 * Evolutionary Computation 11(6), 2007, 712–731. The limits on mating and replacement, and differential evolution, are
 * from H. Li and Q. Zhang, "Multiobjective Optimization Problems With Complicated Pareto Sets, MOEA/D and NSGA-II", the
 * same journal, 13(2), 2009, 284–302.
 */
public final class Moead extends WeightedPart implements Algorithm {
    private static final Variation SBX = new SbxVariation();
    private static final Variation DIFFERENTIAL = new DeVariation(1);

    private static final String SCALARIZING = "scalarizing";
    private static final String TCHEBYCHEFF = "tchebycheff";
    private static final String PBI = "pbi";
    private static final String PENALTY = "penalty";
    private static final String NEIGHBOURS = "neighbours";
    private static final String NEIGHBOUR_PROBABILITY = "neighbour-probability";
    private static final String REPLACEMENTS = "replacements";
    private static final String VARIATION = "variation";

    private static final String REPLACED = "replaced";
    private static final int MOST_NEIGHBOURS = 200;

    public Moead() {
        super("moead", "MOEA/D", "one scalar subproblem for each weight vector, solved together with its neighbours");
    }

    @Override
    public List<Part> parts(Settings settings) {
        return List.of(isDifferential(settings) ? DIFFERENTIAL : SBX);
    }

    private static boolean isDifferential(Settings settings) {
        return settings.choice(VARIATION).equals(DIFFERENTIAL.id());
    }

    @Override
    public List<Parameter> parameters(Dimensions dimensions) {
        List<Parameter> own = List.of(
                Parameter.choice(SCALARIZING, List.of(TCHEBYCHEFF, PBI))
                        .described(
                                "g",
                                "Scalarizing",
                                "What a subproblem minimises: the largest weighted objective, or the distance along its direction plus a penalty on the distance from it.")
                        .live(),
                Weights.parameter().secondary(),
                Parameter.real(PENALTY, 0, 100, 5)
                        .secondary()
                        .described("θ", "PBI penalty", "With pbi, the cost of straying from a subproblem's direction.")
                        .live(),
                Parameter.integer(NEIGHBOURS, 2, MOST_NEIGHBOURS, 20)
                        .described(
                                "T",
                                "Neighbours",
                                "How many of the nearest subproblems, its own included, make a subproblem's neighbourhood; at most N count.")
                        .live(),
                Parameter.real(NEIGHBOUR_PROBABILITY, 0, 1, 0.9)
                        .secondary()
                        .described(
                                "δ",
                                "Neighbour probability",
                                "The chance that mating and replacement stay in the neighbourhood rather than use the whole population.")
                        .live(),
                Parameter.integer(REPLACEMENTS, 1, MOST_NEIGHBOURS, 2)
                        .secondary()
                        .described("n_r", "Replacements", "The most subproblems that one child may take over.")
                        .live(),
                Parameter.choice(VARIATION, List.of(SBX.id(), DIFFERENTIAL.id()))
                        .secondary()
                        .described(
                                "",
                                "Variation",
                                "What comes before mutation: SBX of two neighbours, or differential evolution from the subproblem's own solution.")
                        .live());
        return Stream.of(own, SBX.parameters(dimensions), VariationParameters.differential(1))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<NamedSettings> namedSettings() {
        return List.of(
                new NamedSettings("Defaults", "Tchebycheff, SBX, and at most two replacements.", Map.of()),
                new NamedSettings(
                        "Original, with PBI",
                        "Mates among the neighbours, and replaces every one that is improved.",
                        Map.of(SCALARIZING, PBI, NEIGHBOUR_PROBABILITY, 1.0, REPLACEMENTS, 20)),
                new NamedSettings(
                        "MOEA/D-DE", "Differential evolution in place of SBX.", Map.of(VARIATION, DIFFERENTIAL.id())));
    }

    @Override
    public List<String> series() {
        return List.of(REPLACED);
    }

    @Override
    public State start(Population initial, Generation generation) {
        Ideal ideal = new Ideal(initial);
        return state(ideal, ideal.unitsFor(initial, generation), generation, 0);
    }

    @Override
    public Snapshot advance(Snapshot previous, Generation generation) {
        Settings settings = generation.settings();
        RandomStream random = generation.random();
        Weights weights = Weights.of(generation);
        Ideal ideal = new Ideal(previous.state());

        Subproblems subproblems = new Subproblems(
                previous.population(),
                isTchebycheff(generation)
                        ? Scalarizing.tchebycheff(weights)
                        : Scalarizing.boundaryIntersection(weights, settings.real(PENALTY)),
                ideal,
                previous.state().doubles(UNITS));
        Tracer tracer = generation.tracer();
        tracer.record(new MoeadDecision.Decomposed(
                previous.population(),
                weights,
                ideal.point(),
                previous.state().doubles(UNITS),
                isTchebycheff(generation),
                settings.real(PENALTY)));
        int[][] neighbours = weights.neighbours(settings.integer(NEIGHBOURS));
        int[] everyone = IndexSort.identity(weights.count());
        double locality = settings.real(NEIGHBOUR_PROBABILITY);
        int limit = settings.integer(REPLACEMENTS);
        boolean differential = isDifferential(settings);
        Variation.Operator variation =
                (differential ? DIFFERENTIAL : SBX).open(generation).avoiding(previous.population(), everyone.length);
        List<Solution> children = new ArrayList<>(everyone.length);
        int replaced = 0;
        for (int own : random.sample(everyone, everyone.length)) {
            int[] scope = random.nextDouble() < locality ? neighbours[own] : everyone;
            int place = random.nextInt(scope.length);
            Solution first = subproblems.member(scope[place]);
            Solution second = subproblems.member(scope[random.nextIntExcept(scope.length, place)]);
            Solution current = subproblems.member(own);
            tracer.record(new MoeadDecision.Turn(own, scope, first, second));
            Solution[] parents =
                    differential ? new Solution[] {current, current, first, second} : new Solution[] {first, second};
            Solution child =
                    generation.evaluate(variation.vary(parents, 1, random)).get(0);
            replaced += subproblems.offer(child, own, scope, limit, random, tracer);
            children.add(child);
        }
        Population next = subproblems.population();
        double[] units = previous.state().doubles(UNITS);
        if (generation.task().normalised()) {
            double[] seen = ideal.unitsFor(withNondominated(next, children), generation);
            units = ideal.isNewSince(previous.state()) ? seen : easedTowards(units, seen);
        }
        return new Snapshot(next, state(ideal, units, generation, replaced));
    }

    /** An eighth of the way, by ratio, so that one outlier does not turn every subproblem's direction. */
    private static double[] easedTowards(double[] units, double[] seen) {
        double[] eased = new double[units.length];
        Arrays.setAll(eased, m -> units[m] * PortableMath.pow(seen[m] / units[m], 0.125));
        return eased;
    }

    /**
     * Scaled by its own range alone, a population that has once shrunk would reject every child beyond it and stay so.
     * Rejected children that nothing dominates show how far the front reaches.
     */
    private static Population withNondominated(Population population, List<Solution> children) {
        Population pool = population.followedBy(Population.of(children.toArray(Solution[]::new)));
        return population.followedBy(pool.select(new Dominance(pool).nondominated()));
    }

    private static boolean isTchebycheff(Generation generation) {
        return generation.settings().choice(SCALARIZING).equals(TCHEBYCHEFF);
    }

    private static State state(Ideal ideal, double[] units, Generation generation, int replaced) {
        return state(ideal, units, Weights.of(generation), isTchebycheff(generation))
                .put(REPLACED, replaced)
                .build();
    }

    @Override
    protected String caption(State state, String weights) {
        long replaced = (long) state.number(REPLACED);
        return "each of " + weights + " subproblems keeps its best solution; this generation's children made "
                + Numbers.grouped(replaced) + (replaced == 1 ? " replacement." : " replacements.");
    }
}
