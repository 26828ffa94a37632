package paretoscope.view.model;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import paretoscope.core.Points;
import paretoscope.core.Solution;
import paretoscope.indicator.Tradeoffs;

/**
 * A row of the table from which a design is chosen.
 *
 * @param source the name of its run or set
 * @param tag "knee 1", "compromise", both or neither
 */
public record Design(Mark mark, String source, Standing standing, String tag, Specimen specimen) {
    public static final String COMPROMISE = "compromise";

    /** Among all the points on show. */
    public enum Standing {
        NONDOMINATED,
        DOMINATED,
        INFEASIBLE
    }

    /** Every point of some clouds that did not fail, the tagged ones first. */
    static List<Design> of(List<Cloud> clouds, List<Double> weights) {
        double[][] front = Points.nondominated(clouds.stream()
                .flatMap(cloud -> Arrays.stream(cloud.population()
                        .select(cloud.nondominated())
                        .feasible()
                        .objectiveRows()))
                .toArray(double[][]::new));
        // By value, so that a twin of a nondominated point is one too.
        Map<DoubleBuffer, String> tags = new HashMap<>();
        Arrays.stream(front).forEach(point -> tags.put(DoubleBuffer.wrap(point), ""));
        if (front.length > 0 && weights.size() == front[0].length) {
            Tradeoffs tradeoffs = new Tradeoffs(front);
            int[] knees = tradeoffs.knees();
            IntStream.range(0, knees.length)
                    .forEach(k -> tags.put(
                            DoubleBuffer.wrap(front[knees[k]]), knees.length == 1 ? "knee" : "knee " + (k + 1)));
            tags.merge(
                    DoubleBuffer.wrap(front[tradeoffs.compromise(weights)]),
                    COMPROMISE,
                    (knee, word) -> knee.isEmpty() ? word : word + ", " + knee);
        }
        List<Design> designs = new ArrayList<>();
        for (Cloud cloud : clouds) {
            Set<Long> seen = new HashSet<>();
            for (Solution member : cloud.population()
                    .where(each -> !each.hasFailed() && seen.add(each.id()))
                    .members()) {
                // Only the first of twins carries the tag.
                String tag = member.isFeasible() ? tags.replace(DoubleBuffer.wrap(member.objectives()), "") : null;
                Standing standing = tag != null
                        ? Standing.NONDOMINATED
                        : member.isFeasible() ? Standing.DOMINATED : Standing.INFEASIBLE;
                designs.add(new Design(
                        cloud.mark(member),
                        cloud.label(),
                        standing,
                        Objects.requireNonNullElse(tag, ""),
                        cloud.specimen(member)));
            }
        }
        designs.sort(Comparator.comparing((Design design) -> design.tag.isEmpty())
                .thenComparing(Design::tag)
                .thenComparing(Design::standing));
        return List.copyOf(designs);
    }
}
