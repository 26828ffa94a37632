package paretoscope.desktop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.Algorithms;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.ParameterValues;
import paretoscope.algorithm.Settings;
import paretoscope.core.BadInputException;
import paretoscope.problem.SizeRequest;
import paretoscope.run.Bookmark;
import paretoscope.run.Branch;
import paretoscope.run.Edit;
import paretoscope.run.Futures;
import paretoscope.run.Preset;
import paretoscope.run.ProblemSpec;
import paretoscope.run.RunSpec;
import paretoscope.run.Scene;
import paretoscope.run.Setup;
import paretoscope.run.Tweak;

/** Changes the document, with undo and redo. A change that is refused leaves everything as it was, and says why. */
final class Editor {
    static final int MOST_RUNS = 4;

    private static final int MOST_UNDOS = 200;

    /** Where a gesture began: each of its tweaks starts from here, so that together they make one. */
    private record Origin(Document document, int generation) {}

    private final Playback playback;
    private final BiConsumer<Setup, Setup> beforeSetupChanges;
    private final ReadOnlyObjectWrapper<Document> document;
    private final ReadOnlyObjectWrapper<Setup> setup;
    private final BooleanProperty fromStart = new SimpleBooleanProperty(false);
    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper(false);
    private final Deque<Document> undos = new ArrayDeque<>();
    private final Deque<Document> redos = new ArrayDeque<>();
    private @Nullable Document saved;
    private final ReadOnlyBooleanWrapper inGesture = new ReadOnlyBooleanWrapper(false);
    private @Nullable Origin origin;
    private int furthestSinceChange;
    private int sceneOnShow = LessonPlayer.NONE;

    /** The callback gets the old setup and the new, before anyone who watches the setup does. */
    Editor(Setup first, Playback playback, BiConsumer<Setup, Setup> beforeSetupChanges) {
        this.playback = playback;
        this.beforeSetupChanges = beforeSetupChanges;
        document = new ReadOnlyObjectWrapper<>(Document.of(first));
        setup = new ReadOnlyObjectWrapper<>(first);
        playback.cursor().subscribe(cursor -> furthestSinceChange = Math.max(furthestSinceChange, cursor.intValue()));
    }

    ReadOnlyObjectProperty<Document> documentProperty() {
        return document.getReadOnlyProperty();
    }

    /** The setup on show: the document's, but with a scene's own edits and branches while that scene plays. */
    ReadOnlyObjectProperty<Setup> setupProperty() {
        return setup.getReadOnlyProperty();
    }

    /** The document, with all that has been seen by now. */
    Document current() {
        return document.get().seenUpTo(furthestSinceChange);
    }

    /** Whether tweaks hold from the start rather than from the cursor. */
    BooleanProperty fromStart() {
        return fromStart;
    }

    ReadOnlyBooleanProperty unsaved() {
        return unsaved.getReadOnlyProperty();
    }

    /** With null, nothing of the work is saved anywhere. */
    void markSaved(@Nullable Document written) {
        saved = written;
        unsaved.set(written == null || !written.hasSameWorkAs(document.get()));
    }

    /** Starts afresh, with nothing to undo. */
    void replace(Document other, int cursor) {
        undos.clear();
        redos.clear();
        saved = other;
        show(other);
        playback.jumpTo(cursor);
        furthestSinceChange = cursor;
    }

    private void show(Document other) {
        show(other, null);
    }

    private void show(Document other, @Nullable Origin continuing) {
        origin = continuing;
        Setup shown = sceneWithFutures(other)
                .map(scene -> scene.staged(other.setup()))
                .orElse(other.setup());
        beforeSetupChanges.accept(setup.get(), shown);
        furthestSinceChange = playback.cursor().get();
        setup.set(shown);
        document.set(other);
        markSaved(saved);
    }

    /** Puts a scene's edits and branches on show, or with {@link LessonPlayer#NONE} the document's own. */
    void showScene(int index) {
        boolean wasStaged = sceneWithFutures(document.get()).isPresent();
        sceneOnShow = index;
        if (wasStaged || sceneWithFutures(document.get()).isPresent()) {
            show(current());
        }
    }

