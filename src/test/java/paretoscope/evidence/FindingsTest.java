package paretoscope.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.Runs;
import paretoscope.algorithm.vsd.Radius;
import paretoscope.api.Parameter;
import paretoscope.core.IndexSort;
import paretoscope.core.Points;
import paretoscope.files.preset.Bundled;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Evidence;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.preset.Tweak;
import paretoscope.preset.ViewId;
import paretoscope.run.Budget;
import paretoscope.run.Edit;
import paretoscope.run.RunSpec;
import paretoscope.statistics.PairedComparison;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.QualityReference;

class FindingsTest {

    private static final String RADIUS = "initial-radius";
    private static final List<ViewId> VIEWS = List.of(ViewId.FRONT, ViewId.INDICATORS, ViewId.SPREAD);
    private static final Evidence TWENTY = Evidence.NONE.withSeeds(20);

    private static Setup bimodal() {
        return Setup.of(Bundled.preset(Runs.CATALOGUE, "bimodal").withScenes(List.of()));
    }

    private static Setup small(RunSpec... runs) {
        return Setup.of(Runs.preset("zdt1", 2, 12, 30, runs).withSeed(5));
    }

    /** With a cache of its own, so that every run is really made. */
    static Findings fresh(Setup setup, Evidence evidence) {
        return new Findings(
                setup, new QualityReference(setup), evidence, 0, setup.generations(), new ResultCache(1 << 26));
    }

    private static Findings complete(Setup setup, Evidence evidence, int threads) {
        Findings findings = fresh(setup, evidence);
        SeedQueue.complete(findings.ensembleBatch(VIEWS), threads, status -> {});
        return findings;
    }

    private static Response response(Setup setup, Evidence evidence, int threads) {
        Response response = fresh(setup, evidence).response().orElseThrow();
        SeedQueue.complete(response.batch(), threads, status -> {});
        return response;
    }

