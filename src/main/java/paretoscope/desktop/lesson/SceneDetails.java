package paretoscope.desktop.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.core.Numbers;
import paretoscope.desktop.cast.CastRow;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.SceneRows;
import paretoscope.desktop.controls.ValueField;
import paretoscope.desktop.model.Editor;
import paretoscope.desktop.model.LessonPlayer;
import paretoscope.desktop.model.SceneEditing;
import paretoscope.desktop.model.SceneList;
import paretoscope.desktop.pointing.AnnotationList;
import paretoscope.desktop.question.QuestionRow;
import paretoscope.desktop.studio.Studio;
import paretoscope.desktop.voice.Takes;
import paretoscope.desktop.words.CaptionField;
import paretoscope.desktop.words.SlideFields;
import paretoscope.film.story.Shot;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;

/** The chosen scene: what it says, how long it lasts, what it shows, and what it leaves to the student. A feature has a row each. */
final class SceneDetails extends VBox {
    private static final double NUMBER_WIDTH = 62;

    private final Editor editor;
    private final SceneEditing scenes;
    private final ErrorLabel timeError = new ErrorLabel("scene-time-error");
    private final ErrorLabel error = new ErrorLabel("scene-error");
    private final Label place = Controls.label("", "section");
    private final CaptionField caption;
    private final ValueField seconds;
    private final ValueField from;
    private final ValueField to;
    private final ValueField chapter;
    private final Label range = Controls.label("", "field-title");
    private final Label shows = SceneRows.words("scene-shows");
    private final Label controls = SceneRows.words("scene-controls-left");

    SceneDetails(Studio studio, SceneList list, Takes takes) {
        super(2);
        editor = studio.editor();
        scenes = studio.scenes();
        seconds = new ValueField(
                "scene-seconds",
                "How long the scene lasts, in seconds",
                timeError,
                text -> list.stretchTo(Numbers.parseTyped(text).orElse(0)));
        from = new ValueField("scene-from", "The first generation, or step", timeError, this::setFirst);
        to = new ValueField(
                "scene-to", "The last generation, or step", timeError, text -> setRange(from.getText(), text));
        Stream.of(seconds, from, to).forEach(field -> field.setPrefWidth(NUMBER_WIDTH));
        chapter = new ValueField(
                "scene-chapter",
                "The name of a chapter that starts with this scene",
                error,
                text -> scenes.edit(scene -> scene.withChapter(text)));
        chapter.setPromptText("None starts here");
        chapter.setPrefWidth(0);
        caption = new CaptionField(studio, seconds::requestFocus);
        Node rangeRow = SceneRows.of(range, from, Controls.label("to", "field-title"), to);
        Node retake = Controls.iconButton(
                "retake-scene",
                Feather.REFRESH_CW,
                "Retake: give this scene the views, zooms, selection, edits and branches that are on screen",
                () -> error.show(list.retake()));
        Node camera = new CameraRow(studio, list);
        QuestionRow question = new QuestionRow(studio);
        Node student = SceneRows.of(
                "Student",
                controls,
                Controls.menuButton(
                        "scene-controls",
                        Feather.SLIDERS,
                        "A question, and the controls left to the student",
                        () -> Stream.concat(
                                        Stream.of(
                                                Controls.item("Ask a question…", question::open),
                                                new SeparatorMenuItem()),
                                        controlItems().stream())
                                .toList()));
        getChildren()
                .addAll(
                        heading(studio.lesson(), list),
                        caption,
                        SceneRows.of("Length", seconds, Controls.label("seconds", "field-title")),
                        rangeRow,
                        timeError,
                        takes.row(),
                        SceneRows.of("Views", shows, retake),
                        camera,
                        new AnnotationList(studio),
                        new SlideFields(studio),
                        new CastRow(studio),
                        student,
                        question,
                        SceneRows.of("Chapter", Controls.grown(chapter)),
                        error);
        scenes.follow(() -> {
            Controls.setShown(this, scenes.scene().isPresent());
            Stream.of(timeError, error).forEach(label -> label.show(Optional.empty()));
            // What was done in a demo decides these.
            boolean staged = scenes.scene().map(Scene::demo).isEmpty();
            Stream.of(rangeRow, retake, camera, student).forEach(node -> Controls.setShown(node, staged));
            scenes.scene().ifPresent(this::show);
        });
    }

