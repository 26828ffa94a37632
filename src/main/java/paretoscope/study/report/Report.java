package paretoscope.study.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Numbers;
import paretoscope.study.StudyFolder;
import paretoscope.study.plan.Entrant;
import paretoscope.study.plan.Import;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.report.page.Block;
import paretoscope.study.report.page.Chart;
import paretoscope.study.report.page.Page;
import paretoscope.study.report.page.Table;

/** What a study has found so far, as pages. */
public final class Report {
    private static final int MOST_TROUBLES_SHOWN = 20;

    /** A page for each of several hundred instances would make a file too large to open. */
    private static final int MOST_INSTANCE_PAGES = 100;

    private final Results results;
    private final Duels duels;
    private final Published published;
    private final SummaryTables summaries;

    /** Reads and measures every stored run, which is too slow for the JavaFX thread. */
    public Report(StudyFolder folder) {
        results = Results.read(folder);
        duels = new Duels(results);
        published = new Published(folder.plan().report().published());
        summaries = new SummaryTables(results, duels, published);
    }

    public StudyFolder folder() {
        return results.folder();
    }

    Results results() {
        return results;
    }

    String title() {
        Plan plan = results.plan();
        if (!plan.title().isBlank()) {
            return plan.title().replaceAll("\\s+", " ");
        }
        return few(
                        Stream.concat(
                                plan.entrants().stream().map(Entrant::family),
                                plan.imports().stream().map(Import::label)),
                        "algorithm")
                + " on " + few(plan.instances().stream().map(StudyInstance::problemName), "problem");
    }

    private static String few(Stream<String> names, String kind) {
        List<String> distinct = names.distinct().toList();
        return distinct.size() <= 3 ? String.join(", ", distinct) : Numbers.counted(distinct.size(), kind);
    }

    /** Such as "60 of 120 runs are finished". */
    public String progress() {
        Plan plan = results.plan();
        long finished = ownScores().count();
        long planned =
                (long) plan.seeds() * plan.instances().size() * plan.entrants().size();
        return (finished == planned ? "All " : Numbers.grouped(finished) + " of ") + Numbers.grouped(planned)
                + " runs are finished";
    }

    private Stream<Score> ownScores() {
        return results.scores()
                .filter(score -> !results.plan().isImported(score.trial().entrant()));
    }

    /** Where the runs on a user's own problem are not compared on equal terms. */
    public List<String> warnings() {
        return results.instances().stream()
                .map(InstanceResults::instance)
                .filter(StudyInstance::isOwn)
                .flatMap(instance -> new RunParameters(results.plan(), instance).unequalVariation().stream())
                .distinct()
                .toList();
    }

    /** Lines on failed evaluations and on runs that failed or are damaged, up to a number that can still be read. */
    public List<String> troubles() {
        List<String> all = results.troubles();
        return all.size() <= MOST_TROUBLES_SHOWN
                ? all
                : Stream.concat(
                                all.stream().limit(MOST_TROUBLES_SHOWN),
                                Stream.of("And " + Numbers.grouped(all.size() - MOST_TROUBLES_SHOWN) + " more."))
                        .toList();
    }

    /** Each criterion's means; empty until a run has finished. */
    public List<Table> summary() {
        return results.instances().isEmpty() ? List.of() : forEachCriterion(summaries::means);
    }

    /** The tables that are exported and not shown: the tests, which are too long, and all those of the raw criteria. */
    List<Table> appendix() {
        List<Table> tables = new ArrayList<>();
        Standings standings = new Standings(results, duels, published);
        for (int criterion = 0;
                criterion < results.plan().measured().size()
                        && !results.instances().isEmpty();
                criterion++) {
            boolean isRaw = criterion >= results.plan().criteria().size();
            if (isRaw) {
                tables.add(summaries.means(criterion));
            }
            if (results.rivals().isEmpty()) {
                continue;
            }
            tables.add(summaries.tests(criterion));
            if (isRaw) {
                tables.add(standings.overall(criterion));
            }
            if (isRaw && results.instances().size() > 1) {
                tables.add(standings.leaderAgainstRivals(criterion));
            }
        }
        return tables;
    }

