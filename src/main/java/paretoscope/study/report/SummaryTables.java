package paretoscope.study.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import paretoscope.core.Numbers;
import paretoscope.indicator.Indicator;
import paretoscope.statistics.Samples;
import paretoscope.study.plan.Criterion;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.report.page.Digits;
import paretoscope.study.report.page.Table;
import paretoscope.study.report.page.Table.Cell;
import paretoscope.study.report.page.Table.Column;

/** The tables with a row for each instance. */
record SummaryTables(Results results, Duels duels, Published published) {

    Table means(int criterion) {
        List<Column> columns = Column.all("Problem");
        results.entrants()
                .forEach(entrant -> columns.add(
                        Column.of(results.label(entrant), "mean", "deviation", "median", "min", "max", "runs")));
        List<List<Cell>> rows = new ArrayList<>();
        boolean anyRelative = false;
        for (InstanceResults instance : results.instances()) {
            boolean relative = instance.relative().contains(results.criterion(criterion));
            anyRelative |= relative;
            List<Cell> row =
                    new ArrayList<>(List.of(Cell.text(instance.instance().name() + (relative ? " *" : ""))));
            results.entrants()
                    .forEach(entrant -> row.add(
                            instance.has(entrant, criterion) ? mean(instance, entrant, criterion) : Cell.EMPTY));
            rows.add(row);
        }
        String note = "Mean (deviation)."
                + (results.rivals().isEmpty()
                        ? ""
                        : " Against " + results.label(results.leader())
                                + ", + is better, − worse and ≈ undecided, by the " + results.describeTest() + ".")
                + " " + scalingOf(results.criterion(criterion))
                + (anyRelative
                        ? " * No true front is known; the nondominated points of all runs stand in for it."
                        : "");
        return new Table(
                "summary-" + results.criterion(criterion).id(),
                results.heading(criterion),
                note,
                1,
                columns,
                rows,
                results.caveats(criterion));
    }

    static String scalingOf(Criterion criterion) {
        if (criterion.indicator().isOfVariables()) {
            return criterion.indicator() == Indicator.IGDX
                    ? "Variables are not scaled."
                    : "Variables are scaled to their bounds.";
        }
        return criterion.normalised()
                ? "Objectives are scaled to the nondominated points of all runs on the problem"
                        + (criterion.indicator() == Indicator.HV
                                ? "; the reference point is 1.1, so a value can exceed 1."
                                : ".")
                : "Objectives are not scaled.";
    }

    private Cell mean(InstanceResults instance, int entrant, int criterion) {
        double[] sample = instance.sample(entrant, criterion);
        double mean = Samples.mean(sample);
        String sign = duels.leaderAgainst(entrant, instance, criterion)
                .map(Duel::sign)
                .orElse("");
        return Cell.of(
                        results.notation(criterion).of(mean),
                        (results.notation(criterion).bracketed(Samples.deviation(sample)) + " " + sign).strip(),
                        mean,
                        Samples.deviation(sample),
                        Samples.median(sample),
                        Samples.quantile(sample, 0),
                        Samples.quantile(sample, 1),
                        sample.length)
                .stressedIf(
                        results.entrantsOn(instance, criterion).size() > 1
                                && mean == results.bestMean(instance, criterion),
                        Table.Emphasis.BEST)
                .opening(results.openable(instance.medianRun(entrant, criterion).trial()));
    }

