package paretoscope.study.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import paretoscope.Runs;
import paretoscope.problem.external.Consent;
import paretoscope.problem.external.ProgramFiles;
import paretoscope.study.Outcome;
import paretoscope.study.Study;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.PlanReader;
import paretoscope.study.plan.PlanSource;
import paretoscope.study.plan.Trial;
import paretoscope.study.report.page.Block;
import paretoscope.study.report.page.Latex;
import paretoscope.study.report.page.Notation;
import paretoscope.study.report.page.Table;
import paretoscope.view.draw.Theme;

class OwnProblemReportTest {
    private static final String PLAN = """
            seeds = 2
            run = [{ algorithm = "nsga2" }, { algorithm = "vsd-moea", edits = [{ generation = 9, initial-radius = 0 }] }]
            [problem]
            variable = [{ name = "x", min = 0, max = 1 }]
            objective = [{ name = "cost", minimize = "1000 * x" }, { name = "load", maximize = "5 * x" }]
            """;

    @TempDir
    Path folder;

    /** The first run has both ends of the front. The second has one point, which misses the cheap end by 300 or 400. */
    private Report reportOf(String text) {
        PlanSource source = new PlanSource(Runs.CATALOGUE, text, "plan", folder, Consent.REFUSING);
        Plan plan = PlanReader.read(source);
        try (Study study = Study.claim(folder, source, plan, 1, false, remark -> {})) {
            for (Trial trial : study.prepare(plan.trials())) {
                double[][] front = trial.entrant() == 0
                        ? new double[][] {{0, 0}, {1000, -5}}
                        : new double[][] {{200 + 100 * trial.seed(), 0}};
                study.folder()
                        .store(
                                trial,
                                new Outcome(
                                        "test",
                                        1,
                                        1,
                                        new double[] {900, 1},
                                        Map.of(),
                                        front,
                                        new double[0][],
                                        OptionalLong.of(0),
                                        ProgramFiles.NONE));
            }
            return new Report(study.folder());
        }
    }

    private static List<Block> pageOf(Report report) {
        return report.pages().get(report.pages().size() - 1).blocks().get();
    }

    private static Table table(Report report, String title) {
        return pageOf(report).stream()
                .flatMap(block ->
                        block instanceof Table table && table.title().equals(title) ? Stream.of(table) : Stream.empty())
                .findFirst()
                .orElseThrow();
    }

    private static Stream<String> rows(Table table) {
        return table.rows().stream()
                .map(row -> row.stream().map(Table.Cell::wholeText).collect(Collectors.joining(" | ")));
    }

    @Test
    void theReportIsOnScaledObjectivesAndTheFilesKeepTheRawOnesInTheirPlaces() throws IOException {
        Report report = reportOf(PLAN);
        assertThat(report.summary())
                .extracting(Table::id)
                .containsExactly("summary-hv-normalized", "summary-igd-plus-normalized");
        ReportFiles.write(report);
        List<String> lines = Files.readAllLines(folder.resolve("results.csv"));
        assertThat(lines.get(0)).endsWith(",seconds,hv,igd-plus,hv-normalized,igd-plus-normalized");
        assertThat(Arrays.stream(lines.get(3).split(",", -1))
                        .skip(7)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {600, (300 + 5) / 2.0, 0.8 * 0.1, (0.3 + 1) / 2}, within(1e-12));
        assertThat(Stream.of("summary-hv", "standings-igd-plus", "tests-hv"))
                .allMatch(id -> Files.exists(folder.resolve("tables/" + id + ".csv")));
    }

