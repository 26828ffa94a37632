package paretoscope.desktop.model;

import java.util.List;
import java.util.concurrent.Executor;
import paretoscope.preset.Preset;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.view.Views;
import paretoscope.view.model.Viewpoint;

/** Puts the scene that is being worked on into the views, and hands the views back for setting up the next one. */
public final class SceneViewing {
    private final Editor editor;
    private final SceneEditing scenes;
    private final LessonPlayer lesson;
    private final PlotState plots;

    /** Whether the scene on show came there while the editor was open, and so is an author's and not a student's. */
    private boolean authoring;

    public SceneViewing(Editor editor, SceneEditing scenes, LessonPlayer lesson, PlotState plots) {
        this.editor = editor;
        this.scenes = scenes;
        this.lesson = lesson;
        this.plots = plots;
    }

    /** Chooses a scene, and shows its start as it is written, whatever has been zoomed or turned since. */
    public void choose(int index) {
        show(index, 0);
    }

    public void show(int index, double seconds) {
        if (index >= 0 && index < scenes.scenes().size()) {
            scenes.chosen().set(index);
            lesson.seekAfresh(index, seconds);
        }
    }

    /** Returns false if the user has declined what the scene would cost. */
    public boolean seek(int index, double seconds) {
        scenes.chosen().set(index);
        lesson.seek(index, Math.min(seconds, scenes.scenes().get(index).seconds()));
        return shows(index);
    }

    public boolean shows(int index) {
        return lesson.index().get() == index;
    }

    public void leave() {
        lesson.stop();
    }

    public boolean showsScene() {
        return lesson.index().get() != LessonPlayer.NONE;
    }

    /** Leaves the lesson with the end of the chosen scene on screen, in its views. */
    public void setUpNext() {
        scenes.scene().ifPresent(scene -> show(scenes.chosen().get(), scene.seconds()));
        List<ViewId> views = lesson.scene().map(Scene::views).orElse(List.of());
        release();
        boolean borrowed = scenes.scenes().stream().anyMatch(Casting::hasPresetsViews);
        // A scene that names no views shows the preset's, and would change with them.
        if (!views.isEmpty() && !borrowed && views.stream().noneMatch(Views::standsAlone)) {
            editor.change(preset -> preset.withLayout(preset.layout().withViews(views)));
        }
    }

    /** Leaves the lesson, but keeps the camera, the zooms and whatever the user has changed. */
    void release() {
        Viewpoint seen = CameraPose.halted(plots.viewpoint().get());
        Setup before = editor.setup();
        lesson.forget();
        if (editor.setup().hasSameProblemAs(before)) {
            plots.viewpoint().set(seen);
        }
    }

    /**
     * From now on, keeps the choice and the scene on show in step with the lesson. The executor runs its work after the
     * change that is under way.
     */
    public void keepInStep(Executor later) {
        lesson.index().subscribe((before, index) -> authoring = scenes.open().get());
        scenes.open().subscribe((before, open) -> {
            // What is changed in the other tab must not be taken back, as a student's change is.
            if (!open && isAuthoring() && !lesson.playing().get()) {
                release();
            }
        });
        editor.documentProperty().subscribe((before, after) -> {
            keepChoice();
            int shown = lesson.index().get();
            if (isAuthoring() && setsUpAnother(before.preset(), after.preset())) {
                later.execute(() -> {
                    if (shows(shown)) {
                        release();
                    }
                });
            }
        });
        keepChoice();
    }

    private boolean isAuthoring() {
        return authoring && showsScene() && !lesson.presenting().get();
    }

    private void keepChoice() {
        int last = scenes.scenes().size() - 1;
        scenes.chosen()
                .set(Math.min(
                        last, scenes.chosen().get() < 0 ? last : scenes.chosen().get()));
    }

    /** What a scene's own controls change is being tried out, and is taken back as a student's change is. */
    private boolean setsUpAnother(Preset before, Preset after) {
        boolean tweaked = !before.runs().equals(after.runs()) || before.seed() != after.seed();
        return !before.layout().views().equals(after.layout().views())
                || (tweaked
                        && lesson.scene()
                                .filter(scene -> scene.controls().isEmpty())
                                .isPresent());
    }
}