    private HBox heading(LessonPlayer lesson, SceneList list) {
        place.setId("scene-place");
        return Controls.row(
                place,
                Controls.spacer(),
                Controls.smallButton(
                        "preview-scene",
                        "Play",
                        "Play the lesson from this scene",
                        () -> lesson.show(scenes.chosen().get())),
                Controls.iconButton(
                        "scene-remove", Feather.TRASH_2, "Delete this scene", () -> error.show(list.remove())));
    }

    void startCaption() {
        caption.startTyping();
    }

    /** With the scene's own problem, runs, edits and branches. */
    private Setup setupOf(Scene scene) {
        return scene.staged(editor.document().setup());
    }

    private Optional<String> setFirst(String text) {
        return setRange(text, to.getText());
    }

    private Optional<String> setRange(String firstText, String lastText) {
        return scenes.scene().flatMap(chosen -> setRange(chosen, firstText, lastText));
    }

    /** An explanation's last step may be left empty. */
    private Optional<String> setRange(Scene chosen, String firstText, String lastText) {
        Scene.Action action = chosen.action();
        boolean steps = action instanceof Scene.Explain;
        int least = steps ? 1 : 0;
        int greatest = steps ? Scene.Explain.TO_THE_END : setupOf(chosen).generations();
        long first = Numbers.parseWhole(firstText.strip()).orElse(-1);
        long last = lastText.isBlank()
                ? greatest
                : Numbers.parseWhole(lastText.strip()).orElse(-1);
        if (first < least || last < first || last > greatest) {
            return Optional.of("the range must be two whole numbers in order, from " + least
                    + (steps ? " on" : " to " + Numbers.grouped(greatest)));
        }
        return scenes.edit(scene -> scene.withAction(
                steps
                        ? new Scene.Explain(action.lastGeneration(), (int) first, (int) last)
                        : new Scene.Play((int) first, (int) last)));
    }

    private List<MenuItem> controlItems() {
        Scene scene = scenes.scene().orElseThrow();
        Setup setup = setupOf(scene);
        if (!setup.hasRuns()) {
            MenuItem none = new MenuItem("None: a log cannot be tweaked");
            none.setDisable(true);
            return List.of(none);
        }
        return Scene.controlsOf(setup.runs().get(scene.run()).algorithm()).stream()
                .<MenuItem>map(key -> {
                    CheckMenuItem item = new CheckMenuItem(key);
                    item.setSelected(scene.controls().contains(key));
                    item.setOnAction(event -> scenes.edit(old -> old.withControls(Stream.concat(
                                    old.controls().stream().filter(other -> !other.equals(key)),
                                    item.isSelected() ? Stream.of(key) : Stream.of())
                            .toList())));
                    return item;
                })
                .toList();
    }

    private void show(Scene scene) {
        place.setText("Scene " + (scenes.chosen().get() + 1) + " of "
                + scenes.scenes().size());
        seconds.show(Numbers.plain(scene.seconds()));
        if (scene.action() instanceof Scene.Explain explain) {
            range.setText("Steps");
            from.show(String.valueOf(explain.firstStep()));
            to.show(explain.lastStep() == Scene.Explain.TO_THE_END ? "" : String.valueOf(explain.lastStep()));
        } else if (scene.action() instanceof Scene.Play play) {
            range.setText("Generations");
            from.show(String.valueOf(play.from()));
            to.show(String.valueOf(play.to()));
        }
        chapter.show(scene.chapter());
        controls.setText(
                scene.controls().isEmpty()
                        ? scene.question() == null ? "Only watches" : "Answers"
                        : "May change " + String.join(", ", scene.controls()));
        shows.setText(scene.demo() == null ? describe(scene) : "A live demo");
    }

    /** What the scene shows that no field does. */
    private String describe(Scene scene) {
        Setup setup = setupOf(scene);
        List<String> lines = new ArrayList<>();
        lines.add(
                scene.action() instanceof Scene.Explain explain
                        ? "Explains generation " + Numbers.grouped(explain.generation())
                        : Shot.viewsOf(scene, setup).stream().map(ViewId::title).collect(Collectors.joining(", ")));
        setup.preset()
                .runs()
                .forEach(run -> run.edits()
                        .forEach(edit -> lines.add(
                                "Edit: " + edit.describe() + " after " + Numbers.grouped(edit.generation()))));
        IntStream.range(0, setup.branches().size())
                .filter(branch -> setup.branches().get(branch).compared())
                .forEach(branch -> lines.add("Branch: " + setup.branchLabel(branch)));
        return String.join("\n", lines);
    }
}
