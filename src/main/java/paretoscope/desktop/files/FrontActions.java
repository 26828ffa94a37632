package paretoscope.desktop.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.desktop.controls.Sheet;
import paretoscope.desktop.controls.Strip;
import paretoscope.desktop.model.Editor;
import paretoscope.desktop.model.Playback;
import paretoscope.files.front.FrontFiles;
import paretoscope.files.front.PointSets;
import paretoscope.indicator.Indicator;
import paretoscope.preset.ColumnChoice;
import paretoscope.preset.FrontFile;
import paretoscope.preset.LogChoice;
import paretoscope.preset.Preset;
import paretoscope.problem.ProblemOutline;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.Scores;
import paretoscope.workspace.Workspace;

/** Other tools' front files: previewed, then viewed, overlaid, scored or used as the reference front. */
public final class FrontActions {
    /** What a file is opened for. */
    enum Use {
        VIEW,
        OVERLAY,
        REFERENCE
    }

    private final Editor editor;
    private final Playback playback;
    private final FileActions files;
    private final FileWorker worker;
    private final Dialogs dialogs;
    private final Sheet sheet;
    private final LogFollower follower;
    private boolean isFollowingStuck;
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final Set<FrontFile> told = Collections.newSetFromMap(new WeakHashMap<>());
    /** By a table's headings, so that a tool's next file needs no more choosing; or without any, by its file. */
    private final Map<List<String>, Map<Integer, ColumnUse>> chosenColumns = new HashMap<>();

    private final Strip strip = new Strip("front", () -> cancelled.set(true));

    public FrontActions(
            Editor editor,
            Playback playback,
            FileActions files,
            FileWorker worker,
            Dialogs dialogs,
            Sheet sheet,
            ObservableValue<Boolean> inScene) {
        this.editor = editor;
        this.playback = playback;
        this.files = files;
        this.worker = worker;
        this.dialogs = dialogs;
        this.sheet = sheet;
        editor.setupProperty().subscribe(setup -> tellOfNewFronts(setup.preset()));
        follower = new LogFollower(editor, inScene, this::tellOfFollowing);
    }

    private void tellOfFollowing(String fault) {
        if (!fault.isEmpty()) {
            strip.showResult("The log stays as it was last read. " + PointSets.withoutAdvice(fault));
        } else if (isFollowingStuck) {
            strip.hide();
        }
        isFollowingStuck = !fault.isEmpty();
    }

    /** Starts or stops reading a log as it grows. */
    void setFollowed(FrontFile log, boolean followed) {
        editor.catchUp(log, log.withFollowed(followed));
    }

    public void shutDown() {
        follower.shutDown();
    }

    /** Those that a preset names have had no preview. */
    private void tellOfNewFronts(Preset preset) {
        tell(Stream.concat(Stream.ofNullable(preset.problem().referenceFront()), preset.layout().overlays().stream())
                .filter(front -> {
                    // A log that grows has been told of before.
                    boolean isNews = told.stream().noneMatch(front::isVersionOf);
                    told.add(front);
                    return isNews;
                })
                .flatMap(front -> front.remarks().stream()
                        .map(remark -> PointSets.withoutAdvice(remark)
                                .replace(front.file() + ": ", front.file().getFileName() + ": "))));
    }

    private void tell(Stream<String> remarks) {
        List<String> lines = remarks.distinct().toList();
        if (!lines.isEmpty()) {
            strip.showResult(String.join("\n", lines));
        }
    }

    public Node strip() {
        return strip;
    }

    /** Shows the top of the file to choose from, unless the flag is set and there is nothing to choose. */
    void preview(Path path, boolean viewIfPlain) {
        preview(path, "", viewIfPlain);
    }

    private void preview(Path path, String sheetName, boolean viewIfPlain) {
        ProblemOutline problem = editor.setup().problem();
        worker.run(
                () -> PointSets.preview(path, sheetName, problem.terms().objectives()),
                preview -> {
                    if (viewIfPlain
                            && !preview.log().isLikely()
                            && preview.roles().doubt().isEmpty()
                            && preview.roles().remarks().isEmpty()) {
                        load(path, ColumnChoice.AUTOMATIC, Use.VIEW);
                    } else {
                        sheet.open(
                                String.valueOf(path.getFileName()),
                                new ColumnsPane(
                                        preview,
                                        editor.setup(),
                                        chosenColumns.computeIfAbsent(
                                                preview.header().isEmpty()
                                                        ? List.of(path.toString(), preview.sheet())
                                                        : preview.header(),
                                                table -> new HashMap<>()),
                                        name -> preview(path, name, false),
                                        (choice, use) -> load(path, choice, use)));
                    }
                },
                this::showError);
    }

