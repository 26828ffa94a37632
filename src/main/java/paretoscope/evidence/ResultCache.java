package paretoscope.evidence;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import paretoscope.core.Limits;

/** The seeds' results by what decides them, within a bound. A run is a pure function, so one cache serves everyone. */
final class ResultCache {

    static final ResultCache SHARED = new ResultCache(128L << 20);

    private static final int MOST_KEYS = 2000;

    private final long mostBytes;
    private final Map<Object, Results> byKey = new LinkedHashMap<>(16, 0.75f, true);

    /** Those of one set-up. Whoever holds this keeps them, even after the cache has let them go. */
    static final class Results {

        private final NavigableMap<Long, SeedResult> bySeed = new TreeMap<>();
        private long bytes;

        synchronized Optional<SeedResult> of(long seed) {
            return Optional.ofNullable(bySeed.get(seed));
        }

        synchronized void put(long seed, SeedResult result) {
            bySeed.merge(seed, result, SeedResult::and);
            // Someone who goes from seed to seed leaves the far ones behind.
            while (bySeed.size() > 2 * Limits.ENSEMBLE) {
                bySeed.remove(
                        (double) seed - bySeed.firstKey() > (double) bySeed.lastKey() - seed
                                ? bySeed.firstKey()
                                : bySeed.lastKey());
            }
            bytes = bySeed.values().stream().mapToLong(SeedResult::bytes).sum();
        }

        synchronized long bytes() {
            return bytes;
        }
    }

    ResultCache(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    /** Lets go of those that have not been asked for the longest. */
    synchronized Results resultsOf(Object key) {
        Results known = byKey.get(key);
        if (known != null) {
            return known;
        }
        long bytes = bytes();
        Iterator<Results> oldest = byKey.values().iterator();
        while (oldest.hasNext() && (bytes > mostBytes || byKey.size() >= MOST_KEYS)) {
            bytes -= oldest.next().bytes();
            oldest.remove();
        }
        Results fresh = new Results();
        byKey.put(key, fresh);
        return fresh;
    }

    synchronized long bytes() {
        return byKey.values().stream().mapToLong(Results::bytes).sum();
    }
}
