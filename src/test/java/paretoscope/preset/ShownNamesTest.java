package paretoscope.preset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;

class ShownNamesTest {
    private static final Setup ALONE = Setup.of(Runs.preset("zdt1", 2, 10, 100, Runs.spec("crs-emoa")));

    private static Setup tweaked(Setup setup, int generation, String key, Object value) {
        return new Tweak(0, generation, Map.of(key, value)).applyTo(setup, 100);
    }

    private static List<String> names(Setup setup) {
        return Stream.concat(
                        IntStream.range(0, setup.runs().size()).mapToObj(setup::shownName),
                        IntStream.range(0, setup.branches().size()).mapToObj(setup::shownBranchName))
                .toList();
    }

    @Test
    void theChangedRunGoesByItsChangeAndFilesKeepTheirLabels() {
        Setup setup = tweaked(ALONE, 50, "theta-limit", 0.0);
        assertThat(names(setup)).containsExactly("angle limit 0 from 50", "as it was");
        assertThat(setup.labels()).isEqualTo(ALONE.labels());
        assertThat(setup.branchLabel(0)).isEqualTo("theta-limit 0.25 after 50");
        assertThat(names(tweaked(ALONE, 0, "theta-limit", 0.0))).containsExactly("angle limit 0", "as it was");
    }

    @Test
    void severalFuturesAreToldApart() {
        Setup twice = tweaked(tweaked(ALONE, 50, "theta-limit", 0.0), 50, "theta-limit", 1.0);
        assertThat(names(tweaked(twice, 70, "theta-limit", 2.0)))
                .containsExactly(
                        "angle limit 2 from 70 and 1 more",
                        "as it was",
                        "angle limit 0 from 50",
                        "angle limit 1 from 50");
    }

    @Test
    void theAlgorithmIsNamedAmongOthers() {
        Setup two = Setup.of(Runs.preset("zdt1", 2, 10, 100, Runs.spec("crs-emoa"), Runs.spec("nsga2")));
        assertThat(names(tweaked(two, 50, "theta-limit", 0.0)))
                .containsExactly("CRS⁺-EMOA, angle limit 0 from 50", "NSGA-II", "CRS⁺-EMOA as it was");
    }

    @Test
    void aSceneMayShowTheChangeAsTheBranch() {
        Setup changed = tweaked(ALONE, 50, "theta-limit", 0.0);
        Branch whatIf = new Branch(0, changed.preset().runs().get(0), true, 0);
        assertThat(names(new SceneBranches(List.of(List.of()), List.of(whatIf)).appliedTo(ALONE)))
                .containsExactly("as it was", "angle limit 0 from 50");
    }

    @Test
    void aRunThatIsComparedWithNothingKeepsItsName() {
        Setup changed = tweaked(ALONE, 50, "theta-limit", 0.0);
        Setup unticked =
                Setup.of(changed.preset(), List.of(changed.branches().get(0).withCompared(false)));
        assertThat(names(unticked)).containsExactly("CRS⁺-EMOA", "as it was");
    }
}
