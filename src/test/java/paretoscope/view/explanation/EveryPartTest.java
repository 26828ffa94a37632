package paretoscope.view.explanation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.Runs;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.custom.Custom;
import paretoscope.algorithm.survival.Survival;
import paretoscope.api.Problem;
import paretoscope.core.BadInputException;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.preset.Setup;
import paretoscope.run.Frame;
import paretoscope.run.Run;
import paretoscope.run.RunSpec;
import paretoscope.run.Trace;

/** What the explanation of every algorithm and combination of parts must do. A new part joins by being registered. */
class EveryPartTest {
    private static final Custom CUSTOM = Custom.in(Runs.CATALOGUE);
    private static final int SIZE = 7;

    /** Few variables and a wide front, so that a short run fills it. At first all is infeasible, and some evaluations fail. */
    record Simplex(int objectiveCount, boolean constrained) implements Problem {
        @Override
        public String name() {
            return "simplex";
        }

        @Override
        public int variableCount() {
            return objectiveCount;
        }

        @Override
        public double lowerBound(int variable) {
            return 0;
        }

        @Override
        public double upperBound(int variable) {
            return 1;
        }

        @Override
        public void evaluate(double[][] variables, double[][] objectives, double[] violations) {
            for (int i = 0; i < variables.length; i++) {
                double[] x = variables[i];
                double left = 1 + x[x.length - 1];
                for (int m = 0; m < x.length; m++) {
                    objectives[i][m] = m < x.length - 1 ? left * x[m] : left;
                    left -= objectives[i][m];
                }
                // In steps, so that violations tie.
                double violation = Double.hashCode(x[0]) % 9 == 0 ? Solution.FAILED : Math.floor(6 * x[x.length - 1]);
                violations[i] = constrained ? violation : 0;
            }
        }
    }

    static Stream<RunSpec> named() {
        return Stream.concat(
                Runs.algorithmIds().map(Runs::spec),
                Stream.of(
                        Runs.spec("moead").withSettings(Map.of("scalarizing", "pbi", "neighbours", 3)),
                        Runs.spec("moead").withSetting("variation", "de"),
                        Runs.spec("epsilon-moea").withSetting("epsilon", 0.01),
                        Runs.spec("epsilon-moea").withSetting("epsilon", 0.4),
                        Runs.spec("epsilon-moea").withSetting("epsilon-population", 0.5),
                        Runs.spec("gde-moea").withSetting("epsilon", "0.3"),
                        Runs.spec("gde-moea").withSettings(Map.of("occupant", "first", "grid-range", "all")),
                        Runs.spec("crs-emoa").withSetting("theta-limit", 3.0)));
    }

    private static Stream<RunSpec> withEach(RunSpec spec, String key) {
        return spec.algorithm().offered(key).stream().map(part -> spec.withSetting(key, part.id()));
    }

    /** Every survival on offer, and each that only its own base has. */
    static Stream<RunSpec> survivals() {
        Set<Object> seen = new HashSet<>();
        return Runs.algorithmIds()
                .flatMap(id -> withEach(Runs.spec(id).customised(CUSTOM), "survival"))
                .filter(spec -> seen.add(spec.settings().get("survival")));
    }

    @ParameterizedTest
    @MethodSource("named")
    void aNamedAlgorithmTellsWhatHappened(RunSpec spec) {
        check(spec, 25);
    }

