package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import paretoscope.core.Solution;
import paretoscope.preset.Evidence;
import paretoscope.preset.ViewId;
import paretoscope.run.Budget;
import paretoscope.timeline.ArchiveGatherer;
import paretoscope.timeline.Exploration;
import paretoscope.view.layer.ArchiveLayer;
import paretoscope.view.model.Design;

class ArchiveWindowTest extends WindowTest {
    private List<Design> archived() {
        return onFxThread(() -> shown().designs().stream()
                .filter(design -> design.source().equals("archive"))
                .toList());
    }

    private List<List<Double>> expectedAt(int generation, Evidence evidence) {
        Exploration runs = onFxThread(() -> shown().order().exploration());
        return new ArchiveGatherer()
                .gather(ArchiveGatherer.Scope.of(runs, generation, evidence), () -> true).entries().stream()
                        .map(entry -> valuesOf(entry.solution()))
                        .toList();
    }

    private static List<Double> valuesOf(Solution solution) {
        return Arrays.stream(solution.variables()).boxed().toList();
    }

    private void assertListed(int generation, Evidence evidence) {
        assertThat(archived().stream().map(design -> valuesOf(design.mark().solution())))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(expectedAt(generation, evidence));
    }

    @Test
    void itFollowsTheCursorIsDrawnAndListedAndPoolsAnEnsemble() throws IOException {
        robot.interact(() -> {
            model.editor().change(preset -> preset.withBudget(Budget.ofGenerations(12)));
            model.layout().toggleLayer(ArchiveLayer.ID);
            model.plots().setChoosing(true);
        });
        for (int generation : new int[] {4, 9, 2}) {
            settleAt(generation);
            assertListed(generation, Evidence.NONE);
        }
        assertThat(picture(ViewId.FRONT).picks().targets().stream()
                        .map(target -> target.mark().key()))
                .containsAll(
                        archived().stream().map(design -> design.mark().key()).toList());

        robot.interact(() -> model.evidence().change(evidence -> evidence.withSeeds(3)));
        await(() -> archived().stream().anyMatch(design -> design.mark().label().contains("seed")));
        assertListed(12, Evidence.NONE.withSeeds(3));

        chosenFile = folder.resolve("archive.csv");
        fire("Export the archive as CSV…");
        await(() -> Files.exists(chosenFile));
        assertThat(Files.readAllLines(chosenFile)).hasSize(1 + archived().size());

        robot.interact(() -> model.layout().toggleLayer(ArchiveLayer.ID));
        await(() -> archived().isEmpty());
    }
}
