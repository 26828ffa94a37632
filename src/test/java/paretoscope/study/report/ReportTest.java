package paretoscope.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Runs;
import paretoscope.core.Box;
import paretoscope.core.Points;
import paretoscope.files.preset.Bundled;
import paretoscope.indicator.AttainmentTest;
import paretoscope.io.LatexText;
import paretoscope.io.PlainFiles;
import paretoscope.problem.external.Consent;
import paretoscope.problem.external.ProgramFiles;
import paretoscope.study.Outcome;
import paretoscope.study.Study;
import paretoscope.study.plan.Entrant;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.PlanReader;
import paretoscope.study.plan.PlanSource;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.plan.Trial;
import paretoscope.study.report.page.Table;

/** Reports of studies whose stored fronts are single points chosen here, so that every figure can be worked out by hand. */
class ReportTest {
    private static final String PLAN = """
            seeds = 5
            indicators = ["hv", "hv-normalized"]
            problem = [{ id = { sweep = ["zdt1", "zdt2"] }, reference-point = [1, 1] }]
            run = [{ algorithm = "nsga2", label = "A" }, { algorithm = "vsd-moea", label = "B" }, { algorithm = "gde-moea", label = "C" }]
            """;

    @TempDir
    Path folder;

    /** Stores, for each trial, the point (0, 1 − v, 0, …), whose hypervolume up to (1, …, 1) is v. */
    private Report reportOf(String text, ToDoubleFunction<Trial> volume) {
        PlanSource source = new PlanSource(Runs.CATALOGUE, text, "plan", folder, Consent.REFUSING);
        Plan plan = PlanReader.read(source);
        try (Study study = Study.claim(folder, source, plan, 1, false, remark -> {})) {
            for (Trial trial : study.prepare(plan.trials())) {
                double[] reference = new double[plan.instances().get(0).objectives()];
                Arrays.fill(reference, 1);
                double[][] front = {new double[reference.length]};
                front[0][1] = 1 - volume.applyAsDouble(trial);
                study.folder()
                        .store(
                                trial,
                                new Outcome(
                                        "0",
                                        1,
                                        1,
                                        reference,
                                        Map.of(),
                                        front,
                                        new double[0][],
                                        OptionalLong.empty(),
                                        ProgramFiles.NONE));
            }
            return new Report(study.folder());
        }
    }

    /** On ZDT1, A beats B beats C; on ZDT2, B beats the other two, which are equal. */
    private Report threeRuns() {
        double[][] levels = {{0.8, 0.6, 0.2}, {0.4, 0.5, 0.4}};
        return reportOf(PLAN, trial -> levels[trial.instance()][trial.entrant()] + 0.01 * (trial.seed() - 3));
    }

    private static List<String> rows(Report report, String id) {
        return report.pages().stream()
                .filter(page -> !page.isOfInstance())
                .flatMap(page -> page.blocks().get().stream())
                .flatMap(block ->
                        block instanceof Table table && table.id().equals(id) ? table.rows().stream() : Stream.of())
                .map(row -> row.stream().map(Table.Cell::wholeText).collect(Collectors.joining(" | ")))
                .toList();
    }

    @Test
    void theTablesHoldWhatTheFrontsImply() {
        Report report = threeRuns();
        assertThat(rows(report, "summary-hv"))
                .containsExactly(
                        "ZDT1 | 0.80000 (0.016) | 0.60000 (0.016) − | 0.20000 (0.016) −",
                        "ZDT2 | 0.40000 (0.016) | 0.50000 (0.016) + | 0.40000 (0.016) ≈");
        assertThat(rows(report, "standings-hv"))
                .containsExactly(
                        "2 | A | 2 / 1 / 1 | 2 / 1 / 1 | 0.100 | 0.700 | 1.75",
                        "2 | B | 3 / 0 / 1 | 3 / 0 / 1 | 0.200 | 0.400 | 1.50",
                        "2 | C | 0 / 1 / 3 | 0 / 1 / 3 | 0.700 | −1.10 | 2.75");
        assertThat(rows(report, "wins-hv")).containsExactly("ZDT, M = 2 | 1 / 0 / 1 | 1 / 1 / 0");
        assertThat(rows(report, "coverage"))
                .containsExactly("ZDT1 | 1.000 / 0.000 | 1.000 / 0.000", "ZDT2 | 0.000 / 1.000 | 1.000 / 1.000");
        // The one nondominated point becomes the origin; A's mean lies 0.02 behind it.
        assertThat(rows(report, "summary-hv-normalized").get(0)).startsWith("ZDT1 | 1.1880 ");
        assertThat(Ranking.of(report.results(), report.results().instances(), 0).places())
                .isDeepEqualTo(new int[][] {{1, 1, 0}, {1, 1, 0}, {0, 1, 1}});
        assertThat(report.summary().get(0).rows().get(1).get(2).run()).isEqualTo(new Trial(1, 1, 3));
    }