    private static double[] ratios(Preset preset, long firstSeed, int seeds) {
        QualityReference reference = new QualityReference(Setup.of(preset));
        return LongStream.range(firstSeed, firstSeed + seeds)
                .mapToDouble(seed -> reference
                        .quality(
                                Runs.last(Setup.of(preset.withSeed(seed)).runs().get(0))
                                        .population())
                        .get(Indicator.HV_RATIO))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void anEnsembleIsTheSameRunWithItsEditsOnTheSeedsFromTheOneOnShow(int threads) {
        Preset edited = bimodal()
                .preset()
                .withSeed(7)
                .withRuns(List.of(Runs.spec("vsd-moea").withEdits(List.of(new Edit(40, Map.of(RADIUS, 0.0))))));
        Ensemble ensemble = complete(Setup.of(edited), Evidence.NONE.withSeeds(6), threads)
                .ensembles()
                .get(0);
        assertThat(ensemble.finalValues(Indicator.HV_RATIO))
                .containsExactly(ratios(edited, 7, 6))
                .doesNotHaveDuplicates();
    }

    @Test
    void bandsAreTheQuartilesOfTheSeedsOwnTimelines() {
        Setup setup = small(Runs.spec("vsd-moea"));
        Ensemble ensemble =
                complete(setup, Evidence.NONE.withSeeds(5), 2).ensembles().get(0);
        List<Exploration> each = LongStream.range(5, 10)
                .mapToObj(seed -> Runs.finished(setup.preset().withSeed(seed)))
                .toList();
        Ensemble.Band band = ensemble.band(Indicator.IGD_PLUS.id(), DoubleUnaryOperator.identity());
        assertThat(band.generations()).startsWith(0).endsWith(30).isSorted();
        for (int i = 0; i < band.generations().length; i++) {
            int generation = band.generations()[i];
            double[] sorted = each.stream()
                    .mapToDouble(runs -> runs.timelines()
                            .get(0)
                            .historyAt(30)
                            .measured(measures -> measures.get(Indicator.IGD_PLUS))
                            .valueAt(generation))
                    .sorted()
                    .toArray();
            assertThat(band.quartiles().get(i)).isEqualTo(new Quartiles(sorted[1], sorted[2], sorted[3]));
        }
        assertThat(ensemble.band(Radius.SERIES, DoubleUnaryOperator.identity())
                        .quartiles()
                        .get(0)
                        .median())
                .isEqualTo(each.get(0).timelines().get(0).frameAt(0).state().number(Radius.SERIES));
        assertThat(ensemble.band(Indicator.GD.id(), DoubleUnaryOperator.identity())
                        .generations())
                .as("not asked for over time")
                .isEmpty();
    }

    @Test
    void twoWhoRunOneSeedAtOnceForOtherViewsBothKeepWhatTheyMeasured() {
        Setup setup = small(Runs.spec("nsga2"));
        Evidence evidence = Evidence.NONE.withSeeds(2).withQuality(List.of(Indicator.GD));
        Findings shared = fresh(setup, evidence);
        List<Batch> batches = List.of(
                shared.resultsBatch(),
                shared.ensembleBatch(List.of(ViewId.SPREAD)),
                shared.ensembleBatch(List.of(ViewId.INDICATORS)),
                shared.resultsBatch());
        List<Contender.Attempt> begun = batches.stream()
                .flatMap(batch -> batch.jobs().stream().map(batch::begin))
                .toList();
        for (Contender.Attempt attempt : begun) {
            while (!attempt.isOver()) {
                attempt.advance();
            }
        }
        assertThat(batches).allMatch(batch -> batch.missing().findAny().isEmpty());
        Ensemble pieced = shared.ensembles().get(0);
        Ensemble whole = complete(setup, evidence, 1).ensembles().get(0);
        for (Indicator indicator : List.of(Indicator.HV, Indicator.GD, Indicator.SPACING, Indicator.ADI)) {
            assertThat(pieced.band(indicator.id(), value -> value).quartiles())
                    .isNotEmpty()
                    .isEqualTo(whole.band(indicator.id(), value -> value).quartiles());
        }
        assertThat(pieced.finalValues(Indicator.EPSILON))
                .hasSize(2)
                .containsExactly(whole.finalValues(Indicator.EPSILON));
        assertThat(pieced.frontsAt(10)).containsExactlyElementsOf(whole.frontsAt(10));
    }

    @Test
    void theMedianAttainmentIsReachedByHalfTheSeeds() {
        Ensemble ensemble = complete(small(Runs.spec("nsga2")), Evidence.NONE.withSeeds(8), 2)
                .ensembles()
                .get(0);
        List<double[][]> fronts = ensemble.frontsAt(30);
        ToLongFunction<double[]> reaching = corner -> fronts.stream()
                .filter(front -> Arrays.stream(front).anyMatch(point -> Points.covers(point, corner)))
                .count();
        Ensemble.Reach reach = ensemble.reachAt(30).orElseThrow();
        assertThat(Arrays.stream(reach.quarter()).mapToLong(reaching).min()).hasValue(2);
        assertThat(Arrays.stream(reach.half()).mapToLong(reaching).min()).hasValue(4);
        assertThat(Arrays.stream(reach.threeQuarters()).mapToLong(reaching).min())
                .hasValue(6);
    }

    @Test
    void aTweakIsJudgedInTheSlidersWords() {
        Setup before = Setup.of(bimodal().preset().withRuns(List.of(Runs.spec("vsd-moea"))));
        assertThat(complete(
                                new Tweak(0, 0, Map.of("mutation-probability", 0.0, "crossover-probability", 0.0))
                                        .applyTo(before, 300),
                                TWENTY,
                                2)
                        .verdicts())
                .singleElement()
                .satisfies(verdict -> assertThat(verdict.sentence())
                        .contains("as it was” beats “")
                        .contains("” in hypervolume on 20 of 20 seeds. The medians are "));
        assertThat(complete(new Tweak(0, 0, Map.of(RADIUS, 0.0)).applyTo(before, 300), TWENTY, 2)
                        .verdicts()
                        .get(0)
                        .sentence())
                .matches("Initial radius 0.4 beats 0 in hypervolume on 1\\d of 20 seeds.* apart\\.");
        assertThat(complete(new Tweak(0, 280, Map.of(RADIUS, 0.1)).applyTo(before, 300), TWENTY, 2)
                        .verdicts())
                .containsExactly(new Verdict(
                        "No difference in hypervolume: initial radius 0.1 and 0.4 end alike on 20 seeds.", false));
    }

    @Test
    void aWinnerThatSpreadsWorseIsSaidTo() {
        Setup off = new Tweak(0, 0, Map.of("theta-limit", 0.0))
                .applyTo(Setup.of(Bundled.preset(Runs.CATALOGUE, "crs-switch")), 120);
        assertThat(complete(off, Evidence.NONE.withSeeds(10), 2).verdicts())
                .containsExactly(new Verdict(
                        "Angle limit 0 beats 0.25 in hypervolume on 10 of 10 seeds. The medians are 0.8% apart. The winner's spread is worse on 10 seeds.",
                        true));
    }

    /** One set-up against itself on other seeds, whose results here have two modes. */
    @Test
    void realRunsOfOneSetUpRarelyGetAWinner() {
        double[] pool = ratios(Runs.preset("bimodal", 2, 10, 30, Runs.spec("nsga2")), 1, 2000);
        Random random = new Random(3);
        long alarms = IntStream.range(0, 1000)
                .filter(trial -> {
                    double[] drawn = random.ints(0, pool.length)
                            .distinct()
                            .limit(100)
                            .mapToDouble(i -> pool[i])
                            .toArray();
                    return IntStream.rangeClosed(1, 50)
                            .anyMatch(look -> PairedComparison.areClear(List.of(PairedComparison.of(
                                            Arrays.copyOf(drawn, look), Arrays.copyOfRange(drawn, 50, 100), true)))
                                    .get(0));
                })
                .count();
        assertThat(alarms).isBetween(1L, 50L);
    }

    @Test
    void theBestAndTheWorstSeedAreUntypicalAndTheMiddleOneIsNot() {
        Setup setup = small(Runs.spec("nsga2"));
        Evidence byDistance = TWENTY.withJudge(Indicator.IGD_PLUS);
        int[] order = IndexSort.ascending(
                complete(setup, byDistance, 2).ensembles().get(0).finalValues(Indicator.IGD_PLUS));
        IntFunction<Optional<String>> watching =
                rank -> complete(Setup.of(setup.preset().watching(5 + order[rank], 20)), byDistance, 2)
                        .untypical();
        assertThat(watching.apply(0))
                .hasValue("Seed " + (5 + order[0]) + " is untypical: in IGD⁺ it is better than all 19 others.");
        assertThat(watching.apply(18))
                .hasValue("Seed " + (5 + order[18]) + " is untypical: in IGD⁺ it is worse than 18 of the 19 others.");
        assertThat(watching.apply(10)).isEmpty();
    }

    @Test
    void watchingASeedMovesNeitherTheEnsembleNorItsReferencePoint() {
        Preset truss =
                Bundled.preset(Runs.CATALOGUE, "truss").withPopulation(12).withBudget(Budget.ofGenerations(5));
        Function<Preset, double[]> values = preset -> complete(Setup.of(preset), Evidence.NONE.withSeeds(4), 2)
                .ensembles()
                .get(0)
                .finalValues(Indicator.HV);
        assertThat(values.apply(truss.watching(truss.seed() + 2, 4)))
                .containsExactly(values.apply(truss))
                .doesNotHaveDuplicates();
        assertThat(truss.watching(truss.seed() + 4, 4).firstSeedOf(4)).isEqualTo(truss.seed() + 4);
    }

    @ParameterizedTest
    @CsvSource({"0,1", "0,4", "12,1", "12,4"})
    void aResponseGivesWhatTakingEachValueWould(int after, int threads) {
        Setup setup = Setup.of(Runs.preset(
                "bimodal",
                2,
                12,
                30,
                Runs.spec("vsd-moea")
                        .withEdits(List.of(
                                new Edit(5, Map.of("mutation-index", 3.0)), new Edit(20, Map.of(RADIUS, 0.9))))));
        Response response = response(
                setup, Evidence.NONE.withSeeds(10).withResponse(List.of(RADIUS)).withResponseAfter(after), threads);
        assertThat(response.axes().get(0).values())
                .hasSize(11)
                .startsWith(0.0, 0.1)
                .endsWith(1.0);
        for (Response.Cell cell : response.cells()) {
            assertThat(cell.tweak().generation()).isEqualTo(after);
            assertThat(cell.values())
                    .containsExactly(ratios(cell.tweak().applyTo(setup, 30).preset(), 1, 10));
        }
        assertThat(response.cells().get(0).values())
                .isNotEqualTo(response.cells().get(10).values());
    }

    @Test
    void aResponseIsSketchedFirstAndAdvisesOnlyWhenComplete() {
        Response response = fresh(bimodal(), Evidence.NONE).response().orElseThrow();
        Batch batch = response.batch();
        batch.jobs().subList(0, 18).forEach(job -> batch.carryOut(job, () -> {}));
        assertThat(response.cells())
                .extracting(cell -> cell.values().length)
                .containsExactly(3, 0, 3, 0, 3, 0, 3, 0, 3, 0, 3);
        assertThat(response.advice()).isEmpty();
        SeedQueue.complete(batch, 2, status -> {});
        assertThat(response.isBeaten(response.cells().get(0))).isTrue();
        assertThat(response.advice().orElseThrow().sentence())
                .matches(
                        "Best in hypervolume: initial radius 0\\.\\d\\. Within 1% of it: 0\\.1 to 1\\. On 20 seeds, the best could be 0\\.1.*; the rest are reliably behind\\.");
    }

    @Test
    void aParameterWithNoEffectHasNoBestValue() {
        Setup setup =
                Setup.of(Runs.preset("bimodal", 2, 12, 30, Runs.spec("vsd-moea").withSetting(RADIUS, 0.0)));
        assertThat(response(setup, Evidence.NONE.withResponse(List.of("schedule")), 2)
                        .advice()
                        .orElseThrow()
                        .sentence())
                .isEqualTo("No clear difference in hypervolume between these values, on 20 seeds.");
    }

    @Test
    void aHypervolumeOfZeroEverywhereIsNotCalledADraw() {
        Setup setup = Setup.of(Runs.preset("dtlz3", 3, 10, 2, Runs.spec("vsd-moea"), Runs.spec("nsga2")));
        assertThat(complete(setup, TWENTY, 2).verdicts()).containsExactly(new Verdict(Verdict.BLIND, false));
        assertThat(response(setup, Evidence.NONE, 2).advice().orElseThrow().sentence())
                .isEqualTo(Verdict.BLIND);
    }

    @Test
    void movingTheSliderLeavesItsResponseAndOtherIndicatorsNeedNoNewRuns() {
        Setup setup = small(Runs.spec("vsd-moea"));
        QualityReference reference = new QualityReference(setup);
        ResultCache cache = new ResultCache(1 << 26);
        BiFunction<Setup, Evidence, Batch> batch =
                (each, evidence) -> new Findings(each, reference, evidence, 0, 30, cache).responseBatch();
        SeedQueue.complete(batch.apply(setup, Evidence.NONE), 2, status -> {});
        assertThat(batch.apply(
                                new Tweak(0, 0, Map.of(RADIUS, 0.77)).applyTo(setup, 30),
                                Evidence.NONE.withJudge(Indicator.S_ENERGY))
                        .missing())
                .isEmpty();
        assertThat(batch.apply(new Tweak(0, 0, Map.of("end-fraction", 0.5)).applyTo(setup, 30), Evidence.NONE)
                        .missing())
                .hasSize(220);
    }

    @ParameterizedTest
    @MethodSource(Runs.ALGORITHM_IDS)
    void everyParameterOfEveryAlgorithmCanBeTriedAtAllItsValues(String algorithm) {
        Setup setup = Setup.of(Runs.preset("dtlz2", 3, 10, 2, Runs.spec(algorithm)));
        for (Parameter parameter : Response.parametersOf(setup.runs().get(0))) {
            Response response = fresh(setup, Evidence.NONE.withResponse(List.of(parameter.key())))
                    .response()
                    .orElseThrow();
            response.batch().jobs().stream()
                    .filter(job -> job.seed() == 1)
                    .forEach(job -> response.batch().carryOut(job, () -> {}));
            assertThat(response.cells())
                    .as(parameter.key())
                    .hasSameSizeAs(response.axes().get(0).values())
                    .hasSizeGreaterThan(1)
                    .allMatch(cell -> cell.values()[0] >= 0);
        }
    }

    @Test
    void theCacheLetsGoOfTheOldestButNotOfWhatIsHeld() {
        Setup setup = small(Runs.spec("nsga2"));
        QualityReference reference = new QualityReference(setup);
        ResultCache cache = new ResultCache(100_000);
        IntFunction<Findings> of = index -> new Findings(
                new Tweak(0, 0, Map.of("mutation-index", (double) index)).applyTo(setup, 0),
                reference,
                Evidence.NONE.withSeeds(3),
                0,
                30,
                cache);
        List<Findings> held = new ArrayList<>();
        for (int index = 0; index < 20; index++) {
            held.add(of.apply(index));
            SeedQueue.complete(held.get(index).ensembleBatch(VIEWS), 1, status -> {});
        }
        assertThat(cache.bytes()).isBetween(50_000L, 150_000L);
        assertThat(held.get(0).ensembleBatch(VIEWS).missing()).isEmpty();
        assertThat(of.apply(19).ensembleBatch(VIEWS).missing()).isEmpty();
        assertThat(of.apply(0).ensembleBatch(VIEWS).missing()).hasSize(3);
    }
}
