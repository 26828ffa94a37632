package paretoscope.study.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import paretoscope.core.Numbers;
import paretoscope.statistics.Ranks;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.report.page.Digits;
import paretoscope.study.report.page.Table;
import paretoscope.study.report.page.Table.Cell;
import paretoscope.study.report.page.Table.Column;

/** Wins, ties and losses over many instances. */
record Standings(Results results, Duels duels, Published published) {
    /** Each entrant against all the others, for each number of objectives. */
    Table overall(int criterion) {
        String id = "standings-" + results.criterion(criterion).id();
        List<List<Cell>> rows = new ArrayList<>();
        List<Cell> paper = new ArrayList<>();
        List<String> friedmanTests = new ArrayList<>();
        results.groupedBy(StudyInstance::objectives).forEach((objectives, instances) -> {
            Ranking ranking = Ranking.of(results, instances, criterion);
            Ranks.Friedman friedman = ranking.friedman();
            if (!Double.isNaN(friedman.significance().p())) {
                friedmanTests.add(("p = "
                                        + results.notation(criterion)
                                                .probability(
                                                        friedman.significance().p()))
                                .replace("= <", "<")
                        + " over " + ranking.describeBlocks() + " with M = " + objectives);
            }
            for (int place = 0; place < ranking.entrants().size(); place++) {
                int entrant = ranking.entrants().get(place);
                List<Duel> own = instances.stream()
                        .flatMap(instance -> duels.on(instance, criterion).stream())
                        .filter(duel -> duel.involves(entrant))
                        .toList();
                double diff = instances.stream()
                        .filter(instance -> instance.has(entrant, criterion))
                        .mapToDouble(instance ->
                                Math.abs(instance.mean(entrant, criterion) - results.bestMean(instance, criterion)))
                        .filter(gap -> !Double.isNaN(gap))
                        .sum();
                double score = own.stream()
                        .filter(duel -> duel.verdictFor(entrant) != 0)
                        .mapToDouble(duel -> duel.verdictFor(entrant) * duel.gap())
                        .sum();
                double rank = friedman.meanRanks()[place];
                rows.add(List.of(
                        Cell.count(objectives),
                        Cell.text(results.label(entrant)),
                        tally(own, duel -> duel.verdictFor(entrant)),
                        tally(own, duel -> duel.holmVerdictFor(entrant)),
                        Cell.of(results.notation(criterion).roughly(diff, 3), "", diff),
                        Cell.of(results.notation(criterion).roughly(score, 3), "", score),
                        Cell.of(Digits.fixed(rank, 2), "", rank)));
                paper.add(published
                        .find(id, "", objectives, results.label(entrant))
                        .map(figure -> Cell.of(
                                counts(Arrays.copyOf(figure.values(), 3)),
                                "(Diff " + Numbers.plain(figure.values()[3]) + ")",
                                figure.values()))
                        .orElse(Cell.EMPTY));
            }
        });
        List<Column> columns = Column.all("M", "Run");
        columns.add(Column.of("Won / tied / lost", "wins", "ties", "losses"));
        columns.add(Column.of("After Holm", "wins", "ties", "losses"));
        columns.addAll(Column.all("Diff", "Score", "Mean rank"));
        if (!paper.stream().allMatch(Cell.EMPTY::equals)) {
            columns.add(Column.of("Published", "wins", "ties", "losses", "Diff"));
            for (int i = 0; i < rows.size(); i++) {
                rows.set(
                        i,
                        Stream.concat(rows.get(i).stream(), Stream.of(paper.get(i)))
                                .toList());
            }
        }
        return new Table(
                id,
                results.criterion(criterion).title() + ": each against all",
                "Every pair on every problem, by the " + results.describeTest()
                        + "; Holm corrects for the pairs of a problem."
                        + " Diff sums the gaps to the best mean. Score sums the gaps of the wins, less those of the losses."
                        + (friedmanTests.isEmpty()
                                ? ""
                                : " Friedman's test of the ranks: " + String.join("; ", friedmanTests) + "."),
                2,
                columns,
                rows,
                results.caveats(criterion));
    }

    /** The leader against each rival, by suite and number of objectives. */
    Table leaderAgainstRivals(int criterion) {
        String id = "wins-" + results.criterion(criterion).id();
        List<Column> columns = Column.all("Problems");
        results.rivals()
                .forEach(rival -> columns.add(Column.of(
                        results.label(rival),
                        "wins",
                        "ties",
                        "losses",
                        "published wins",
                        "published ties",
                        "published losses")));
        List<List<Cell>> rows = new ArrayList<>();
        results.groupedBy(Group::of).forEach((group, instances) -> {
            List<Cell> row = new ArrayList<>(List.of(Cell.text(group.name())));
            for (int rival : results.rivals()) {
                List<Duel> own = instances.stream()
                        .flatMap(instance -> duels.leaderAgainst(rival, instance, criterion).stream())
                        .toList();
                double[] ours = count(own, duel -> duel.verdictFor(results.leader()));
                double[] paper = published
                        .find(id, group.suite(), group.objectives(), results.plan(), rival)
                        .map(Published.Figure::values)
                        .orElse(new double[0]);
                String aside =
                        paper.length == 0 ? "" : "(published " + counts(paper) + (paper.length == 1 ? " won)" : ")");
                row.add(
                        own.isEmpty()
                                ? Cell.EMPTY
                                : Cell.of(
                                        counts(ours),
                                        aside,
                                        DoubleStream.concat(Arrays.stream(ours), Arrays.stream(paper))
                                                .toArray()));
            }
            rows.add(row);
        });
        String leader = results.label(results.leader());
        return new Table(
                id,
                results.criterion(criterion).title() + ": " + leader + " against each",
                "The problems that " + leader + " won / tied / lost.",
                1,
                columns,
                rows,
                results.caveats(criterion));
    }

    private static Cell tally(List<Duel> own, ToIntFunction<Duel> verdict) {
        double[] counts = count(own, verdict);
        return Cell.of(counts(counts), "", counts);
    }

    /** Wins, ties and losses. */
    private static double[] count(List<Duel> own, ToIntFunction<Duel> verdict) {
        double[] counts = new double[3];
        own.forEach(duel -> counts[1 - verdict.applyAsInt(duel)]++);
        return counts;
    }

    private static String counts(double[] counts) {
        return Arrays.stream(counts).mapToObj(Numbers::plain).collect(Collectors.joining(" / "));
    }
}
