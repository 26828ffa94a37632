package paretoscope.algorithm.crs;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Mechanism;
import paretoscope.algorithm.Named;
import paretoscope.algorithm.Settings;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.survival.Slots;
import paretoscope.algorithm.survival.SteadyStateSurvival;
import paretoscope.api.Parameter;
import paretoscope.core.Box;
import paretoscope.core.Dominance;
import paretoscope.core.Limits;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.core.State;

/**
 * CRS⁺-EMOA's survival. While some members are dominated, one of the last front leaves. Once none is, the member with the
 * least IGD⁺ contribution leaves, or the one with the most Riesz energy, or whichever the stagnation test calls for.
 */
public final class IndicatorSurvival extends Named implements SteadyStateSurvival {
    static final String UNITS = "units";
    static final String NORMALIZED = "normalized";

    private static final String RAW = "raw";
    private static final String WINDOW = "window";
    private static final String RIESZ_S = "riesz-s";
    private static final String RULE = "rule";
    private static final String SWITCH = "switch";
    private static final String IGD_PLUS = "igd-plus";
    private static final String ENERGY = "energy";

    private static final String RECENT = "recent";
    private static final String ENERGY_IN_FORCE = "energy-in-force";

    private IndicatorSurvival(String id, String name, String summary) {
        super(id, name, summary);
    }

    public static IndicatorSurvival switching() {
        return new IndicatorSurvival(
                SWITCH,
                "IGD⁺ and energy in turn",
                "steady-state; removes by IGD+ while converging and by Riesz energy once stagnant");
    }

    public static IndicatorSurvival byIgdPlus() {
        return new IndicatorSurvival(
                IGD_PLUS, "IGD⁺ contribution", "steady-state; removes the member that adds least to IGD+");
    }

    public static IndicatorSurvival byEnergy() {
        return new IndicatorSurvival(
                ENERGY, "Riesz energy", "steady-state; removes the member with the most Riesz energy");
    }

    /** A single rule has no test to set up. */
    @Override
    public List<Parameter> parameters(Dimensions dimensions) {
        return allParameters(dimensions).stream()
                .filter(parameter -> id().equals(SWITCH)
                        || parameter.key().equals(UNITS)
                        || (id().equals(ENERGY) && parameter.key().equals(RIESZ_S)))
                .toList();
    }

    /** A single rule still runs the test, with the defaults, so that its picture shows what the switch would see. */
    private Settings settingsOf(Generation generation) {
        return id().equals(SWITCH)
                ? generation.settings()
                : Settings.defaults(allParameters(generation.task().dimensions()))
                        .with(generation.settings().values())
                        .with(Map.of(RULE, id()));
    }

    private static List<Parameter> allParameters(Dimensions dimensions) {
        boolean many = dimensions.objectives() > 3;
        return List.of(
                Parameter.choice(RULE, List.of(SWITCH, IGD_PLUS, ENERGY))
                        .described(
                                "",
                                "Removal rule",
                                "What decides when all members are nondominated. The paper switches; each single"
                                        + " rule is here to show what it does alone.")
                        .live(),
                Parameter.real(IndicatorSwitch.THETA_LIMIT, 0, 90, 0.25)
                        .described(
                                "θ",
                                "Angle limit",
                                "The steepest line through the window, in degrees, that counts as stagnant."
                                        + " It depends on the units of H.")
                        .live(),
                Parameter.real(IndicatorSwitch.BETA_LIMIT, 0, 10, 0.1)
                        .secondary()
                        .described(
                                "β",
                                "Variation limit",
                                "The largest coefficient of variation of the window that counts as stagnant.")
                        .live(),
                Parameter.integer(WINDOW, 2, Limits.POPULATION, Math.max(2, dimensions.population()))
                        .secondary()
                        .described("T", "Window", "How many evaluations the stagnation test looks back over.")
                        .withDefaultRule("N"),
                Parameter.real(RIESZ_S, 0.1, 100, dimensions.objectives() - 1.0)
                        .secondary()
                        .described(
                                "s",
                                "Riesz exponent",
                                "The higher, the more the energy depends on the nearest neighbours alone.")
                        .withDefaultRule("M-1"),
                Parameter.choice(UNITS, many ? List.of(RAW, NORMALIZED) : List.of(NORMALIZED, RAW))
                        .secondary()
                        .described(
                                "",
                                "Units of H",
                                "The paper leaves them open. Normalized divides by the range of all first fronts so"
                                        + " far, and switches too early beyond three objectives. Raw keeps the"
                                        + " objectives' units or, where normalising is on, takes the current"
                                        + " front's range.")
                        .withDefaultRule("normalized; raw if M>3"));
    }

