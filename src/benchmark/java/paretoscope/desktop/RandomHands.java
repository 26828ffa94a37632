package paretoscope.desktop;

import static paretoscope.desktop.WatchedWindow.act;
import static paretoscope.desktop.WatchedWindow.ask;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Slider;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.stage.Window;
import paretoscope.desktop.plots.ViewPanel;
import paretoscope.view.draw.Point;
import paretoscope.view.model.Picks;

/** Does to a control whatever can be done to it. The events stay inside the window, so no other program gets any. */
final class RandomHands {
    private static final List<String> TEXTS = List.of(
            "", "0", "1", "3", "7", "40", "0.5", "-1", "1e400", "x + 1", "é <b> & \"", "**{generation}** $x^{2$");
    private static final List<KeyCode> KEYS = List.of(
            KeyCode.UP,
            KeyCode.DOWN,
            KeyCode.LEFT,
            KeyCode.RIGHT,
            KeyCode.ENTER,
            KeyCode.DELETE,
            KeyCode.ESCAPE,
            KeyCode.W,
            KeyCode.PLUS);

    private final ScriptedWindow scripted;
    private final Random random;

    /** For the report of a fault. */
    volatile String last = "";

    RandomHands(ScriptedWindow scripted, Random random) {
        this.scripted = scripted;
        this.random = random;
    }