    @Test
    void eachCaveatStandsBesideTheTablesOfItsOwnIndicator() {
        Report report = reportOf("indicators = [\"hv\", \"igd-plus\", \"hv-normalized\"]\n" + PLAN);
        for (List<Table> tables : List.of(
                report.summary(),
                Stream.of("Hypervolume", "IGD⁺", "Normalised hypervolume")
                        .map(title -> table(report, title))
                        .toList())) {
            assertThat(tables.get(0).caveats())
                    .singleElement()
                    .asString()
                    .contains("33% of the final points lie beyond the reference point (900, -1)");
            assertThat(tables.get(1).caveats())
                    .singleElement()
                    .asString()
                    .contains("The range of cost is 200 times that of load");
            assertThat(tables.get(1).note()).contains("No true front is known");
            assertThat(tables.get(2).caveats()).isEmpty();
        }
        assertThat(Latex.of(report.summary().get(0))).contains("33\\% of the final points");
    }

    @Test
    void everyRunsParametersAreListedAndUnequalVariationIsWarnedOf() {
        Report report = reportOf(PLAN);
        assertThat(rows(table(report, "Parameters")))
                .contains(
                        "crossover-probability | 0.9 | 0.9",
                        "crossover-index | 20 | 2",
                        "initial-radius |  | 0.4; 0 after generation 9");
        assertThat(report.warnings())
                .singleElement()
                .asString()
                .startsWith("The runs differ in crossover-index, mutation-index,");
        assertThat(pageOf(report)).contains(new Block.Note(report.warnings().get(0), true));
    }

    @Test
    void theParametersOfAPartThatIsNotChosenAreLeftOut() {
        assertThat(rows(table(
                        reportOf(PLAN.replaceFirst(
                                "run = .*",
                                "run = [{ algorithm = \"moead\", variation = { sweep = [\"sbx\", \"de\"] } }]")),
                        "Parameters")))
                .contains("crossover-index | 20 | ", "scale-factor |  | 0.5");
    }

    @Test
    void aSweepOfTheVariationIsNoReasonToWarn() {
        assertThat(reportOf(PLAN.replaceFirst(
                                "run = .*", "run = [{ algorithm = \"nsga2\", mutation-index = { sweep = [5, 20] } }]"))
                        .warnings())
                .isEmpty();
    }

    @Test
    void allFrontsHaveTheSameAxes() {
        assertThat(pageOf(reportOf(PLAN)).stream()
                        .flatMap(block -> block instanceof Block.Charts group
                                        && group.title().matches("Median runs|Attainment")
                                ? group.charts().stream()
                                : Stream.empty())
                        .map(chart -> chart.build(Theme.LIGHT).getXYPlot())
                        .map(plot -> List.of(
                                plot.getDomainAxis().getRange(),
                                plot.getRangeAxis().getRange())))
                .hasSize(3)
                .satisfies(axes -> assertThat(Set.copyOf(axes)).hasSize(1));
    }

    @Test
    void anIndicatorsNumbersShareTheirDecimals() {
        assertThat(rows(table(reportOf(PLAN), "Normalised hypervolume"))
                        .toList()
                        .get(1))
                .startsWith("VSD-MOEA | 2 | 0.07500 (0.00707) | 0.07000 | 0.07500 | 0.08000 |");
    }

    @Property(seed = "1", tries = 300)
    void aSharedNotationIsOneNotationAndLosesNoValue(@ForAll long seed) {
        Random random = new Random(seed);
        double size = Math.pow(10, random.nextInt(-15, 15));
        int decades = random.nextInt(1, 9);
        double[] values = random.doubles(5)
                .map(share -> size * Math.pow(10, decades * share))
                .toArray();
        Notation notation = Notation.shared(Arrays.stream(values), DoubleStream.of(size / 50));
        assertThat(Arrays.stream(values)
                        .mapToObj(notation::of)
                        .map(text -> text.contains("e")
                                ? -1
                                : text.replaceFirst("^\\d+", "").length())
                        .distinct())
                .hasSize(1);
        for (double value : values) {
            assertThat(Double.parseDouble(notation.of(value).replace('−', '-'))).isCloseTo(value, within(0.05 * value));
        }
    }
}