    public List<Page> pages() {
        List<Page> pages = new ArrayList<>(List.of(new Page("Summary", false, this::firstPage)));
        if (results.instances().isEmpty()) {
            return pages;
        }
        PublishedTable beside = new PublishedTable(results, published);
        addUnlessEmpty(
                pages,
                "Beside the paper",
                forEachCriterion(beside::of).stream()
                        .<Block>flatMap(Optional::stream)
                        .toList());
        if (!results.rivals().isEmpty()) {
            pages.add(new Page("Standings", false, this::standings));
        }
        addUnlessEmpty(pages, "Sweeps", new SweepCharts(results).overview());
        pages.add(
                results.rivals().isEmpty()
                        ? new Page("Time", false, () -> List.of(summaries.time()))
                        : new Page("Coverage and time", false, () -> List.of(summaries.coverage(), summaries.time())));
        detailed()
                .forEach(instance -> pages.add(new Page(
                        instance.instance().name(), true, () -> new InstancePage(results, duels, instance).blocks())));
        return pages;
    }

    private static void addUnlessEmpty(List<Page> pages, String title, List<Block> blocks) {
        if (!blocks.isEmpty()) {
            pages.add(new Page(title, false, () -> blocks));
        }
    }

    private List<InstanceResults> detailed() {
        List<InstanceResults> all = results.instances();
        return all.size() <= MOST_INSTANCE_PAGES
                ? all
                : all.stream()
                        .filter(new SweepCharts(results)
                                .isBeforeTheEndOfASweep()
                                .negate())
                        .limit(MOST_INSTANCE_PAGES)
                        .toList();
    }

    private List<Block> firstPage() {
        Plan plan = results.plan();
        List<Block> blocks = new ArrayList<>();
        if (!plan.description().isBlank()) {
            blocks.add(new Block.Note(plan.description().strip(), false));
        }
        List<String> versions =
                ownScores().map(Score::version).distinct().sorted().toList();
        blocks.add(new Block.Note(
                progress() + ", with " + (plan.seeds() == 1 ? "seed 1" : "the seeds 1 to " + plan.seeds()) + "."
                        + (versions.isEmpty()
                                ? ""
                                : " They were computed by ParetoScope " + String.join(" and ", versions) + ".")
                        + importsInWords()
                        + (detailed().size() < results.instances().size()
                                ? " Of the " + results.instances().size() + " problems, "
                                        + detailed().size() + " have charts of their own."
                                : ""),
                false));
        if (folder().budgetScale() != 1) {
            blocks.add(new Block.Note(
                    "Every budget is " + Numbers.plain(folder().budgetScale()) + " times the plan's"
                            + (plan.report().published().isEmpty()
                                    ? "."
                                    : ", so the published values are not comparable."),
                    true));
        }
        folder().warnings().forEach(line -> blocks.add(new Block.Note(line, true)));
        warnings().forEach(line -> blocks.add(new Block.Note(line, true)));
        troubles().forEach(line -> blocks.add(new Block.Note(line, true)));
        blocks.addAll(summary());
        return blocks;
    }

    private String importsInWords() {
        List<String> labels = results.entrants().stream()
                .filter(results.plan()::isImported)
                .map(results::label)
                .toList();
        return labels.isEmpty()
                ? ""
                : " The final fronts of " + String.join(" and ", labels)
                        + " are imported from files, and taken to have had the same budget.";
    }

    private List<Block> standings() {
        Standings standings = new Standings(results, duels, published);
        List<Block> blocks = new ArrayList<>(forEachCriterion(standings::overall));
        if (results.instances().size() > 1) {
            blocks.addAll(forEachCriterion(standings::leaderAgainstRivals));
        }
        List<Chart> histograms =
                new ArrayList<>(forEachCriterion(criterion -> histogram(results.instances(), criterion, "")));
        Map<String, List<InstanceResults>> suites = results.groupedBy(StudyInstance::suite);
        suites.values()
                .removeIf(suite ->
                        suite.size() == 1 || suite.size() == results.instances().size());
        suites.forEach((name, suite) -> histograms.add(histogram(suite, 0, " on " + name)));
        blocks.add(new Block.Charts(
                "Places",
                "How often each comes first, second and so on, "
                        + (results.instances().size() == 1 ? "seed by seed." : "by its mean on a problem."),
                histograms));
        return blocks;
    }

    private Chart histogram(List<InstanceResults> instances, int criterion, String where) {
        Ranking ranking = Ranking.of(results, instances, criterion);
        return ranking.histogram(results.criterion(criterion).title() + where, results.inksOf(ranking.entrants()));
    }

    private <T> List<T> forEachCriterion(IntFunction<T> maker) {
        return IntStream.range(0, results.plan().criteria().size())
                .mapToObj(maker)
                .toList();
    }
}
