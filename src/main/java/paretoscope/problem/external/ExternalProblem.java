package paretoscope.problem.external;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.core.RunFailure;
import paretoscope.problem.DefinedProblem;
import paretoscope.problem.Definition;
import paretoscope.problem.OwnProblem;
import paretoscope.problem.ReadyProblem;

/**
 * A problem that a program evaluates over the line protocol. An input on which the program crashes, hangs or answers
 * wrongly counts as a failed evaluation, and the run goes on. A program that no longer answers anything stops the run.
 */
public final class ExternalProblem extends DefinedProblem {
    /** Faults in a row after which the program itself is in doubt. Timeouts cost more, so they count for more. */
    private static final int MOST_STRIKES = 20;

    private static final int STRIKES_FOR_A_TIMEOUT = 7;

    private final Definition.Program program;
    private final Host host;
    private final boolean allowed;
    private final EvaluationLog log;
    private final ThreadPoolExecutor askers;
    private final Set<Worker> workers = ConcurrentHashMap.newKeySet();
    private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();
    private final AtomicInteger strikes = new AtomicInteger();
    private final AtomicBoolean hasChattered = new AtomicBoolean();

    /** Asks for consent, and starts nothing. Without consent, only what the log holds can be evaluated. */
    public ExternalProblem(Definition definition, Host host) {
        super(definition);
        this.host = host;
        program = Objects.requireNonNull(definition.program());
        allowed = host.allows(action());
        log = new EvaluationLog(variableCount(), objectiveCount() + 1);
        askers = new ThreadPoolExecutor(
                program.workers(), program.workers(), 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Worker::daemon);
        askers.allowCoreThreadTimeOut(true);
    }

    /** The program behind a problem, if it has one. */
    public static Optional<ExternalProblem> behind(ReadyProblem problem) {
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

    /** Whether the user has agreed to the program's being started. */
    public boolean isAllowed() {
        return allowed;
    }

    /** Whether an evaluation is under way. */
    public boolean isBusy() {
        return askers.getActiveCount() > 0;
    }

    /** Stops the running copies, which may take a moment. New ones start if they are needed again. */
    public void rest() {
        List<Worker> stopping = List.copyOf(workers);
        stopping.forEach(workers::remove);
        Reaper.stop(stopping.stream().map(Worker::process).toList());
        stopping.forEach(Worker::kill);
    }

    @Override
    public void evaluate(double[][] variables, double[][] objectives, double[] violations) {
        // Boxed numbers tell 0 from −0, as the log does.
        Set<List<Double>> seen = new HashSet<>();
        List<double[]> unknown = Arrays.stream(variables)
                .filter(input -> log.resultOf(input).isEmpty()
                        && seen.add(Arrays.stream(input).boxed().toList()))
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

    private void askAll(List<double[]> inputs) {
        if (!allowed) {
            throw Host.refusal(action());
        }
        AtomicBoolean abandoned = new AtomicBoolean();
        List<Future<Optional<String>>> asked = inputs.stream()
                .map(input ->
                        askers.submit(() -> abandoned.get() ? Optional.<String>empty() : askAndLog(input, abandoned)))
                .toList();
        try {
            List<String> faults = new ArrayList<>();
            for (Future<Optional<String>> each : asked) {
                each.get().ifPresent(faults::add);
            }
            if (faults.size() == inputs.size() && log.size() == 0) {
                throw new RunFailure(faults.get(0));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            abandoned.set(true);
        }
        // Only now are the faults final: had the run stopped, a mended program would have got these inputs again.
        double[] failed = new double[objectiveCount() + 1];
        Arrays.fill(failed, Double.NaN);
        inputs.forEach(input -> log.add(input, failed));
    }

    /** Returns the words for a fault. */
    private Optional<String> askAndLog(double[] input, AtomicBoolean abandoned) throws InterruptedException {
        Worker.Outcome outcome = ask(input);
        if (outcome instanceof Worker.Answered answered) {
            strikes.set(0);
            double[] result = Arrays.copyOf(answered.numbers(), objectiveCount() + 1);
            result[objectiveCount()] = Arrays.stream(answered.numbers())
                    .skip(objectiveCount())
                    .map(value -> Math.max(0, value))
                    .sum();
            log.add(input, result);
            return Optional.empty();
        }
        Worker.Faulted fault = (Worker.Faulted) outcome;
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
        host.warn(message);
        return Optional.of(message);
    }

    private Worker.Outcome ask(double[] input) throws InterruptedException {
        Worker waiting = idle.poll();
        Worker worker = waiting != null && workers.contains(waiting)
                ? waiting
                : new Worker(program, objectiveCount() + program.constraintCount());
        workers.add(worker);
        Worker.Outcome outcome = worker.ask(lineOf(input), line -> {
            if (!hasChattered.getAndSet(true)) {
                host.warn(describe(
                        input,
                        "printed " + Reply.quote(line) + "; such lines are skipped, and belong on standard error"));
            }
        });
        if (outcome instanceof Worker.Answered) {
            idle.add(worker);
        } else if (!workers.remove(worker) || Reaper.isExiting()) {
            // It was stopped on purpose, which is no fault of the input.
            throw new CancellationException();
        }
        return outcome instanceof Worker.Retired ? ask(input) : outcome;
    }

    private String lineOf(double[] input) {
        return IntStream.range(0, input.length)
                .mapToObj(v -> isInteger(v) ? Numbers.plain(input[v]) : Numbers.exact(input[v]))
                .collect(Collectors.joining(" "));
    }

    private String describe(double[] input, String cause) {
        return "for the input '" + Names.shorten(lineOf(input), 1000) + "', the program " + program.commandLine() + " "
                + cause;
    }
}