    @Test
    void aVerdictSaysOnWhichSideOfThePaperOursLies() {
        double[] means = {0.9739, 0.96, 0.99};
        Report report = reportOf("""
                seeds = 1
                indicators = ["hv"]
                report = { published = "crs-emoa" }
                problem = [{ id = "dtlz1", objectives = 3, reference-point = [1, 1, 1] }]
                run = [{ algorithm = "crs-emoa" }, { algorithm = "moead" }, { algorithm = "gde-moea" }]
                """, trial -> means[trial.entrant()]);
        assertThat(rows(report, "published-hv"))
                .containsExactly(
                        "CRS⁺-EMOA | DTLZ1 | agrees | 1 | 0.97390 | 0.9739 (0.00039) | 0.00",
                        "MOEA/D | DTLZ1 | ours is worse | 1 | 0.96000 | 0.97409 (0.00026) | −1.45",
                        "GDE-MOEA | DTLZ1 | ours is better | 1 | 0.99000 | 0.96764 (0.0024) | +2.31");
    }

    @Test
    void aSweptRunIsShownBesideThePublishedRunThatItVaries() {
        Plan plan = PlanReader.read(PlanSource.bundled(Runs.CATALOGUE, "gde-readings"));
        assertThat(plan.labels().get(3)).isEqualTo("GDE-MOEA, occupant first, grid-range all");
        assertThat(new Published("crs-emoa")
                        .find("hv", "dtlz2", 3, plan, 3)
                        .orElseThrow()
                        .values())
                .startsWith(7.350569);
    }

    @Property(seed = "1", tries = 200)
    void theBoundsAreThoseOfTheNondominatedPoints(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int objectives) {
        Random random = new Random(seed);
        double[][] points = AttainmentTest.gridPoints(random, 1 + random.nextInt(40), objectives);
        assertThat(Scorer.aroundNondominated(points))
                .usingRecursiveComparison()
                .isEqualTo(Box.around(Points.nondominated(points)));
    }

    @ParameterizedTest
    @CsvSource({"vsd-comparison,42,hv-ratio igd-plus", "crs-comparison,42,hv solow-polasky", "cogde-comparison,56,"})
    void aPapersPlanHasItsProblemsAndAPublishedValueForEachRun(String id, int instances, String figures) {
        Plan plan = PlanReader.read(PlanSource.bundled(Runs.CATALOGUE, id));
        Published published = new Published(plan.report().published());
        assertThat(plan.instances()).hasSize(instances);
        for (StudyInstance instance : plan.instances()) {
            for (Entrant entrant : plan.entrants()
                    .subList(figures == null ? 1 : 0, plan.entrants().size())) {
                for (String figure :
                        Objects.toString(figures, "wins-hv-normalized").split(" ", -1)) {
                    assertThat(published.find(
                                    figure,
                                    figures == null ? instance.suite() : instance.problemId(),
                                    instance.objectives(),
                                    entrant.label()))
                            .as("%s of %s on %s", figure, entrant.label(), instance.name())
                            .isPresent();
                }
            }
        }
    }

    @Test
    void everyBundledPlanReadsAndIsListed() {
        assertThat(PlainFiles.list(Path.of("presets/studies")).stream()
                        .map(file -> file.getFileName().toString())
                        .filter(name -> name.endsWith(".toml")))
                .containsExactlyInAnyOrderElementsOf(
                        PlanSource.bundledIds().stream().map(id -> id + ".toml").toList());
        assertThat(PlanSource.bundledIds()).doesNotContainAnyElementsOf(Bundled.presetIds());
        PlanSource.bundledIds()
                .forEach(id -> assertThat(PlanReader.read(PlanSource.bundled(Runs.CATALOGUE, id))
                                .title())
                        .isNotBlank());
    }

    @Test
    void latexGetsThePapersSymbolsAsCommands() {
        assertThat(LatexText.escape("Δp ε CRS⁺ f₂ #1 & [a]"))
                .isEqualTo("$\\Delta$p $\\varepsilon$ CRS$^{+}$ f$_{2}$ \\#1 \\& {[}a]");
    }
}
