package paretoscope.algorithm.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Settings;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.crowding.CrowdedSelection;
import paretoscope.algorithm.variation.DifferentialEvolution;
import paretoscope.algorithm.variation.PolynomialMutation;
import paretoscope.algorithm.variation.Sbx;
import paretoscope.api.Context;
import paretoscope.api.Member;
import paretoscope.api.Phase;
import paretoscope.api.Problem;
import paretoscope.core.Dominance;
import paretoscope.core.IndexSort;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.core.Population;
import paretoscope.core.PortableMath;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;
import paretoscope.core.VariableSpace;

/** One generation, as any plug-in sees it. It checks the same things whether or not the generation is traced. */
class PlugInContext implements Context {
    private static final double LARGEST_INDEX = 1000;
    private static final double LARGEST_FACTOR = 2;

    private final Generation generation;
    private final VariableSpace space;
    private final RandomStream random;
    private final Predicate<Solution> isHandedOut;
    private boolean hasSpoken;

    /** The predicate knows the solutions that the plug-in was given in this generation. */
    PlugInContext(Generation generation, RandomStream random, Predicate<Solution> isHandedOut) {
        this.generation = generation;
        this.random = random;
        this.isHandedOut = isHandedOut;
        space = generation.task().space();
    }

    @Override
    public Problem problem() {
        return generation.task().problem();
    }

    @Override
    public int generation() {
        return generation.number();
    }

    @Override
    public int generations() {
        return generation.task().endKnownAt(generation.number());
    }

    @Override
    public boolean isNormalised() {
        return generation.task().normalised();
    }

    @Override
    public double real(String parameter) {
        return having(parameter, Double.class, "real").real(parameter);
    }

    @Override
    public int integer(String parameter) {
        return having(parameter, Integer.class, "integer").integer(parameter);
    }

    @Override
    public String choice(String parameter) {
        return having(parameter, String.class, "choice").choice(parameter);
    }

    @Override
    public double[] perObjective(String parameter) {
        return having(parameter, List.class, "perObjective").perObjective(parameter);
    }

    private Settings having(String key, Class<?> type, String kind) {
        Settings settings = generation.settings();
        Object value = settings.values().get(key);
        if (value == null) {
            throw new IllegalArgumentException(
                    settings.values().isEmpty()
                            ? "it asks for " + Names.quote(key) + ", but declares no parameters"
                            : Names.unknown("parameter", key, settings.values().keySet()));
        }
        if (!type.isInstance(value)) {
            throw new IllegalArgumentException(Names.quote(key) + " is not declared with Parameter." + kind);
        }
        return settings;
    }

    @Override
    public double randomDouble() {
        return random.nextDouble();
    }

    @Override
    public int randomInt(int bound) {
        if (bound < 1) {
            throw new IllegalArgumentException("randomInt needs a bound of at least 1, not " + bound);
        }
        return random.nextInt(bound);
    }

    @Override
    public List<double[]> crossover(Member first, Member second, double probability, double index) {
        double[] one = present(first).variables().clone();
        double[] other = present(second).variables().clone();
        new Sbx(space, upTo(1, "a probability", probability), upTo(LARGEST_INDEX, "an index", index))
                .cross(one, other, random);
        return List.of(one, other);
    }

    @Override
    public double[] mutation(double[] point, double probability, double index) {
        double[] moved = inside(point);
        new PolynomialMutation(space, upTo(1, "a probability", probability), upTo(LARGEST_INDEX, "an index", index))
                .mutate(moved, random);
        return moved;
    }

    @Override
    public double[] differential(Member target, Member base, Member plus, Member minus, double rate, double factor) {
        return new DifferentialEvolution(space, upTo(1, "a rate", rate), upTo(LARGEST_FACTOR, "a factor", factor))
                .trial(present(target), present(base), present(plus), present(minus), random)
                .variables();
    }

    private static double upTo(double most, String what, double value) {
        if (!(value >= 0 && value <= most)) {
            throw new IllegalArgumentException(what + " must be from 0 to " + Numbers.plain(most) + ", not " + value);
        }
        return value;
    }

    @Override
    public List<List<Member>> fronts(List<Member> members) {
        if (members.isEmpty()) {
            return List.of();
        }
        Population pool = Evaluated.solutionsOf(members);
        return new Dominance(pool)
                .fronts(IndexSort.identity(pool.size()), pool.size()).stream()
                        .map(front -> Evaluated.membersOf(pool.select(front)))
                        .toList();
    }

    @Override
    public double[] crowding(List<Member> members) {
        return members.isEmpty()
                ? new double[0]
                : CrowdedSelection.of(Evaluated.solutionsOf(members), members.size(), Tracer.OFF)
                        .crowding();
    }

    @Override
    public void explain(Phase phase, String sentence, Member... members) {
        say(Objects.requireNonNull(phase, "phase"), sentence, members, false);
    }

    final void say(Phase phase, String sentence, Member[] members, boolean isFate) {
        if (sentence.isBlank() || Sentence.placeholdersIn(sentence) > members.length) {
            throw new IllegalArgumentException("a sentence needs words, and a member for each {}: "
                    + Names.quote(sentence) + " is given " + members.length);
        }
        long[] ids =
                Arrays.stream(members).mapToLong(member -> present(member).id()).toArray();
        generation.tracer().record(new Sentence(phase, sentence, ids, isFate));
        hasSpoken = true;
    }

    final boolean hasSpoken() {
        return hasSpoken;
    }

    /** Refuses a member that was kept in a field, or that belongs to another run. */
    final Solution present(Member member) {
        Solution solution = Evaluated.solutionOf(member);
        if (!isHandedOut.test(solution)) {
            throw new IllegalArgumentException(
                    "a member was used that it was not given in this generation; a plug-in keeps nothing in fields");
        }
        return solution;
    }

    final Generation.Child childAt(double[] point, List<Member> parents) {
        long[] ids = parents.stream().mapToLong(parent -> present(parent).id()).toArray();
        return new Generation.Child(
                inside(point),
                ids.length > 0 ? ids[0] : Solution.NO_PARENT,
                ids.length > 1 ? ids[1] : Solution.NO_PARENT);
    }

    /** A copy within the bounds. */
    private double[] inside(double[] point) {
        if (point == null
                || point.length != space.size()
                || Arrays.stream(point).anyMatch(Double::isNaN)) {
            throw new IllegalArgumentException("a point needs " + space.size() + " variables, none of them NaN");
        }
        double[] inside = new double[point.length];
        Arrays.setAll(inside, v -> PortableMath.clamp(point[v], space.lower(v), space.upper(v)));
        return inside;
    }
}
