package paretoscope.desktop.tour;

import atlantafx.base.theme.Styles;
import java.util.function.IntConsumer;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.desktop.controls.Controls;

/** A ring round a control and a card of words beside it. Both follow the control when it moves. */
final class Callout {
    private static final double WIDTH = 310;
    private static final double GAP = 12;
    private static final double RING_MARGIN = 4;

    private final Pane layer;
    private final Region ring = new Region();
    private final Label title = Controls.label("", "section");
    private final Label text = new Label();
    private final Label count = Controls.label("", "field-title");
    private final Button back;
    private final Button next;
    private final VBox card;
    private final Runnable follow = this::place;
    private @Nullable TourStep step;

    Callout(Pane layer, IntConsumer move, Runnable end) {
        this.layer = layer;
        ring.setId("tour-ring");
        ring.setMouseTransparent(true);
        ring.setManaged(false);
        title.setId("tour-title");
        text.setWrapText(true);
        text.setMinHeight(Region.USE_PREF_SIZE);
        back = Controls.pressedByEnter(
                Controls.smallButton("tour-back", "Back", "The step before", () -> move.accept(-1)));
        next = Controls.pressedByEnter(
                Controls.smallButton("tour-next", "Next", "Go on (Enter)", () -> move.accept(1)));
        next.getStyleClass().add(Styles.ACCENT);
        card = new VBox(
                6,
                Controls.row(
                        title,
                        Controls.spacer(),
                        Controls.iconButton("tour-close", Feather.X, "End the tour (Esc)", end)),
                text,
                Controls.row(count, Controls.spacer(), back, next));
        card.setId("tour");
        card.getStyleClass().add("card-over");
        card.setPrefWidth(WIDTH);
        layer.getChildren().setAll(ring, card);
        // This asks for no pulse of its own, so a still window stays idle.
        layer.getScene().addPostLayoutPulseListener(follow);
    }

    void show(TourStep shown, int index, int total) {
        step = shown;
        title.setText(shown.title());
        text.setText(shown.text());
        count.setText((index + 1) + " of " + total);
        next.setText(index + 1 < total ? "Next" : "Done");
        // The focus stays on this button, so it is what a screen reader reads.
        next.setAccessibleText(shown.title() + ". " + shown.text() + " " + next.getText());
        next.requestFocus();
        Controls.setShown(back, index > 0);
    }

    /** To the right of the control if there is room, or else below or above it. */
    private void place() {
        Node target = step == null ? null : layer.getScene().lookup(step.target());
        ring.setVisible(target != null && Targets.isShown(target));
        if (target == null || !ring.isVisible()) {
            return;
        }
        Bounds at = layer.sceneToLocal(target.localToScene(target.getLayoutBounds()));
        double left = Math.max(0, at.getMinX() - RING_MARGIN);
        double top = Math.max(0, at.getMinY() - RING_MARGIN);
        double right = Math.min(layer.getWidth(), at.getMaxX() + RING_MARGIN);
        double bottom = Math.min(layer.getHeight(), at.getMaxY() + RING_MARGIN);
        ring.resizeRelocate(left, top, right - left, bottom - top);

        double lastX = layer.getWidth() - WIDTH - GAP;
        double lastY = layer.getHeight() - card.getHeight() - GAP;
        // A card beside a control of the top or bottom bar would cover its neighbours.
        boolean beside = right + GAP <= lastX && top >= 3 * GAP && top <= lastY;
        double x = beside ? right + GAP : at.getCenterX() - WIDTH / 2;
        double y = beside ? top : bottom + GAP <= lastY ? bottom + GAP : top - GAP - card.getHeight();
        card.setTranslateX(Math.rint(Math.max(GAP, Math.min(lastX, x))));
        card.setTranslateY(Math.rint(Math.max(GAP, Math.min(lastY, y))));
    }

    void remove() {
        layer.getScene().removePostLayoutPulseListener(follow);
        layer.getChildren().clear();
    }
}
