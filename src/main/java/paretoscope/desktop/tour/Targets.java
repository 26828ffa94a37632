package paretoscope.desktop.tour;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import paretoscope.desktop.controls.Scrolling;

/** Brings the control that a step points at into sight. */
final class Targets {
    private Targets() {}

    private static List<Node> withAncestors(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).toList();
    }

    static boolean isShown(Node target) {
        return withAncestors(target).stream().allMatch(Node::isVisible);
    }

    /** Another tab is no obstacle. */
    static boolean canBeShown(Node target) {
        return withAncestors(target).stream()
                .allMatch(node -> node.isVisible() || node.getStyleClass().contains("tab-content-area"));
    }

    static void reveal(Node target) {
        List<Node> path = withAncestors(target);
        for (Node node : path) {
            if (node instanceof TabPane tabs) {
                tabs.getTabs().stream()
                        .filter(tab -> path.contains(tab.getContent()))
                        .forEach(tabs.getSelectionModel()::select);
            } else if (node instanceof ScrollPane scroller) {
                Scrolling.reveal(scroller, target, 0);
            }
        }
    }
}
