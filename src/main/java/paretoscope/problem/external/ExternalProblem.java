package paretoscope.problem.external;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.core.RunFailure;
import paretoscope.core.Terms;
import paretoscope.io.Exit;
import paretoscope.problem.DefinedProblem;
import paretoscope.problem.Definition;
import paretoscope.problem.OwnProblem;
import paretoscope.problem.ProblemOutline;

/**
 * A problem that a program evaluates over the line protocol. An input on which the program crashes, hangs or answers
 * wrongly counts as a failed evaluation, and the run goes on. A program that no longer answers anything stops the run.
 */
public final class ExternalProblem extends DefinedProblem {
    /** Faults in a row after which the program itself is in doubt. Timeouts cost more, so they count for more. */
    private static final int MOST_STRIKES = 20;

    private static final int STRIKES_FOR_A_TIMEOUT = 7;
    private static final int IDLE_SECONDS = 2;

    private static final Duration LONGEST_GRACE = Duration.ofMillis(250);
    private static final Duration GRACE_AFTER_A_FAULT = Duration.ofMillis(30);
    private static final Duration GRACE_AFTER_A_SIGNAL = Duration.ofSeconds(2);

    /** Calls that no run on show needs, and to which the user agrees separately. */
    public enum Extra {
        PICTURES,
        ENSEMBLE,
        RESPONSE
    }

    private final Definition.Program program;
    private final Consent consent;
    private final Terms terms;
    private final boolean allowed;
    private final Answers answers;
    private final EvaluationLog log;
    private final ThreadPoolExecutor askers;
    private final Set<Worker> workers = ConcurrentHashMap.newKeySet();
    private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();
    private final Map<List<Double>, Object> beingAsked = new ConcurrentHashMap<>();
    private final AtomicInteger strikes = new AtomicInteger();
    private final AtomicBoolean hasChattered = new AtomicBoolean();
    private final Set<Extra> allowedExtras = ConcurrentHashMap.newKeySet();
    private volatile boolean resting;

    /** Asks for consent, and starts nothing. Without consent, only what the log holds can be evaluated. */
    public ExternalProblem(Definition definition, Consent consent) {
        this(definition, consent, null);
    }

    private ExternalProblem(Definition definition, Consent consent, @Nullable ExternalProblem before) {
        super(definition);
        this.consent = consent;
        terms = Terms.of(this);
        program = Objects.requireNonNull(definition.program());
        allowed = (before != null && before.allowed && before.startsProgramOf(definition)) || consent.allows(action());
        answers = before != null && before.answers.holdFor(program, terms)
                ? before.answers
                : new Answers(program, terms, consent);
        log = answers.log();
        askers = new ThreadPoolExecutor(
                program.workers(),
                program.workers(),
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                this::asker);
        askers.allowCoreThreadTimeOut(true);
    }

    /**
     * The problem after an edit. The same command in the same folder keeps its consent and, if its lines still mean the
     * same, its answers.
     */
    public ExternalProblem revisedTo(Definition other, Consent asked) {
        return new ExternalProblem(other, asked, this);
    }

    /** For a file that names several problems: one whose program an earlier one has too shares its consent and its answers. */
    public static ExternalProblem after(List<ExternalProblem> earlier, Definition definition, Consent consent) {
        List<ExternalProblem> related = earlier.stream()
                .filter(each -> each.startsProgramOf(definition))
                .toList();
        return related.stream()
                .filter(each ->
                        each.toType().own().flatMap(OwnProblem::definition).equals(Optional.of(definition)))
                .findFirst()
                .orElseGet(() -> new ExternalProblem(definition, consent, related.isEmpty() ? null : related.get(0)));
    }

    private boolean startsProgramOf(Definition other) {
        Definition.Program its = other.program();
        return its != null
                && its.command().equals(program.command())
                && its.folder().equals(program.folder());
    }

