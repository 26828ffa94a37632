package paretoscope.problem.external;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Failures;
import paretoscope.core.Numbers;
import paretoscope.core.Terms;
import paretoscope.problem.Definition;

/**
 * A program's answers, from their arrival until they are saved or their work is finished. Each goes into a journal at
 * once. A run is a pure function of its answers, so whatever was cut short goes on by starting again and finding them
 * in the journals that it left.
 */
public final class Answers {
    private final Definition.Program program;
    private final Consent consent;
    private final String identity;
    private final EvaluationLog log;
    private final EvaluationLog late;
    /** Keeps the late answers, in journals that no run reads. Null in that keeper itself. */
    private final @Nullable Answers retries;

    private @Nullable EarlierAnswers earlier;
    private @Nullable Journal journal;
    private ProgramFiles stored = ProgramFiles.NONE;
    private ProgramFiles current = ProgramFiles.NONE;
    private int arrived;
    private int reused;
    private boolean isIncomplete;
    private volatile int saved;
    private volatile String caveat = "";

    Answers(Definition.Program program, Terms terms, Consent consent) {
        this(
                program,
                consent,
                identityOf(program, terms),
                new EvaluationLog(terms.variables().size(), terms.objectives().size() + 1),
                true);
    }

    private Answers(
            Definition.Program program, Consent consent, String identity, EvaluationLog log, boolean takesRetries) {
        this.program = program;
        this.consent = consent;
        this.identity = identity;
        this.log = log;
        late = log.emptyTwin();
        retries = takesRetries ? new Answers(program, consent, identity + "-retried", late, false) : null;
    }

    Answers retries() {
        return Objects.requireNonNull(retries);
    }

    /** All that decides what a line to the program and its answer mean. */
    private static String identityOf(Definition.Program program, Terms terms) {
        String text = String.join("\0", program.command())
                + List.of(
                        program.folder(),
                        terms.variables().size(),
                        terms.objectives().size(),
                        program.constraintCount())
                + (terms.choices().isEmpty() ? "" : new TreeMap<>(terms.choices()));
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    boolean holdFor(Definition.Program other, Terms terms) {
        return identity.equals(identityOf(other, terms));
    }

    public EvaluationLog log() {
        return log;
    }

    /** The answers to retried calls. Runs never read them, since that would send them another way from there on. */
    public EvaluationLog late() {
        return late;
    }

    /** Of both logs. It grows with every answer. */
    public int count() {
        return log.size() + late.size();
    }

    /** In the order in which they ended, with any late answer in place of its failure. */
    public Stream<Call> calls() {
        return log.calls()
                .map(call -> !call.hasFailed()
                        ? call
                        : late.resultOf(call.input())
                                .map(result -> Call.of(call.number(), call.input(), result, true))
                                .orElse(call));
    }

    /** Where this program's journals are. */
    private Optional<Path> folder() {
        return consent.journalFolder().map(root -> root.resolve(identity));
    }

    /** Looks for an input's result in the log, and then in what unfinished work has left. */
    synchronized boolean recall(double[] input, double timeout) {
        if (log.resultOf(input).isPresent()) {
            return true;
        }
        if (earlier == null) {
            begin(timeout);
        }
        EarlierAnswers left = earlier;
        Optional<double[]> result = left == null ? Optional.empty() : left.resultOf(input);
        if (left != null && result.isPresent()) {
            log.add(input, result.get());
            if (reused++ == 0) {
                stored = stored.with(left.files());
                caveat = "going on from the " + Numbers.counted(left.size(), "answer")
                        + " that the program gave to unfinished work; to have it asked afresh, delete "
                        + folder().orElseThrow();
                consent.note(caveat);
            }
        }
        return result.isPresent();
    }

    private void begin(double timeout) {
        folder().ifPresent(folder -> {
            consent.journalFolder().ifPresent(EarlierAnswers::clearOld);
            current = ProgramFiles.of(program);
            EarlierAnswers left = new EarlierAnswers(folder, current, timeout, log.emptyTwin());
            earlier = left;
            consent.uses(this);
            if (!left.changedFiles().isEmpty()) {
                warn("the program has changed (" + String.join(", ", left.changedFiles())
                        + "), so the answers that it gave to unfinished work are not used");
            }
        });
    }

    private void warn(String message) {
        caveat = message;
        consent.warn(message);
    }

    synchronized void add(double[] input, double[] result) {
        append(new Journal.Answer(input, result));
        log.add(input, result);
    }

    /** Not yet in the log: if the run stops for it, a mended program gets the input again. */
    synchronized void addFault(double[] input, double timeout) {
        append(new Journal.Fault(input, timeout));
    }

    private void append(Journal.Entry entry) {
        if (earlier == null) {
            return;
        }
        Path folder = folder().orElseThrow();
        // A named file that changes with the first answers is the program's output. Each copy may have begun one.
        boolean settling = ++arrived == 1 || arrived == program.workers() + 1;
        if (settling) {
            current = current.unchangedIn(ProgramFiles.of(program));
        }
        try {
            Journal open = journal == null ? Journal.createIn(folder) : journal;
            journal = open;
            if (settling || open.isEmpty()) {
                open.append(new Journal.Version(current));
            }
            open.append(entry);
        } catch (IOException e) {
            if (!isIncomplete) {
                isIncomplete = true;
                warn(folder + ": cannot be written: " + Failures.reasonOf(e)
                        + "; the work goes on, but the program's answers would not survive a crash");
            }
        }
    }

    /** The version of the program that gave the oldest answers. */
    public synchronized ProgramFiles files() {
        return arrived == 0 ? stored : stored.with(current);
    }

    /** The log has come from a workspace, where this version of the program had filled it. */
    synchronized void restored(ProgramFiles version, boolean mayLook) {
        stored = version;
        saved = count();
        List<String> changed = mayLook ? version.changedIn(ProgramFiles.of(program)) : List.of();
        if (!changed.isEmpty()) {
            warn("the program has changed (" + String.join(", ", changed) + ") since it gave answers that this "
                    + "workspace holds; they stay in use. To start afresh, open its preset");
        }
    }

    /** The latest thing that the host was told about where the answers come from, or go. Empty if nothing. */
    public String caveat() {
        return caveat;
    }

    /** Whether the log has grown since it was last saved. */
    public boolean areUnsaved() {
        return count() > saved;
    }

    /** Whether some answer is in a journal, and none is missing from it. */
    public synchronized boolean areJournalled() {
        return arrived + reused > 0 && !isIncomplete;
    }

    /** So many of its {@linkplain #count answers} are now in a workspace. If those are all, the journals can go. */
    public synchronized void savedUpTo(int count) {
        saved = count;
        if (count == count()) {
            clearJournals();
        }
    }

    /** For work that is finished, or given up on purpose. Starting it again asks the program again. */
    public synchronized void giveUp() {
        clearJournals();
        leaveJournal();
    }

    private void clearJournals() {
        if (retries != null) {
            retries.savedUpTo(late.size());
        }
        if (journal != null) {
            journal.delete();
            journal = null;
        }
        if (earlier != null) {
            earlier.clearCoveredBy(log);
            // Only if it is empty.
            folder().ifPresent(folder -> folder.toFile().delete());
        }
    }

    /** Leaves the journal to whoever takes the work up again. */
    public synchronized void leaveJournal() {
        if (journal != null) {
            journal.close();
            journal = null;
        }
        if (retries != null) {
            retries.leaveJournal();
        }
        // An answer that is still on its way must not begin a new journal.
        earlier = null;
    }
}
