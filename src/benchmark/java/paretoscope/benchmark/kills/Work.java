package paretoscope.benchmark.kills;

import java.io.IOException;

/** One kind of work to be killed in. */
@FunctionalInterface
interface Work {
    /** Has it killed once, and throws if anything is lost. Returns whether the kill cut the work short. */
    boolean suffer(Killer killer) throws IOException, InterruptedException;
}
