package paretoscope.desktop.plots;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;

/** Says over the views what they are waiting for. Nothing in it moves but the work's own progress. */
final class LagNotice extends VBox {
    private static final double BAR_WIDTH = 250;

    private final Label words = new Label();
    private final ProgressBar bar = new ProgressBar(0);

    LagNotice() {
        super(5);
        setId("lag");
        words.setId("lag-words");
        bar.getStyleClass().add(Styles.SMALL);
        bar.setPrefWidth(BAR_WIDTH);
        words.setLabelFor(bar);
        getChildren().addAll(words, bar);
        setAlignment(Pos.CENTER);
        setStyle("-fx-padding: 8px 14px 10px; -fx-background-color: -color-border-default, -color-bg-overlay;"
                + " -fx-background-insets: 0, 1px; -fx-background-radius: 8px, 7px;");
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
        setViewOrder(-1);
    }

    void show(Lag lag) {
        words.setText(lag.words());
        bar.setProgress(lag.share());
        setVisible(true);
    }
}
