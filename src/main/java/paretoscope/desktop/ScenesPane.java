package paretoscope.desktop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.run.Scene;
import paretoscope.view.draw.Camera;

/** The lesson editor: a list of scenes, and the chosen one's caption, length, range, camera and controls. */
final class ScenesPane extends VBox {
    private static final double ORBIT_DEGREES = 70;

    private final ExplorerModel model;
    private final ListView<String> list = new ListView<>();
    private final TextArea caption = new TextArea();
    private final ErrorLabel error = new ErrorLabel("scene-error");
    private final ValueField title;
    private final ValueField seconds;
    private final ValueField from;
    private final ValueField to;
    private final ValueField highlight;
    private final Label range = Controls.label("", "field-title");
    private final CheckBox orbit = new CheckBox("Orbit in 3D");
    private final VBox details;
    private int captionOf = LessonPlayer.NONE;

    ScenesPane(ExplorerModel model, FileActions files) {
        super(6);
        this.model = model;
        getStyleClass().add("sections");
        title = new ValueField(
                "lesson-title",
                "The lesson's title",
                error,
                text -> model.editor().change(preset -> preset.withTitle(text)));
        title.setPromptText("Title");
        seconds = new ValueField("scene-seconds", "How long the scene lasts", error, this::setSeconds);
        from = new ValueField("scene-from", "The first generation, or step", error, this::setFirst);
        to = new ValueField("scene-to", "The last generation, or step", error, text -> setRange(from.getText(), text));
        highlight = new ValueField(
                "scene-highlight",
                "The label of the solution that was selected when the scene was added",
                error,
                text -> edit(scene -> labelled(scene, text)));
        highlight.setPromptText("Label of the highlight");
        Controls.described(list, "scenes", "The lesson's scenes").setPrefHeight(170);
        list.setPlaceholder(Controls.label("Set up a view, then add a scene.", "field-title"));
        Controls.described(caption, "scene-caption", "The scene's caption").setPromptText("Caption");
        caption.setWrapText(true);
        caption.setPrefRowCount(4);
        caption.focusedProperty().subscribe((before, focused) -> commitCaption());
        PauseTransition afterTyping = new PauseTransition(Duration.seconds(0.6));
        afterTyping.setOnFinished(event -> commitCaption());
        caption.setOnKeyReleased(event -> afterTyping.playFromStart());
        orbit.setId("scene-orbit");
        orbit.setOnAction(event -> edit(this::withOrbit));
        Stream.of(seconds, from, to).forEach(field -> field.setPrefWidth(62));
        Button controls = Controls.menuButton(
                "scene-controls", Feather.SLIDERS, "The controls left to the student", this::controlItems);
        details = new VBox(
                6,
                actions(),
                caption,
                Controls.row(range, Controls.spacer(), from, new Label("to"), to),
                Controls.row(Controls.label("Seconds", "field-title"), seconds, Controls.spacer(), orbit),
                highlight,
                Controls.row(Controls.label("Student's controls", "field-title"), controls));
        HBox adding = Controls.row(
                Controls.smallButton("add-scene", "Add scene from here", "A scene of what is on screen", this::add),
                Controls.spacer(),
                Controls.smallButton("save-lesson", "Save…", "Save the lesson as a preset", files::savePreset));
        getChildren().addAll(title, adding, list, details, error);
        list.getSelectionModel().selectedIndexProperty().subscribe(index -> showDetails());
        model.setupProperty().subscribe(setup -> update());
    }

    private Optional<String> setFirst(String text) {
        return setRange(text, to.getText());
    }

    private HBox actions() {
        return Controls.row(
                Controls.smallButton(
                        "preview-scene",
                        "Preview",
                        "Play the lesson from this scene",
                        () -> model.lesson().show(chosen())),
                Controls.spacer(),
                Controls.iconButton("scene-up", Feather.ARROW_UP, "Earlier in the lesson", () -> move(-1)),
                Controls.iconButton("scene-down", Feather.ARROW_DOWN, "Later in the lesson", () -> move(1)),
                Controls.iconButton(
                        "scene-remove",
                        Feather.TRASH_2,
                        "Remove this scene",
                        () -> change(scenes -> scenes.remove(chosen()))));
    }

    private List<Scene> scenes() {
        return model.preset().scenes();
    }

    private int chosen() {
        return list.getSelectionModel().getSelectedIndex();
    }

    private Optional<String> change(Consumer<List<Scene>> change) {
        List<Scene> scenes = new ArrayList<>(scenes());
        change.accept(scenes);
        return model.editor().change(preset -> preset.withScenes(scenes));
    }

    private Optional<String> edit(UnaryOperator<Scene> edit) {
        return chosen() < 0
                ? Optional.empty()
                : change(scenes -> scenes.set(chosen(), edit.apply(scenes.get(chosen()))));
    }

    private void add() {
        if (scenes().size() >= Scene.MOST) {
            error.show(Optional.of("a lesson may have up to " + Scene.MOST + " scenes"));
            return;
        }
        Scene scene = model.lesson().sceneFromHere();
        list.requestFocus();
        change(scenes -> scenes.add(scene));
        list.getSelectionModel().selectLast();
        caption.requestFocus();
    }

