package paretoscope.desktop.model;

import java.util.Objects;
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
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.timeline.PaidRuns;

/** Changes the document, with undo and redo. A change that is refused leaves everything as it was, and says why. */
public final class Editor implements ShownSetup {
    private final Playback playback;
    private final BiConsumer<Setup, Setup> beforeSetupChanges;
    private final ReadOnlyObjectWrapper<Document> document;
    private final ReadOnlyObjectWrapper<Setup> setup;

    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper(false);
    private final Explorations explorations;
    private UndoHistory history = new UndoHistory();
    private final CallGuard calls;
    private @Nullable Document saved;
    private int furthestSinceChange;

    /** What changes are made to: the document, or its copy on a {@link Visit}. */
    private Document working;

    private @Nullable Stage stage;
    private @Nullable Aside aside;
    private final ReadOnlyObjectWrapper<@Nullable Document> keptAside = new ReadOnlyObjectWrapper<>();
    private int cursorAtHome;
    private Consumer<Boolean> onSceneGivenUp = sameProblem -> {};

    /** The work and its steps to undo, while a demo goes on with a copy. */
    private record Aside(Document document, UndoHistory history) {}

    /** The callback gets the old setup and the new, before anyone who watches the setup does. */
    Editor(Setup first, Playback playback, BiConsumer<Setup, Setup> beforeSetupChanges) {
        this.playback = playback;
        calls = new CallGuard(playback);
        this.beforeSetupChanges = beforeSetupChanges;
        working = Document.of(first);
        document = new ReadOnlyObjectWrapper<>(working);
        explorations =
                new Explorations(() -> work().setup(), Runtime.getRuntime().maxMemory() / 4);
        setup = new ReadOnlyObjectWrapper<>(first);
        playback.cursor().subscribe(cursor -> furthestSinceChange = Math.max(furthestSinceChange, cursor.intValue()));
    }

    /** With its own cast, whichever scene is on show. */
    public ReadOnlyObjectProperty<Document> documentProperty() {
        return document.getReadOnlyProperty();
    }

