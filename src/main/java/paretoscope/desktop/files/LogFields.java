package paretoscope.desktop.files;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.files.front.LogOffer;
import paretoscope.preset.LogChoice;

/** Under a file's columns: whether it is played as a log, and how. */
final class LogFields extends HBox {
    private static final String USUAL_ROWS = "100";

    private final LogOffer offer;
    private final CheckBox play = Controls.described(
            new CheckBox("Play as a log"), "log-play", "Cut the rows into frames, and play them on the timeline");
    private final Label how = Controls.label("", "field-title");
    private final TextField rows = Controls.described(
            new TextField(USUAL_ROWS), "log-rows", "How many rows make a frame: usually the population's size");
    private final Label unit = Controls.label("rows", "field-title");
    private final CheckBox accumulate = Controls.described(
            new CheckBox("Keep earlier points"),
            "log-accumulate",
            "For a log of evaluations: each frame also has the points of those before it");
    private final CheckBox follow =
            Controls.described(new CheckBox("Follow live"), "log-follow", "Go on reading it while it is being written");

    LogFields(LogOffer offer, Runnable onChange) {
        super(8);
        this.offer = offer;
        setAlignment(Pos.CENTER_LEFT);
        rows.setPrefWidth(70);
        rows.getStyleClass().add("compact");
        play.setSelected(offer.isLikely());
        accumulate.setSelected(offer.isLikely() && offer.hasSingleRows());
        setMargin(accumulate, new Insets(0, 6, 0, 14));
        getChildren().addAll(play, how, rows, unit, accumulate, follow);
        rows.textProperty().subscribe((before, after) -> onChange.run());
    }

    BooleanProperty playing() {
        return play.selectedProperty();
    }

    /** Takes the heading of the column that is set to number the frames; empty if none is. */
    void show(String column) {
        String by = frameBy(column);
        how.setText(
                by.isEmpty()
                        ? "with a frame every"
                        : "with a frame for each "
                                + (by.equals(LogChoice.FILES) ? "numbered file of the folder" : Names.shorten(by, 40)));
        Stream.of(how, accumulate, follow).forEach(node -> Controls.setShown(node, play.isSelected()));
        Stream.of(rows, unit).forEach(node -> Controls.setShown(node, play.isSelected() && by.isEmpty()));
    }

    private String frameBy(String column) {
        return column.isEmpty() && offer.column() < 0 ? offer.frameBy() : column;
    }

    private int size() {
        long typed = Numbers.parseWhole(rows.getText().strip()).orElse(0);
        return typed >= 1 && typed <= LogChoice.MOST_POINTS_IN_A_FRAME ? (int) typed : 0;
    }

    /** Empty if all is well. */
    String fault() {
        return rows.isVisible() && size() == 0
                ? "A frame can have from 1 to " + Numbers.grouped(LogChoice.MOST_POINTS_IN_A_FRAME) + " rows."
                : "";
    }

    /** Takes the names of the columns that number the frames and count the evaluations, where there are any. */
    LogChoice choice(String column, String evaluations) {
        String by = frameBy(column);
        return play.isSelected()
                ? new LogChoice(
                        by,
                        by.isEmpty() ? size() : 0,
                        evaluations,
                        accumulate.isSelected(),
                        follow.isSelected(),
                        List.of())
                : LogChoice.NONE;
    }
}
