package paretoscope.desktop.model;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.preset.FrontFile;
import paretoscope.preset.Preset;
import paretoscope.preset.ProblemSpec;
import paretoscope.preset.SceneBranches;
import paretoscope.preset.Setup;

/** Changes the document, with undo and redo. A change that is refused leaves everything as it was, and says why. */
public final class Editor implements ShownSetup {
    private final Playback playback;
    private final BiConsumer<Setup, Setup> beforeSetupChanges;
    private final ReadOnlyObjectWrapper<Document> document;
    private final ReadOnlyObjectWrapper<Setup> setup;

    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper(false);
    private final UndoHistory history = new UndoHistory();
    private final CallGuard calls;
    private @Nullable Document saved;
    private int furthestSinceChange;
    private int sceneOnShow = LessonPlayer.NONE;

    /** The callback gets the old setup and the new, before anyone who watches the setup does. */
    Editor(Setup first, Playback playback, BiConsumer<Setup, Setup> beforeSetupChanges) {
        this.playback = playback;
        calls = new CallGuard(playback);
        this.beforeSetupChanges = beforeSetupChanges;
        document = new ReadOnlyObjectWrapper<>(Document.of(first));
        setup = new ReadOnlyObjectWrapper<>(first);
        playback.cursor().subscribe(cursor -> furthestSinceChange = Math.max(furthestSinceChange, cursor.intValue()));
    }

    public ReadOnlyObjectProperty<Document> documentProperty() {
        return document.getReadOnlyProperty();
    }

    @Override
    public ReadOnlyObjectProperty<Setup> setupProperty() {
        return setup.getReadOnlyProperty();
    }

    @Override
    public void followSetup(Consumer<Setup> listener) {
        setup.subscribe(listener);
        calls.onDeclined(() -> listener.accept(setup.get()));
    }

    /** The document, with all that has been seen by now. */
    public Document current() {
        return document.get().seenUpTo(furthestSinceChange);
    }

    /** What is saved and filmed: a student's change in a scene leaves the lesson's claims on show, but not in a file. */
    Document toKeep() {
        return current().withoutFalseClaims();
    }

    public CallGuard calls() {
        return calls;
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved.getReadOnlyProperty();
    }

    /** With null, nothing of the work is saved anywhere. */
    public void markSaved(@Nullable Document written) {
        saved = written;
        unsaved.set(written == null || !written.hasSameWorkAs(document.get()));
    }

    /** Starts afresh, with nothing to undo. */
    void replace(Document other, int cursor) {
        history.clear();
        saved = other;
        show(other);
        playback.jumpTo(cursor);
        furthestSinceChange = cursor;
    }

    private void show(Document other) {
        Setup shown = other.staged(sceneOnShow);
        beforeSetupChanges.accept(setup.get(), shown);
        furthestSinceChange = playback.cursor().get();
        setup.set(shown);
        document.set(other);
        markSaved(saved);
    }

    /** Every change comes this way. The history hears of it unless the user declines its calls. */
    private void commit(Document changed, Consumer<Document> intoHistory) {
        int scene = changed.canPlayOnAs(document.get()) ? sceneOnShow : LessonPlayer.NONE;
        Document after = scene == LessonPlayer.NONE ? changed.withoutFalseClaims() : changed;
        if (calls.allows(setup.get(), after.staged(scene))) {
            sceneOnShow = scene;
            intoHistory.accept(after);
            show(after);
        }
    }

    /** Puts a scene's edits and branches on show, or with {@link LessonPlayer#NONE} the document's own, unless declined. */
    boolean showScene(int index) {
        if (index != LessonPlayer.NONE
                && !calls.allows(setup.get(), document.get().staged(index))) {
            return false;
        }
        boolean wasStaged = showsSceneBranches();
        sceneOnShow = index;
        if (wasStaged || showsSceneBranches()) {
            show(current());
        }
        return true;
    }

    boolean showsScene() {
        return sceneOnShow != LessonPlayer.NONE;
    }

    /** Whether the edits and branches on show are a scene's own. */
    boolean showsSceneBranches() {
        return document.get().sceneWithBranches(sceneOnShow).isPresent();
    }

    /** A change of the edits or branches on show, which are the playing scene's if it has its own. */
    void changeBranches(UnaryOperator<Document> change) {
        attempt(before -> !showsSceneBranches()
                ? change.apply(before).withScenesAsIn(before)
                : before.withBranchesOfScene(
                        sceneOnShow,
                        SceneBranches.of(change.apply(Document.of(setup.get())).setup())));
    }

    /** Returns the reason for a refusal. */
    Optional<String> attempt(UnaryOperator<Document> change) {
        try {
            Document before = current();
            commit(change.apply(before), after -> {
                if (!after.hasSameWorkAs(before)) {
                    history.remember(before);
                }
            });
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.of(e.getMessage());
        }
    }

    /** All changes in a row from one origin make one step to undo. The action runs first, unless the change is declined. */
    void commitFrom(Document origin, Document changed, Runnable beforeShowing) {
        commit(changed, after -> {
            history.forgetIfLast(origin);
            if (!after.equals(origin)) {
                history.remember(origin);
            }
            beforeShowing.run();
        });
    }

    public boolean canUndo() {
        return history.next(true).isPresent();
    }

    public boolean canRedo() {
        return history.next(false).isPresent();
    }

    public void undo() {
        move(true);
    }

    public void redo() {
        move(false);
    }

    private void move(boolean back) {
        Document present = current();
        history.next(back).ifPresent(target -> commit(target.laidOutAs(present), after -> history.step(back, present)));
    }

    /** Goes back to an earlier document's runs, as one more step that can be undone. */
    void restoreRuns(Document earlier) {
        attempt(before -> before.withRunsOf(earlier));
    }

    /** For changes that keep the same algorithms in the same order. */
    public Optional<String> change(UnaryOperator<Preset> change) {
        return attempt(before -> before.withPreset(change.apply(before.preset())));
    }

    public Optional<String> setProblem(UnaryOperator<ProblemSpec> change) {
        return attempt(before -> before.withProblem(change));
    }

    /** In one step with another change, so that a new program is not called for a budget that is about to go. */
    public Optional<String> setProblem(UnaryOperator<ProblemSpec> change, UnaryOperator<Preset> then) {
        return attempt(before -> {
            Document after = before.withProblem(change);
            return after.withPreset(then.apply(after.preset()));
        });
    }

    /**
     * Puts a newer reading of a log in the place of one on show. That is not the user's work, so there is nothing to undo or to save.
     * A cursor at the end stays at the end.
     */
    public void catchUp(FrontFile older, FrontFile newer) {
        Document before = current();
        if (!before.preset().layout().overlays().contains(older)) {
            return;
        }
        boolean wasAtEnd = playback.cursor().get() == before.setup().generations();
        Document after = before.withPreset(before.preset()
                .withOverlays(before.preset().layout().overlays().stream()
                        .map(front -> front.equals(older) ? newer : front)
                        .toList()));
        saved = unsaved.get() ? saved : after;
        show(after);
        if (wasAtEnd) {
            playback.jumpTo(after.setup().generations());
        }
    }

    public void newSeed() {
        change(preset -> preset.withSeed(preset.seed() + 1));
    }
}
