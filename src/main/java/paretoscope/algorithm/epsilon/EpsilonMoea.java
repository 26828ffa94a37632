package paretoscope.algorithm.epsilon;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.Decision;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Named;
import paretoscope.algorithm.Part;
import paretoscope.algorithm.Settings;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.crowding.CrowdingPrune;
import paretoscope.algorithm.gde.EpsilonPopulation;
import paretoscope.algorithm.mating.MatingDecision;
import paretoscope.algorithm.variation.SbxVariation;
import paretoscope.algorithm.variation.Variation;
import paretoscope.algorithm.weights.Ideal;
import paretoscope.algorithm.weights.WeightDesign;
import paretoscope.api.Parameter;
import paretoscope.core.Dominance;
import paretoscope.core.Population;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;
import paretoscope.core.State;

/**
 * ε-MOEA. It mates a working population with an archive, so it has a loop of its own. Its boxes are fixed by ε, follow
 * the front's range, or co-evolve as in CoGDE-MOEA. Unlike the original's, its archive is thinned to N by crowding when
 * a generation ends with more.
 *
 * <p>K. Deb, M. Mohan and S. Mishra, "Evaluating the ε-Domination Based Multi-Objective Evolutionary Algorithm for a
 * Quick Computation of Pareto-Optimal Solutions", Evolutionary Computation 13(4), 2005, 501–525.
 */
public final class EpsilonMoea extends Named implements Algorithm {
    private static final Variation VARIATION = new SbxVariation();

    private static final String EPSILON = "epsilon";
    private static final String EPSILON_POPULATION = "epsilon-population";
    private static final String ARCHIVE_SIZE = "archive-size";
    private static final String GRIDS = "grids";
    private static final String BEST = "best";
    private static final String ORIGIN = "origin";
    private static final String RANGES = "ranges";
    private static final int MOST_GRIDS = 100;

    /** Box dominance empties some boxes, so a grid needs more divisions than a lattice of as many points. */
    private static final double DIVISIONS_OVER_LATTICE = 1.3;

    /** A new grid merges some of the archive's boxes, so the old one stays until the front has moved by this share. */
    private static final double DRIFT = 0.1;

    /** The part of objective space that relative boxes divide. */
    private record Extent(double[] origin, double[] ranges) {
        /** Boxes too small to matter serve the first feasible solutions, until a generation ends and they have a range. */
        static Extent of(Ideal ideal, Population front) {
            int objectives = ideal.point().length;
            return ideal.isFeasible() ? new Extent(ideal.point(), ideal.rangesOf(front)) : cube(objectives, 1e-100);
        }

        static Extent cube(int objectives, double side) {
            double[] ranges = new double[objectives];
            Arrays.fill(ranges, side);
            return new Extent(new double[objectives], ranges);
        }

        boolean isNear(Extent other) {
            return IntStream.range(0, origin.length)
                    .allMatch(m -> Math.abs(origin[m] - other.origin[m]) + Math.abs(ranges[m] - other.ranges[m])
                            <= DRIFT * other.ranges[m]);
        }

        EpsilonArchive archive(IntToDoubleFunction share, Population candidates) {
            double[] sides = new double[ranges.length];
            Arrays.setAll(sides, m -> ranges[m] * share.applyAsDouble(m));
            return new EpsilonArchive(origin, sides, candidates);
        }
    }

    /** The boxes in force: ε if it is given, and otherwise the best of the grids. */
    private record Boxing(Extent extent, int[][] grids, int best) {
        EpsilonArchive archive(Population candidates, Generation generation) {
            double[] epsilon = generation.settings().perObjective(EPSILON);
            if (epsilon.length == 0 || grids.length > 1) {
                return extent.archive(m -> 1.0 / grids[best][m], candidates);
            }
            return (generation.task().normalised() ? extent : Extent.cube(extent.origin.length, 1))
                    .archive(m -> epsilon[m % epsilon.length], candidates);
        }
    }

    public EpsilonMoea() {
        super("epsilon-moea", "ε-MOEA", "steady-state; an archive keeps one solution for each nondominated box");
    }

    @Override
    public List<Part> parts(Settings settings) {
        return List.of(VARIATION);
    }

    @Override
    public List<Parameter> parameters(Dimensions dimensions) {
        return Stream.concat(
                        Stream.of(
                                Parameter.perObjective(EPSILON, 1e-6, 1000)
                                        .described(
                                                "ε",
                                                "Fixed box size",
                                                "The side of a box: one value, or one for each objective. It is in the objectives' own units, or a share of the front's range where objectives are normalised. Without it, the front's range is divided so that about N boxes remain.")
                                        .withDefaultRule("none")
                                        .live(),
                                Parameter.real(EPSILON_POPULATION, 0, 1, 0)
                                        .secondary()
                                        .described(
                                                "μ/N",
                                                "ε-population",
                                                "Above 0, so many grids, as a share of the population and from 2 to 100, co-evolve as in CoGDE-MOEA and take the place of ε.")),
                        VARIATION.parameters(dimensions).stream())
                .toList();
    }

    @Override
    public List<String> series() {
        return List.of(ARCHIVE_SIZE);
    }

    @Override
    public State start(Population initial, Generation generation) {
        Ideal ideal = new Ideal(initial);
        Boxing boxing = new Boxing(Extent.of(ideal, nondominated(initial)), firstGrids(generation), 0);
        Population archive = boxing.archive(initial, generation).members();
        return new TwoPopulations(archive, initial)
                .addTo(state(ideal, boxing, archive), initial)
                .build();
    }

