package paretoscope.desktop.setup;

import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import paretoscope.desktop.controls.Controls;

/** A small picture of a front, blank until its sketch arrives. The stylesheet colours it for light and dark. */
final class FrontThumbnail extends StackPane {
    private static final double SIDE = 52;
    private static final double MARGIN = 5;

    FrontThumbnail() {
        getStyleClass().add("front-thumbnail");
        setMinSize(SIDE, SIDE);
        setMaxSize(SIDE, SIDE);
        // The views may be playing behind it, and a software renderer would stroke every line again for each picture.
        setCache(true);
    }

    void show(Optional<FrontSketch> known) {
        known.ifPresentOrElse(this::draw, () -> getChildren().setAll(Controls.label("front not\nknown", "bound")));
    }

    private void draw(FrontSketch sketch) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass("surface"), sketch.isSurface());
        getChildren().setAll(pathOf(sketch.axes(), "axes"), pathOf(sketch.lines(), "front"));
    }

    private static Node pathOf(List<double[][]> lines, String styleClass) {
        Path path = new Path();
        for (double[][] line : lines) {
            path.getElements().add(new MoveTo(across(line[0][0]), across(1 - line[0][1])));
            // From the first point again, so that a round cap makes a dot of a line that has no other.
            for (double[] point : line) {
                path.getElements().add(new LineTo(across(point[0]), across(1 - point[1])));
            }
        }
        path.getStyleClass().add(styleClass);
        path.setManaged(false);
        return path;
    }

    private static double across(double share) {
        return MARGIN + share * (SIDE - 2 * MARGIN);
    }
}
