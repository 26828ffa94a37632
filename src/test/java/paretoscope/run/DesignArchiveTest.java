package paretoscope.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;

class DesignArchiveTest {
    private static Solution design(long id, double variable, double violation, double... objectives) {
        return new Solution(id, Solution.NO_PARENT, Solution.NO_PARENT, new double[] {variable}, objectives, violation);
    }

    private static DesignArchive filled(int limit, List<Solution> designs, boolean peeking) {
        DesignArchive archive = new DesignArchive(limit);
        for (Solution design : designs) {
            archive.offer(new DesignArchive.Entry(design, "", 0));
            if (peeking) {
                var unused = archive.contents();
            }
        }
        return archive;
    }

    @Property(tries = 60, seed = "1")
    void itIsWhatComparingEveryPairGives(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int objectives) {
        RandomStream random = new RandomStream(seed, 0);
        List<Solution> all = IntStream.range(0, 300)
                .mapToObj(id -> design(
                        id,
                        id,
                        random.nextInt(4) == 0 ? 1 : 0,
                        DoubleStream.generate(() -> random.nextInt(6))
                                .limit(objectives)
                                .toArray()))
                .toList();
        DesignArchive.Contents found = filled(100, all, false).contents();
        assertThat(found.population().members())
                .isEqualTo(all.stream()
                        .filter(one -> one.isFeasible() && all.stream().noneMatch(other -> other.dominates(one)))
                        .toList());
        assertThat(found.evaluations()).isEqualTo(300);
        assertThat(found.thinned()).isFalse();
    }

    @Test
    void aDesignCountsOnceButAnotherWithItsObjectivesStays() {
        List<Solution> all = List.of(design(0, 1, 0, 0.0, 1), design(1, 1, 0, 0.0, 1), design(2, 2, 0, -0.0, 1));
        assertThat(filled(10, all, false).contents().population().members()).containsExactly(all.get(0), all.get(2));
    }

    @Test
    void beyondItsLimitItKeepsTheEndsAndAnEvenSampleWhoeverLooks() {
        List<Solution> line = IntStream.range(0, 1001)
                .mapToObj(id -> design(id, id, 0, id * 37 % 1001, -(id * 37 % 1001)))
                .toList();
        DesignArchive.Contents found = filled(50, line, false).contents();
        double[] places = found.entries().stream()
                .mapToDouble(entry -> entry.solution().objectives()[0])
                .sorted()
                .toArray();
        assertThat(found.thinned()).isTrue();
        assertThat(places).hasSize(50).startsWith(0).endsWith(1000);
        assertThat(IntStream.range(1, 50)
                        .mapToDouble(i -> places[i] - places[i - 1])
                        .max()
                        .orElseThrow())
                .isLessThan(45);
        assertThat(filled(50, line, true).contents()).isEqualTo(found);
    }
}
