package paretoscope.view.explanation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import paretoscope.Pools;
import paretoscope.Runs;
import paretoscope.algorithm.Decision;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.vsd.VsdTraces;
import paretoscope.core.Points;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.core.State;
import paretoscope.core.Terms;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.ViewId;
import paretoscope.run.Frame;
import paretoscope.run.RunSpec;
import paretoscope.run.Trace;
import paretoscope.timeline.Timeline;
import paretoscope.view.Figure;
import paretoscope.view.draw.Theme;
import paretoscope.view.java2d.Images;
import paretoscope.view.model.Moment;
import paretoscope.view.model.ViewSelection;
import paretoscope.view.model.Viewpoint;

class ExplanationTest {

    @Test
    void anExtremeThatTiesWithItsCloneSaysSo() {
        Timeline timeline = Runs.finished(Bundled.preset(Runs.CATALOGUE, "vsd-step"))
                .timelines()
                .get(0);
        assertThat(Explanation.of(Runs.CATALOGUE, timeline, 10).steps().get(2).sentence())
                .contains("tied with C7")
                .doesNotContain("against");
    }

    @Test
    void scoredLinesOnWhiteAreNeverYellow() {
        Moment moment = new Moment(Runs.finished(Runs.preset("dtlz2", 6, 30, 12, Runs.spec("crs-emoa"))), 12);
        List<ExplanationStep> steps = moment.explanation(0).steps();
        int scored = IntStream.range(0, steps.size())
                .filter(step ->
                        steps.get(step).all(Sketch.Ranking.class).stream().anyMatch(each -> each.members().length > 20))
                .findFirst()
                .orElseThrow();
        ViewSelection selection = new ViewSelection(0, Viewpoint.DEFAULT, null, null, scored, List.of());
        BufferedImage image =
                Images.of(new Figure(moment, selection, List.of(ViewId.EXPLANATION), Theme.LIGHT), 1920, 1080);
        // The plot of the objectives, without the legend's halo.
        List<java.awt.Color> pixels = Arrays.stream(image.getRGB(0, 160, 1000, 500, null, 0, 1000))
                .distinct()
                .mapToObj(java.awt.Color::new)
                .toList();
        assertThat(pixels)
                .anyMatch(pixel -> pixel.getGreen() > pixel.getRed() + 60 && pixel.getGreen() > pixel.getBlue() + 60)
                .noneMatch(pixel -> pixel.getRed() > 220 && pixel.getGreen() > 220 && pixel.getBlue() < 170);
    }

    static Stream<RunSpec> runs() {
        return Stream.concat(
                Stream.of("vsd-moea", "cogde-moea", "crs-emoa", "gde-moea", "nsga2")
                        .map(Runs::spec),
                Stream.of(
                        Runs.spec("gde-moea").withSetting("epsilon", "0.3"),
                        Runs.spec("gde-moea").withSetting("occupant", "first"),
                        Runs.spec("crs-emoa").withSetting("theta-limit", 3.0)));
    }

    private static List<Explanation> explanations(RunSpec spec, String problem, int objectives, int population) {
        Timeline timeline = Runs.finished(Runs.preset(problem, objectives, population, 60, spec))
                .timelines()
                .get(0);
        List<Explanation> all = new ArrayList<>();
        for (int generation = 1; generation <= 60; generation++) {
            all.add(Explanation.of(Runs.CATALOGUE, timeline, generation));
        }
        return all;
    }

    @ParameterizedTest
    @MethodSource("runs")
    void everyActionOfThePseudocodeIsShown(RunSpec spec) {
        List<Explanation> all = Stream.of(
                        explanations(spec, "bimodal", 2, 12),
                        explanations(spec, "dtlz2", 3, 9),
                        explanations(spec, "dtlz4", 5, 5),
                        explanations(spec, "zdt1", 2, 2))
                .flatMap(List::stream)
                .toList();
        Set<String> written = all.stream()
                .flatMap(each -> each.selection().pseudocode().stream())
                .collect(Collectors.toCollection(HashSet::new));
        all.forEach(each -> each.steps()
                .forEach(step -> written.remove(each.selection().pseudocode().get(step.line()))));
        // A loop's heading, a branch that another listing spells out, and a rule that these runs may never need.
        assertThat(written).allMatch(line -> line.matches("Until N.*|Otherwise let.*|.*by Riesz energy"));
    }

    @Test
    void anOccupantThatIsNeverOustedIsNotSaidToBeNearer() {
        assertThat(explanations(Runs.spec("gde-moea").withSetting("occupant", "first"), "dtlz2", 3, 9).stream()
                        .flatMap(each -> each.fates().values().stream())
                        .map(Explanation.Fate::reason))
                .anyMatch(reason -> reason.contains("was there first and is never ousted"))
                .noneMatch(reason -> reason.contains("corner"));
    }

