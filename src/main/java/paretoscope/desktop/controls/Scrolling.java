package paretoscope.desktop.controls;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;

/** Scrolls on the user's behalf. */
public final class Scrolling {
    private Scrolling() {}

    /** For content that changes while a run plays. JavaFX would keep a picture of it, and draw all that anew at each change. */
    public static void withoutCache(ScrollPane scroller) {
        scroller.skinProperty()
                .subscribe((before, after) -> scroller.lookup(".viewport").setCache(false));
    }

    /** Moves no further than it must to show a node of the content, with some room under it. */
    public static void reveal(ScrollPane scroller, Node target, double roomBelow) {
        // The window may just have changed its size.
        Parent root = scroller.getScene().getRoot();
        root.applyCss();
        root.layout();
        Node content = scroller.getContent();
        Bounds place = content.sceneToLocal(target.localToScene(target.getLayoutBounds()));
        double height = scroller.getViewportBounds().getHeight();
        double hidden = content.getLayoutBounds().getHeight() - height;
        if (hidden > 0) {
            double top = Math.max(scroller.getVvalue() * hidden, place.getMaxY() + roomBelow - height);
            scroller.setVvalue(Math.min(1, Math.min(top, place.getMinY()) / hidden));
        }
    }
}
