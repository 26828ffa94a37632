package paretoscope.desktop.setup;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import paretoscope.core.Names;
import paretoscope.desktop.controls.Confirmations;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.controls.Strip;
import paretoscope.desktop.files.FileActions;
import paretoscope.desktop.model.LiveScreen;
import paretoscope.desktop.model.ScreenState;
import paretoscope.files.front.ResultTables;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.timeline.ArchiveGatherer;
import paretoscope.view.layer.ArchiveLayer;
import paretoscope.workspace.Workspace;

/** What can be done with all evaluations, and not only the survivors: the archive, a program's calls, and their retry. */
public final class EvaluationActions {
    private final LiveScreen screen;
    private final FileActions files;
    private final Dialogs dialogs;
    private final Confirmations confirmations;
    private final Runnable repaint;
    private final Strip strip = new Strip("evaluations", this::stop);
    private final StoppableJob job = new StoppableJob("evaluations");

    public EvaluationActions(
            LiveScreen screen, FileActions files, Dialogs dialogs, Confirmations confirmations, Runnable repaint) {
        this.screen = screen;
        this.files = files;
        this.dialogs = dialogs;
        this.confirmations = confirmations;
        this.repaint = repaint;
        strip.getStyleClass().remove("recording");
    }

    public Node strip() {
        return strip;
    }

    public void exportArchive() {
        ScreenState now = screen.now();
        Supplier<Workspace> workspace = files.snapshot();
        export("-archive.csv", "Gathering the archive", file -> {
            ArchiveGatherer.Scope scope = ArchiveLayer.scopeOf(
                    workspace.get().exploration().changedTo(now.setup()),
                    now.cursor(),
                    now.selection().viewpoint().evidenceOr(now.setup().preset().layout()));
            ResultTables.writeArchive(
                    now.setup().problem(),
                    new ArchiveGatherer()
                            .gather(scope, () -> !Thread.currentThread().isInterrupted()),
                    file);
        });
    }

    public void exportCalls() {
        ProblemOutline problem = screen.now().setup().problem();
        ExternalProblem.behind(problem)
                .ifPresent(program -> export(
                        "-calls.csv",
                        "Writing the calls",
                        file -> ResultTables.writeCalls(
                                problem, program.answers().calls(), file)));
    }

    private void export(String ending, String doing, Consumer<Path> writer) {
        if (isFree()) {
            dialogs.chooseToSave(files.suggestedName(ending), files.file().get())
                    .ifPresent(file -> start(doing, "The file could not be written", () -> {
                        writer.accept(file);
                        return () -> confirmations.saved(file);
                    }));
        }
    }

    public void retryFailed() {
        ExternalProblem.behind(screen.now().setup().problem())
                .filter(program -> isFree())
                .ifPresent(program -> start("Retrying the failed calls", "The calls could not be retried", () -> {
                    int before = program.answers().late().size();
                    String outcome = program.retryFailed((done, all) -> Platform.runLater(() -> {
                        if (strip.isWorking()) {
                            strip.showProgress(
                                    "Retrying the failed calls: " + done + " of " + all, (double) done / all);
                        }
                    }));
                    String effect = program.answers().late().size() > before
                            ? " The new answers count in the archive, and the runs stay as they were."
                            : "";
                    return () -> strip.showResult(Names.capitalised(outcome) + "." + effect);
                }));
    }

    private boolean isFree() {
        if (job.isUnderWay()) {
            confirmations.say("Wait for the work above the plots, or cancel it");
        }
        return !job.isUnderWay();
    }

    /** The work gives what to do once it is done. */
    private void start(String doing, String failing, Supplier<Runnable> work) {
        strip.showProgress(doing, -1);
        job.start(
                () -> unlessCancelled(work),
                then -> {
                    closeStrip();
                    then.run();
                },
                cause -> {
                    closeStrip();
                    dialogs.showError(failing, cause);
                });
    }

    /** Another problem stops the program, which is no fault to report. */
    private static Runnable unlessCancelled(Supplier<Runnable> work) {
        try {
            return work.get();
        } catch (CancellationException stopped) {
            return () -> {};
        }
    }

    private void closeStrip() {
        strip.hide();
        repaint.run();
    }

    public void stop() {
        if (job.isUnderWay()) {
            job.stop();
            closeStrip();
        }
    }
}
