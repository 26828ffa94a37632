package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import paretoscope.core.Solution;
import paretoscope.preset.Setup;
import paretoscope.run.Frame;
import paretoscope.view.model.Design;
import paretoscope.view.model.Mark;

class KnownDesignsWindowTest extends WindowTest {
    private Frame frameAt(int generation) {
        settleAt(generation);
        return onFxThread(() -> shown().order().exploration().timelines().get(0).frameAt(generation));
    }

    private static List<String> designsOf(Stream<Solution> members) {
        return members.map(member -> Arrays.toString(member.variables()))
                .distinct()
                .toList();
    }

    private List<String> startedFrom(String item) {
        Setup before = onFxThread(model::setup);
        fire(item);
        await(() -> !model.setup().hasSameTaskAs(before));
        return designsOf(frameAt(0).population().members().stream());
    }

    @Test
    void theRunsStartFromAGenerationFromRowsAndFromAFile() throws IOException {
        List<String> random = designsOf(frameAt(0).population().members().stream());
        List<String> later = designsOf(frameAt(5).population().members().stream());
        assertThat(startedFrom("This generation")).containsAll(later);

        robot.interact(() -> model.plots().setChoosing(true));
        settle();
        List<Mark> rows = onFxThread(() -> shown().designs().stream()
                .map(Design::mark)
                .filter(mark -> mark.run() == 0)
                .limit(2)
                .toList());
        robot.interact(() -> model.plots()
                .changeShortlist(
                        list -> list.withRinged(rows.stream().map(Mark::key).collect(Collectors.toSet()))));
        assertThat(startedFrom("The rows chosen in the table of designs"))
                .startsWith(designsOf(rows.stream().map(Mark::solution)).toArray(String[]::new));
        assertThat(textOf("#known-designs")).isEqualTo("Starts from 2 known designs and 28 random points");

        assertThat(textOf("#caption")).contains("2 known designs and 28 random points");

        chosenFile = Files.writeString(folder.resolve("d.csv"), "x1,x2\n0.5,0.25\n0.5,7\n");
        fire("The designs in a file or a workspace…");
        await(() -> !messages.isEmpty());
        assertThat(messages.remove(0)).contains("d.csv, line 3", "not 7");
        Files.writeString(chosenFile, "x1,x2\n0.5,0.25\n");
        assertThat(startedFrom("The designs in a file or a workspace…")).startsWith("[0.5, 0.25]");

        robot.clickOn("#forget-designs");
        assertThat(designsOf(frameAt(0).population().members().stream())).isEqualTo(random);
        assertThat(isShown("#known-designs")).isFalse();
    }
}
