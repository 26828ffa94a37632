package paretoscope.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.core.Population;
import paretoscope.core.Terms;
import paretoscope.indicator.Indicator;
import paretoscope.preset.ColumnChoice;
import paretoscope.preset.FrontFile;
import paretoscope.preset.LogChoice;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.run.RecordedFrames;

class LogMeasuresTest {
    /** Each frame is one point, which closes in on the origin. */
    private static FrontFile log(List<Double> referencePoint, Long... evaluations) {
        List<Population> frames = IntStream.range(0, evaluations.length)
                .mapToObj(i -> Population.of(FrontFile.Part.pointAt(i, new double[] {1 - i / 4.0, 0})))
                .toList();
        return new FrontFile(
                Path.of("log.csv"),
                ColumnChoice.AUTOMATIC.withLog(new LogChoice("gen", 0, "", false, false, referencePoint)),
                "",
                new Terms(List.of("f1", "f2"), Set.of(), List.of()),
                List.of(new FrontFile.Part(frames.size(), new RecordedFrames("theirs", frames, List.of(evaluations)))),
                List.of());
    }

    private static Series hypervolumes(Exploration exploration) {
        LogMeasures measures = new LogMeasures(exploration, 0);
        measures.complete(Indicator.HV, () -> true);
        return measures.series(Indicator.HV);
    }

    @Test
    void aloneALogIsMeasuredUpToItsOwnReferencePoint() {
        Series series = hypervolumes(Exploration.start(
                Setup.of(Preset.of(Runs.CATALOGUE, log(List.of(2.0, 2.0), 5L, 5L, 9L)))));
        assertThat(series.generations()).containsExactly(0, 1, 2);
        assertThat(series.values()).containsExactly(2, 2.5, 3);
    }

    @Test
    void besideARunItsFramesLieWhereTheRunHadAsManyEvaluations() {
        Exploration exploration = Exploration.start(Setup.of(Runs.preset("zdt1", 2, 10, 3, Runs.spec("nsga2"))
                .withOverlays(List.of(log(List.of(), 4L, 8L, 25L, 40L, 41L)))));
        Series series = hypervolumes(exploration);
        assertThat(series.generations()).containsExactly(0, 1.5, 3);
        assertThat(series.values()).containsExactly(new double[] {0.35 * 1.1, 0.6 * 1.1, 0.85 * 1.1}, within(1e-9));
        assertThat(new LogMeasures(exploration, 0).goesOn()).isTrue();
    }
}
