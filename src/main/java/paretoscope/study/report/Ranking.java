package paretoscope.study.report;

import java.util.Arrays;
import java.util.List;
import paretoscope.core.Points;
import paretoscope.statistics.Ranks;
import paretoscope.study.report.page.Chart;
import paretoscope.study.report.page.Ink;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Scale;

/**
 * Entrants side by side in blocks: the instances by their means or, with one instance, the seeds, from which all start
 * alike. A block that lacks an entrant is left out.
 *
 * @param blocks for each, every entrant's value, with the sign at which less is better
 */
record Ranking(List<Integer> entrants, List<double[]> blocks, boolean bySeed) {
    static Ranking of(Results results, List<InstanceResults> instances, int criterion) {
        List<Integer> entrants = results.entrants().stream()
                .filter(entrant -> instances.stream().anyMatch(instance -> instance.has(entrant, criterion)))
                .toList();
        boolean bySeed = instances.size() == 1;
        double[][] blocks = new double[bySeed ? results.plan().seeds() : instances.size()][entrants.size()];
        Arrays.stream(blocks).forEach(block -> Arrays.fill(block, Double.NaN));
        for (int place = 0; place < entrants.size(); place++) {
            if (bySeed) {
                for (Score score : instances.get(0).scores().get(entrants.get(place))) {
                    if (score.trial().seed() <= blocks.length) {
                        blocks[score.trial().seed() - 1][place] = results.cost(criterion, score.values()[criterion]);
                    }
                }
            } else {
                for (int block = 0; block < blocks.length; block++) {
                    blocks[block][place] =
                            results.cost(criterion, instances.get(block).mean(entrants.get(place), criterion));
                }
            }
        }
        return new Ranking(
                entrants,
                Arrays.stream(blocks)
                        .filter(block -> Arrays.stream(block).noneMatch(Double::isNaN))
                        .toList(),
                bySeed);
    }

    String blockName() {
        return bySeed ? "seeds" : "problems";
    }

    String describeBlocks() {
        return blocks.size() + " " + blockName();
    }

    Ranks.Friedman friedman() {
        return Ranks.friedman(
                blocks.isEmpty() ? new double[entrants.size()][0] : Points.transpose(blocks.toArray(double[][]::new)));
    }

    /** How often each entrant took each place. Those who tie share the better one. */
    int[][] places() {
        int[][] counts = new int[entrants.size()][entrants.size()];
        for (double[] block : blocks) {
            for (int entrant = 0; entrant < block.length; entrant++) {
                double own = block[entrant];
                counts[entrant][
                        (int) Arrays.stream(block).filter(other -> other < own).count()]++;
            }
        }
        return counts;
    }

    Chart histogram(String title, List<Ink> inks) {
        int[][] counts = places();
        int size = entrants.size();
        int most = Arrays.stream(counts).flatMapToInt(Arrays::stream).max().orElse(0);
        Chart.Marks bars = (pen, plane, links) -> {
            for (int entrant = 0; entrant < size; entrant++) {
                for (int place = 0; place < size; place++) {
                    double left = place + 0.6 + 0.8 * entrant / size;
                    pen.fill(
                            plane.between(left, 0, left + 0.72 / size, counts[entrant][place]),
                            inks.get(entrant).colour(pen.theme()));
                }
            }
        };
        return new Chart(
                        title,
                        new Scale(new Range(0.5, size + 0.5), Scale.Kind.WHOLE, "place"),
                        new Scale(new Range(0, Math.max(1, most) * 1.05), Scale.Kind.WHOLE, blockName()),
                        bars)
                .withLegend(inks)
                .sized(size > 6 ? 2 * Chart.WIDTH : Chart.WIDTH, 230);
    }
}