    @Override
    public List<String> series() {
        return Stream.concat(
                        Stream.of(IndicatorSwitch.APPROXIMATE_HV, IndicatorSwitch.BETA, IndicatorSwitch.THETA),
                        Arrays.stream(RemovalRule.values()).map(RemovalRule::series))
                .toList();
    }

    @Override
    public State start(Population initial, Generation generation) {
        double[][] front = firstFront(initial);
        Scales scales = firstScales(front, generation);
        double h = Arrays.stream(front).mapToDouble(scales::distanceToCorner).sum();
        Settings settings = settingsOf(generation);
        return state(
                settings,
                scales,
                h,
                new double[0],
                Map.of(),
                settings.choice(RULE).equals(ENERGY));
    }

    private static Scales firstScales(double[][] front, Generation generation) {
        return Scales.first(reading(generation), generation.task().normalised(), Box.around(front));
    }

    private static Scales.Reading reading(Generation generation) {
        if (generation.settings().choice(UNITS).equals(NORMALIZED)) {
            return Scales.Reading.RUNNING_RANGE;
        }
        return generation.task().normalised() ? Scales.Reading.FRONT_UNITS : Scales.Reading.RAW;
    }

    private static double[][] firstFront(Population population) {
        return population.select(new Dominance(population).nondominated()).objectiveRows();
    }

    @Override
    public Removal open(Slots slots, Snapshot previous, Generation generation) {
        return new Steps(slots, previous, generation, settingsOf(generation));
    }

    private static final class Steps implements Removal {
        private final Slots slots;
        private final Snapshot previous;
        private final Generation generation;
        private final Settings settings;
        private final Test test;
        private final Scales scales;
        private final SteadyPool pool;
        private final double[] h;
        private final Map<RemovalRule, Double> shares = new EnumMap<>(RemovalRule.class);
        private int recorded;
        private int stepsUnderEnergy;
        private boolean byEnergy;

        Steps(Slots slots, Snapshot previous, Generation generation, Settings settings) {
            this.slots = slots;
            this.previous = previous;
            this.generation = generation;
            this.settings = settings;
            test = Test.of(settings);
            scales = Scales.of(reading(generation), generation.task().normalised(), previous.state());
            pool = new SteadyPool(slots, scales, settings.real(RIESZ_S), generation.tracer());
            recorded = previous.state().doubles(RECENT).length;
            h = Arrays.copyOf(
                    previous.state().doubles(RECENT),
                    recorded + previous.population().size());
        }

        @Override
        public void notice(Solution child) {
            // Algorithm 1, lines 7–9. A growing array stands for the circular one, since the line is fitted oldest
            // first.
            pool.notice(child);
            h[recorded++] = pool.approximateHypervolume();
            byEnergy = test.callsForEnergy(h, recorded, generation.tracer());
            stepsUnderEnergy += byEnergy ? 1 : 0;
        }

        @Override
        public int leaver() {
            // Lines 10–16.
            int[] lastFront = slots.front(slots.lastRank());
            RemovalRule rule = pool.rule(lastFront, byEnergy);
            shares.merge(rule, 1.0, Double::sum);
            return pool.worstBy(rule, lastFront);
        }

