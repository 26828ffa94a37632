package paretoscope.evidence;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Cores;

/**
 * Runs the batches that are wanted just now, a seed a thread. Whatever is no longer wanted stops within a generation.
 * A batch that would take long or would call a program waits for the user's word. With nothing to do, it has no threads.
 */
public final class SeedQueue implements AutoCloseable {

    /** What a batch may take without asking. */
    public static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final long NANOS_BETWEEN_REVIEWS = 250_000_000;

    /** A batch that is wanted, with the jobs that no thread has taken. */
    private static final class Entry {
        final Batch batch;
        final Deque<Batch.Job> pending;
        boolean held;
        boolean stopped;

        @Nullable
        Throwable failure;

        Entry(Batch batch) {
            this.batch = batch;
            pending = batch.missing().collect(Collectors.toCollection(ArrayDeque::new));
        }

        boolean mayRun() {
            return !held && !stopped && failure == null;
        }
    }

    /** A job that a thread has taken. */
    private static final class Taken {
        final Batch batch;
        final Batch.Job job;
        final Thread thread = Thread.currentThread();
        volatile boolean cancelled;
        final AtomicInteger generations = new AtomicInteger();

        Taken(Batch batch, Batch.Job job) {
            this.batch = batch;
            this.job = job;
        }
    }

    private int threads;
    private final Duration patience;
    private final Runnable onChange;
    private final Pace pace = new Pace();
    private final Set<Batch.Job> agreed = new HashSet<>();
    private final List<Taken> taken = new ArrayList<>();

    private List<Entry> entries = List.of();
    private int working;

    /** The listener hears, on any thread, of each result and now and then of progress. */
    public SeedQueue(int threads, Duration patience, Runnable onChange) {
        this.threads = threads;
        this.patience = patience;
        this.onChange = onChange;
    }

