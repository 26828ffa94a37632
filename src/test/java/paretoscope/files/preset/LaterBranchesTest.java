package paretoscope.files.preset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.algorithm.Algorithms;
import paretoscope.algorithm.plugin.PlugInAlgorithm;
import paretoscope.api.Member;
import paretoscope.api.Optimizer;
import paretoscope.api.Parameter;
import paretoscope.api.Step;
import paretoscope.catalogue.BuiltIn;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.preset.Branch;
import paretoscope.preset.Preset;

class LaterBranchesTest {
    private static final class Waiting implements Optimizer {
        @Override
        public String name() {
            return "Waiting";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.real("later", 0, 1, 0));
        }

        @Override
        public List<Member> advance(Step step) {
            return step.population();
        }
    }

    private final Catalogue catalogue = BuiltIn.catalogue();

    LaterBranchesTest() {
        Algorithms.plugIn(catalogue, new PlugInAlgorithm(new Waiting(), null, catalogue));
    }

    private Preset lesson(String later) {
        return PresetReader.parse(catalogue, """
            problem = { id = "zdt1" }
            run = [{ algorithm = "waiting" }]
            [[scene]]
            branch = [{ algorithm = "waiting", later = 0.5 }, { algorithm = "waiting", later = 1 }]
            later-branches = [%s]
            """.formatted(later), "lesson.toml");
    }

    @Test
    void theListLeavesABranchsOwnKeysToItsPlugIn() {
        Preset preset = lesson("2");
        List<Branch> branches = preset.scenes().get(0).sceneBranches().branches();
        assertThat(branches).extracting(Branch::later).containsExactly(false, true);
        String text = PresetWriter.text(preset);
        assertThat(text).contains("later = 0.5");
        assertThat(PresetReader.parse(catalogue, text, "again").scenes()).isEqualTo(preset.scenes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "3", "1.5"})
    void aNumberThatIsNoBranchIsRefused(String number) {
        assertThatThrownBy(() -> lesson(number))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("lesson.toml", "there is no branch " + number);
    }
}
