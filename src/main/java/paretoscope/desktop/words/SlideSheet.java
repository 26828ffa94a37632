package paretoscope.desktop.words;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.core.Names;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.OptionBox;
import paretoscope.desktop.studio.Studio;
import paretoscope.preset.Media;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.preset.Slide;
import paretoscope.preset.ViewId;
import paretoscope.view.Views;
import paretoscope.view.slide.Pictures;

/** Edits the chosen scene's slide beside a picture of it. Each change is kept at once, and an empty slide is none. */
public final class SlideSheet extends HBox {
    private static final double FIELDS_WIDTH = 340;
    private static final double PREVIEW_WIDTH = 608;

    private final Studio studio;
    private final Scene original;
    private final int index;
    private final WordsField title;
    private final WordsField text;
    private final WordsField formula;
    private final Label imageName = Controls.grown(new Label());
    private final Button removeImage;
    private final ErrorLabel imageError = new ErrorLabel("slide-image-error");
    private final ErrorLabel warning = new ErrorLabel("slide-warning");
    private final WordsImage preview;
    private @Nullable Media image;
    private List<ViewId> beside;

    private SlideSheet(Studio studio, Scene scene) {
        super(18);
        this.studio = studio;
        original = scene;
        index = studio.scenes().chosen().get();
        Slide slide = Objects.requireNonNullElse(scene.slide(), Slide.EMPTY);
        image = slide.image();
        // A new slide would be lost among several views.
        beside = scene.slide() == null && scene.views().size() > 1 && !hasItsOwnView() ? List.of() : scene.views();
        preview = new WordsImage(
                studio,
                outcome -> warning.show(outcome.warnings().stream()
                        .filter(each -> !outcome.faults().contains(each))
                        .map(Names::capitalised)
                        .findFirst()));
        preview.setId("slide-preview");
        title = field("slide-title", "Title", 1, WordsField.Form.MARKDOWN, slide.title());
        title.area().setPromptText("With at most one line of text, it makes a title card");
        text = field("slide-text", "Text", 5, WordsField.Form.LINES, slide.text());
        text.area().setPromptText("Begin a line with - or 1. for a list");
        formula = field("slide-formula", "Formula", 2, WordsField.Form.FORMULA, slide.formula());
        formula.area().setPromptText("LaTeX, such as \\frac{a}{b}");
        title.setOnTab(text::startTyping);
        text.setOnTab(formula::startTyping);
        Stream.of(title, text, formula)
                .forEach(field -> field.area().textProperty().subscribe(this::refresh));
        removeImage = Controls.iconButton("slide-no-image", Feather.TRASH_2, "Remove the image", () -> setImage(null));
        imageName.setPrefWidth(0);
        Button choose = Controls.smallButton("slide-image", "Choose…", "A PNG, JPEG or GIF file", this::chooseImage);
        VBox fields = new VBox(
                8,
                named("Title", title),
                named("Text", text),
                named("Formula", formula),
                Controls.row(Controls.label("Image", "field-title"), imageName, removeImage, choose),
                imageError);
        fields.setPrefWidth(FIELDS_WIDTH);
        Button done = Controls.smallButton("slide-done", "Done", "Close the slide (Esc)", studio.sheet()::close);
        VBox picture = new VBox(
                8,
                preview,
                Controls.row(Controls.label("Beside it", "field-title"), besideBox(), Controls.spacer(), done),
                warning);
        picture.setPrefWidth(PREVIEW_WIDTH);
        getChildren().addAll(fields, picture);
        SceneValues.follow(studio, this, this::refresh);
        refresh();
    }

    public static void open(Studio studio) {
        studio.scenes().scene().ifPresent(scene -> {
            SlideSheet sheet = new SlideSheet(studio, scene);
            studio.sheet().open("The slide of scene " + (sheet.index + 1), sheet);
            sheet.title.startTyping();
        });
    }

    private WordsField field(String id, String name, int rows, WordsField.Form form, String source) {
        WordsField field = new WordsField(studio, id, name, rows, typed -> keep());
        field.setForm(form);
        field.hidePreview();
        field.show(source, this);
        return field;
    }

    private static VBox named(String name, WordsField field) {
        return new VBox(3, Controls.label(name, "field-title"), field);
    }

    /** An explanation or a sandbox is what its scene is about, and stays. */
    private boolean hasItsOwnView() {
        return original.sandbox() != null || original.action() instanceof Scene.Explain;
    }

    private OptionBox besideBox() {
        Setup setup = original.staged(studio.editor().document().setup());
        List<List<ViewId>> choices = Stream.concat(
                        Stream.of(List.<ViewId>of(), original.views()),
                        ViewId.allIn(setup.preset().catalogue()).stream()
                                .filter(view -> Views.fits(view, setup) && !Views.standsAlone(view))
                                .map(List::of))
                .distinct()
                .toList();
        OptionBox box = new OptionBox("slide-beside", "What is shown beside the slide", choice -> {
            beside = choices.get((Integer) choice);
            keep();
            refresh();
        });
        List<OptionBox.Option> options = new ArrayList<>();
        for (List<ViewId> views : choices) {
            options.add(new OptionBox.Option(nameOf(views), "", options.size()));
        }
        box.show(options, choices.indexOf(beside));
        box.setDisable(hasItsOwnView());
        box.setPrefWidth(260);
        return box;
    }

    private String nameOf(List<ViewId> views) {
        if (hasItsOwnView()) {
            return (original.sandbox() == null ? ViewId.EXPLANATION : ViewId.SANDBOX).title();
        }
        return views.isEmpty() ? "Nothing" : views.stream().map(ViewId::title).collect(Collectors.joining(", "));
    }

    private Slide slide() {
        return new Slide(title.typed(), text.typed(), formula.typed(), image);
    }

    private void refresh() {
        imageName.setText(image == null ? "" : image.name());
        Controls.setShown(removeImage, image != null);
        preview.show(slide(), beside.isEmpty() && !hasItsOwnView() ? 1 : 0.45, SceneValues.chosen(studio));
    }

    /** By the scene's place, since a lesson that is playing may have gone on to the next. */
    private void keep() {
        Slide slide = slide();
        boolean empty = slide.equals(Slide.EMPTY);
        studio.scenes()
                .change(scenes -> {
                    if (index < scenes.size()) {
                        scenes.set(
                                index,
                                scenes.get(index)
                                        .withSlide(empty ? null : slide)
                                        .withViews(empty ? original.views() : beside));
                    }
                })
                .ifPresent(refusal -> warning.show(Optional.of(refusal)));
    }

    private void chooseImage() {
        studio.dialogs()
                .chooseToOpen(null)
                .ifPresent(file -> studio.worker()
                        .run(
                                () -> checkedCopy(file),
                                this::setImage,
                                reason -> imageError.show(Optional.of(Names.capitalised(reason)))));
    }

    private Media checkedCopy(Path file) {
        Pictures.check(file);
        return studio.media().copyOf(file);
    }

    private void setImage(@Nullable Media other) {
        image = other;
        imageError.show(Optional.empty());
        keep();
        refresh();
    }
}