    /** Every pair on every instance. It is too long to read, and is only exported. */
    Table tests(int criterion) {
        List<List<Cell>> rows = new ArrayList<>();
        for (InstanceResults instance : results.instances()) {
            for (Duel duel : duels.on(instance, criterion)) {
                rows.add(List.of(
                        Cell.text(instance.instance().name()),
                        Cell.text(results.label(duel.entrant())),
                        Cell.text(results.label(duel.other())),
                        Cell.text(duel.comparison().method().title()),
                        Cell.text(duel.comparison().outcome().name().toLowerCase(Locale.ROOT)),
                        Cell.number(duel.comparison().p(), 2),
                        Cell.number(duel.holm(), 2),
                        Cell.of(Digits.fixed(duel.a12(), 2), "", duel.a12())));
            }
        }
        return new Table(
                "tests-" + results.criterion(criterion).id(),
                results.criterion(criterion).title() + ": all tests",
                "The outcome and A12 are the run's, against the rival.",
                5,
                Column.all("Problem", "Run", "Rival", "Test", "Outcome", "p", "Holm p", "A12"),
                rows);
    }

    Table coverage() {
        List<Column> columns = Column.all("Problem");
        Map<Integer, Boolean> inPaper = new HashMap<>();
        for (int rival : results.rivals()) {
            inPaper.put(
                    rival,
                    results.instances().stream()
                            .anyMatch(instance ->
                                    publishedCoverage(instance, rival).isPresent()));
            columns.add(Column.of(results.label(rival), "is covered", "covers"));
            if (inPaper.getOrDefault(rival, false)) {
                columns.add(Column.of(results.label(rival) + ", published", "is covered", "covers"));
            }
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (InstanceResults instance : results.instances()) {
            List<Cell> row =
                    new ArrayList<>(List.of(Cell.text(instance.instance().name())));
            for (int rival : results.rivals()) {
                row.add(shares(Optional.ofNullable(instance.coverage().get(rival))));
                if (inPaper.getOrDefault(rival, false)) {
                    row.add(shares(publishedCoverage(instance, rival)));
                }
            }
            rows.add(row);
        }
        String leader = results.label(results.leader());
        return new Table(
                "coverage",
                "Set coverage against " + leader,
                "The share of the rival's points that " + leader
                        + " dominates or equals / the converse. The final populations are pooled seed by seed, up to "
                        + Numbers.grouped(InstanceResults.MOST_POOLED_POINTS) + " points.",
                1,
                columns,
                rows);
    }

    private Optional<double[]> publishedCoverage(InstanceResults results, int rival) {
        StudyInstance instance = results.instance();
        return published
                .find("set-coverage", instance.problemId(), instance.objectives(), this.results.label(rival))
                .map(Published.Figure::values);
    }

    private static Cell shares(Optional<double[]> both) {
        return both.map(shares -> Cell.of(Digits.fixed(shares[0], 3) + " / " + Digits.fixed(shares[1], 3), "", shares))
                .orElse(Cell.EMPTY);
    }

    Table time() {
        List<Column> columns = Column.all("Problems");
        List<Integer> timed = results.entrants().stream()
                .filter(entrant -> !results.plan().isImported(entrant))
                .toList();
        timed.forEach(entrant -> columns.add(Column.of(results.label(entrant), "seconds", "published")));
        List<List<Cell>> rows = new ArrayList<>();
        results.groupedBy(Group::of).forEach((group, instances) -> {
            List<Cell> row = new ArrayList<>(List.of(Cell.text(group.name())));
            for (int entrant : timed) {
                double slowest = instances.stream()
                        .filter(instance -> instance.has(entrant))
                        .mapToDouble(instance -> Samples.mean(instance.scores().get(entrant).stream()
                                .mapToDouble(Score::cpuSeconds)
                                .toArray()))
                        .max()
                        .orElse(Double.NaN);
                double paper = published
                        .find("seconds", group.suite(), group.objectives(), results.label(entrant))
                        .map(figure -> figure.values()[0])
                        .orElse(Double.NaN);
                row.add(Cell.of(
                        Digits.significant(slowest, 3),
                        Double.isNaN(paper) ? "" : "(published " + Numbers.plain(paper) + ")",
                        slowest,
                        paper));
            }
            rows.add(row);
        });
        return new Table(
                "time",
                "Seconds for a run",
                "The optimizer's mean processor time on each group's slowest problem, without measuring or waiting.",
                1,
                columns,
                rows);
    }
}
