package paretoscope.desktop.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Numbers;
import paretoscope.preset.Cast;
import paretoscope.preset.Framing;
import paretoscope.preset.Layout;
import paretoscope.preset.Scene;
import paretoscope.preset.SceneBranches;
import paretoscope.preset.Slide;

/** Adds, replaces, moves and removes scenes. Each is one step to undo, and returns the reason for a refusal. */
public final class SceneList {
    /** Their ids are written out, and a preset may take a megabyte. */
    private static final int MOST_MEMBERS = 30_000;

    private static final double SLIDE_SECONDS = 5;

    private final Editor editor;
    private final SceneEditing editing;
    private final LessonPlayer lesson;
    private final PlotState plots;
    private final LiveScreen screen;
    private final SceneViewing viewing;

    public SceneList(Editor editor, SceneEditing editing, LessonPlayer lesson, PlotState plots, LiveScreen screen) {
        this.editor = editor;
        this.editing = editing;
        this.lesson = lesson;
        this.plots = plots;
        this.screen = screen;
        viewing = new SceneViewing(editor, editing, lesson, plots);
    }

    public SceneViewing viewing() {
        return viewing;
    }

    /** The index that a new scene gets. */
    public int nextPlace() {
        return editing.scene().isPresent()
                ? editing.chosen().get() + 1
                : editing.scenes().size();
    }

    private SceneCapture capture() {
        plots.viewpoint().set(CameraPose.halted(plots.viewpoint().get()));
        return new SceneCapture(screen.now());
    }

    public Optional<String> addFromScreen() {
        Scene scene = capture().next(nextPlace() - 1).withCast(editor.current().cast());
        boolean showing = viewing.showsScene();
        if (lesson.scene().filter(shown -> !shown.controls().isEmpty()).isPresent()) {
            // What was done with those controls is in the picture, and must not be taken back.
            viewing.release();
        }
        Optional<String> refusal = insert(scene);
        if (refusal.isEmpty() && showing) {
            viewing.show(editing.chosen().get(), scene.seconds());
        }
        return refusal;
    }

    /** The runs wait where the scene before has left them, which is what the slide's live values quote. */
    public Optional<String> addSlide() {
        Optional<Scene> before = editing.scene();
        int generation = before.map(scene -> scene.action().lastGeneration()).orElse(0);
        return insertAndShow(Scene.of(
                        new Scene.Play(generation, generation),
                        SLIDE_SECONDS,
                        before.map(Scene::run).orElse(0))
                .withCast(before.map(Scene::cast).orElse(null))
                .withSceneBranches(before.map(Scene::sceneBranches).orElse(null))
                .withFraming(Framing.PLAIN)
                .withSlide(Slide.EMPTY));
    }

    /** The copy goes on with the chapter. */
    public Optional<String> duplicate() {
        return editing.scene().flatMap(scene -> insertAndShow(scene.withChapter("")));
    }

    private Optional<String> insertAndShow(Scene scene) {
        Optional<String> refusal = insert(scene);
        if (refusal.isEmpty()) {
            viewing.choose(editing.chosen().get());
        }
        return refusal;
    }

    /** After the chosen scene. It is then the chosen one. */
    public Optional<String> insert(Scene scene) {
        if (editing.scenes().size() >= Scene.MOST) {
            return Optional.of("a lesson may have up to " + Scene.MOST + " scenes");
        }
        int place = nextPlace();
        if (lesson.index().get() >= place) {
            lesson.stop();
        }
        Optional<String> refusal = put(scene, LessonPlayer.NONE, scenes -> scenes.add(place, scene));
        if (refusal.isEmpty()) {
            editing.chosen().set(Math.min(place, editing.scenes().size() - 1));
        }
        return refusal;
    }

    /** Gives the chosen scene what is on screen. */
    public Optional<String> retake() {
        return editing.scene().flatMap(old -> replace(capture().retaken(old)));
    }