    /** The program behind a problem, if it has one. */
    public static Optional<ExternalProblem> behind(ProblemOutline problem) {
        return problem instanceof OwnProblem own && own.given() instanceof ExternalProblem external
                ? Optional.of(external)
                : Optional.empty();
    }

    private String action() {
        return "start the program " + program.commandLine() + " in " + program.folder();
    }

    public EvaluationLog log() {
        return log;
    }

    public Answers answers() {
        return answers;
    }

    /** Takes the log as a workspace's, which this version of the program had filled. The host hears if it has changed. */
    public void restored(ProgramFiles version) {
        answers.restored(version, allowed);
    }

    /** Whether the user has agreed to the program's being started. */
    public boolean isAllowed() {
        return allowed;
    }

    public boolean isAllowedFor(Extra extra) {
        return allowedExtras.contains(extra);
    }

    public void allowFor(Extra extra) {
        allowedExtras.add(extra);
    }

    /** Whether an evaluation is under way. */
    public boolean isBusy() {
        return askers.getActiveCount() > 0;
    }

    /**
     * What a program made of one input.
     *
     * @param numbers its objectives and then its constraints; empty after a fault
     * @param remark the fault, or what else is worth mending; may be empty
     */
    public record Trial(String input, double[] numbers, String remark, Duration taken) {}

    /** Asks a fresh copy, and keeps nothing, since the program may be mended between trials. An interrupt ends it. */
    public Trial trial(double[] input) {
        if (!allowed) {
            throw Consent.refusal(action());
        }
        long start = System.nanoTime();
        AtomicReference<String> chatter = new AtomicReference<>("");
        Worker worker = new Worker(program, objectiveCount() + program.constraintCount());
        try {
            Worker.Outcome outcome = worker.ask(lineOf(input), line -> chatter.set(skipped(line)));
            Duration taken = Duration.ofNanos(System.nanoTime() - start);
            return outcome instanceof Worker.Answered answered
                    ? new Trial(lineOf(input), answered.numbers(), Objects.requireNonNull(chatter.get()), taken)
                    : new Trial(lineOf(input), new double[0], ((Worker.Faulted) outcome).cause(), taken);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            worker.kill();
        }
    }

    private static String skipped(String line) {
        return "printed " + Reply.quote(line) + "; such lines are skipped, and belong on standard error";
    }

    /**
     * Stops the running copies, which may take a moment. New ones start if they are needed again, as by work in the
     * background, but stay only while they are, until {@link #wake}.
     */
    public void rest() {
        resting = true;
        stop(List.copyOf(workers));
    }

    /** Copies stay again between calls, however long that is. */
    public void wake() {
        resting = false;
    }

    /** The thread ends when it has had no call to make for a while. */
    private Thread asker(Runnable work) {
        return Worker.daemon(() -> {
            work.run();
            if (resting && !isBusy()) {
                stopIdle();
            }
        });
    }

    private void stopIdle() {
        stop(Stream.generate(idle::poll).takeWhile(Objects::nonNull).toList());
    }

    private void stop(List<Worker> stopping) {
        stopping.forEach(workers::remove);
        Reaper.stop(stopping.stream().map(Worker::process).toList());
        stopping.forEach(Worker::kill);
    }

    @Override
    public void evaluate(double[][] variables, double[][] objectives, double[] violations) {
        Set<List<Double>> seen = new HashSet<>();
        List<double[]> unknown = Arrays.stream(variables)
                .filter(input -> !isKnown(input) && seen.add(keyOf(input)))
                .toList();
        if (!unknown.isEmpty()) {
            askAll(unknown);
        }
        for (int i = 0; i < variables.length; i++) {
            double[] result = log.resultOf(variables[i]).orElseThrow();
            objectives[i] = Arrays.copyOf(result, objectiveCount());
            violations[i] = result[objectiveCount()];
        }
    }

