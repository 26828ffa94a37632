package paretoscope.desktop.files;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import paretoscope.desktop.controls.Choices;
import paretoscope.desktop.controls.Confirmations;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.desktop.controls.Form;
import paretoscope.desktop.controls.Sheet;
import paretoscope.desktop.controls.TextNotice;
import paretoscope.desktop.model.LiveScreen;
import paretoscope.desktop.model.ScreenState;
import paretoscope.files.front.ResultTables;
import paretoscope.film.FigureFile;
import paretoscope.film.Size;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.problem.ProblemOutline;
import paretoscope.timeline.Exploration;
import paretoscope.view.Figure;
import paretoscope.view.draw.Theme;
import paretoscope.view.java2d.Images;
import paretoscope.view.model.Design;
import paretoscope.view.model.Moment;
import paretoscope.view.model.Quantity;
import paretoscope.workspace.Workspace;

/** Figures, the clipboard and tables, of what is on screen. They are drawn and written off the JavaFX thread. */
public record Exports(
        LiveScreen screen,
        FileActions files,
        FileWorker worker,
        Dialogs dialogs,
        Sheet sheet,
        Choices choices,
        Confirmations confirmations) {
    private static final Size CLIPBOARD_SIZE = new Size(1920, 1080);

    /** The runs brought up to the cursor, with their measures. */
    private Supplier<Exploration> upToCursor() {
        Supplier<Workspace> workspace = files.snapshot();
        Setup shown = screen.now().setup();
        int cursor = screen.now().cursor();
        return () -> {
            Exploration exploration = workspace.get().exploration().changedTo(shown);
            while (exploration.reached() < cursor) {
                exploration.advance();
            }
            exploration.measureAll();
            return exploration;
        };
    }

    private Supplier<Figure> figure(List<ViewId> views, Theme theme) {
        Supplier<Exploration> exploration = upToCursor();
        ScreenState now = screen.now();
        String narration =
                now.scene().map(Scene::caption).filter(this::stillHolds).orElse("");
        return () -> new Figure(
                new Moment(exploration.get(), now.cursor(), now.document().seen()),
                now.selection(),
                views,
                theme,
                narration,
                !narration.isBlank());
    }

    private boolean stillHolds(String caption) {
        return screen.now().scenesToKeep().stream()
                .anyMatch(kept -> kept.caption().equals(caption));
    }

    public void chooseFigure() {
        Form form = new Form(choices);
        List<List<ViewId>> subjects = Stream.concat(
                        Stream.of(screen.now().visibleViews()),
                        screen.now().visibleViews().stream().map(List::of))
                .distinct()
                .toList();
        Supplier<List<ViewId>> views = form.choice(
                "figure-views",
                "What",
                subjects,
                each -> each.size() > 1 ? "The whole layout" : each.get(0).title());
        Supplier<FigureFile> format =
                form.choice("figure-format", "Format", List.of(FigureFile.values()), FigureFile::name);
        Supplier<Size> size = form.size("figure-size");
        Supplier<Theme> theme = form.theme("figure-theme", screen.now().theme());
        sheet.open("Export a figure", form.endingIn("figure-export", "Export…", () -> {
            Supplier<Figure> figure = figure(views.get(), theme.get());
            FigureFile chosen = format.get();
            Size pixels = size.get();
            save(
                    chosen.extension(),
                    path -> new TextNotice(dialogs).after(() -> chosen.write(figure.get(), pixels, path)));
        }));
    }

    public void copy(List<ViewId> views) {
        Supplier<Figure> figure = figure(views, screen.now().theme());
        worker.run(
                () -> imageOf(new TextNotice(dialogs)
                        .afterMaking(() -> Images.of(figure.get(), CLIPBOARD_SIZE.width(), CLIPBOARD_SIZE.height()))),
                image -> {
                    if (Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image))) {
                        confirmations.say("Copied the picture");
                    } else {
                        dialogs.showError("The picture could not be copied", "The clipboard did not take it.");
                    }
                },
                cause -> dialogs.showError("The picture could not be copied", cause));
    }

    private static Image imageOf(BufferedImage picture) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbInstance(),
                        picture.getRGB(0, 0, width, height, null, 0, width),
                        0,
                        width);
        return image;
    }

    public void exportPopulation() {
        Supplier<Exploration> exploration = upToCursor();
        int cursor = screen.now().cursor();
        save("-" + cursor + ".csv", path -> ResultTables.writeFront(exploration.get(), cursor, path));
    }

    public void exportDesigns(List<Design> designs, List<Quantity> further) {
        ProblemOutline problem = screen.now().setup().problem();
        List<Quantity> known = further.stream()
                .filter(quantity -> designs.stream().anyMatch(design -> !Double.isNaN(quantity.of(design.specimen()))))
                .toList();
        Supplier<List<ResultTables.Design>> rows = () -> designs.stream()
                .map(design -> new ResultTables.Design(
                        design.source(),
                        design.tag(),
                        design.mark().solution(),
                        known.stream()
                                .map(quantity -> quantity.cellOf(design.specimen()))
                                .toList()))
                .toList();
        List<ResultTables.Further> columns = known.stream()
                .map(quantity -> new ResultTables.Further(quantity.name(), quantity.kind() == Quantity.Kind.VARIABLE))
                .toList();
        save("-designs.csv", path -> ResultTables.writeDesigns(problem, columns, rows.get(), path));
    }

    public void exportSeries() {
        Supplier<Exploration> exploration = upToCursor();
        int furthest = Collections.max(screen.now().document().seen());
        save("-series.csv", path -> ResultTables.writeHistory(exploration.get(), furthest, path));
    }

    private void save(String ending, Consumer<Path> writer) {
        dialogs.chooseToSave(files.suggestedName(ending), files.file().get()).ifPresent(path -> {
            sheet.close();
            worker.run(
                    () -> writer.accept(path),
                    () -> confirmations.saved(path),
                    cause -> dialogs.showError("The file could not be written", cause));
        });
    }
}