    /** Runs a batch to its end, however long that takes. The listener hears of progress, and may give up by throwing. */
    public static void complete(Batch batch, int threads, Consumer<BatchStatus> listener) {
        if (batch.missing().findAny().isEmpty()) {
            return;
        }
        Semaphore changes = new Semaphore(0);
        try (SeedQueue queue = new SeedQueue(threads, PATIENCE, changes::release)) {
            queue.want(List.of(batch));
            queue.agreeTo(batch);
            BatchStatus status = queue.statusOf(batch);
            for (; status.state() == BatchStatus.State.RUNNING; status = queue.statusOf(batch)) {
                listener.accept(status);
                var unused = changes.tryAcquire(NANOS_BETWEEN_REVIEWS, TimeUnit.NANOSECONDS);
                changes.drainPermits();
            }
            status.failure().ifPresent(failure -> {
                if (failure instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) failure;
            });
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** In place of those before, with the most urgent first. */
    public synchronized void want(List<Batch> batches) {
        entries = batches.stream()
                .map(batch -> entryOf(batch).orElseGet(() -> new Entry(batch)))
                .toList();
        agreed.retainAll(
                batches.stream().flatMap(batch -> batch.jobs().stream()).collect(Collectors.toSet()));
        review();
    }

    /** A thread that is one too many first finishes its run. */
    public synchronized void useThreads(int count) {
        threads = count;
        review();
    }

    private Optional<Entry> entryOf(Batch batch) {
        return entries.stream().filter(entry -> entry.batch.isLike(batch)).findFirst();
    }

    /** The user's word holds for these runs, for as long as they are wanted. */
    public synchronized void agreeTo(Batch batch) {
        entryOf(batch).ifPresent(entry -> {
            agreed.addAll(batch.jobs());
            entry.stopped = false;
            entry.failure = null;
            review();
        });
    }

    /** What has finished is kept. */
    public synchronized void stop(Batch batch) {
        entryOf(batch).ifPresent(entry -> {
            entry.stopped = true;
            review();
        });
    }

    public synchronized BatchStatus statusOf(Batch batch) {
        List<Batch.Job> missing = batch.missing().toList();
        Optional<Entry> entry = entryOf(batch);
        Optional<Throwable> failure = entry.map(known -> known.failure);
        return new BatchStatus(
                missing.isEmpty()
                        ? BatchStatus.State.DONE
                        : failure.isPresent()
                                ? BatchStatus.State.FAILED
                                : entry.filter(Entry::mayRun).isPresent()
                                        ? BatchStatus.State.RUNNING
                                        : BatchStatus.State.WAITING,
                batch.size() - missing.size(),
                batch.size(),
                timeFor(batch, missing),
                batch.program().isEmpty()
                        ? 0
                        : missing.stream()
                                .mapToLong(job -> job.contender()
                                        .run()
                                        .evaluationsAt(job.contender().last()))
                                .sum(),
                failure.filter(unused -> !missing.isEmpty()));
    }

    /** Whether no thread is at work. */
    public synchronized boolean isIdle() {
        return working == 0;
    }

    private Optional<Duration> timeFor(Batch batch, List<Batch.Job> jobs) {
        Map<Batch.Job, Integer> begun =
                taken.stream().collect(Collectors.toMap(each -> each.job, each -> each.generations.get(), Math::max));
        return pace.timeFor(jobs.stream()
                        .collect(Collectors.groupingBy(
                                job -> job.contender().workload(),
                                Collectors.summingLong(
                                        job -> Math.max(1, batch.generationsOf(job) - begun.getOrDefault(job, 0))))))
                .map(time -> time.dividedBy(Math.min(threads, jobs.size())));
    }

    /** Decides which batches may run, stops the jobs of all others, and starts threads. */
    private void review() {
        for (Entry entry : entries) {
            List<Batch.Job> unagreed =
                    entry.batch.missing().filter(job -> !agreed.contains(job)).toList();
            entry.held = !unagreed.isEmpty()
                    && (entry.held
                            || entry.batch.program().isPresent()
                            || timeFor(entry.batch, unagreed)
                                    .filter(time -> time.compareTo(patience) > 0)
                                    .isPresent());
        }
        for (Taken each : taken) {
            if (!each.cancelled
                    && entries.stream()
                            .noneMatch(entry -> entry.mayRun()
                                    && each.batch.detail().covers(entry.batch.detail())
                                    && entry.batch.jobs().contains(each.job))) {
                each.cancelled = true;
                // For a thread that waits for a program.
                each.thread.interrupt();
            }
        }
        long jobs = entries.stream()
                .filter(Entry::mayRun)
                .mapToLong(entry -> entry.pending.size())
                .sum();
        for (; working < Math.min(threads, jobs); working++) {
            Cores.alone(this::work, "paretoscope-seeds").start();
        }
    }

    private void work() {
        for (Taken next = take(); next != null; next = take()) {
            Throwable failure = null;
            try {
                next.batch.carryOut(next.job, new Stopwatch(next));
            } catch (RuntimeException | Error e) {
                failure = e;
            }
            finish(next, failure);
            onChange.run();
        }
    }

    /** A job stays pending until it has its result, so one that is cancelled comes up again. */
    private synchronized @Nullable Taken take() {
        for (Entry entry : working > threads ? List.<Entry>of() : entries) {
            for (Iterator<Batch.Job> jobs = entry.pending.iterator(); entry.mayRun() && jobs.hasNext(); ) {
                Batch.Job job = jobs.next();
                if (job.contender().has(job.seed(), entry.batch.detail())) {
                    jobs.remove();
                } else if (taken.stream().noneMatch(each -> each.job.equals(job))) {
                    Taken next = new Taken(entry.batch, job);
                    taken.add(next);
                    return next;
                }
            }
        }
        working--;
        return null;
    }

    private synchronized void finish(Taken done, @Nullable Throwable failure) {
        taken.remove(done);
        // No interrupt can come after this.
        var unused = Thread.interrupted();
        if (failure != null && !done.cancelled) {
            entries.stream()
                    .filter(entry -> entry.batch.jobs().contains(done.job))
                    .forEach(entry -> entry.failure = failure);
        }
        review();
    }

    /** Times a job's generations, and ends it once it is cancelled. */
    private final class Stopwatch implements Runnable {
        private final Taken timed;
        private long before = System.nanoTime();
        private long reviewedAt = before;

        Stopwatch(Taken timed) {
            this.timed = timed;
        }

        @Override
        public void run() {
            long now = System.nanoTime();
            pace.note(timed.job.contender().workload(), now - before);
            before = now;
            timed.generations.incrementAndGet();
            if (now - reviewedAt > NANOS_BETWEEN_REVIEWS) {
                reviewedAt = now;
                synchronized (SeedQueue.this) {
                    review();
                }
                onChange.run();
            }
            if (timed.cancelled) {
                throw new CancellationException();
            }
        }
    }

    @Override
    public void close() {
        want(List.of());
    }
}