    /** Boxed numbers tell 0 from −0, as the log does. */
    private static List<Double> keyOf(double[] input) {
        return Arrays.stream(input).boxed().toList();
    }

    private boolean isKnown(double[] input) {
        return log.resultOf(input).isPresent() || (allowed && answers.recall(input, program.timeout()));
    }

    private void askAll(List<double[]> inputs) {
        if (!allowed) {
            throw Consent.refusal(action());
        }
        AtomicBoolean abandoned = new AtomicBoolean();
        List<Future<Optional<String>>> asked = inputs.stream()
                .map(input -> askers.submit(() -> askOnce(input, abandoned)))
                .toList();
        List<String> faults = faultsOf(asked, abandoned, done -> {});
        if (faults.size() == inputs.size() && log.size() == 0) {
            throw new RunFailure(faults.get(0));
        }
        // Only now are the faults final: had the run stopped, a mended program would have got these inputs again.
        inputs.forEach(input -> log.add(input, log.failure()));
    }

    /** Waits for them all. However that ends, the calls that have not begun are abandoned. */
    private static List<String> faultsOf(
            List<Future<Optional<String>>> asked, AtomicBoolean abandoned, IntConsumer progress) {
        try {
            List<String> faults = new ArrayList<>();
            for (int done = 0; done < asked.size(); done++) {
                progress.accept(done);
                asked.get(done).get().ifPresent(faults::add);
            }
            return faults;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            abandoned.set(true);
        }
    }

    /** Another thread may want the same input, as may a run that was restarted while the program was at work. */
    private Optional<String> askOnce(double[] input, AtomicBoolean abandoned) throws InterruptedException {
        List<Double> key = keyOf(input);
        Object turn = beingAsked.computeIfAbsent(key, unused -> new Object());
        synchronized (turn) {
            try {
                return abandoned.get() || log.resultOf(input).isPresent()
                        ? Optional.empty()
                        : askAndLog(input, abandoned);
            } finally {
                beingAsked.remove(key, turn);
            }
        }
    }

    /** Returns the words for a fault. */
    private Optional<String> askAndLog(double[] input, AtomicBoolean abandoned) throws InterruptedException {
        Worker.Outcome outcome = ask(input);
        for (int tried = 0; tried < program.retries() && outcome instanceof Worker.Faulted; tried++) {
            if (abandoned.get()) {
                return Optional.empty();
            }
            outcome = ask(input);
        }
        if (outcome instanceof Worker.Answered answered) {
            strikes.set(0);
            answers.add(input, resultOf(answered));
            return Optional.empty();
        }
        Worker.Faulted fault = (Worker.Faulted) outcome;
        answers.addFault(input, program.timeout());
        String message = describe(input, fault.cause());
        if (strikes.addAndGet(fault.timedOut() ? STRIKES_FOR_A_TIMEOUT : 1) >= MOST_STRIKES) {
            strikes.set(0);
            Optional<double[]> good = log.knownGoodInput();
            if (good.isEmpty() || !(ask(good.get()) instanceof Worker.Answered)) {
                abandoned.set(true);
                throw new RunFailure(message + ". It fails on every input" + (good.isEmpty() ? "" : " now")
                        + ", so the run has stopped");
            }
        }
        consent.warn(message);
        return Optional.of(message);
    }

    /** The objectives and the violation. */
    private double[] resultOf(Worker.Answered answered) {
        double[] result = Arrays.copyOf(answered.numbers(), objectiveCount() + 1);
        result[objectiveCount()] = Arrays.stream(answered.numbers())
                .skip(objectiveCount())
                .map(value -> Math.max(0, value))
                .sum();
        return result;
    }

