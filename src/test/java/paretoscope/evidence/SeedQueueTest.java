package paretoscope.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import paretoscope.Runs;
import paretoscope.ToyProblem;
import paretoscope.core.RunFailure;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Evidence;
import paretoscope.preset.Preset;
import paretoscope.preset.ProblemSpec;
import paretoscope.preset.Setup;
import paretoscope.problem.OwnProblem;
import paretoscope.problem.ProblemType;
import paretoscope.run.Budget;

/** The problem counts its generations, and can be held up at one, so that nothing here depends on time. */
@Timeout(120)
class SeedQueueTest {

    private final AtomicInteger evaluations = new AtomicInteger();
    private final Semaphore changes = new Semaphore(0);
    private volatile Runnable atEvaluation = () -> {};

    private Findings findings(int generations, int seeds) {
        ToyProblem problem = new ToyProblem(new double[2], new double[] {1, 1}, x -> {
            evaluations.incrementAndGet();
            atEvaluation.run();
            return 0;
        });
        Setup setup = Setup.of(Preset.of(
                        Runs.CATALOGUE,
                        ProblemSpec.of(ProblemType.of(new OwnProblem(problem, new OwnProblem.PlugIn(null)), "")),
                        List.of(Runs.spec("nsga2")))
                .withPopulation(4)
                .withBudget(Budget.ofGenerations(generations)));
        Findings findings = FindingsTest.fresh(setup, Evidence.NONE.withSeeds(seeds));
        evaluations.set(0);
        return findings;
    }

    private void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            var unused = changes.tryAcquire(5, TimeUnit.MILLISECONDS);
        }
    }

    @Test
    void workThatIsNoLongerWantedEndsWithItsGenerationAndLeavesNoThread() throws InterruptedException {
        Batch batch = findings(1_000_000, 20).resultsBatch();
        SeedQueue queue = new SeedQueue(1, Duration.ofDays(1), changes::release);
        atEvaluation = () -> {
            if (evaluations.get() == 41) {
                queue.want(List.of());
            }
        };
        queue.want(List.of(batch));
        await(queue::isIdle);
        assertThat(evaluations).hasValue(44);
        assertThat(batch.missing()).hasSize(20);
    }

    @Test
    void workThatIsStillWantedGoesOnAndNothingIsRunTwice() throws InterruptedException {
        Findings findings = findings(10, 5);
        SeedQueue queue = new SeedQueue(1, Duration.ofDays(1), changes::release);
        atEvaluation = () -> queue.want(List.of(findings.resultsBatch()));
        queue.want(List.of(findings.resultsBatch()));
        await(queue::isIdle);
        assertThat(queue.statusOf(findings.resultsBatch()).state()).isEqualTo(BatchStatus.State.DONE);
        assertThat(evaluations).hasValue(5 * 11 * 4);
    }

    @Test
    void aLongBatchWaitsWithItsEstimateAndCanBeStartedAndStopped() throws InterruptedException {
        Batch batch = findings(10_000_000, 100).resultsBatch();
        try (SeedQueue queue = new SeedQueue(1, Duration.ofSeconds(1), changes::release)) {
            queue.want(List.of(batch));
            await(queue::isIdle);
            assertThat(queue.statusOf(batch).state()).isEqualTo(BatchStatus.State.WAITING);
            assertThat(queue.statusOf(batch).cost()).startsWith("100 runs, about ");

            int before = evaluations.get();
            queue.agreeTo(batch);
            await(() -> evaluations.get() > 2 * before);
            assertThat(queue.statusOf(batch).state()).isEqualTo(BatchStatus.State.RUNNING);
            queue.stop(batch);
            await(queue::isIdle);
            assertThat(queue.statusOf(batch).state()).isEqualTo(BatchStatus.State.WAITING);
        }
    }

    @Test
    void aFailureStopsTheBatchAndKeepsWhatHasFinished() {
        Findings findings = findings(10, 5);
        atEvaluation = () -> {
            if (evaluations.get() > 100) {
                throw new RunFailure("no licence");
            }
        };
        assertThatThrownBy(() -> SeedQueue.complete(findings.resultsBatch(), 1, status -> {}))
                .hasMessage("no licence");
        assertThat(findings.ensembles().get(0).finalValues(Indicator.HV)).hasSize(2);
    }

    @Test
    void aLaterSeedDoesNotCountBeforeAnEarlierOne() {
        Findings findings = findings(3, 3);
        Batch batch = findings.resultsBatch();
        batch.carryOut(batch.jobs().get(1), () -> {});
        assertThat(findings.ensembles().get(0).finalValues(Indicator.HV)).isEmpty();
        batch.carryOut(batch.jobs().get(0), () -> {});
        assertThat(findings.ensembles().get(0).finalValues(Indicator.HV)).hasSize(2);
    }
}