    private void move(int by) {
        int target = chosen() + by;
        if (target >= 0 && target < scenes().size()) {
            change(scenes -> Collections.swap(scenes, chosen(), target));
            list.getSelectionModel().select(target);
        }
    }

    private void commitCaption() {
        int index = captionOf;
        String text = caption.getText().strip();
        if (index >= 0
                && index < scenes().size()
                && !text.equals(scenes().get(index).caption())) {
            change(scenes -> scenes.set(index, scenes.get(index).withCaption(text)));
        }
    }

    private Optional<String> setSeconds(String text) {
        double value = Numbers.parseTyped(text).orElse(0);
        return value >= Scene.SHORTEST && value <= Scene.LONGEST
                ? edit(scene -> scene.withSeconds(value))
                : Optional.of("seconds must be from " + Numbers.plain(Scene.SHORTEST) + " to "
                        + Numbers.plain(Scene.LONGEST));
    }

    /** An explanation's last step may be left empty. */
    private Optional<String> setRange(String firstText, String lastText) {
        Scene.Action action = scenes().get(chosen()).action();
        boolean steps = action instanceof Scene.Explain;
        int least = steps ? 1 : 0;
        int greatest = steps ? Scene.Explain.TO_THE_END : model.setup().generations();
        long first = Numbers.parseWhole(firstText.strip()).orElse(-1);
        long last = lastText.isBlank()
                ? greatest
                : Numbers.parseWhole(lastText.strip()).orElse(-1);
        if (first < least || last < first || last > greatest) {
            return Optional.of("the range must be two whole numbers in order, from " + least
                    + (steps ? " on" : " to " + Numbers.grouped(greatest)));
        }
        return edit(scene -> scene.withAction(
                steps
                        ? new Scene.Explain(action.lastGeneration(), (int) first, (int) last)
                        : new Scene.Play((int) first, (int) last)));
    }

    private Scene withOrbit(Scene scene) {
        Scene.Pose start = scene.camera().isEmpty()
                ? new Scene.Pose(Camera.DEFAULT.azimuth(), Camera.DEFAULT.elevation(), 1)
                : scene.camera().get(0);
        return scene.withCamera(
                orbit.isSelected()
                        ? List.of(
                                start, new Scene.Pose(start.azimuth() + ORBIT_DEGREES, start.elevation(), start.zoom()))
                        : List.of(start));
    }

    private static Scene labelled(Scene scene, String label) {
        List<Scene.Highlight> highlights = new ArrayList<>(scene.highlights());
        highlights.set(
                0,
                new Scene.Highlight(
                        label, highlights.get(0).solution(), highlights.get(0).point()));
        return scene.withHighlights(highlights);
    }

    private List<MenuItem> controlItems() {
        Scene scene = scenes().get(chosen());
        return Scene.controlsOf(model.setup().runs().get(scene.run()).algorithm()).stream()
                .<MenuItem>map(key -> {
                    CheckMenuItem item = new CheckMenuItem(key);
                    item.setSelected(scene.controls().contains(key));
                    item.setOnAction(event -> edit(old -> old.withControls(Stream.concat(
                                    old.controls().stream().filter(other -> !other.equals(key)),
                                    item.isSelected() ? Stream.of(key) : Stream.of())
                            .toList())));
                    return item;
                })
                .toList();
    }

    private void update() {
        title.show(model.preset().title());
        List<String> names = IntStream.range(0, scenes().size())
                .mapToObj(i -> (i + 1) + ". "
                        + (scenes().get(i).caption().isBlank()
                                ? "No caption"
                                : Names.shorten(scenes().get(i).caption().replaceAll("\\s+", " "), 32)))
                .toList();
        int kept = Math.min(Math.max(0, chosen()), names.size() - 1);
        if (!names.equals(list.getItems())) {
            list.getItems().setAll(names);
            list.getSelectionModel().select(kept);
        }
        showDetails();
    }

    private void showDetails() {
        captionOf = chosen() < scenes().size() ? chosen() : LessonPlayer.NONE;
        details.setVisible(captionOf >= 0);
        error.show(Optional.empty());
        if (captionOf < 0) {
            return;
        }
        Scene scene = scenes().get(captionOf);
        if (!caption.isFocused()) {
            caption.setText(scene.caption());
        }
        seconds.show(Numbers.plain(scene.seconds()));
        if (scene.action() instanceof Scene.Explain explain) {
            range.setText("Steps of " + explain.generation());
            from.show(String.valueOf(explain.firstStep()));
            to.show(explain.lastStep() == Scene.Explain.TO_THE_END ? "" : String.valueOf(explain.lastStep()));
        } else if (scene.action() instanceof Scene.Play play) {
            range.setText("Generations");
            from.show(String.valueOf(play.from()));
            to.show(String.valueOf(play.to()));
        }
        orbit.setSelected(scene.camera().size() == 2);
        orbit.setDisable(model.setup().problem().objectiveCount() != 3);
        Controls.setShown(highlight, !scene.highlights().isEmpty());
        highlight.show(
                scene.highlights().isEmpty() ? "" : scene.highlights().get(0).label());
    }
}
