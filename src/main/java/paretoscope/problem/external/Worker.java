package paretoscope.problem.external;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import paretoscope.core.BadInputException;
import paretoscope.core.Numbers;
import paretoscope.io.ProgramFinder;
import paretoscope.problem.Definition;

/** One running copy of a program, asked one line at a time. After a fault it is dead, and another takes its place. */
final class Worker {
    private static final int LONGEST_LINE = 1 << 20;
    private static final int COMPLAINT_KEPT = 400;

    /** The statuses after SIGHUP, SIGINT and SIGTERM, and after Ctrl+C on Windows. */
    private static final Set<Integer> SIGNALLED = Set.of(129, 130, 143, 0xC000013A);

    /** How an evaluation ended. */
    sealed interface Outcome {}

    record Answered(double[] numbers) implements Outcome {}

    record Faulted(String cause, boolean timedOut, boolean signalled) implements Outcome {}

    /** The program ended of its own accord after earlier answers, so a new copy may take the input. */
    record Retired() implements Outcome {}

    private final Definition.Program program;
    private final int wanted;
    private final Process process;
    private final Reader answers;
    private final Thread listener = daemon(this::listen);
    private final StringBuilder complaints = new StringBuilder();

    /** Pipes cannot be given a timeout, so this thread waits on them. */
    private final ExecutorService talker = Executors.newSingleThreadExecutor(Worker::daemon);

    private volatile String chatter = "";
    private boolean hasAnswered;

    Worker(Definition.Program program, int wanted) {
        this.program = program;
        this.wanted = wanted;
        List<String> command = new ArrayList<>(program.command());
        try {
            if (command.get(0).contains("/") || command.get(0).contains(File.separator)) {
                command.set(0, program.folder().resolve(command.get(0)).toString());
            }
            ProcessBuilder builder = ProgramFinder.usual()
                    .builderFor(command)
                    .directory(program.folder().toFile());
            // A forgotten flush is the commonest mistake, and in Python it need not be one.
            builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
            process = Reaper.start(builder);
        } catch (IOException | InvalidPathException e) {
            String reason = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage())
                    .replaceFirst("^error=\\d+, ", "");
            throw new BadInputException("the program " + program.commandLine() + " cannot be started in "
                    + program.folder() + ": " + reason);
        }
        answers = new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
        listener.start();
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "paretoscope-program");
        thread.setDaemon(true);
        return thread;
    }

    Process process() {
        return process;
    }

    Outcome ask(String input, Consumer<String> onChatter) throws InterruptedException {
        chatter = "";
        try {
            Reply reply = talker.submit(() -> exchange(input, onChatter))
                    .get((long) (program.timeout() * 1000), TimeUnit.MILLISECONDS);
            if (reply instanceof Reply.Answer answer) {
                hasAnswered = true;
                return new Answered(answer.numbers());
            }
            return fault(((Reply.Wrong) reply).cause(), false);
        } catch (TimeoutException e) {
            return fault(
                    "gave no answer within the timeout of " + Numbers.plain(program.timeout()) + " s"
                            + (hasAnswered ? "" : " (does it flush its output after each line?)"),
                    true);
        } catch (ExecutionException | RejectedExecutionException pipeClosed) {
            boolean ended = process.waitFor(1, TimeUnit.SECONDS);
            listener.join(1000);
            Outcome fault = fault(ended ? "exited with status " + process.exitValue() : "closed its output", false);
            return ended && process.exitValue() == 0 && hasAnswered && chatter.isEmpty() ? new Retired() : fault;
        }
    }

    private Outcome fault(String cause, boolean timedOut) {
        boolean signalled = !process.isAlive() && SIGNALLED.contains(process.exitValue());
        kill();
        String complaint;
        synchronized (complaints) {
            List<String> lines = complaints
                    .toString()
                    .lines()

                    // Python underlines the culprit on a line of its own.
                    .filter(line -> !line.matches("[\\s~^]*"))
                    .toList();
            complaint = lines.stream()
                    .skip(Math.max(0, lines.size() - 3))
                    .map(Reply::quote)
                    .collect(Collectors.joining(", "));
        }
        return new Faulted(
                cause
                        + (chatter.isEmpty() ? "" : "; it printed " + Reply.quote(chatter))
                        + (complaint.isEmpty() ? "" : "; on standard error it said " + complaint),
                timedOut,
                signalled);
    }

    void kill() {
        Reaper.kill(process);
        talker.shutdownNow();
    }

    private Reply exchange(String input, Consumer<String> onChatter) throws IOException {
        // A second answer to the last input would be taken for this one's, and every later answer would be one behind.
        while (hasAnswered && answers.ready()) {
            String line = readLine();
            if (!(Reply.of(line, wanted) instanceof Reply.Chatter)) {
                return new Reply.Wrong("had printed " + Reply.quote(line)
                        + " unasked; it must answer each input with one line of numbers");
            }
        }
        process.getOutputStream().write((input + "\n").getBytes(StandardCharsets.US_ASCII));
        process.getOutputStream().flush();
        while (true) {
            String line = readLine();
            Reply reply = Reply.of(line, wanted);
            if (!(reply instanceof Reply.Chatter)) {
                return reply;
            }
            if (!line.isBlank()) {
                chatter = line;
                onChatter.accept(line);
            }
        }
    }

    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = answers.read(); next != '\n' && line.length() < LONGEST_LINE; next = answers.read()) {
            if (next < 0) {
                if (line.isEmpty()) {
                    throw new EOFException();
                }
                break;
            }
            line.append((char) next);
        }
        return line.toString();
    }

    /** Drains standard error, so that the program never blocks on it, and keeps its end. */
    private void listen() {
        char[] buffer = new char[4096];
        try (Reader in = new InputStreamReader(process.getErrorStream(), StandardCharsets.UTF_8)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                synchronized (complaints) {
                    complaints.append(buffer, 0, count).delete(0, Math.max(0, complaints.length() - COMPLAINT_KEPT));
                }
            }
        } catch (IOException killed) {
            // What it had said by then is kept.
        }
    }
}
