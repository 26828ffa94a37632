package paretoscope.study.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import paretoscope.core.IndexSort;
import paretoscope.statistics.Samples;
import paretoscope.study.plan.Trial;
import paretoscope.study.report.page.Digits;
import paretoscope.study.report.page.Notation;
import paretoscope.study.report.page.Table;
import paretoscope.study.report.page.Table.Cell;
import paretoscope.study.report.page.Table.Column;

/** Each entrant's final values of one criterion on one instance, and its test against the leader. */
record InstanceTable(Results results, Duels duels, InstanceResults instance, int criterion) {
    Table table() {
        List<Column> columns = Column.all("Run", "Seeds");
        columns.add(Column.of("Mean (deviation)", "mean", "deviation"));
        columns.addAll(Column.all("Min", "Median", "Max", "Median seed"));
        List<Integer> measured = results.entrantsOn(instance, criterion);
        Notation notation = results.notation(criterion);
        boolean compared = measured.contains(results.leader()) && measured.size() > 1;
        if (compared) {
            columns.addAll(Column.all("p", "Holm p", "A12"));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (int entrant : measured) {
            double[] sample = instance.sample(entrant, criterion);
            int[] order = IndexSort.ascending(sample);
            List<Score> scores = instance.scores().get(entrant);
            Trial median = instance.medianRun(entrant, criterion).trial();
            double mean = Samples.mean(sample);
            double deviation = Samples.deviation(sample);
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.text(results.label(entrant)),
                    Cell.count(sample.length),
                    Cell.of(notation.of(mean), notation.bracketed(deviation), mean, deviation)
                            .stressedIf(compared && mean == results.bestMean(instance, criterion), Table.Emphasis.BEST),
                    opening(notation, sample[order[0]], scores.get(order[0]).trial()),
                    opening(notation, Samples.median(sample), median),
                    opening(
                            notation,
                            sample[order[order.length - 1]],
                            scores.get(order[order.length - 1]).trial()),
                    Cell.count(median.seed()).opening(results.openable(median))));
            if (compared) {
                row.addAll(duels.leaderAgainst(entrant, instance, criterion)
                        .map(duel -> List.of(
                                Cell.of(
                                        notation.probability(duel.comparison().p()),
                                        "",
                                        duel.comparison().p()),
                                Cell.of(notation.probability(duel.holm()), "", duel.holm()),
                                Cell.of(Digits.fixed(1 - duel.a12(), 2), "", 1 - duel.a12())))
                        .orElse(Collections.nCopies(3, Cell.EMPTY)));
            }
            rows.add(row);
        }
        return new Table(
                "",
                results.criterion(criterion).title(),
                SummaryTables.scalingOf(results.criterion(criterion))
                        + (instance.relative().contains(results.criterion(criterion))
                                ? " No true front is known, so the nondominated points of all runs stand in for it."
                                : "")
                        + (compared
                                ? " Tests are against " + results.label(results.leader())
                                        + ". A12 is the chance that a seed of the row beats a seed of "
                                        + results.label(results.leader()) + "."
                                : ""),
                1,
                columns,
                rows,
                instance.caveats().get(criterion));
    }

    private Cell opening(Notation notation, double value, Trial run) {
        return Cell.of(notation.of(value), "", value).opening(results.openable(run));
    }
}
