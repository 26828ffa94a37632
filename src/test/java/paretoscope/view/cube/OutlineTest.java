package paretoscope.view.cube;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import paretoscope.view.draw.Polyline;

class OutlineTest {
    @Property(seed = "1", tries = 10)
    void exactlyTheEdgesThatNoTwoSquaresShareAreLeft(@ForAll long seed) {
        Random random = new Random(seed);
        Outline outline = new Outline();
        Set<List<Double>> unshared = new HashSet<>();
        for (int cell = 0; cell < 900; cell++) {
            double x = cell % 30 - 9.5;
            double y = Math.floorDiv(cell, 30) - 9.5;
            List<double[]> square = List.of(new double[][] {{x, y}, {x + 1, y}, {x + 1, y + 1}, {x, y + 1}});
            if (random.nextInt(3) > 0) {
                outline.add(square);
                for (int i = 0; i < 4; i++) {
                    double[] from = square.get(i);
                    double[] to = square.get((i + 1) % 4);
                    if (!unshared.remove(List.of(to[0], to[1], from[0], from[1]))) {
                        unshared.add(List.of(from[0], from[1], to[0], to[1]));
                    }
                }
            }
        }
        Polyline loops = outline.build();
        List<List<Double>> left = new ArrayList<>();
        for (int i = 1; i < loops.xs().length; i++) {
            if (!loops.isGap(i - 1) && !loops.isGap(i)) {
                left.add(List.of(loops.xs()[i - 1], loops.ys()[i - 1], loops.xs()[i], loops.ys()[i]));
            }
        }
        assertThat(left).hasSameSizeAs(unshared);
        assertThat(new HashSet<>(left).equals(unshared)).isTrue();
    }
}