    /**
     * Gives the program each input on which it has failed once more, and says in a sentence what came of it. An interrupt
     * ends it, with the answers so far kept.
     *
     * @param progress hears how many have been tried, and of how many
     */
    public String retryFailed(BiConsumer<Integer, Integer> progress) {
        List<Call> failed = answers.calls().filter(Call::hasFailed).toList();
        if (failed.isEmpty()) {
            return "no call of the program has failed";
        }
        if (!allowed) {
            throw Consent.refusal(action());
        }
        // Copies that are alive may be of the program before it was mended.
        stopIdle();
        AtomicBoolean abandoned = new AtomicBoolean();
        List<Future<Optional<String>>> asked = failed.stream()
                .map(call -> askers.submit(() -> abandoned.get() ? Optional.<String>empty() : retry(call.input())))
                .toList();
        List<String> faults = faultsOf(asked, abandoned, done -> progress.accept(done, failed.size()));
        return (failed.size() - faults.size()) + " of " + Numbers.counted(failed.size(), "failed call")
                + " answered this time" + (faults.isEmpty() ? "" : "; " + faults.get(0));
    }

    private Optional<String> retry(double[] input) throws InterruptedException {
        if (answers.retries().recall(input, program.timeout())) {
            return Optional.empty();
        }
        Worker.Outcome outcome = ask(input);
        if (outcome instanceof Worker.Faulted fault) {
            return Optional.of(describe(input, fault.cause()));
        }
        double[] result = resultOf((Worker.Answered) outcome);
        if (Call.of(0, input, result, true).hasFailed()) {
            return Optional.of(describe(input, "gave no finite result"));
        }
        answers.retries().add(input, result);
        return Optional.empty();
    }

    /** A signal from outside says nothing about the input, so that gets a second chance. */
    private Worker.Outcome ask(double[] input) throws InterruptedException {
        Worker.Outcome outcome = askAWorker(input);
        return outcome instanceof Worker.Faulted fault && fault.signalled() ? askAWorker(input) : outcome;
    }

    private Worker.Outcome askAWorker(double[] input) throws InterruptedException {
        Exit.cancelIfBegun();
        Worker waiting = idle.poll();
        Worker worker = waiting != null && workers.contains(waiting)
                ? waiting
                : new Worker(program, objectiveCount() + program.constraintCount());
        workers.add(worker);
        long start = System.nanoTime();
        Worker.Outcome outcome = worker.ask(lineOf(input), line -> {
            if (!hasChattered.getAndSet(true)) {
                consent.warn(describe(input, skipped(line)));
            }
        });
        if (Exit.beginsWithin(graceAfter(outcome, System.nanoTime() - start))) {
            throw new CancellationException();
        }
        if (outcome instanceof Worker.Answered) {
            idle.add(worker);
        } else if (!workers.remove(worker)) {
            // It was stopped on purpose, which is no fault of the input.
            throw new CancellationException();
        }
        return outcome instanceof Worker.Retired ? askAWorker(input) : outcome;
    }

    /**
     * Ctrl+C reaches the program too, which may die of it, or answer NaN, before this process has noticed. So a failure
     * waits a moment before it counts, though a quick program is hardly held up.
     */
    private static Duration graceAfter(Worker.Outcome outcome, long nanosTaken) {
        Duration usual = Duration.ofNanos(Math.min(nanosTaken, LONGEST_GRACE.toNanos()));
        if (outcome instanceof Worker.Faulted fault) {
            return fault.signalled() ? GRACE_AFTER_A_SIGNAL : usual.plus(GRACE_AFTER_A_FAULT);
        }
        return outcome instanceof Worker.Answered answered
                        && !Arrays.stream(answered.numbers()).allMatch(Double::isFinite)
                ? usual
                : Duration.ZERO;
    }

    private String lineOf(double[] input) {
        return IntStream.range(0, input.length)
                .mapToObj(v -> terms.valueText(v, input[v], isInteger(v) ? Numbers::plain : Numbers::exact))
                .collect(Collectors.joining(" "));
    }

    private String describe(double[] input, String cause) {
        return "for the input '" + Names.shorten(lineOf(input), 1000) + "', the program " + program.commandLine() + " "
                + cause;
    }
}