    /** In the place of the chosen scene, for a change of its zooms or branches. */
    public Optional<String> replace(Scene scene) {
        int index = editing.chosen().get();
        return put(scene, index, scenes -> scenes.set(index, scene));
    }

    private Optional<String> put(Scene scene, int replaced, Consumer<List<Scene>> placing) {
        List<Scene> now = editing.scenes();
        int members = Stream.concat(
                        Stream.of(scene),
                        IntStream.range(0, now.size())
                                .filter(i -> i != replaced)
                                .mapToObj(now::get))
                .mapToInt(each -> each.framingOrPlain().memberCount())
                .sum();
        if (members > MOST_MEMBERS) {
            return Optional.of("a lesson can keep up to " + Numbers.grouped(MOST_MEMBERS)
                    + " boxed points; brush the axes of the parallel coordinates instead");
        }
        return editing.change(scenes -> {
            keepApartFrom(scene, scenes);
            placing.accept(scenes);
            scenes.replaceAll(this::pinned);
        });
    }

    /** As a preset reads it: a scene with a viewpoint does not gain the layers and seeds that are switched on later. */
    private Scene pinned(Scene scene) {
        if (scene.framing() == null) {
            return scene;
        }
        Layout layout = editor.preset().layout();
        return (scene.layers() == null && layout.layers().isEmpty() ? scene.withLayers(List.of()) : scene)
                .withEvidence(Objects.requireNonNullElse(scene.evidence(), layout.evidence()));
    }

    /** What one scene zooms in on, filters or hides, and the branches that it compares, must not turn up in the others. */
    private void keepApartFrom(Scene scene, List<Scene> others) {
        Framing framing = scene.framingOrPlain();
        if (!framing.numbers().isEmpty()
                || !framing.filters().equals(Framing.PLAIN.filters())
                || !framing.trim().equals(Framing.PLAIN.trim())
                || scene.endZooms() != null) {
            others.replaceAll(other -> other.framing() == null ? other.withFraming(Framing.PLAIN) : other);
        }
        if (scene.sceneBranches() != null) {
            Cast cast = editing.castOf(scene);
            SceneBranches plain = SceneBranches.of(cast.setup()).withoutBranches();
            others.replaceAll(other -> editing.castOf(other).equals(cast) ? other.keeping(plain) : other);
        }
    }

    public Optional<String> remove() {
        int index = editing.chosen().get();
        return editing.scene()
                .flatMap(scene -> rearrange(
                        scenes -> scenes.remove(index),
                        Math.min(index, editing.scenes().size() - 2)));
    }

    /** The chosen scene gets this index, if there is such a one. */
    public Optional<String> moveTo(int target) {
        int index = editing.chosen().get();
        return editing.scene()
                .filter(scene -> target != index
                        && target >= 0
                        && target < editing.scenes().size())
                .flatMap(scene -> rearrange(scenes -> scenes.add(target, scenes.remove(index)), target));
    }

    /** The player knows its scene by number, which this changes. */
    private Optional<String> rearrange(Consumer<List<Scene>> change, int chosenAfterwards) {
        boolean showing = viewing.showsScene();
        lesson.stop();
        Optional<String> refusal = editing.change(change);
        editing.chosen()
                .set(refusal.isEmpty() ? chosenAfterwards : editing.chosen().get());
        if (showing) {
            viewing.choose(editing.chosen().get());
        }
        return refusal;
    }

    /** Speeds up or slows down the chosen scene, with all that happens in it but its sound. */
    public Optional<String> stretchTo(double seconds) {
        return seconds >= Scene.SHORTEST && seconds <= Scene.LONGEST
                ? editing.edit(scene -> scene.seconds() == seconds ? scene : scene.lasting(seconds))
                : Optional.of("seconds must be from " + Numbers.plain(Scene.SHORTEST) + " to "
                        + Numbers.plain(Scene.LONGEST));
    }
}
