package paretoscope.evidence;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** How long a generation takes, as far as the runs so far tell. */
final class Pace {

    /** Less than this says more about the compiler's warming up than about the runs. */
    private static final long NANOS_TO_GO_BY = 1_000_000_000;

    /** Then older work counts half. */
    private static final long NANOS_REMEMBERED = 4_000_000_000L;

    private static final int MOST_WORKLOADS = 64;

    private record Work(double nanos, double generations) {
        Work plus(Work other) {
            double share = nanos > NANOS_REMEMBERED ? 0.5 : 1;
            return new Work(share * nanos + other.nanos, share * generations + other.generations);
        }
    }

    private final Map<Contender.Workload, Work> done = new ConcurrentHashMap<>();

    /** One generation has taken so long. */
    void note(Contender.Workload workload, long nanos) {
        if (done.size() > MOST_WORKLOADS) {
            done.clear();
        }
        done.merge(workload, new Work((double) nanos, 1), Work::plus);
    }

    /** For so many generations of each workload, on one thread. One that has not been tried counts as the others do. */
    Optional<Duration> timeFor(Map<Contender.Workload, Long> generations) {
        Map<Contender.Workload, Work> known = new HashMap<>(done);
        known.keySet().retainAll(generations.keySet());
        Work all = new Work(
                known.values().stream().mapToDouble(Work::nanos).sum(),
                known.values().stream().mapToDouble(Work::generations).sum());
        if (all.nanos() < NANOS_TO_GO_BY) {
            return Optional.empty();
        }
        double nanos = generations.entrySet().stream()
                .mapToDouble(entry -> {
                    Work work = known.getOrDefault(entry.getKey(), all);
                    return entry.getValue() * work.nanos() / work.generations();
                })
                .sum();
        return Optional.of(Duration.ofMillis((long) (nanos / 1e6)));
    }
}
