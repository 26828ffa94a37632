package paretoscope.desktop.files;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.desktop.controls.Background;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.desktop.model.Editor;
import paretoscope.files.media.MediaStore;
import paretoscope.files.media.StoreRecords;
import paretoscope.workspace.RecoveryStore;
import paretoscope.workspace.Workspace;

/** Keeps a copy of unsaved work, and offers back one that a crash left behind. */
public final class Recovery {
    private static final Duration AFTER_A_CHANGE = Duration.seconds(1);
    private static final Duration WHILE_CHANGING = Duration.seconds(2);
    private static final Duration WHILE_PLAYING = Duration.seconds(20);

    private final Editor editor;
    private final FileActions files;
    private final FileWorker worker;
    private final RecoveryStore store;
    private final Dialogs dialogs;
    private final Opener opener;
    private final PauseTransition timer = new PauseTransition();

    /** Changes that never rest, such as those of a followed log, would put the timer off for ever. */
    private final PauseTransition deadline = new PauseTransition(WHILE_CHANGING);

    /** Only the latest copy that is waiting is made, so that slow ones do not pile up before a save. */
    private final AtomicReference<@Nullable Runnable> waiting = new AtomicReference<>();

    private final HBox banner = Controls.row();
    private boolean warned;

    public Recovery(Editor editor, ObservableValue<Number> cursor, Opener opener, RecoveryStore store) {
        this.editor = editor;
        this.opener = opener;
        this.store = store;
        files = opener.files();
        worker = opener.worker();
        dialogs = opener.dialogs();
        banner.setId("recovery");
        banner.getStyleClass().addAll("notice", "banner");
        timer.setOnFinished(event -> keep(true));
        deadline.setOnFinished(event -> keep(false));
        editor.documentProperty().subscribe((before, after) -> changed());
        editor.unsaved().subscribe((before, after) -> changed());
        editor.keptAside().subscribe((before, after) -> {
            if (before != null && after != null) {
                // A demo has grown, which the editor is about to count as unsaved.
                Platform.runLater(() -> keep(false));
            } else {
                changed();
            }
        });
        cursor.subscribe((before, after) -> {
            if (editor.unsaved().get() && timer.getStatus() == Animation.Status.STOPPED) {
                schedule(WHILE_PLAYING);
            }
        });
        files.saving().subscribe((before, target) -> keep(true));
        lookForAbandoned();
        tidyMedia();
    }

    /** On a thread of its own, since comparing takes must not hold up the opening of a file. */
    private void tidyMedia() {
        ExecutorService thread = Background.thread("tidier");
        thread.execute(() -> new StoreRecords(MediaStore.usual()).enterAndTidy(Instant.now(), store::isEmpty));
        thread.shutdown();
    }

    /** Takes no room unless there is something to say. */
    public Node banner() {
        return banner;
    }

    private void changed() {
        schedule(AFTER_A_CHANGE);
        deadline.play();
    }

    private void schedule(Duration delay) {
        timer.stop();
        timer.setDuration(delay);
        timer.playFromStart();
    }

    /** A save waits for the outline, so that being killed in the middle of it loses nothing. */
    private void keep(boolean withGenerations) {
        deadline.stop();
        Supplier<Workspace> workspace = files.snapshotToRecover();
        Path target = files.saving().get();
        Path origin = files.file().get();
        if (target != null) {
            waiting.set(() -> store.keepOutline(workspace.get(), target));
        } else if (!editor.unsaved().get()) {
            waiting.set(store::clear);
        } else if (withGenerations) {
            waiting.set(() -> store.keep(workspace.get(), origin));
        } else {
            waiting.set(() -> store.keepOutline(workspace.get(), origin));
        }
        worker.run(() -> Optional.ofNullable(waiting.getAndSet(null)).ifPresent(Runnable::run), () -> {}, this::warn);
    }

    /** Once, and without interrupting: the work itself can still be saved. */
    private void warn(String cause) {
        if (!warned) {
            warned = true;
            say("Unsaved work cannot be kept for recovery. " + cause);
        }
    }

    private void say(String text, Button... buttons) {
        banner.getChildren().setAll(Controls.grown(new Label(text)));
        banner.getChildren().addAll(buttons);
        banner.getChildren()
                .add(Controls.iconButton(
                        "recovery-later", Feather.X, "Not now", () -> Controls.setShown(banner, false)));
        Controls.setShown(banner, true);
    }

    private void lookForAbandoned() {
        Controls.setShown(banner, false);
        worker.run(store::abandoned, found -> found.ifPresent(this::offer), this::warn);
    }

    private void offer(RecoveryStore.Abandoned work) {
        Path origin = work.origin();
        say(
                "ParetoScope did not close properly. Unsaved work"
                        + (origin == null ? "" : " on " + origin.getFileName()) + " from "
                        + Controls.textOf(work.written()) + " can be restored.",
                Controls.smallButton("recovery-restore", "Restore", "Open the unsaved work", () -> restore(work)),
                Controls.smallButton(
                        "recovery-discard",
                        "Discard",
                        "Delete the unsaved work",
                        () -> worker.run(() -> store.discard(work.copy()), this::lookForAbandoned, this::warn)));
    }

    private void restore(RecoveryStore.Abandoned work) {
        WindowConsent consent = opener.windowConsent();
        worker.run(
                () -> work.read(opener.catalogue(), consent),
                workspace ->
                        opener.showing(() -> adopt(workspace, work), consent).run(),
                cause -> dialogs.showError("The work could not be restored", cause));
    }

    /** The old copy goes only once this window has one of its own. */
    private void adopt(Workspace workspace, RecoveryStore.Abandoned work) {
        files.showRecovered(workspace, work.origin());
        Controls.setShown(banner, false);
        Runnable takeOver = () -> {
            store.keep(workspace, work.origin());
            store.discard(work.copy());
        };
        worker.run(takeOver, this::changed, this::warn);
    }

    /** The window closes on purpose, so nothing is left to recover. */
    public void shutDown() {
        timer.stop();
        deadline.stop();
        worker.run(store::clear, () -> {}, cause -> {});
    }
}
