package paretoscope.desktop.controls;

import atlantafx.base.theme.Styles;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Shape;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Theme;

/** The small controls that the window is built from, each with its tooltip and accessible text. */
public final class Controls {
    private Controls() {}

    public static Button iconButton(String id, Feather icon, String meaning, Runnable action) {
        Button button = new Button(null, new FontIcon(icon));
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        button.setOnAction(event -> action.run());
        return described(button, id, meaning);
    }

    public static Button smallButton(String id, String text, String meaning, Runnable action) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.getStyleClass().add(Styles.SMALL);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return described(button, id, meaning);
    }

    /** A button that opens a menu, whose items are made each time it opens. */
    public static Button menuButton(String id, Feather icon, String meaning, Supplier<List<MenuItem>> items) {
        ContextMenu menu = new ContextMenu();
        Button button = iconButton(id, icon, meaning, () -> {});
        button.setOnAction(event -> {
            menu.getItems().setAll(items.get());
            menu.show(button, Side.BOTTOM, 0, 0);
        });
        return button;
    }

    /** On macOS, Enter otherwise presses only a default button. */
    public static Button pressedByEnter(Button button) {
        button.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                button.fire();
            }
        });
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static <T extends Control> T described(T control, String id, String meaning) {
        control.setId(id);
        control.setAccessibleText(meaning);
        return explained(control, meaning);
    }

    /** The node's accessible help is also its tooltip. That is a window of its own, and so is made when the pointer first comes. */
    public static <T extends Node> T explained(T node, String help) {
        if (node.getAccessibleHelp() == null) {
            node.addEventHandler(MouseEvent.MOUSE_ENTERED, new EventHandler<>() {
                @Override
                public void handle(MouseEvent event) {
                    node.removeEventHandler(MouseEvent.MOUSE_ENTERED, this);
                    Tooltip tooltip = tooltip("");
                    tooltip.textProperty().bind(node.accessibleHelpProperty());
                    Tooltip.install(node, tooltip);
                }
            });
        }
        node.setAccessibleHelp(help);
        return node;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(340);
        tooltip.setShowDelay(Duration.millis(450));
        tooltip.setShowDuration(Duration.seconds(30));
        return tooltip;
    }

    public static Label label(String text, String styleClass) {
        Label label = new Label(text);
        label.getStyleClass().add(styleClass);
        return label;
    }

    /** Such as "3 May, 14:20". */
    public static String textOf(Instant time) {
        return DateTimeFormatter.ofPattern("d MMMM, HH:mm", Locale.ENGLISH).format(time.atZone(ZoneId.systemDefault()));
    }

    /** Quiet text that wraps at a width. */
    public static Label paragraph(String text, double width) {
        Label label = label(text, "field-title");
        label.setWrapText(true);
        label.setPrefWidth(width);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static HBox row(Node... nodes) {
        HBox row = new HBox(6, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static Region spacer() {
        return grown(new Region());
    }

    public static <T extends Region> T grown(T region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    /** Holds a node that is made only when it is first needed. */
    public static Node deferred(ObservableValue<Boolean> needed, Supplier<Node> maker) {
        VBox holder = new VBox();
        holder.setAlignment(Pos.CENTER_LEFT);
        needed.subscribe(now -> {
            if (now && holder.getChildren().isEmpty()) {
                holder.getChildren().add(maker.get());
            }
        });
        return holder;
    }

    /** Tells window.css which colours to use. */
    public static void markTheme(Node root, Theme theme) {
        root.pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), theme == Theme.DARK);
    }

    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** A symbol such as "η_c", with the character after each underscore lowered. */
    public static HBox symbol(String symbol) {
        HBox box = new HBox();
        box.setAlignment(Pos.CENTER_LEFT);
        String[] parts = symbol.split("_", -1);
        box.getChildren().add(label(parts[0], "symbol"));
        for (int i = 1; i < parts.length; i++) {
            box.getChildren()
                    .addAll(label(parts[i].substring(0, 1), "subscript"), label(parts[i].substring(1), "symbol"));
        }
        box.setMinWidth(Region.USE_PREF_SIZE);
        return box;
    }

    public static Node marker(Marker marker, Colour colour) {
        Shape shape = marker.at(0, 0, 5) instanceof Polyline corners
                ? new Polygon(IntStream.range(0, corners.xs().length)
                        .boxed()
                        .flatMapToDouble(i -> DoubleStream.of(corners.xs()[i], corners.ys()[i]))
                        .toArray())
                : new Circle(5);
        shape.setFill(colour(colour));
        StackPane pane = new StackPane(shape);
        pane.setMinSize(14, 14);
        pane.setMaxSize(14, 14);
        return pane;
    }

    public static Color colour(Colour colour) {
        return Color.rgb(colour.red(), colour.green(), colour.blue(), colour.opacity());
    }
}