    @Test
    void theSegmentDrawnIsAsLongAsTheImprovementDistanceStated() {
        List<ExplanationStep> choices = explanations(Runs.spec("vsd-moea"), "dtlz2", 3, 12).stream()
                .flatMap(each -> each.steps().stream())
                .filter(step -> !step.all(Sketch.Segment.class).isEmpty())
                .toList();
        assertThat(choices)
                .anyMatch(step -> step.sentence().contains("negative"))
                .anyMatch(step -> step.sentence().contains("measured to the region"));
        for (ExplanationStep step : choices) {
            Sketch.Segment segment = step.all(Sketch.Segment.class).get(0);
            String stated = step.all(Sketch.Table.class)
                    .get(0)
                    .rows()
                    .get(1)
                    .get(1)
                    .replace("−", "")
                    .replace("e", "e-");
            assertThat(Points.distance(segment.from(), segment.to()))
                    .isCloseTo(Double.parseDouble(stated), withinPercentage(0.1));
        }
    }

    @Test
    void theWorkedExampleIsToldWithItsOwnNumbers() {
        Population pool = Population.of(
                Pools.solution(0, new double[] {0, 0}, 0, 4),
                Pools.solution(1, new double[] {1, 0}, 4, 0),
                Pools.solution(2, new double[] {0.1, 0.1}, 1, 1),
                Pools.solution(3, new double[] {0.5, 0.7}, 1.5, 3),
                Pools.solution(4, new double[] {0.5, 0.5}, 2, 2),
                Pools.solution(5, new double[] {1, 1}, 3, 2.5));
        List<Decision> decisions = VsdTraces.of(pool, 0.25, 5);
        Frame result = new Frame(
                1,
                new Snapshot(
                        pool.select(new int[] {1, 0, 4, 5, 3}),
                        State.builder().put("radius", 0.25).build()));
        Explanation explanation = Narration.of(new Trace(pool, decisions, result, Terms.PLAIN), Runs.CATALOGUE)
                .orElseThrow();
        assertThat(explanation.steps().stream().map(ExplanationStep::sentence).collect(Collectors.joining("\n")))
                .containsSubsequence(
                        "P2 is the member nearest to the f₁ axis",
                        "P1 is the member nearest to the f₂ axis",
                        "survivor P1: P3 (0.1414)",
                        "P5 has the largest improvement distance",
                        "2 against 1 for P4",
                        "survivor P5: P4 (0.2)",
                        "now front 2",
                        "C1 is the only candidate",
                        "is −1",
                        "P4 lies farthest");
        assertThat(explanation.fates().get(2).rival()).isZero();
    }

    @Test
    void theReleasedLessonsKeepTheirSteps() {
        assertThat(linesOf("vsd-step", 10).stream().map(line -> line.substring(0, 4)))
                .containsExactly(
                        "Bree", "Keep", "Keep", "pena", "pena", "from", "the ", "pena", "the ", "pena", "the ", "pena",
                        "from", "the ", "with", "with", "Drop");
        assertThat(linesOf("crs-switch", 120).subList(1, 7).stream().map(line -> line.substring(0, 6)))
                .containsExactly("N time", "sort t", "record", "one fr", "remove", "N time");
    }

    private static List<String> linesOf(String lesson, int generation) {
        Timeline timeline = Runs.finished(Bundled.preset(Runs.CATALOGUE, lesson))
                .timelines()
                .get(0);
        Explanation.Chapter selection =
                Explanation.of(Runs.CATALOGUE, timeline, generation).selection();
        return selection.steps().stream()
                .map(step -> selection.pseudocode().get(step.line()).strip())
                .toList();
    }

    @Test
    void anEarlierBirthIsToldAsItsOwnGenerationTellsIt() {
        Timeline timeline = Runs.finished(Runs.preset("zdt1", 2, 8, 12, Runs.spec("nsga2")))
                .timelines()
                .get(0);
        Explanation late = Explanation.of(Runs.CATALOGUE, timeline, 12);
        for (Solution parent : timeline.frameAt(11).population().members()) {
            int born = (int) (parent.id() / 8);
            assertThat(late.births().apply(parent.id()))
                    .isEqualTo(Explanation.of(Runs.CATALOGUE, timeline, born)
                            .births()
                            .apply(parent.id()))
                    .matches(how -> how.isPresent() == (born > 0));
        }
    }

    @Test
    void oneChildAtATimeThePhasesTakeTurns() {
        Explanation explanation =
                explanations(Runs.spec("sms-emoa"), "zdt1", 2, 3).get(0);
        assertThat(explanation.order().stream()
                        .map(step -> explanation.step(step).phase().title().substring(0, 1))
                        .collect(Collectors.joining()))
                .matches("S(MVVS{3,4}){3}S");
    }

    @Test
    void generationZeroSaysThatThereIsNothingToExplain() {
        Explanation explanation = Explanation.of(
                Runs.CATALOGUE,
                Runs.finished(Runs.preset("zdt1", 2, 4, 1, Runs.spec("nsga2")))
                        .timelines()
                        .get(0),
                0);
        assertThat(explanation.steps())
                .singleElement()
                .extracting(ExplanationStep::sentence)
                .asString()
                .contains("drawn at random");
    }
}