        @Override
        public Snapshot finish() {
            Population members = slots.members();
            shares.replaceAll((rule, count) -> count / members.size());
            double[] recent = Arrays.copyOfRange(h, Math.max(0, recorded - settings.integer(WINDOW)), recorded);
            // The running range must not remember infeasible members.
            Scales kept = previous.population().feasible().size() == 0
                    ? firstScales(firstFront(members), generation)
                    : scales;
            return new Snapshot(
                    members,
                    state(settings, kept, h[recorded - 1], recent, shares, 2 * stepsUnderEnergy > members.size()));
        }
    }

    /** The stagnation test's settings, which are read once for a generation. */
    private record Test(String rule, int window, double betaLimit, double thetaLimit) {
        static Test of(Settings settings) {
            return new Test(
                    settings.choice(RULE),
                    settings.integer(WINDOW),
                    settings.real(IndicatorSwitch.BETA_LIMIT),
                    settings.real(IndicatorSwitch.THETA_LIMIT));
        }

        /** Line 9, and line 10's test of β and θ, on the latest of so many values of H. Only a full window is stagnant. */
        boolean callsForEnergy(double[] h, int recorded, Tracer tracer) {
            int values = Math.min(window, recorded);
            boolean forced = !rule.equals(SWITCH);
            boolean byEnergy = forced
                    ? rule.equals(ENERGY)
                    : values == window
                            && Stagnation.of(h, recorded - values, recorded).isWithin(betaLimit, thetaLimit);
            if (tracer.isOn()) {
                Stagnation test = Stagnation.of(h, recorded - values, recorded);
                tracer.record(new CrsDecision.Tested(
                        h[recorded - 1], test, values, window, betaLimit, thetaLimit, forced, byEnergy));
            }
            return byEnergy;
        }
    }

    private static State state(
            Settings settings,
            Scales scales,
            double h,
            double[] recent,
            Map<RemovalRule, Double> shares,
            boolean byEnergy) {
        Stagnation test = Stagnation.of(recent, 0, recent.length);
        State.Builder state = State.builder()
                .put(IndicatorSwitch.APPROXIMATE_HV, h)
                .put(IndicatorSwitch.BETA, test.beta())
                .put(IndicatorSwitch.THETA, test.theta())
                .put(IndicatorSwitch.BETA_LIMIT, settings.real(IndicatorSwitch.BETA_LIMIT))
                .put(IndicatorSwitch.THETA_LIMIT, settings.real(IndicatorSwitch.THETA_LIMIT))
                .put(WINDOW, settings.integer(WINDOW))
                .put(RIESZ_S, settings.real(RIESZ_S))
                .put(ENERGY_IN_FORCE, byEnergy ? 1 : 0)
                .put(RECENT, recent);
        scales.addTo(state);
        for (RemovalRule rule : RemovalRule.values()) {
            state.put(rule.series(), shares.getOrDefault(rule, 0.0));
        }
        return state.build();
    }

    @Override
    public List<Mechanism> mechanisms(Snapshot snapshot) {
        State state = snapshot.state();
        return List.of(new IndicatorSwitch(
                state.doubles(RECENT),
                (int) state.number(WINDOW),
                state.number(IndicatorSwitch.BETA_LIMIT),
                state.number(IndicatorSwitch.THETA_LIMIT),
                Arrays.stream(RemovalRule.values())
                        .collect(Collectors.toMap(rule -> rule, rule -> state.number(rule.series()))),
                state.number(ENERGY_IN_FORCE) > 0,
                Scales.rangesAfter(state, () -> Box.around(firstFront(snapshot.population()))),
                state.number(RIESZ_S)));
    }

    @Override
    public List<Class<? extends Mechanism>> mechanismTypes() {
        return List.of(IndicatorSwitch.class);
    }
}