    private Optional<Scene> sceneWithFutures(Document of) {
        List<Scene> scenes = of.preset().scenes();
        return sceneOnShow >= 0 && sceneOnShow < scenes.size()
                ? Optional.of(scenes.get(sceneOnShow)).filter(scene -> scene.futures() != null)
                : Optional.empty();
    }

    /** A change of the edits or branches on show, which are the playing scene's if it has its own. */
    private void changeFutures(UnaryOperator<Document> change) {
        attempt(before -> {
            Optional<Scene> scene = sceneWithFutures(before);
            if (scene.isEmpty()) {
                return change.apply(before).withScenesAsIn(before);
            }
            Document changed = change.apply(Document.of(setup.get()));
            List<Scene> scenes = new ArrayList<>(before.preset().scenes());
            scenes.set(sceneOnShow, scene.get().withFutures(Futures.of(changed.setup())));
            return before.withPreset(before.preset().withScenes(scenes));
        });
    }

    private Optional<String> attempt(UnaryOperator<Document> change) {
        try {
            Document before = current();
            Document after = change.apply(before);
            if (!after.hasSameWorkAs(before)) {
                remember(before);
            }
            show(after);
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.of(e.getMessage());
        }
    }

    private void remember(Document before) {
        undos.push(before);
        if (undos.size() > MOST_UNDOS) {
            undos.removeLast();
        }
        redos.clear();
    }

    boolean canUndo() {
        return !undos.isEmpty();
    }

    boolean canRedo() {
        return !redos.isEmpty();
    }

    void undo() {
        move(undos, redos);
    }

    void redo() {
        move(redos, undos);
    }

    /** The layout is not part of the work, and stays unless the algorithms change. */
    private void move(Deque<Document> from, Deque<Document> to) {
        if (!from.isEmpty()) {
            Document target = from.pop();
            boolean sameAlgorithms = algorithmsOf(target).equals(algorithmsOf(current()));
            to.push(current());
            show(
                    sameAlgorithms
                            ? target.withPreset(target.preset()
                                    .withLayout(current()
                                            .preset()
                                            .layout()
                                            .withOverlays(
                                                    target.preset().layout().overlays())))
                            : target);
        }
    }

    private static List<Algorithm> algorithmsOf(Document document) {
        return document.preset().runs().stream().map(RunSpec::algorithm).toList();
    }

    /** Goes back to an earlier document, as one more step that can be undone. */
    void restore(Document earlier) {
        attempt(before -> earlier);
    }

    /** For changes that keep the same algorithms in the same order. */
    Optional<String> change(UnaryOperator<Preset> change) {
        return attempt(before -> before.withPreset(change.apply(before.preset())));
    }

    /** From front files alone, a problem brings a first run, over which those that fit it stay. */
    Optional<String> setProblem(UnaryOperator<ProblemSpec> change) {
        return change(preset -> preset.problem().isFileOnly()
                ? Preset.of(
                                change.apply(ProblemSpec.of(preset.problem().type())
                                        .withSize(new SizeRequest(
                                                setup.get().problem().objectiveCount(), null, null))),
                                List.of(RunSpec.of(Algorithms.find("nsga2"))))
                        .withOverlays(preset.layout().overlays())
                : preset.withProblem(change.apply(preset.problem())));
    }

    void newSeed() {
        change(preset -> preset.withSeed(preset.seed() + 1));
    }

    Optional<String> addRun(Algorithm algorithm) {
        int count = setup.get().runs().size();
        return count >= MOST_RUNS
                ? Optional.of("the window compares up to " + MOST_RUNS + " runs")
                : attempt(before -> before.withRunsReplaced(count, 0, List.of(RunSpec.of(algorithm))));
    }

    Optional<String> replaceRun(int run, Algorithm algorithm) {
        return attempt(before -> before.withRunsReplaced(run, 1, List.of(RunSpec.of(algorithm))));
    }

    void removeRun(int run) {
        attempt(before -> before.withRunsReplaced(run, 1, List.of()));
    }

