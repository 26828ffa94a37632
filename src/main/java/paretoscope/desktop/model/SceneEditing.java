package paretoscope.desktop.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import paretoscope.preset.Cast;
import paretoscope.preset.Scene;

/** The scene that is being worked on, and changes to the lesson's scenes. Each change is a step to undo. */
public final class SceneEditing {
    private final Editor editor;
    private final IntegerProperty chosen = new SimpleIntegerProperty(LessonPlayer.NONE);
    private final BooleanProperty open = new SimpleBooleanProperty();

    SceneEditing(Editor editor) {
        this.editor = editor;
    }

    /** An index, or {@link LessonPlayer#NONE}. */
    public IntegerProperty chosen() {
        return chosen;
    }

    /** Whether the lesson's editor is on screen. */
    public BooleanProperty open() {
        return open;
    }

    public List<Scene> scenes() {
        return editor.document().preset().scenes();
    }

    public Optional<Scene> scene() {
        return editor.document().sceneAt(chosen.get());
    }

    /** The listener runs now, and whenever the chosen scene may have changed. */
    public void follow(Runnable listener) {
        chosen.subscribe((before, after) -> listener.run());
        editor.documentProperty().subscribe(document -> listener.run());
    }

    /** Changes the chosen scene, if there is one. Returns the reason for a refusal. */
    public Optional<String> edit(UnaryOperator<Scene> edit) {
        return scene().flatMap(scene -> change(scenes -> scenes.set(chosen.get(), edit.apply(scene))));
    }

    public Optional<String> change(Consumer<List<Scene>> change) {
        List<Scene> scenes = new ArrayList<>(scenes());
        change.accept(scenes);
        return editor.change(preset -> preset.withScenes(scenes));
    }

    /** The document's own cast, which the sidebar has while no scene is on show. */
    public Cast ownCast() {
        return editor.document().cast();
    }

    public Cast castOf(Scene scene) {
        return editor.document().castOf(scene);
    }

    /** Makes a cast the document's own, so that the sidebar changes it and new scenes show it. No scene changes. */
    public Optional<String> workOn(Cast cast) {
        return editor.attemptAtHome(before -> before.workingOn(cast));
    }

    /** Gives the scenes at some indices other casts. */
    public Optional<String> recast(IntPredicate which, UnaryOperator<Cast> change) {
        return editor.attemptAtHome(before -> before.recast(which, change));
    }
}
