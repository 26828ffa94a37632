package paretoscope.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Runs;
import paretoscope.core.Box;
import paretoscope.core.Points;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.run.Budget;
import paretoscope.run.Edit;
import paretoscope.run.Frame;
import paretoscope.run.Run;
import paretoscope.run.RunSpec;

class TimelineTest {
    private static final Preset LONG = Runs.preset("dtlz2", 3, 6, 4321, Runs.spec("crs-emoa"));

    private static List<Long> checksums(Preset preset) {
        return Runs.frames(Setup.of(preset).runs().get(0)).stream()
                .map(Runs::checksum)
                .toList();
    }

    @Test
    void anyGenerationComesBackExactlyInAnyOrder() {
        List<Long> straight = checksums(LONG);
        Timeline timeline = Runs.finished(LONG).timelines().get(0);
        assertThat(timeline.checkpoints()).hasSize(4320 / 5 + 2);
        IntStream.concat(IntStream.of(0, 4321, 4320), new Random(1).ints(200, 0, 4322))
                .forEach(generation ->
                        assertThat(Runs.checksum(timeline.frameAt(generation))).isEqualTo(straight.get(generation)));
    }

    @Test
    void theReplayThatChecksAStoredStretchAlsoGivesItsGeneration() {
        Run run = Setup.of(Runs.preset("zdt1", 2, 10, 20, Runs.spec("nsga2")))
                .runs()
                .get(0);
        List<Frame> frames = Runs.frames(run);
        Timeline reopened = new Timeline(
                run,
                10,
                IntStream.of(0, 10, 20)
                        .mapToObj(kept -> Checkpoint.stored(frames.get(kept), Map.of(), null))
                        .toList());
        Frame checked = reopened.frameAt(17);
        assertThat(Runs.checksum(checked)).isEqualTo(Runs.checksum(frames.get(17)));
        assertThat(reopened.frameAt(17)).isSameAs(checked);
    }

    @Test
    void aThinnedSeriesKeepsItsPeaks() {
        DoubleSummaryStatistics all = Runs.frames(Setup.of(LONG).runs().get(0)).stream()
                .skip(1)
                .mapToDouble(frame -> frame.state().number("theta"))
                .summaryStatistics();
        History history = Runs.finished(LONG).timelines().get(0).historyAt(4321);
        assertThat(history.series("theta").values()).contains(all.getMin(), all.getMax());
        assertThat(history.series("theta").generations()).isSorted().doesNotHaveDuplicates();
        assertThat(history.sampled("theta").size())
                .isLessThan(history.series("theta").size());
    }

    @Test
    void anEditAtGFirstShapesTheGenerationAfterIt() {
        RunSpec plain = Runs.spec("vsd-moea");
        List<Long> before = checksums(Runs.preset("zdt1", 2, 10, 20, plain));
        List<Long> after = checksums(Runs.preset(
                "zdt1", 2, 10, 20, plain.withEdits(List.of(new Edit(7, Map.of("initial-radius", 0.1))))));
        assertThat(after.subList(0, 8)).isEqualTo(before.subList(0, 8));
        assertThat(after.get(8)).isNotEqualTo(before.get(8));
    }

    @Test
    void aChangedExplorationKeepsWhatTheChangeDoesNotTouchAndEqualsAFreshOne() {
        Preset preset = Runs.preset("zdt1", 2, 10, 2500, Runs.spec("vsd-moea"), Runs.spec("nsga2"));
        Preset edited = preset.withRun(
                0, Runs.spec("vsd-moea").withEdits(List.of(new Edit(1003, Map.of("end-fraction", 0.5)))));
        Exploration changed = Runs.finished(preset).changedTo(Setup.of(edited));
        assertThat(changed.timelines())
                .extracting(timeline -> timeline.newest().generation())
                .containsExactly(1000, 2500);
        assertThat(Runs.checksum(Runs.finish(changed).timelines().get(0).newest()))
                .isEqualTo(checksums(edited).get(2500));
    }

    @Test
    void runsAdvanceInStep() {
        Exploration exploration =
                Exploration.start(Setup.of(Runs.preset("zdt1", 2, 10, 50, Runs.spec("crs-emoa"), Runs.spec("nsga2"))));
        IntStream.range(0, 20).forEach(step -> exploration.advance());
        assertThat(exploration.timelines())
                .allMatch(timeline -> timeline.newest().generation() == 10);
    }

    @ParameterizedTest
    @CsvSource({"1,0", "100,0", "101,1", "25000,249", "25001,250"})
    void evaluationsAreRoundedUpToWholeGenerations(long evaluations, int generations) {
        assertThat(Budget.ofEvaluations(evaluations).generations(100)).isEqualTo(generations);
    }

    @Test
    void withNoTrueFrontTheReferencePointComesFromTheFirstNondominatedSet() {
        Exploration exploration = Runs.finished(Runs.preset("dtlz5", 4, 30, 3, Runs.spec("nsga2")));
        Box first = Box.around(Points.nondominated(
                exploration.timelines().get(0).frameAt(0).population().objectiveRows()));
        assertThat(exploration.qualityReference().referencePoint()[2])
                .isEqualTo(first.high()[2] + 0.1 * first.range(2));
        assertThat(exploration.qualityReference().indicators()).containsExactly(Indicator.HV);
    }
}