    private void showError(String cause) {
        dialogs.showError("The file could not be read", PointSets.withoutAdvice(cause));
    }

    private void load(Path path, ColumnChoice choice, Use use) {
        sheet.close();
        cancelled.set(false);
        String doing = "Reading " + path.getFileName();
        strip.showProgress(doing, 0);
        FrontFiles.Request request = new FrontFiles.Request(
                path,
                use == Use.REFERENCE ? choice.withLog(LogChoice.NONE) : choice,
                "",
                use == Use.VIEW ? null : editor.setup().problem());
        AtomicInteger percent = new AtomicInteger();
        DoubleConsumer progress = share -> {
            if (cancelled.get()) {
                throw new CancellationException();
            }
            if (percent.getAndSet((int) (100 * share)) != percent.get()) {
                Platform.runLater(() -> strip.showProgress(doing, share));
            }
        };
        worker.run(
                () -> FrontFiles.read(request, progress, remark -> {}),
                front -> {
                    strip.hide();
                    told.add(front);
                    // The remarks that name a flag are answered by the preview.
                    tell(front.remarks().stream()
                            .filter(remark -> remark.equals(PointSets.withoutAdvice(remark))
                                    || remark.contains("--frame-evaluations")
                                    || remark.contains("not in the order of"))
                            .map(PointSets::withoutAdvice)
                            .map(remark -> remark.replace(path + ": ", path.getFileName() + ": ")));
                    use(front, use);
                },
                cause -> {
                    strip.hide();
                    if (!cancelled.get()) {
                        showError(cause);
                    }
                });
    }

    private void use(FrontFile front, Use use) {
        switch (use) {
            case VIEW ->
                files.afterLeaving(() -> files.show(Preset.of(editor.preset().catalogue(), front), null));
            case OVERLAY ->
                change(preset ->
                        preset.withOverlays(Stream.concat(preset.layout().overlays().stream(), Stream.of(front))
                                .toList()));
            case REFERENCE -> setReference(front);
        }
    }

    private void change(UnaryOperator<Preset> change) {
        editor.change(change).ifPresent(cause -> dialogs.showError("The file could not be used", cause));
    }

    void remove(FrontFile front) {
        change(preset -> preset.withOverlays(othersThan(front, preset)));
    }

    private static List<FrontFile> othersThan(@Nullable FrontFile front, Preset preset) {
        return preset.layout().overlays().stream()
                .filter(other -> !other.equals(front))
                .toList();
    }

    /** The runs start again, since all their measures change. With null, there is no reference front any more. */
    void setReference(@Nullable FrontFile front) {
        change(preset -> {
            if (front != null && !front.fits(editor.setup().problem())) {
                throw new BadInputException("the problem has changed while " + front.name() + " was being read");
            }
            return preset.withRevisedProblem(preset.problem().withReferenceFront(front))
                    .withOverlays(othersThan(front, preset));
        });
    }

    void score() {
        Supplier<Workspace> workspace = files.snapshot();
        int cursor = playback.cursor().get();
        playback.pause();
        worker.run(
                () -> {
                    Exploration exploration = workspace.get().exploration();
                    int generation = Math.min(cursor, exploration.reached());
                    return Map.entry(generation, Scores.of(exploration, generation));
                },
                result -> sheet.open(
                        editor.setup().isPlayable()
                                ? "Scores at generation " + Numbers.grouped(result.getKey())
                                : "Scores",
                        tableOf(result.getValue())),
                cause -> dialogs.showError("The files could not be scored", cause));
    }

    private Node tableOf(Scores scores) {
        GridPane grid = new GridPane(22, 4);
        grid.setId("scores");
        grid.addRow(
                0,
                Stream.concat(
                                Stream.of("", "points"),
                                Scores.INDICATORS.stream().map(Indicator::id))
                        .map(text -> Controls.label(text, "section"))
                        .toArray(Node[]::new));
        for (Scores.Row row : scores.rows()) {
            Stream<String> values = Arrays.stream(row.values()).mapToObj(value -> Numbers.rounded(value, 6));
            grid.addRow(
                    grid.getRowCount(),
                    Stream.concat(Stream.of(Names.shorten(row.name(), 50), Numbers.grouped(row.points())), values)
                            .map(Label::new)
                            .toArray(Node[]::new));
        }
        ScrollPane scroller = new ScrollPane(grid);
        scroller.setMaxHeight(sheet.getHeight() - 190);
        return new VBox(10, scroller, Controls.paragraph(scores.method(), 560));
    }
}
