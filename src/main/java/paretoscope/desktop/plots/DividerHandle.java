package paretoscope.desktop.plots;

import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Control;
import javafx.scene.control.Skin;
import javafx.scene.control.SkinBase;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import paretoscope.desktop.model.PlotState;
import paretoscope.view.Tiling;
import paretoscope.view.draw.Rect;

/**
 * The gap between views, to be dragged or moved by the arrow keys. It shows only under the pointer or the focus. Being a
 * control, it keeps those keys from the window's shortcuts once it has been reached by keyboard.
 */
final class DividerHandle extends Control {
    private static final double KEY_STEP = 20;
    /** It can be caught this far outside the gap. */
    private static final double REACH = 2;

    private final int index;
    private final Supplier<Tiling> tiling;
    private final PlotState plots;
    private double grip;

    DividerHandle(int index, Supplier<Tiling> tiling, PlotState plots) {
        this.index = index;
        this.tiling = tiling;
        this.plots = plots;
        setId("divider-" + index);
        setManaged(false);
        setPickOnBounds(true);
        setFocusTraversable(true);
        setViewOrder(-0.5);
        setAccessibleRole(AccessibleRole.THUMB);
        setAccessibleHelp("Drag it or press the arrow keys. A double click or 0 puts it back.");
        setOnMousePressed(event -> grip = along(event) - divider().place());
        setOnMouseDragged(event -> moveTo(along(event) - grip));
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && event.isStillSincePress()) {
                reset();
            }
        });
        setOnKeyPressed(this::key);
        hoverProperty()
                .or(pressedProperty())
                .or(focusVisibleProperty())
                .subscribe(lit -> setStyle(
                        lit
                                ? "-fx-background-color: -color-accent-emphasis; -fx-background-insets: 4px;"
                                        + " -fx-background-radius: 1px;"
                                : ""));
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new SkinBase<>(this) {};
    }

    private Tiling.Divider divider() {
        return tiling.get().dividers().get(index);
    }

    void place(Tiling.Divider divider) {
        Rect area = divider.gap().inset(-REACH);
        resizeRelocate(snapPositionX(area.x()), snapPositionY(area.y()), area.width(), area.height());
        setCursor(divider.upright() ? Cursor.H_RESIZE : Cursor.V_RESIZE);
        setAccessibleText("Divider between the views " + (divider.upright() ? "left and right" : "above and below"));
    }

    private double along(MouseEvent event) {
        Point2D at = localToParent(event.getX(), event.getY());
        return divider().upright() ? at.getX() : at.getY();
    }

    private void moveTo(double place) {
        plots.viewpoint().set(tiling.get().moved(divider(), place));
    }

    private void reset() {
        plots.viewpoint().set(tiling.get().reset(divider()));
    }

    private void key(KeyEvent event) {
        KeyCode code = event.getCode();
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        if (code.isArrowKey()) {
            moveTo(divider().place() + (code == KeyCode.LEFT || code == KeyCode.UP ? -KEY_STEP : KEY_STEP));
            event.consume();
        } else if (code == KeyCode.DIGIT0 || code == KeyCode.NUMPAD0) {
            reset();
            event.consume();
        }
    }
}
