package paretoscope.study.tuning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import paretoscope.algorithm.Generation;
import paretoscope.core.BadInputException;
import paretoscope.core.Cores;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Setup;
import paretoscope.run.Frame;
import paretoscope.run.Run;
import paretoscope.run.RunSpec;
import paretoscope.timeline.QualityReference;

/** The problems on which settings are tried, and the threads that try them. A run depends on its settings and seed alone. */
final class Bench implements AutoCloseable {
    /** One of a preset's runs, with some parameters changed and others put back to their defaults. */
    record Entry(int run, Map<String, Object> changes, List<String> reset) {
        RunSpec in(Setup setup) {
            RunSpec spec = setup.preset().runs().get(run);
            Map<String, Object> settings = new LinkedHashMap<>(spec.settings());
            reset.forEach(settings::remove);
            settings.putAll(changes);
            return spec.withSettings(settings).withoutLeftoversOf(spec);
        }
    }

    /** The scale is what hypervolumes are divided by. */
    private record Instance(Setup setup, QualityReference qualityReference, double scale) {}

    private final List<Instance> instances = new ArrayList<>();
    private final ExecutorService pool;
    private volatile boolean closed;

    Bench(List<Setup> setups, int run, int threads) {
        for (Setup setup : setups) {
            QualityReference qualityReference = new QualityReference(setup);
            // Several problems need a common scale. Without a true front, one run of the preset as it is gives it.
            double pilot = setups.size() == 1 || qualityReference.indicators().contains(Indicator.HV_RATIO)
                    ? 1
                    : complete(
                                    new Instance(setup, qualityReference, 1),
                                    setup.runs().get(run))
                            .hypervolume();
            instances.add(new Instance(setup, qualityReference, pilot > 0 ? pilot : 1));
        }
        pool = Executors.newFixedThreadPool(threads, work -> Cores.alone(work, "tuning"));
    }

    /** What a merit's hypervolume is. */
    String measure() {
        if (instances.stream()
                .allMatch(instance -> instance.qualityReference().indicators().contains(Indicator.HV_RATIO))) {
            return Indicator.HV_RATIO.id();
        }
        return instances.size() == 1 ? Indicator.HV.id() : "hv-scaled";
    }

    boolean knowsEveryFront() {
        return instances.stream()
                .allMatch(instance -> instance.qualityReference().trueFront().isPresent());
    }

    /** Queues a run on every problem for each of so many consecutive seeds, in the order of the seeds. */
    List<Future<Merit>> submit(Entry entry, long firstSeed, int seeds) {
        List<Future<Merit>> runs = new ArrayList<>();
        for (int offset = 0; offset < seeds; offset++) {
            long seed = firstSeed + offset;
            for (Instance instance : instances) {
                Generation.Task seeded = instance.setup().task().withSeed(seed);
                runs.add(pool.submit(() -> complete(instance, new Run(seeded, entry.in(instance.setup())))));
            }
        }
        return runs;
    }

    private Merit complete(Instance instance, Run run) {
        Frame frame = run.first();
        while (frame.generation() < run.task().generations() && !closed) {
            frame = run.next(frame);
        }
        Map<Indicator, Double> quality = instance.qualityReference().quality(frame.population());
        if (!quality.containsKey(Indicator.HV_RATIO)) {
            instance.qualityReference().rangeNote(frame.population()).ifPresent(note -> {
                throw new BadInputException("settings cannot be ranked on "
                        + instance.setup().problem().name() + ": " + note);
            });
        }
        return new Merit(
                quality.getOrDefault(Indicator.HV_RATIO, quality.getOrDefault(Indicator.HV, 0.0)) / instance.scale(),
                quality.getOrDefault(Indicator.IGD_PLUS, 0.0));
    }

    /** A run's own failure is thrown as it is. */
    static Merit await(Future<Merit> run) {
        try {
            return run.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("tuning was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        closed = true;
        pool.shutdownNow();
    }
}
