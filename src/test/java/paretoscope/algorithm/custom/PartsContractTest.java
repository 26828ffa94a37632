package paretoscope.algorithm.custom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import paretoscope.Runs;
import paretoscope.ToyProblem;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Part;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.vsd.Radius;
import paretoscope.core.Points;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.core.State;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.run.Edit;
import paretoscope.run.Frame;
import paretoscope.run.Run;
import paretoscope.run.RunSpec;

/** What every combination of the catalogue's parts must do. A new part joins by being registered. */
class PartsContractTest {
    private static final Custom CUSTOM = Custom.in(Runs.CATALOGUE);
    private static final int SIZE = 8;
    private static final int EDITED = 3;
    private static final int GENERATIONS = 12;
    private static final Generation.Task TASK = Setup.of(Runs.preset("dtlz2", 3, SIZE, GENERATIONS, Runs.spec("nsga2")))
            .task();

    private static Stream<String> offered(RunSpec spec, String key) {
        return spec.algorithm().offered(key).stream().map(Part::id);
    }

    private static RunSpec basedOn(String id) {
        return Runs.spec(id).customised(CUSTOM);
    }

    /** Every survival on offer, and each that only its own base has. */
    static Stream<Map<String, Object>> survivals() {
        List<String> shared = offered(RunSpec.of(CUSTOM), "survival").toList();
        return Runs.algorithmIds()
                .map(PartsContractTest::basedOn)
                .flatMap(base -> offered(base, "survival")
                        .filter(id -> base.equals(basedOn("nsga2")) || !shared.contains(id))
                        .map(id -> base.withSetting("survival", id).settings()));
    }

    private static List<RunSpec> combinations(Map<String, Object> survival) {
        RunSpec base = RunSpec.of(CUSTOM).withSettings(survival);
        return offered(base, "mating")
                .map(id -> base.withSetting("mating", id))
                .flatMap(spec -> offered(base, "variation")
                        .filter(List.of("sbx", "de")::contains)
                        .map(id -> spec.withSetting("variation", id)))
                .flatMap(spec -> Stream.of(0.0, 0.4).map(radius -> spec.withSetting("initial-radius", radius)))
                .flatMap(spec -> Stream.of("keep", "remove").map(choice -> spec.withSetting("duplicates", choice)))
                .toList();
    }

    private static long members(Frame frame) {
        return Runs.checksum(new Frame(frame.generation(), new Snapshot(frame.population(), State.EMPTY)));
    }

    @ParameterizedTest
    @MethodSource("survivals")
    void restoredAndTracedEqualStraightAndAnEditHasItsEffect(Map<String, Object> survival) {
        for (RunSpec spec : combinations(survival)) {
            List<Frame> straight = Runs.frames(new Run(TASK, spec));
            Run other = new Run(TASK, spec);
            for (int generation = GENERATIONS; generation > 0; generation--) {
                Frame before = straight.get(generation - 1);
                assertThat(List.of(
                                other.next(Runs.copyOf(before)),
                                other.traced(before).result()))
                        .as("%s, generation %d", spec.settings(), generation)
                        .extracting(Runs::checksum)
                        .containsOnly(Runs.checksum(straight.get(generation)));
                assertThat(straight.get(generation).population().members())
                        .extracting(Solution::id)
                        .hasSize(SIZE)
                        .doesNotHaveDuplicates();
                assertThat(before.state().entries().keySet()).containsAll(other.series());
                assertThat(other.algorithm().mechanisms(before.snapshot()))
                        .hasSameSizeAs(other.algorithm().mechanismTypes());
            }
            for (String key : List.of("mating", "variation")) {
                String next = offered(spec, key)
                        .filter(id -> !id.equals(spec.settings().get(key)))
                        .findFirst()
                        .orElseThrow();
                assertEffect(spec, straight, Map.of(key, next));
            }
            assertEffect(
                    spec,
                    straight,
                    Map.of(
                            "initial-radius",
                            spec.settings().get("initial-radius").equals(0.0) ? 1 : 0));
        }
    }

    /** The branch goes on from the run's own frame, as a timeline's does. */
    private static void assertEffect(RunSpec spec, List<Frame> straight, Map<String, Object> change) {
        Run branch = new Run(TASK, spec.withEdits(List.of(new Edit(EDITED, change))));
        List<Frame> frames = Runs.frames(branch);
        assertThat(branch.sharesUpTo(new Run(TASK, spec))).isEqualTo(EDITED);
        assertThat(Runs.checksum(frames.get(EDITED))).isEqualTo(Runs.checksum(straight.get(EDITED)));
        assertThat(members(frames.get(GENERATIONS)))
                .as("%s, then %s", spec.settings(), change)
                .isNotEqualTo(members(straight.get(GENERATIONS)));
    }

