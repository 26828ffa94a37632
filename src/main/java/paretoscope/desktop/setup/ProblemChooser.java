package paretoscope.desktop.setup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import paretoscope.core.Catalogue;
import paretoscope.desktop.controls.Background;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.Sheet;
import paretoscope.problem.ProblemFamily;
import paretoscope.problem.ProblemType;

/** The catalogue's problems by family, each with a picture of its front, narrowed down as one types. */
final class ProblemChooser {
    private static final double TILE_WIDTH = 274;
    private static final double TILE_HEIGHT = 66;
    private static final double TEXT_WIDTH = 204;
    private static final double GAP = 4;
    private static final double SCROLL_BAR = 14;
    private static final int MOST_COLUMNS = 4;
    private static final double MOST_HEIGHT = 720;

    private final Sheet sheet;
    private final Consumer<ProblemType> choose;
    private final Map<ProblemType, Optional<FrontSketch>> sketches = new ConcurrentHashMap<>();

    ProblemChooser(Sheet sheet, Consumer<ProblemType> choose) {
        this.sheet = sheet;
        this.choose = choose;
    }

    void open(Catalogue catalogue, ProblemType current) {
        List<ProblemFamily> families = ProblemFamily.allIn(catalogue);
        Map<ProblemType, Button> tiles = tilesOf(families, current);
        VBox groups = new VBox(GAP);
        ScrollPane scroller = new ScrollPane(groups);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        VBox.setVgrow(scroller, Priority.ALWAYS);

        List<Button> found = new ArrayList<>();
        TextField search = new TextField();
        search.setId("problem-search");
        search.setAccessibleText("Search the problems. Enter takes the first, and Down moves among them.");
        search.textProperty().subscribe(typed -> {
            found.clear();
            groups.getChildren().clear();
            for (ProblemFamily family : families) {
                List<Button> matches = family.matching(typed).stream()
                        .map(type -> Objects.requireNonNull(tiles.get(type)))
                        .toList();
                if (!matches.isEmpty()) {
                    found.addAll(matches);
                    groups.getChildren()
                            .addAll(headingOf(family), new FlowPane(GAP, GAP, matches.toArray(Button[]::new)));
                }
            }
            if (found.isEmpty()) {
                groups.getChildren().add(new Label("No problem matches."));
            }
            scroller.setVvalue(0);
        });
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN && !found.isEmpty()) {
                event.consume();
                scroller.setVvalue(0);
                found.get(0).requestFocus();
            } else if (event.getCode() == KeyCode.ENTER
                    && !found.isEmpty()
                    && !search.getText().isBlank()) {
                event.consume();
                found.get(0).fire();
            }
        });

        VBox content = new VBox(
                8,
                Controls.label(
                        "Each picture is the problem's true front. Search by name, or by a word such as concave or pieces.",
                        "field-title"),
                search,
                scroller);
        int columns = (int) Math.max(1, Math.min(MOST_COLUMNS, (sheet.getWidth() - 80) / (TILE_WIDTH + GAP)));
        content.setPrefSize(columns * (TILE_WIDTH + GAP) + SCROLL_BAR, Math.min(MOST_HEIGHT, sheet.getHeight() - 110));
        sheet.open("Choose a problem", content);
        search.requestFocus();
    }

    private static HBox headingOf(ProblemFamily family) {
        HBox heading =
                Controls.row(Controls.label(family.name(), "section"), Controls.label(family.summary(), "field-title"));
        heading.setAlignment(Pos.BASELINE_LEFT);
        heading.getStyleClass().add("problem-family");
        return heading;
    }

    /** The sketches are made once, from the top down, on a thread that ends with them. */
    private Map<ProblemType, Button> tilesOf(List<ProblemFamily> families, ProblemType current) {
        Map<ProblemType, Button> tiles = new LinkedHashMap<>();
        ExecutorService thread = Background.thread("thumbnails");
        families.stream().flatMap(family -> family.problems().stream()).forEach(type -> {
            FrontThumbnail thumbnail = new FrontThumbnail();
            thread.execute(() -> {
                Optional<FrontSketch> sketch = sketches.computeIfAbsent(type, FrontSketch::of);
                Platform.runLater(() -> thumbnail.show(sketch));
            });
            Button tile = tileOf(type, thumbnail);
            tile.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), type.equals(current));
            tiles.put(type, tile);
        });
        thread.shutdown();
        return tiles;
    }

    private Button tileOf(ProblemType type, FrontThumbnail thumbnail) {
        Label summary = Controls.label(type.summary(), "field-title");
        summary.setWrapText(true);
        summary.setPrefWidth(TEXT_WIDTH);
        VBox words = new VBox(Controls.label(type.name(), "section"), summary);
        words.setPadding(new Insets(GAP, 0, 0, 0));
        words.setPrefHeight(TILE_HEIGHT - 2 * GAP);
        Button tile = new Button(null, Controls.row(thumbnail, words));
        tile.setId("problem-" + type.id());
        tile.setAccessibleText(type.name() + ", " + type.summary());
        tile.getStyleClass().add("problem-tile");
        tile.setPrefSize(TILE_WIDTH, TILE_HEIGHT);
        tile.setOnAction(event -> {
            sheet.close();
            choose.accept(type);
        });
        return Controls.pressedByEnter(tile);
    }
}