    private static int[][] firstGrids(Generation generation) {
        int size = generation.task().population();
        int objectives = generation.task().problem().objectiveCount();
        double share = generation.settings().real(EPSILON_POPULATION);
        if (share > 0) {
            return EpsilonPopulation.randomGrids(
                    Math.min(MOST_GRIDS, EpsilonPopulation.sizeFor(share, size)), objectives, generation.random());
        }
        int[] divisions = new int[objectives];
        Arrays.fill(divisions, (int)
                Math.round(DIVISIONS_OVER_LATTICE * (WeightDesign.divisionsWithin(size, objectives) + 1)));
        return new int[][] {divisions};
    }

    @Override
    public Snapshot advance(Snapshot previous, Generation generation) {
        State state = previous.state();
        TwoPopulations before = TwoPopulations.of(previous);
        Boxing boxing = new Boxing(
                new Extent(state.doubles(ORIGIN), state.doubles(RANGES)),
                EpsilonPopulation.unflatten(state.ints(GRIDS), state.doubles(ORIGIN).length),
                (int) state.number(BEST));
        EpsilonArchive archive = boxing.archive(before.archive(), generation);
        Solution[] working = before.working().members().toArray(Solution[]::new);
        Tracer tracer = generation.tracer();
        if (tracer.isOn()) {
            tracer.record(new Decision.Recalled(before.working()));
            tracer.record(new EpsilonDecision.Began(archive.members(), before.working(), archive.boxes()));
        }
        Population children = breed(working, archive, generation);
        Ideal ideal = new Ideal(state);
        ideal.offerAll(children);

        Population known = before.archive()
                .followedBy(TwoPopulations.without(before.working(), before.archive()))
                .followedBy(children);
        Population front = nondominated(known);
        Extent wanted = Extent.of(ideal, front);
        boolean moves = !boxing.extent().isNear(wanted);
        boolean evolves = boxing.grids().length > 1
                && front.size() > working.length
                && front.get(0).isFeasible();
        if (moves || evolves) {
            boxing = new Boxing(moves ? wanted : boxing.extent(), boxing.grids(), boxing.best());
            boxing = evolves ? evolved(boxing, front, generation) : boxing;
            archive = boxing.archive(front, generation);
            tracer.record(new EpsilonDecision.Regridded(archive.members(), archive.boxes(), evolves));
        }
        tracer.record(new EpsilonDecision.Ended());
        Population kept = archive.size() > working.length
                ? CrowdingPrune.select(archive.members(), working.length, tracer)
                : archive.members();
        TwoPopulations after = new TwoPopulations(kept, Population.of(working));
        Population shown = after.shown(tracer);
        return new Snapshot(
                shown,
                after.addTo(state(ideal, boxing, archive.members()), shown).build());
    }

    /** N steps, each of which offers one child to the working population and to the archive. */
    private static Population breed(Solution[] working, EpsilonArchive archive, Generation generation) {
        RandomStream random = generation.random();
        Tracer tracer = generation.tracer();
        Variation.Operator variation = VARIATION
                .open(generation)
                .avoiding(Population.of(working).followedBy(archive.members()), working.length);
        Solution[] children = new Solution[working.length];
        for (int step = 0; step < children.length; step++) {
            Solution[] parents = {tournament(working, random, tracer), archive.get(random.nextInt(archive.size()))};
            if (tracer.isOn()) {
                tracer.record(new MatingDecision.Mated("archive", List.of(parents)));
            }
            children[step] =
                    generation.evaluate(variation.vary(parents, 1, random)).get(0);
            admit(children[step], working, random, tracer);
            archive.offer(children[step], tracer);
        }
        return Population.of(children);
    }

    /** The first drawn wins, unless the second dominates it. */
    private static Solution tournament(Solution[] working, RandomStream random, Tracer tracer) {
        int place = random.nextInt(working.length);
        Solution first = working[place];
        Solution second = working[random.nextIntExcept(working.length, place)];
        int lead = first.compareDominance(second);
        if (tracer.isOn()) {
            tracer.record(new MatingDecision.Contest(
                    lead > 0 ? second : first, lead > 0 ? first : second, lead == 0, List.of()));
        }
        return lead > 0 ? second : first;
    }

    /** A child replaces a random member that it dominates; failing that, any member, unless one dominates it. */
    static void admit(Solution child, Solution[] working, RandomStream random, Tracer tracer) {
        int[] beaten = new int[working.length];
        int count = 0;
        int dominator = -1;
        for (int i = 0; i < working.length; i++) {
            int relation = child.compareDominance(working[i]);
            dominator = relation > 0 ? i : dominator;
            if (relation < 0) {
                beaten[count++] = i;
            }
        }
        boolean enters = count > 0 || dominator < 0;
        int rival = count > 0 ? beaten[random.nextInt(count)] : enters ? random.nextInt(working.length) : dominator;
        tracer.record(new EpsilonDecision.Admitted(child, enters, working[rival], count));
        if (enters) {
            working[rival] = child;
        }
    }

    /** A grid is fit when it leaves about N of the front in the archive. */
    private static Boxing evolved(Boxing boxing, Population front, Generation generation) {
        EpsilonPopulation grids = new EpsilonPopulation(
                boxing.grids(),
                grid -> boxing.extent().archive(m -> 1.0 / grid[m], front).size(),
                generation.task().population());
        grids.evolve(generation.random(), Tracer.OFF);
        return new Boxing(boxing.extent(), grids.grids(), grids.best());
    }

    private static Population nondominated(Population members) {
        return members.select(new Dominance(members).nondominated());
    }

    private static State.Builder state(Ideal ideal, Boxing boxing, Population archive) {
        return ideal.toState()
                .put(ARCHIVE_SIZE, archive.size())
                .put(ORIGIN, boxing.extent().origin())
                .put(RANGES, boxing.extent().ranges())
                .put(GRIDS, EpsilonPopulation.flatten(boxing.grids()))
                .put(BEST, boxing.best());
    }
}
