package paretoscope.desktop.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.preset.Setup;
import paretoscope.timeline.Exploration;

class MeasurerTest {
    @Test
    void aRestingCursorHearsOfTheMeasuresBeyondIt() {
        Exploration exploration = Exploration.start(Setup.of(Runs.preset("zdt1", 2, 8, 9, Runs.spec("nsga2"))));
        while (!exploration.isFinished()) {
            exploration.advance();
        }
        CompletableFuture<Boolean> toldOfAll = new CompletableFuture<>();
        Measurer measurer = new Measurer(() -> 3, () -> false, () -> {
            if (exploration.timelines().get(0).checkpoints().stream()
                    .allMatch(kept -> kept.measures().isPresent())) {
                toldOfAll.complete(true);
            }
        });
        measurer.follow(exploration);
        assertThat(toldOfAll).succeedsWithin(20, TimeUnit.SECONDS);
        measurer.shutDown();
    }
}
