package paretoscope.evidence;

/** The cache of seeds' results, which fills up to its bound and would pass for a leak meanwhile. */
public final class CachedSeeds {
    private CachedSeeds() {}

    public static long megabytes() {
        return ResultCache.SHARED.bytes() >> 20;
    }
}
