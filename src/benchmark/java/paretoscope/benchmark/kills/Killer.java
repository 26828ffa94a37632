package paretoscope.benchmark.kills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import paretoscope.benchmark.ShellProgram;

/** Starts one kind of victim, and kills it at a random moment after a cue. */
final class Killer {
    private static final int KILLED = 128 + 9;

    /** Only ends a victim that hangs, however loaded the machine is. */
    private static final Duration PATIENCE = Duration.ofMinutes(20);

    private static final Duration FOR_ORPHANS_TO_END = Duration.ofMinutes(2);

    private final Victims victims;
    private final Random random;
    private final double longest;
    private double span;
    private double growth = 1.5;
    private boolean hit;

    /** The moments lie within so many seconds of the cue at first, and never later than the longest. */
    Killer(Victims victims, Random random, double seconds, double longest) {
        this.victims = victims;
        this.random = random;
        span = seconds;
        this.longest = longest;
    }

    Random random() {
        return random;
    }

    /** False if the last victim had finished before its moment came. */
    boolean hasHit() {
        return hit;
    }

    /** The moments follow the machine's pace: they spread over the work, and about one in ten falls after it. */
    void learn(boolean underWay) {
        growth = underWay ? growth : 1.025;
        span = underWay ? Math.min(longest, growth * span) : 0.8 * span;
    }

    Said kill(Class<?> main, List<String> words, Predicate<Said> cue) throws IOException, InterruptedException {
        Process victim = victims.start(main, words);
        try {
            awaitMoment(victim, cue);
        } finally {
            victim.destroyForcibly().waitFor();
        }
        return ended(victim);
    }

    /** Also sees that the program's copies end, although they would not by themselves. */
    Said killWith(ShellProgram program, Class<?> main, List<String> words) throws IOException, InterruptedException {
        Process victim = victims.start(main, words);
        List<ProcessHandle> children;
        try {
            awaitMoment(victim, said -> program.isCalled());
            children = victim.descendants().toList();
            Files.createFile(program.stubborn());
        } finally {
            victim.destroyForcibly().waitFor();
        }
        // One that has ended and waits to be collected has no command any more.
        Predicate<ProcessHandle> runs =
                child -> child.isAlive() && child.info().command().isPresent();
        await(() -> children.stream().noneMatch(runs), FOR_ORPHANS_TO_END);
        List<ProcessHandle> orphans = children.stream().filter(runs).toList();
        orphans.forEach(ProcessHandle::destroyForcibly);
        Files.delete(program.stubborn());
        assertThat(orphans).as("orphaned processes").isEmpty();
        return ended(victim);
    }

    private void awaitMoment(Process victim, Predicate<Said> cue) throws InterruptedException {
        assertThat(await(() -> !victim.isAlive() || cue.test(victims.said()), PATIENCE))
                .as("whether the work began")
                .isTrue();
        victim.waitFor((long) (1e9 * span * random.nextDouble()), TimeUnit.NANOSECONDS);
    }

    private Said ended(Process victim) {
        hit = victim.exitValue() == KILLED;
        Said said = victims.said();
        assertThat(victim.exitValue()).as("the status after %s", said).isIn(0, KILLED);
        return said;
    }

    private static boolean await(BooleanSupplier condition, Duration patience) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > patience.toNanos()) {
                return false;
            }
            Thread.sleep(4);
        }
        return true;
    }
}