    @ParameterizedTest
    @MethodSource("survivals")
    void noCopySurvivesOnceDuplicatesAreRemoved(Map<String, Object> survival) {
        // Without crossover and with little mutation, most children are copies.
        RunSpec copying = RunSpec.of(CUSTOM)
                .withSettings(survival)
                .withChanges(Map.of(
                        "variation",
                        "sbx",
                        "crossover-probability",
                        0,
                        "mutation-probability",
                        0.05,
                        "initial-radius",
                        0));
        assertThat(Runs.frames(new Run(TASK, copying.withSetting("duplicates", "remove"))))
                .allMatch(frame -> Points.distinct(frame.population().members().stream()
                                        .map(Solution::variables)
                                        .toArray(double[][]::new))
                                .length
                        == SIZE);
    }

    @Test
    void withoutTheFilterCopiesDoSurvive() {
        RunSpec copying =
                RunSpec.of(CUSTOM).withChanges(Map.of("crossover-probability", 0, "mutation-probability", 0.05));
        assertThat(Points.distinct(
                                Runs.last(new Run(TASK, copying)).population().objectiveRows())
                        .length)
                .isLessThan(SIZE);
    }

    @ParameterizedTest
    @MethodSource("survivals")
    void theRadiusSpreadsTheVariablesAndYieldsToFeasibility(Map<String, Object> survival) {
        RunSpec spec = RunSpec.of(CUSTOM)
                .withSettings(survival)
                .withChanges(Map.of("schedule", "constant", "end-fraction", 1));
        Generation.Task task = new Generation.Task(TASK.problem(), 20, 100, 1, false);
        Frame apart = Runs.last(new Run(task, spec.withSetting("initial-radius", 0.2)));
        Frame free = Runs.last(new Run(task, spec.withSetting("initial-radius", 0)));
        // Rescued members, and a steady-state loop that removes one a step, lag behind the radius.
        assertThat(meanNearest(apart.population()))
                .isGreaterThan(0.5 * apart.state().number(Radius.SERIES))
                .isGreaterThan(1.2 * meanNearest(free.population()));

        ToyProblem narrow = new ToyProblem(new double[2], new double[] {1, 1}, x -> Math.max(0, 0.8 - x[1]));
        Run constrained =
                new Run(new Generation.Task(narrow, SIZE, 60, 1, false), spec.withSetting("initial-radius", 1));
        assertThat(Runs.last(constrained).population().members()).allMatch(Solution::isFeasible);
    }

    private static double meanNearest(Population population) {
        return population.members().stream()
                .mapToDouble(one -> population.members().stream()
                        .filter(other -> other.id() != one.id())
                        .mapToDouble(other -> Points.distance(one.variables(), other.variables()))
                        .min()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource(Runs.ALGORITHM_IDS)
    void withNothingOverriddenItIsItsBaseBitForBit(String id) {
        for (String problem : List.of("dtlz2", "wfg4")) {
            Preset preset = Runs.preset(problem, problem.equals("wfg4") ? 4 : 2, 11, 20, Runs.spec(id), basedOn(id));
            Run named = Setup.of(preset).runs().get(0);
            Run custom = Setup.of(preset).runs().get(1);
            assertThat(members(Runs.last(custom))).isEqualTo(members(Runs.last(named)));
            assertThat(Runs.last(custom).state().entries())
                    .containsAllEntriesOf(Runs.last(named).state().entries());
            assertThat(custom.series()).isEqualTo(named.series());
            assertThat(custom.algorithm().mechanismTypes())
                    .isEqualTo(named.algorithm().mechanismTypes());
        }
    }

    /** A traced generation breeds on one thread, and a large untraced one on all. */
    @ParameterizedTest
    @MethodSource("matings")
    void aBroodSharedAmongThreadsIsTheSame(String mating) {
        RunSpec spec = basedOn("gde3")
                .withChanges(
                        Map.of("mating", mating, "variation", "sbx", "survival", "crowding", "initial-radius", 0.1));
        Run run = new Run(new Generation.Task(TASK.problem(), 1001, 1, 1, false), spec);
        assertThat(Runs.checksum(run.next(run.first())))
                .isEqualTo(Runs.checksum(run.traced(run.first()).result()));
    }

    static Stream<String> matings() {
        return offered(basedOn("gde3"), "mating");
    }

    @Test
    void aPartThatCannotRunAtThisSizeIsNotOffered() {
        Run many = Setup.of(Runs.preset("dtlz2", 10, 220, 1, RunSpec.of(CUSTOM)))
                .runs()
                .get(0);
        assertThat(many.offered("survival")).extracting(Part::id).contains("r2").doesNotContain("hypervolume");
        assertThat(Setup.of(Runs.preset("dtlz2", 2, 8, 1, basedOn("moead")))
                        .runs()
                        .get(0)
                        .offered("survival"))
                .isEmpty();
    }
}
