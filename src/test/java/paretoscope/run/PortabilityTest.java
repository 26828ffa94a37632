package paretoscope.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import paretoscope.Jvm;
import paretoscope.Runs;
import paretoscope.problem.ProblemType;
import paretoscope.problem.Problems;

/** A stored run must replay bit for bit everywhere. A change of this checksum is a change of every user's runs. */
class PortabilityTest {
    private static final long PINNED = 7141932798706712719L;

    private static long checksum() {
        long sum = 0;
        for (ProblemType type : Problems.all()) {
            List<RunSpec> runs = Stream.of("vsd-moea", "cogde-moea", "crs-emoa", "gde-moea", "nsga2")
                    .map(Runs::spec)
                    .toList();
            Preset preset =
                    Preset.of(ProblemSpec.of(type), runs).withPopulation(12).withBudget(Budget.ofGenerations(25));
            for (Run run : Setup.of(preset).runs()) {
                sum = 31 * sum + Runs.checksum(Runs.last(run));
            }
        }
        return sum;
    }

    public static void main(String[] args) {
        System.out.print(checksum());
    }

    @Test
    void everyAlgorithmOnEveryProblemGivesThePinnedBits() {
        assertThat(checksum()).isEqualTo(PINNED);
    }

    @Test
    void andSoItDoesWithoutTheProcessorsOwnMaths() throws Exception {
        List<String> flags = List.of(
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-UseLibmIntrinsic",
                "-XX:-UseSuperWord");
        assertThat(Jvm.run(flags, PortabilityTest.class).output()).isEqualTo(String.valueOf(PINNED));
    }
}
