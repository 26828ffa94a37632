package paretoscope.desktop.lesson;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.ValueField;
import paretoscope.desktop.demo.DemoRecording;
import paretoscope.desktop.model.Document;
import paretoscope.desktop.model.Editor;
import paretoscope.desktop.model.LessonPlayer;
import paretoscope.desktop.model.SceneList;
import paretoscope.desktop.studio.Studio;
import paretoscope.desktop.voice.Takes;
import paretoscope.desktop.words.SlideSheet;
import paretoscope.film.story.Storyboard;
import paretoscope.preset.Scene;

/** The lesson editor: its title, the way to add a scene, and the details of the one that is chosen in the storyboard. */
public final class ScenesPane extends VBox {
    private static final double WIDTH = 250;

    private final Studio studio;
    private final Editor editor;
    private final LessonPlayer lesson;
    private final SceneList list;

    private final ErrorLabel error = new ErrorLabel("lesson-error");
    private final Label total = Controls.label("", "section");
    private final Label setAside = Controls.paragraph("", WIDTH);
    private final Label next = Controls.label("", "field-title");
    private final Label help = Controls.paragraph(
            "A lesson is a row of scenes. Choose the problem and the runs under Set-up, go to a generation, arrange"
                    + " and zoom the views, and add a scene.",
            WIDTH);
    private final SplitMenuButton add = new SplitMenuButton();
    private final ValueField title;
    private final ValueField description;
    private final SceneDetails details;
    private final Button clear;
    private final Button setUpNext;

    public ScenesPane(Studio studio, Takes takes, DemoRecording demos) {
        super(4);
        this.studio = studio;
        editor = studio.editor();
        lesson = studio.lesson();
        list = new SceneList(editor, studio.scenes(), lesson, studio.plots(), studio.screen());
        list.viewing().keepInStep(Platform::runLater);
        details = new SceneDetails(studio, list, takes);
        setId("scenes-pane");
        title = new ValueField(
                "lesson-title", "The lesson's title", error, text -> editor.change(preset -> preset.withTitle(text)));
        title.setPromptText("Title");
        description = new ValueField(
                "lesson-description",
                "The line under the title",
                error,
                text -> editor.change(preset -> preset.withDescription(text)));
        description.setPromptText("Description");
        total.setId("lesson-length");
        setAside.setId("lesson-set-aside");
        next.setId("next-scene");
        clear = Controls.smallButton(
                "new-lesson", "New", "Start a lesson on these runs, with no title and no scenes", this::startAfresh);
        setUpNext = Controls.smallButton(
                "set-up-next",
                "Set up the next",
                "Go to this scene's end, and leave the views and the runs to you",
                list.viewing()::setUpNext);
        prepareAdding(demos);
        HBox mode = Controls.row(next, Controls.spacer(), setUpNext);
        mode.setMinHeight(24);
        getChildren()
                .addAll(
                        setAside,
                        Controls.row(
                                total,
                                Controls.spacer(),
                                clear,
                                Controls.smallButton(
                                        "save-lesson",
                                        "Save…",
                                        "Save the lesson as a preset",
                                        studio.files()::savePreset)),
                        title,
                        description,
                        add,
                        mode,
                        error,
                        new Separator(),
                        help,
                        details);
        studio.scenes().follow(this::update);
        lesson.index().subscribe(this::followPlayer);
        studio.scenes().open().subscribe(this::followPlayer);
        followPlayer();
        // A live demo has set the lesson aside until it ends.
        editor.keptAside().subscribe(aside -> setDisable(aside != null));
    }

    private void prepareAdding(DemoRecording demos) {
        Controls.described(
                add, "add-scene", "Add a scene of what is on screen. The arrow offers slides and live demos.");
        add.setText("Add scene from here");
        add.getStyleClass().add(Styles.ACCENT);
        add.setMaxWidth(Double.MAX_VALUE);
        add.setOnAction(event -> addFromScreen());
        add.getItems()
                .addAll(
                        Controls.item("Add a slide", this::addSlide),
                        Controls.item("Record a live demo", demos::toggle));
    }

    private void startAfresh() {
        lesson.leave();
        editor.change(preset -> preset.withTitle("").withDescription("").withScenes(List.of()));
        title.requestFocus();
    }

    private void addFromScreen() {
        // Leaving a field hands in what was typed for the scene before.
        add.requestFocus();
        studio.playback().pause();
        Optional<String> refusal = list.addFromScreen();
        error.show(refusal);
        if (refusal.isEmpty()) {
            details.startCaption();
        }
    }

    private void addSlide() {
        Optional<String> refusal = list.addSlide();
        error.show(refusal);
        if (refusal.isEmpty()) {
            SlideSheet.open(studio);
        }
    }

    /** The details go along with a lesson that plays, but are not pulled from under someone who types. */
    private void followPlayer() {
        boolean typing = getScene() != null && getScene().getFocusOwner() instanceof TextInputControl;
        if (lesson.scene().isPresent() && !typing) {
            studio.scenes().chosen().set(lesson.index().get());
        }
        showMode();
    }

    private void showMode() {
        boolean showing = list.viewing().showsScene();
        next.setText(
                showing
                        ? "Showing scene " + (lesson.index().get() + 1) + "."
                        : "What is on screen becomes scene " + (list.nextPlace() + 1) + ".");
        Controls.setShown(setUpNext, showing);
    }

    private void update() {
        List<Scene> scenes = studio.scenes().scenes();
        Document document = editor.document();
        title.show(document.preset().title());
        description.show(document.preset().description());
        total.setText(
                scenes.isEmpty()
                        ? "No scenes yet"
                        : Numbers.counted(scenes.size(), "scene") + ", "
                                + Storyboard.of(scenes).describeVideoLength());
        clear.setDisable(scenes.isEmpty());
        Controls.setShown(help, scenes.isEmpty());
        Optional<String> former = document.lessonSetAside();
        former.ifPresent(name -> setAside.setText(
                "The lesson “" + name + "” is set aside, since it tells of other runs. Undo brings it back."));
        Controls.setShown(setAside, former.isPresent());
        error.show(Optional.empty());
        showMode();
    }
}
