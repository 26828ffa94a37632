package paretoscope.preset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import paretoscope.Jvm;
import paretoscope.Runs;
import paretoscope.files.preset.PresetReader;
import paretoscope.problem.ProblemType;
import paretoscope.problem.Problems;
import paretoscope.problem.SizeRequest;
import paretoscope.problem.discrete.Instance;
import paretoscope.run.Budget;
import paretoscope.run.RunSpec;

/**
 * A stored run must replay bit for bit everywhere. pinned-runs.txt has a checksum for each algorithm on each suite; a
 * line that changes is a change of users' runs. {@link #main} prints the file.
 */
class PortabilityTest {
    private static final Path PINNED = Path.of("src/test/resources/pinned-runs.txt");

    private static final String OWN = """
            [problem]
            variable = [{ name = "x[1..3]", min = -1, max = 2 }, { name = "k", min = 1, max = 5, integer = true }]
            value = [{ name = "g", formula = "1 + sum(i = 2..3, (x[i] - 0.3)^2)" }]
            objective = [
              { name = "cost", minimize = "1000 * g * exp(x1) + k" },
              { name = "gain", maximize = "sqrt(k) * sin(x1) / g / 50" },
            ]
            constraints = ["x1 + x2 >= 0.2", "log(x3 + 0.9) <= 0.5"]
            [[run]]
            algorithm = "nsga2"
            """;

    /** Every algorithm as it comes, and the settings that take other paths through the code. */
    static Stream<String> variants() {
        return Stream.concat(
                Runs.algorithmIds(),
                Stream.of(
                        "crs-emoa,units=normalized",
                        "crs-emoa,units=raw",
                        "gde-moea,epsilon=0.2",
                        "moead,scalarizing=pbi,weights=k-means",
                        "moead,variation=de,weights=uniform",
                        "epsilon-moea,epsilon-population=0.3"));
    }

    private static Map<String, List<ProblemSpec>> suites() {
        Map<String, List<ProblemSpec>> suites = new TreeMap<>();
        for (ProblemType type : Runs.CATALOGUE.all(ProblemType.class)) {
            suites.computeIfAbsent(type.id().replaceAll("\\d", ""), suite -> new ArrayList<>())
                    .add(ProblemSpec.of(type));
        }
        List<ProblemSpec> many = Stream.of("dtlz1", "minus-wfg4")
                .map(id -> ProblemSpec.of(Problems.find(Runs.CATALOGUE, id)).withSize(new SizeRequest(4, null, null)))
                .toList();
        suites.put("four-objectives", many);
        suites.put(
                "normalised",
                Stream.of(ProblemSpec.of(Problems.find(Runs.CATALOGUE, "zdt3")), many.get(1))
                        .map(problem -> problem.withNormalised(true))
                        .toList());
        suites.put(
                "formulas",
                List.of(PresetReader.parse(Runs.CATALOGUE, OWN, "own").problem()));
        return suites;
    }

    private static Stream<String> lines(String variant) {
        List<String> words = List.of(variant.split("[,=]", -1));
        Map<String, Object> settings = new TreeMap<>();
        for (int i = 1; i < words.size(); i += 2) {
            settings.put(words.get(i), words.get(i + 1));
        }
        RunSpec spec = Runs.spec(words.get(0)).withSettings(settings);
        return suites().entrySet().stream()
                .map(suite -> variant + " " + suite.getKey() + " "
                        + Long.toHexString(suite.getValue().stream()
                                .mapToLong(problem -> checksum(problem, spec))
                                .reduce(0, (sum, next) -> 31 * sum + next)));
    }

    private static long checksum(ProblemSpec problem, RunSpec spec) {
        // Differential evolution is refused on bits and orders.
        if (Instance.of(problem.type()).isPresent()
                && (spec.algorithm().id().equals("gde3") || spec.settings().containsValue("de"))) {
            return 0;
        }
        Preset preset = Preset.of(Runs.CATALOGUE, problem, List.of(spec))
                .withPopulation(12)
                .withBudget(Budget.ofGenerations(25));
        return Runs.checksum(Runs.last(Setup.of(preset).runs().get(0)));
    }

    public static void main(String[] args) {
        variants().flatMap(PortabilityTest::lines).forEach(System.out::println);
    }

    @ParameterizedTest
    @MethodSource("variants")
    void everySuiteGivesThePinnedBits(String variant) throws IOException {
        assertThat(lines(variant))
                .containsExactlyElementsOf(Files.readAllLines(PINNED).stream()
                        .filter(line -> line.startsWith(variant + " "))
                        .toList());
    }

    @Test
    void andSoItDoesWithoutTheProcessorsOwnMaths() throws Exception {
        List<String> flags = List.of(
                "-XX:TieredStopAtLevel=4",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-UseLibmIntrinsic",
                "-XX:-UseSuperWord");
        assertThat(Jvm.run(flags, PortabilityTest.class).output().lines())
                .containsExactlyElementsOf(Files.readAllLines(PINNED));
    }
}
