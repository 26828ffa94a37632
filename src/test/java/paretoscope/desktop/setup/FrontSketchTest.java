package paretoscope.desktop.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.problem.ProblemType;
import paretoscope.problem.Problems;
import paretoscope.problem.SizeRequest;

class FrontSketchTest {
    private static FrontSketch sketchOf(String id) {
        return FrontSketch.of(Problems.find(Runs.CATALOGUE, id)).orElseThrow();
    }

    @Test
    void everyKnownFrontIsSketchedInsideItsSquare() {
        for (ProblemType type : Runs.CATALOGUE.builtIn(ProblemType.class)) {
            if (type.outline(SizeRequest.DEFAULT).hasTrueFront()) {
                assertThat(sketchOf(type.id()).lines().stream()
                                .flatMap(Arrays::stream)
                                .flatMapToDouble(Arrays::stream))
                        .as(type.id())
                        .hasSizeBetween(20, 5000)
                        .allMatch(value -> value >= 0 && value <= 1);
            }
        }
    }

    @Test
    void aSketchHasTheShapeAndThePiecesOfItsFront() {
        for (double[] point : sketchOf("zdt2").lines().get(0)) {
            assertThat(point[1]).isCloseTo(1 - point[0] * point[0], within(1e-9));
        }
        assertThat(sketchOf("zdt3").lines()).hasSize(5);
        assertThat(sketchOf("uf5").lines()).hasSize(21);
        assertThat(sketchOf("dtlz2").isSurface()).isTrue();
        assertThat(sketchOf("dtlz5").isSurface()).isFalse();
    }

    @Test
    void manyObjectivesAreDotsInTheFirstThree() {
        FrontSketch sketch = FrontSketch.of(Problems.find(Runs.CATALOGUE, "dtlz2")
                .outline(new SizeRequest(5, null, null))
                .generateTrueFront()
                .orElseThrow());
        assertThat(sketch.axes()).hasSize(3);
        assertThat(sketch.lines()).hasSizeBetween(50, 150).allMatch(line -> line.length == 1);
    }
}
