package paretoscope.study.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import paretoscope.core.Numbers;
import paretoscope.statistics.Samples;
import paretoscope.study.plan.Criterion;
import paretoscope.study.report.page.Digits;
import paretoscope.study.report.page.Notation;
import paretoscope.study.report.page.Table;
import paretoscope.study.report.page.Table.Cell;
import paretoscope.study.report.page.Table.Column;

/** Our means beside a paper's, with a verdict on each. */
record PublishedTable(Results results, Published published) {
    /** With fewer runs, the paper's deviation stands in for ours. */
    private static final int FEWEST_FOR_OWN_DEVIATION = 5;

    private static final String AGREES = "agrees";

    /** Empty if the paper has no value that we have. */
    Optional<Table> of(int criterion) {
        Criterion measure = results.criterion(criterion);
        List<List<Cell>> rows = new ArrayList<>();
        List<String> counts = new ArrayList<>();
        for (int entrant : results.entrants()) {
            List<List<Cell>> own = results.instances().stream()
                    .filter(each -> each.has(entrant) && !each.relative().contains(measure))
                    .flatMap(each -> published
                            .find(
                                    measure.id(),
                                    each.instance().problemId(),
                                    each.instance().objectives(),
                                    results.plan(),
                                    entrant)
                            .map(figure -> row(each, entrant, criterion, figure))
                            .stream())
                    .toList();
            if (!own.isEmpty()) {
                counts.add(own.stream()
                                .filter(row -> row.get(2).text().equals(AGREES))
                                .count() + " of " + own.size() + " for " + results.label(entrant));
            }
            rows.addAll(own);
        }
        List<Column> columns = Column.all("Run", "Problem", "Verdict", "Seeds");
        columns.addAll(List.of(
                Column.of("Ours", "mean", "deviation"),
                Column.of("Published", "mean", "deviation"),
                Column.of("Difference, %")));
        double slack = published.constant("slack");
        String note = "Two means agree if they lie within three standard errors of their difference"
                + (slack > 0 ? ", plus " + Numbers.plain(slack) + " for the paper's rounding and sampled fronts" : "")
                + ". That holds in " + String.join(", ", counts) + ".";
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Table("published-" + measure.id(), results.heading(criterion), note, 3, columns, rows));
    }

    private List<Cell> row(InstanceResults instance, int entrant, int criterion, Published.Figure figure) {
        double[] sample = instance.sample(entrant, criterion);
        double mean = Samples.mean(sample);
        double deviation = Samples.deviation(sample);
        double theirMean = figure.values()[0];
        double theirDeviation = figure.values()[1];
        double spread = sample.length >= FEWEST_FOR_OWN_DEVIATION ? deviation : theirDeviation;
        double error = Math.sqrt(
                spread * spread / sample.length + theirDeviation * theirDeviation / published.constant("runs"));
        // The papers print at most seven digits.
        boolean agrees =
                Math.abs(mean - theirMean) <= 3 * error + published.constant("slack") + 5e-7 * Math.abs(theirMean);
        boolean better = results.cost(criterion, mean) < results.cost(criterion, theirMean);
        String verdict = !figure.doubt().isEmpty()
                ? figure.doubt()
                : agrees ? AGREES : better ? "ours is better" : "ours is worse";
        double percent = theirMean == 0 ? Double.NaN : 100 * (mean - theirMean) / Math.abs(theirMean);
        return List.of(
                Cell.text(results.label(entrant)),
                Cell.text(instance.instance().name()),
                Cell.text(verdict)
                        .stressedIf(!agrees && !better && figure.doubt().isEmpty(), Table.Emphasis.MISS),
                Cell.count(sample.length),
                Cell.of(Digits.significant(mean, Notation.DIGITS), Digits.bracketed(deviation), mean, deviation)
                        .opening(results.openable(
                                instance.medianRun(entrant, criterion).trial())),
                Cell.of(
                        Numbers.rounded(theirMean, Notation.DIGITS),
                        "(" + Numbers.rounded(theirDeviation, 2) + ")",
                        theirMean,
                        theirDeviation),
                Cell.of((percent > 0 ? "+" : "") + Digits.fixed(percent, 2), "", percent));
    }
}
