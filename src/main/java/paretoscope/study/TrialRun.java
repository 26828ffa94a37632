package paretoscope.study;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import paretoscope.core.Solution;
import paretoscope.files.preset.Bundled;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Setup;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.problem.external.ProgramFiles;
import paretoscope.run.Frame;
import paretoscope.run.Run;
import paretoscope.timeline.Measures;
import paretoscope.timeline.QualityReference;
import paretoscope.timeline.Series;

/** Runs one trial to its end, keeping only the newest generation and some samples. */
final class TrialRun {
    /** The algorithm's own series cost nothing to sample. */
    private static final int SERIES_INTERVALS = 250;

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Setup setup;
    private final QualityReference qualityReference;
    private final int samples;
    private final Map<String, Series.Builder> series = new LinkedHashMap<>();
    private long nanos;
    private long cpuNanos;

    TrialRun(Setup setup, QualityReference qualityReference, int samples) {
        this.setup = setup;
        this.qualityReference = qualityReference;
        this.samples = samples;
    }

    /** The listener hears of each generation, and may end the run by throwing. */
    Outcome complete(Runnable afterGeneration) {
        Run run = setup.runs().get(0);
        Frame frame = timed(run::first);
        sample(frame);
        afterGeneration.run();
        while (frame.generation() < setup.generations()) {
            Frame start = frame;
            frame = timed(() -> {
                Frame reached = start;
                do {
                    reached = run.next(reached);
                    afterGeneration.run();
                } while (!isDue(reached, samples) && !isDue(reached, SERIES_INTERVALS));
                return reached;
            });
            sample(frame);
        }
        List<Solution> feasible = frame.population().feasible().members();
        Map<String, Series> built = new LinkedHashMap<>();
        series.forEach((name, builder) -> built.put(name, builder.build()));
        return new Outcome(
                Bundled.version(),
                nanos / 1e9,
                cpuNanos / 1e9,
                qualityReference.statedReferencePoint().isEmpty() ? new double[0] : qualityReference.referencePoint(),
                built,
                feasible.stream().map(Solution::objectives).toArray(double[][]::new),
                feasible.stream().map(Solution::variables).toArray(double[][]::new),
                OptionalLong.of(frame.failures()),
                ExternalProblem.behind(setup.problem())
                        .map(program -> program.answers().files())
                        .orElse(ProgramFiles.NONE));
    }

    private Frame timed(Supplier<Frame> work) {
        long start = System.nanoTime();
        long cpuStart = THREADS.getCurrentThreadCpuTime();
        Frame frame = work.get();
        cpuNanos += THREADS.getCurrentThreadCpuTime() - cpuStart;
        nanos += System.nanoTime() - start;
        return frame;
    }

    /** Whether the frame is the first at or after the end of one of so many equal intervals. */
    private boolean isDue(Frame frame, int intervals) {
        long generation = frame.generation();
        return generation == 0
                || generation * intervals / setup.generations() > (generation - 1) * intervals / setup.generations();
    }

    private void sample(Frame frame) {
        if (isDue(frame, samples)) {
            qualityReference
                    .quality(frame.population())
                    .forEach((indicator, value) -> add(indicator.id(), frame, value));
            Measures.seriesOf(qualityReference.diversityOf(frame.population()))
                    .forEach((name, value) -> add(name, frame, value));
            if (setup.problem().size().position() > 0) {
                // The diversity has it only for the position and the distance variables apart.
                add(Indicator.ADI.id(), frame, qualityReference.measure(Indicator.ADI, frame.population()));
            }
        }
        if (isDue(frame, SERIES_INTERVALS)) {
            setup.runs()
                    .get(0)
                    .algorithm()
                    .series()
                    .forEach(name -> add(name, frame, frame.state().number(name)));
        }
    }

    private void add(String name, Frame frame, double value) {
        series.computeIfAbsent(name, unused -> new Series.Builder()).add(frame.generation(), value);
    }
}
