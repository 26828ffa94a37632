package paretoscope.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import paretoscope.core.BadInputException;
import paretoscope.core.Numbers;
import paretoscope.io.AtomicFile;
import paretoscope.io.PlainFiles;
import paretoscope.problem.Definition;
import paretoscope.problem.external.ProgramFiles;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.PlanSource;
import paretoscope.study.plan.PlanText;
import paretoscope.study.plan.Trial;
import paretoscope.study.slurm.SlurmBatch;

/** A study's folder while this process alone may add runs to it. */
public final class Study implements AutoCloseable {
    private final StudyLock lock;
    private final StudyFolder folder;
    private final Consumer<String> remark;

    private Study(StudyLock lock, StudyFolder folder, Consumer<String> remark) {
        this.lock = lock;
        this.folder = folder;
        this.remark = remark;
    }

    /**
     * Starts a study or takes one up again. A plan may grow, but must still have every run that is stored.
     *
     * @param plan the source's, with the seeds that are wanted
     * @param onCluster whether the runs go to Slurm, whose earlier tasks may then go on
     */
    public static Study claim(
            Path path, PlanSource source, Plan plan, double budgetScale, boolean onCluster, Consumer<String> remark) {
        // What cannot run at this scale is refused before anything is written.
        Plan unused = plan.scaled(budgetScale);
        String text = PlanText.selfContained(source.text(), plan);
        Importer importer = new Importer(path, plan, source, remark);
        if (!StudyFolder.isOne(PlainFiles.makeFolder(path))) {
            requireRoom(path, text);
        }
        StudyLock lock = StudyLock.take(path, remark);
        try {
            StudyIndex index = indexFor(path, source, plan, budgetScale);
            StudyFolder folder = new StudyFolder(path, source, plan, index);
            folder.warnings().forEach(warning -> remark.accept("warning: " + warning));
            Path copy = path.resolve(StudyFolder.PLAN);
            boolean same = Files.exists(copy) && PlainFiles.read(copy).equals(text);
            boolean queued = !SlurmBatch.live(path).isEmpty();
            if (queued && !(onCluster && same)) {
                throw new BadInputException(path + ": Slurm is still running this study; "
                        + (onCluster
                                ? "its plan cannot change until then"
                                : "wait for it with --slurm, or cancel its jobs"));
            }
            if (!same && Files.exists(copy)) {
                remark.accept(
                        "The plan differs from " + copy + ", but it still has every stored run, so those are kept.");
            }
            index.write(path.resolve(StudyFolder.INDEX));
            if (!same) {
                PlainFiles.write(copy, text);
            }
            importer.store();
            Study study = new Study(lock, folder, remark);
            if (!queued) {
                study.sweepDrafts();
            }
            return study;
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static void requireRoom(Path path, String planText) {
        for (String name : List.of(
                StudyFolder.PLAN, StudyFolder.RUNS, StudyFolder.REPORT, StudyFolder.RESULTS, StudyFolder.TABLES)) {
            Path file = path.resolve(name);
            if (Files.exists(file)
                    && !(name.equals(StudyFolder.PLAN) && PlainFiles.read(file).equals(planText))) {
                throw new BadInputException(path + ": is not the folder of a study, and its " + name
                        + " would be overwritten; choose another");
            }
        }
    }

    private static StudyIndex indexFor(Path path, PlanSource source, Plan plan, double budgetScale) {
        if (!StudyFolder.isOne(path)) {
            return new StudyIndex(plan.seeds(), budgetScale, plan.samples(), source.folder());
        }
        StudyIndex stored = StudyFolder.indexIn(path);
        if (stored.budgetScale() != budgetScale) {
            throw new BadInputException(
                    path + ": holds a study with --budget-scale " + Numbers.plain(stored.budgetScale()) + ", not "
                            + Numbers.plain(budgetScale) + "; give the same scale, or another folder");
        }
        if (stored.samples() != plan.samples()) {
            throw new BadInputException(path + ": holds a study with samples = " + stored.samples()
                    + ". The plan has changed; give it another folder");
        }
        return stored.resumed(plan.seeds(), source.folder());
    }

    public StudyFolder folder() {
        return folder;
    }

    /**
     * Makes room for those of the trials that are not stored, and returns them. They come seed by seed, so that a study
     * stopped early is still balanced.
     */
    public List<Trial> prepare(List<Trial> wanted) {
        Set<Path> files = new HashSet<>();
        List<Trial> missing = new ArrayList<>();
        StudyJournals journals = new StudyJournals(folder);
        Map<Integer, ProgramFiles> programs = new HashMap<>();
        Set<String> changed = new TreeSet<>();
        for (Trial trial : wanted) {
            folder.cells().make(trial);
            if (!files.add(folder.fileOf(trial).orElseThrow())) {
                continue;
            }
            Optional<Outcome> stored = soundOutcomeOf(trial);
            if (stored.isPresent()) {
                journals.clear(trial);
                changed.addAll(stored.get()
                        .program()
                        .changedIn(programs.computeIfAbsent(trial.instance(), instance -> programOf(trial))));
            } else {
                folder.forgetFailure(trial);
                missing.add(trial);
            }
        }
        if (!changed.isEmpty()) {
            remark.accept("warning: the program has changed (" + String.join(", ", changed)
                    + ") since it evaluated stored runs, which are kept; to start afresh, choose another folder");
        }
        long begun = missing.stream().filter(journals::has).count();
        if (begun > 0) {
            remark.accept("The program's answers to " + Numbers.counted(begun, "unfinished run")
                    + " were kept, and are used unless it has changed.");
        }
        missing.sort(Comparator.comparingInt(Trial::seed));
        return missing;
    }

    private ProgramFiles programOf(Trial trial) {
        return Programs.definitionOf(folder.plan().presetOf(trial))
                .map(Definition::program)
                .map(ProgramFiles::of)
                .orElse(ProgramFiles.NONE);
    }

    private Optional<Outcome> soundOutcomeOf(Trial trial) {
        try {
            return folder.read(trial, name -> true);
        } catch (BadInputException damaged) {
            remark.accept("warning: " + damaged.getMessage() + "; it is run again");
            PlainFiles.delete(folder.fileOf(trial).orElseThrow());
            return Optional.empty();
        }
    }

    /**
     * Removes the half-written files of processes that were killed. No task on a cluster may be writing. Listing the
     * folders also makes a network file system show what other machines have just stored.
     */
    public void sweepDrafts() {
        PlainFiles.list(folder.path().resolve(StudyFolder.RUNS)).forEach(cell -> AtomicFile.clearDrafts(cell, true));
    }

    @Override
    public void close() {
        lock.close();
    }
}