    @ParameterizedTest
    @MethodSource("survivals")
    void everyCombinationTellsWhatHappened(RunSpec survival) {
        withEach(survival, "mating")
                .flatMap(spec -> Stream.of("sbx", "de").map(id -> spec.withSetting("variation", id)))
                .flatMap(spec -> Stream.of(0.0, 0.3).map(radius -> spec.withSetting("initial-radius", radius)))
                .flatMap(spec -> Stream.of("keep", "remove").map(choice -> spec.withSetting("duplicates", choice)))
                .forEach(spec -> check(spec, 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"knapsack", "tsp"})
    void everyAlgorithmTellsWhatHappenedToBitsAndOrders(String problem) {
        Runs.algorithmIds()
                .filter(id -> !id.equals("gde3"))
                .forEach(id -> check(Setup.of(Runs.preset(problem, 2, SIZE, 4, Runs.spec(id)))
                        .runs()
                        .get(0)));
    }

    private static void check(RunSpec spec, int generations) {
        for (int objectives : new int[] {2, 3, 5}) {
            for (boolean constrained : new boolean[] {false, true}) {
                check(new Run(
                        new Generation.Task(
                                new Simplex(objectives, constrained), SIZE, generations, objectives, constrained),
                        spec));
            }
        }
    }

    private static void check(Run run) {
        RunSpec spec = run.spec();
        int generations = run.lastGeneration();
        for (Frame frame = run.first(); frame.generation() < generations; ) {
            Trace trace = run.traced(frame);
            frame = run.next(frame);
            String where = spec.algorithm().id() + spec.settings() + " on "
                    + run.task().problem() + ", generation " + frame.generation();
            assertThat(trace.result().isSameAs(frame)).as(where).isTrue();
            Explanation explanation = Narration.of(trace, Runs.CATALOGUE).orElseThrow();
            assertFatesAreReal(explanation, frame.population(), where);
            assertIsProse(Transcript.of(explanation), where);
            assertThat(explanation.stepsOf(Phase.MATING)).as(where).isNotEmpty();
            for (Solution child : trace.pool().members().subList(SIZE, 2 * SIZE)) {
                assertThat(explanation.births().apply(child.id())).as(where).isPresent();
            }
        }
    }

    /** The last step is read from the result, so it is the one before that shows what the scripts believe. */
    static void assertFatesAreReal(Explanation explanation, Population result, String where) {
        Set<Long> survivors = result.members().stream().map(Solution::id).collect(Collectors.toSet());
        List<Role> believed = explanation.step(explanation.steps().size() - 2).roles();
        for (int member = 0; member < explanation.pool().size(); member++) {
            boolean survived = survivors.contains(explanation.pool().get(member).id());
            Explanation.Fate fate = Objects.requireNonNull(explanation.fates().get(member));
            if (fate.survived() != survived
                    || (believed.get(member) == Role.KEPT) != survived
                    || fate.rival() == member
                    || fate.step() != explanation.clamp(fate.step())
                    || fate.reason().equals(Explanation.Fate.NO_REASON)) {
                throw new AssertionError(where + ": " + explanation.nameOf(member) + " survived: " + survived + ", is "
                        + believed.get(member) + " with " + fate);
            }
        }
    }

    static void assertIsProse(Transcript transcript, String where) {
        Set<String> said = new HashSet<>();
        Stream.concat(
                        transcript.steps().stream().map(Transcript.Line::text),
                        transcript.fates().stream().map(Transcript.Outcome::text))
                .forEach(text -> {
                    if (!text.endsWith(".")
                            || Stream.of("NaN", "Infinity", "null", "P0", "  ", "..", "e308")
                                    .anyMatch(text::contains)) {
                        throw new AssertionError(where + ": " + text);
                    }
                    for (String sentence : text.split("(?<=\\.) ", -1)) {
                        if (!said.add(sentence)) {
                            throw new AssertionError(where + " says twice: " + sentence);
                        }
                    }
                });
    }

    static Stream<Survival> rules() {
        return Runs.CATALOGUE.all(Survival.class).stream();
    }

    @ParameterizedTest
    @MethodSource("rules")
    void aRuleChoosesAmongHandPlacedPoints(Survival rule) {
        double[][] points = {{0, 9}, {5, 8}, {1, 6}, {9, 0}, {2, 5.5}, {4, 3}, {8, 8}, {6, 2}, {2.2, 5.2}};
        for (int wanted = 2; wanted < points.length; wanted++) {
            Explanation explanation = HandPlaced.explain(Runs.CATALOGUE, rule, points, wanted);
            int[] kept = IntStream.range(0, points.length)
                    .filter(point -> Objects.requireNonNull(explanation.fates().get(point))
                            .survived())
                    .toArray();
            assertThat(kept).hasSize(wanted).doesNotContain(6);
            assertFatesAreReal(explanation, explanation.pool().select(kept), rule.id() + " keeping " + wanted);
            assertThat(explanation.steps())
                    .noneMatch(step -> step.sentence().matches(".*([0-9] (child|parent)|C\\d).*"));
        }
        assertThatThrownBy(() -> HandPlaced.explain(Runs.CATALOGUE, rule, points, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("at least 2");
    }
}