    public Document document() {
        return document.get();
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

    @Override
    public Explorations explorations() {
        return explorations;
    }

    /** The document that the controls work on, with all that has been seen by now. It has the cast of the scene on show. */
    public Document current() {
        return working.seenUpTo(furthestSinceChange);
    }

    private Document work() {
        return Objects.requireNonNullElseGet(keptAside.get(), () -> current().atHome());
    }

    /** What is saved and filmed: a student's change in a scene leaves the lesson's claims on show, but not in a file. */
    Document toKeep() {
        return work().withoutFalseClaims();
    }

    /** Where the cursor was when a scene's own cast last came on show. */
    int cursorAtHome() {
        return Math.min(cursorAtHome, document().setup().generations());
    }

    public CallGuard calls() {
        return calls;
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved.getReadOnlyProperty();
    }

    /** With null, nothing of the work is saved anywhere. */
    public void markSaved(@Nullable Document written) {
        saved = written == null ? null : written.atHome();
        unsaved.set(saved == null || !saved.hasSameWorkAs(work()));
    }

    /** Starts afresh, with nothing to undo. */
    void replace(Document other, int cursor) {
        history = new UndoHistory();
        explorations.clear();
        setAside(aside == null ? null : new Aside(other, new UndoHistory()));
        saved = other;
        stage = null;
        show(other);
        playback.jumpTo(cursor);
        furthestSinceChange = cursor;
    }

    /** Until {@link #takeUpWork}, changes go to a copy of what is on show, which has no scenes. */
    void setWorkAside(Document copy) {
        history.comeHome(work());
        setAside(new Aside(work(), history));
        history = new UndoHistory();
        stage = null;
        show(copy.settled());
    }

    private void setAside(@Nullable Aside other) {
        aside = other;
        keptAside.set(other == null ? null : other.document());
    }

    /** The work as it is saved and recovered while it is set aside; otherwise null. */
    public ReadOnlyObjectProperty<@Nullable Document> keptAside() {
        return keptAside.getReadOnlyProperty();
    }

    /** What is saved and recovered gains a demo that is under way. The work itself comes back without it. */
    void keepAside(UnaryOperator<Document> change) {
        if (aside != null) {
            keptAside.set(change.apply(aside.document()));
            markSaved(saved);
        }
    }

    void takeUpWork() {
        Aside work = aside;
        if (work != null) {
            setAside(null);
            history = work.history();
            stage = null;
            playback.pauseAt(0);
            show(work.document());
        }
    }

    private void show(Document other) {
        Setup shown = Stage.shown(stage, other);
        if (working.visit() == null) {
            cursorAtHome = playback.cursor().get();
        }
        beforeSetupChanges.accept(setup.get(), shown);
        furthestSinceChange = playback.cursor().get();
        working = other;
        setup.set(shown);
        document.set(other.atHome());
        markSaved(saved);
    }

    private void commit(Document changed, Consumer<Document> intoHistory) {
        boolean playsOn = changed.canPlayOnAs(working);
        Document whole = playsOn ? changed.carriedHome() : changed.settled();
        commit(whole, stage != null && playsOn ? stage.after(whole) : null, intoHistory);
    }

    /** Every change comes this way. The history hears of it unless the user declines its calls. With no stage, the lesson ends. */
    private void commit(Document changed, @Nullable Stage next, Consumer<Document> intoHistory) {
        Stage before = stage;
        Document after = next == null ? changed.atHome().withoutFalseClaims() : next.fit(changed);
        boolean sameProblem = after.setup().hasSameProblemAs(document().setup());
        if (calls.allows(setup.get(), Stage.shown(next, after))) {
            if (before != null) {
                before.tried().add(working.setup());
            }
            stage = next;
            intoHistory.accept(after);
            if (after.visit() == null && working.visit() != null) {
                history.comeHome(after);
            }
            show(after);
            if (before != null && next == null) {
                onSceneGivenUp.accept(sameProblem);
            }
        }
    }

    /** The listener hears of a change that no scene can take back, and whether the document still has its problem. */
    void setOnSceneGivenUp(Consumer<Boolean> listener) {
        onSceneGivenUp = listener;
    }

    /**
     * Takes back what a student has changed, and puts a scene's cast, edits and branches on show, or with {@link LessonPlayer#NONE}
     * the document's own. Returns false if the user declines its calls.
     */
    boolean showScene(int index) {
        return showScene(index, null);
    }

    /** As above, with a keyframe of its demo in the scene's place. One with no cast has the scene's. */
    boolean showScene(int index, @Nullable Scene keyframe) {
        takeBackChanges();
        Document home = current().atHome();
        Stage next = index == LessonPlayer.NONE ? null : new Stage(index, keyframe, home);
        Document after = next == null ? home : next.fit(home);
        Setup shown = Stage.shown(next, after);
        if (next != null && !calls.allows(paidFor(), shown)) {
            return false;
        }
        boolean leavesCast = working.visit() != null;
        stage = next;
        if (leavesCast) {
            history.comeHome(home);
        }
        if (!shown.preset().equals(preset()) || !shown.branches().equals(setup().branches())) {
            show(after);
        } else {
            working = after;
        }
        if (leavesCast && next == null) {
            playback.pauseAt(cursorAtHome());
        }
        return true;
    }

    /** Leaves the scene with what has been changed in it. Its cast becomes the document's own, unless work would go for that. */
    void releaseScene() {
        if (stage == null) {
            return;
        }
        Document present = current();
        Visit visit = present.visit();
        if (visit != null && !visit.isWorthStaying(present)) {
            showScene(LessonPlayer.NONE);
            return;
        }
        stage = null;
        if (visit != null) {
            history.comeHome(visit.home());
            history.remember(visit.home());
        }
        show(present.settled().withoutFalseClaims());
    }

    /** Only what a scene's controls can change; the scenes themselves may have been edited meanwhile. */
    private void takeBackChanges() {
        Stage left = stage;
        if (left != null && left.isChangedIn(working)) {
            attempt(before -> before.withRunsOf(left.asWritten()));
        }
    }

    /** Whether a scene, or a keyframe of it, can be shown without calling a program again. */
    boolean isFree(int index, @Nullable Scene keyframe) {
        Stage next = new Stage(index, keyframe, working.atHome());
        return calls.costOf(paidFor(), Stage.shown(next, next.fit(working.atHome())))
                .isEmpty();
    }

    /** A scene on a benchmark does not let the next one call the document's program unasked. */
    private Setup paidFor() {
        return PaidRuns.charges(setup.get()) ? setup.get() : document().setup();
    }

    /** It changes together with the setup, so that no listener finds one scene with another's runs. */
    Optional<Scene> sceneOnShow() {
        return Optional.ofNullable(stage).flatMap(each -> sceneAt(each.index()));
    }

    /** Null outside a lesson. */
    @Nullable
    Stage stage() {
        return stage;
    }

    boolean showsScene() {
        return stage != null;
    }

    /** Whether the edits and branches on show are a scene's own. */
    boolean showsSceneBranches() {
        return stage != null && stage.sceneIn(working).map(Scene::sceneBranches).isPresent();
    }

    /** A change of the document itself, whichever scene is on show. Returns the reason for a refusal. */
    Optional<String> attemptAtHome(UnaryOperator<Document> change) {
        return attemptWith(before -> {
            Document changed = change.apply(before.atHome());
            commit(
                    changed,
                    stage != null && changed.canPlayOnAs(before.atHome()) ? stage.after(changed) : null,
                    after -> {
                        if (!changed.hasSameWorkAs(before.atHome())) {
                            history.remember(before);
                        }
                    });
        });
    }

    /** Returns the reason for a refusal. */
    Optional<String> attempt(UnaryOperator<Document> change) {
        return attemptWith(before -> commit(change.apply(before), after -> {
            if (!after.hasSameWorkAs(before)) {
                history.remember(before);
            }
        }));
    }

    private Optional<String> attemptWith(Consumer<Document> committing) {
        try {
            committing.accept(current());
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
        history.next(back).ifPresent(remembered -> {
            Document target = remembered.visit() == null
                    ? remembered.laidOutAs(present.atHome())
                    : remembered.laidOutAs(present).carriedHome();
            commit(
                    target,
                    stage != null && target.atHome().canPlayOnAs(present.atHome())
                            ? stage.returningTo(remembered, target)
                            : null,
                    after -> history.step(back, present));
        });
    }

    /** For changes that keep the same algorithms in the same order. */
    public Optional<String> change(UnaryOperator<Preset> change) {
        return attempt(before -> before.withPreset(change.apply(before.preset())));
    }

    public Optional<String> setProblem(UnaryOperator<ProblemSpec> change) {
        return attempt(before -> new ProblemChange(before).to(change));
    }

    /** In one step with another change, so that a new program is not called for a budget that is about to go. */
    public Optional<String> setProblem(UnaryOperator<ProblemSpec> change, UnaryOperator<Preset> then) {
        return attempt(before -> {
            Document after = new ProblemChange(before).to(change);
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
                                .toList()))
                .carriedHome();
        saved = unsaved.get() || aside != null ? saved : after.atHome();
        show(after);
        if (wasAtEnd) {
            playback.jumpTo(after.setup().generations());
        }
    }

    public void newSeed() {
        change(preset -> preset.withSeed(preset.seed() + 1));
    }
}
