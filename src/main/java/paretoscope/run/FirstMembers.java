package paretoscope.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.crowding.CrowdingPrune;
import paretoscope.core.KnownDesigns;
import paretoscope.core.Population;
import paretoscope.core.Solution;

/** Makes generation 0. */
final class FirstMembers {
    private FirstMembers() {}

    /**
     * The known designs, topped up with uniform points. Those are the generation's first draws, so all algorithms start
     * alike for one seed. Of too many designs, all are evaluated, and the best by front and crowding stay.
     */
    static Population of(Generation generation) {
        KnownDesigns known = generation.task().known();
        int size = generation.task().population();
        List<Generation.Child> points = new ArrayList<>();
        for (int i = 0; i < Math.max(size, known.size()); i++) {
            points.add(new Generation.Child(
                    i < known.size() ? known.get(i) : generation.task().space().randomPoint(generation.random()),
                    Solution.NO_PARENT,
                    Solution.NO_PARENT));
        }
        Population best = CrowdingPrune.select(generation.evaluate(points), size, Tracer.OFF);
        // An id tells the generation of its birth, so the surplus must use up none.
        return Population.of(IntStream.range(0, size)
                .mapToObj(i -> new Solution(
                        i,
                        Solution.NO_PARENT,
                        Solution.NO_PARENT,
                        best.get(i).variables(),
                        best.get(i).objectives(),
                        best.get(i).violation()))
                .toArray(Solution[]::new));
    }
}