    <T> Optional<T> anyOf(Stream<T> items) {
        List<T> all = items.toList();
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(all.size())));
    }

    private static boolean isWorkable(Node node) {
        return node instanceof ButtonBase
                || node instanceof ComboBox<?>
                || node instanceof Slider
                || node instanceof TextInputControl
                || node instanceof TableView<?>
                || node instanceof ViewPanel
                || node.getOnMousePressed() != null
                || node.getOnMouseClicked() != null
                || "designs".equals(node.getId())
                || "storyboard".equals(node.getAccessibleRoleDescription());
    }

    private static Stream<Node> upFrom(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }

    /** Works any control whose id, or that of a pane around it, fits the pattern. Returns whether there was one. */
    boolean touch(String ids) {
        return ask(() -> {
            Optional<Node> control = anyOf(ScriptedWindow.usable(
                            scripted.stage.getScene().getRoot())
                    .filter(RandomHands::isWorkable)
                    .filter(node -> upFrom(node).noneMatch(MenuBar.class::isInstance))
                    .filter(node -> upFrom(node)
                            .anyMatch(each -> String.valueOf(each.getId()).matches(ids))));
            control.ifPresent(this::work);
            return control.isPresent();
        });
    }

    private void work(Node node) {
        last = node.toString();
        // A scroll bar's parts never get a user's focus or keys, and JavaFX's tables fail if they do.
        boolean takesKeys = upFrom(node).noneMatch(ScrollBar.class::isInstance);
        if (takesKeys) {
            node.requestFocus();
        }
        if (node instanceof MenuButton menu && !(menu instanceof SplitMenuButton && random.nextBoolean())) {
            menu.show();
            pick(ScriptedWindow.usable(menu.getItems()));
            menu.hide();
        } else if (node instanceof ButtonBase button) {
            button.fire();
        } else if (node instanceof ComboBox<?> box) {
            box.getSelectionModel()
                    .select(random.nextInt(Math.max(1, box.getItems().size())));
        } else if (node instanceof Slider slider) {
            slider.adjustValue(slider.getMin() + random.nextDouble() * (slider.getMax() - slider.getMin()));
        } else if (node instanceof TextInputControl field) {
            type(field, TEXTS.get(random.nextInt(TEXTS.size())));
        } else if (node instanceof TableView<?> table) {
            table.getSelectionModel()
                    .select(random.nextInt(Math.max(1, table.getItems().size())));
        } else if (takesKeys && random.nextInt(4) == 0) {
            key(node, KEYS.get(random.nextInt(KEYS.size())));
        } else {
            gesture(node, pointIn(node), random.nextBoolean());
        }
        for (Window window : List.copyOf(Window.getWindows())) {
            if (window instanceof ContextMenu menu) {
                menu.hide();
                pick(ScriptedWindow.usable(menu.getItems()));
            }
        }
    }

    /** On the JavaFX thread. */
    void pick(Stream<MenuItem> items) {
        anyOf(items).ifPresent(item -> {
            last = "the item " + item.getText();
            if (item instanceof CheckMenuItem check) {
                check.setSelected(!check.isSelected());
            }
            item.fire();
        });
    }

    /** Returns whether there was such a field. */
    boolean type(String id, String text) {
        return ask(() -> {
            Optional<Node> field = ScriptedWindow.find(id)
                    .flatMap(node -> ScriptedWindow.usable(node)
                            .filter(TextInputControl.class::isInstance)
                            .findFirst());
            field.ifPresent(found -> type((TextInputControl) found, text));
            return field.isPresent();
        });
    }

    private static void type(TextInputControl field, String text) {
        if (field.isEditable()) {
            field.requestFocus();
            field.setText(text);
            key(field, field instanceof TextField ? KeyCode.ENTER : KeyCode.SHIFT);
        }
    }

    private static void key(Node node, KeyCode code) {
        for (EventType<KeyEvent> type : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)) {
            node.fireEvent(new KeyEvent(type, "", "", code, false, false, false, false));
        }
    }

    private Point2D pointIn(Node node) {
        Bounds bounds = node.getLayoutBounds();
        return node.localToScene(random.nextDouble() * bounds.getWidth(), random.nextDouble() * bounds.getHeight());
    }

    /** Clicks a solution, in any view that shows one. */
    void clickSolution() {
        act(() -> anyOf(panels().filter(panel -> !panel.picks().targets().isEmpty()))
                .ifPresent(panel -> {
                    Picks.Target target =
                            anyOf(panel.picks().targets().stream()).orElseThrow();
                    last = "a solution in " + panel.getId();
                    gesture(panel, panel.inScene(new Point(target.xs()[0], target.ys()[0])), false);
                }));
    }

    void dragInView() {
        act(() -> anyOf(panels()).ifPresent(panel -> {
            last = "a drag in " + panel.getId();
            gesture(panel, pointIn(panel), true);
        }));
    }

    private Stream<ViewPanel> panels() {
        return ScriptedWindow.usable(scripted.window.dashboard())
                .filter(ViewPanel.class::isInstance)
                .map(ViewPanel.class::cast);
    }

    private void gesture(Node node, Point2D from, boolean drags) {
        Node target = node instanceof ViewPanel ? node.lookup("ImageView") : node;
        Point2D to = drags ? pointIn(node) : from;
        mouse(target, MouseEvent.MOUSE_MOVED, from, true);
        mouse(target, MouseEvent.MOUSE_PRESSED, from, true);
        if (drags) {
            mouse(target, MouseEvent.MOUSE_DRAGGED, from.midpoint(to), false);
            mouse(target, MouseEvent.MOUSE_DRAGGED, to, false);
        }
        mouse(target, MouseEvent.MOUSE_RELEASED, to, !drags);
        mouse(target, MouseEvent.MOUSE_CLICKED, to, !drags);
    }

    private static void mouse(Node node, EventType<MouseEvent> type, Point2D at, boolean still) {
        boolean down = type == MouseEvent.MOUSE_PRESSED || type == MouseEvent.MOUSE_DRAGGED;
        MouseButton button = type == MouseEvent.MOUSE_MOVED ? MouseButton.NONE : MouseButton.PRIMARY;
        // A control that the press has removed gets no more events.
        if (node.getScene() != null) {
            node.fireEvent(new MouseEvent(
                    type,
                    at.getX(),
                    at.getY(),
                    at.getX(),
                    at.getY(),
                    button,
                    1,
                    false,
                    false,
                    false,
                    false,
                    down,
                    false,
                    false,
                    false,
                    false,
                    still,
                    new PickResult(node, at.getX(), at.getY())));
        }
    }
}