    void changeRun(int run, UnaryOperator<RunSpec> change) {
        change(preset -> preset.withRun(run, change.apply(preset.runs().get(run))));
    }

    void removeEdit(int run, Edit edit) {
        changeFutures(before -> {
            RunSpec spec = before.preset().runs().get(run);
            List<Edit> kept =
                    spec.edits().stream().filter(other -> !other.equals(edit)).toList();
            return before.withPreset(before.preset().withRun(run, spec.withEdits(kept)));
        });
    }

    /** Gives every run the variation parameters with which one of them starts. */
    void equaliseVariation(int model) {
        Settings wanted = setup.get().runs().get(model).settingsFor(0);
        List<RunSpec> runs = new ArrayList<>(document.get().preset().runs());
        for (String key : setup.get().unequalVariation()) {
            Object value = wanted.values().get(key);
            runs.replaceAll(run -> value == null
                            || ParameterValues.lookUp(run.algorithm(), Dimensions.ANY, key)
                                    .isEmpty()
                    ? run
                    : run.withSetting(key, value));
        }
        change(preset -> preset.withRuns(runs));
    }

    /**
     * The last generation that a tweak would leave as it is. At the end, or in a scene with edits of its own, only a
     * change from the start can show.
     */
    int tweakGeneration() {
        if (origin != null) {
            return origin.generation();
        }
        int cursor = playback.cursor().get();
        return fromStart.get()
                        || cursor >= setup.get().generations()
                        || sceneWithFutures(document.get()).isPresent()
                ? 0
                : cursor;
    }

    /** Until {@link #endGesture}, all tweaks together make one edit, one undo and at most one branch. */
    void beginGesture() {
        inGesture.set(true);
    }

    ReadOnlyBooleanProperty inGesture() {
        return inGesture.getReadOnlyProperty();
    }

    void endGesture() {
        origin = null;
        inGesture.set(false);
    }

    Optional<String> tweak(int run, Map<String, Object> changes) {
        return tweak(origin != null ? origin : new Origin(current(), tweakGeneration()), run, changes);
    }

    Optional<String> tweakFromStart(int run, Map<String, Object> changes) {
        return tweak(new Origin(current(), 0), run, changes);
    }

    private Optional<String> tweak(Origin from, int run, Map<String, Object> changes) {
        Document after;
        try {
            after = from.document()
                    .tweaked(
                            new Tweak(run, from.generation(), changes),
                            playback.cursor().get());
        } catch (BadInputException e) {
            return Optional.of(e.getMessage());
        }
        // What a student changes is taken back at the end of the scene.
        if (sceneOnShow == LessonPlayer.NONE || from.generation() > 0) {
            after = after.withScenesAsIn(from.document());
        }
        if (from.document().equals(undos.peek())) {
            undos.pop();
        }
        if (!after.equals(from.document())) {
            remember(from.document());
        }

        show(after, inGesture.get() ? from : null);
        return Optional.empty();
    }

    void changeBranch(int branch, UnaryOperator<Branch> change) {
        changeFutures(before -> {
            Branch old = before.setup().branches().get(branch);
            Branch changed = change.apply(old);
            return before.withBranchReplaced(branch, List.of(changed))
                    .withScenes(scene ->
                            scene.withBranchNamed(old.spec(), changed.spec().label()));
        });
    }

    void dropBranch(int branch) {
        changeFutures(before -> before.withBranchReplaced(branch, List.of()));
    }

    void followBranch(int branch) {
        changeFutures(before -> before.following(branch));
    }

    /** A generation has one bookmark at most, so this also renames. */
    void setBookmark(int generation, String name) {
        attempt(before -> before.withBookmarks(
                Stream.concat(bookmarksExcept(generation), Stream.of(new Bookmark(generation, name)))));
    }

    void removeBookmark(int generation) {
        attempt(before -> before.withBookmarks(bookmarksExcept(generation)));
    }

    private Stream<Bookmark> bookmarksExcept(int generation) {
        return document.get().bookmarks().stream().filter(bookmark -> bookmark.generation() != generation);
    }
}
