package paretoscope.desktop;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.Background;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.plots.Dashboard;
import paretoscope.desktop.settings.StoredPreferences;
import paretoscope.files.preset.Bundled;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;

/** The main window's layout and styles. Blanks hold the controls' room at first, so that the views never jump. */
final class WindowFrame extends BorderPane {

    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");
    private static final double PRESENTED_LINES = 44;
    private static final double TOP_BAR_HEIGHT = 39;
    private static final double TRANSPORT_HEIGHT = 45;
    private static final double CAPTION_HEIGHT = 30;
    private static final double SIDEBAR_WIDTH = 282;

    private final Stage stage;
    private final ObservableValue<Theme> theme;
    private final Dashboard dashboard;
    private final VBox centre;
    private final StackPane root = new StackPane(this);

    WindowFrame(Stage stage, ObservableValue<Theme> theme, Dashboard dashboard, StoredPreferences.Size size) {
        this.stage = stage;
        this.theme = theme;
        this.dashboard = dashboard;

        VBox.setVgrow(dashboard, Priority.ALWAYS);
        centre = new VBox(dashboard, blank(0, CAPTION_HEIGHT, Theme::backdrop));

        centre.setMinSize(0, 0);
        setCenter(centre);
        setTop(blank(0, TOP_BAR_HEIGHT, Theme::paper));
        setBottom(blank(0, TRANSPORT_HEIGHT, Theme::paper));
        setLeft(blank(SIDEBAR_WIDTH, 0, Theme::paper));
        setMinSize(0, 0);
        getStyleClass().add("frame");
        root.setId("main-root");
        // With a size from the start, or the first pictures would be drawn for a window of none.
        Scene scene = new Scene(root, size.width(), size.height());
        // The scene's own fill is the only ground under the pictures: a software renderer paints every layer anew.
        scene.fillProperty().bind(theme.map(now -> Controls.colour(now.backdrop())));
        stage.setScene(scene);
    }

    private Region blank(double width, double height, Function<Theme, Colour> colour) {
        Region blank = new Region();
        blank.setPrefSize(width, height);
        blank.setBackground(Background.fill(Controls.colour(colour.apply(theme.getValue()))));
        return blank;
    }

    /** Before the first control is made, which would otherwise load JavaFX's own stylesheet for nothing. */
    void loadStyles() {
        loadFonts();
        theme.subscribe(now -> {
            Application.setUserAgentStylesheet(
                    (now == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            Controls.markTheme(root, now);
        });
        getScene().getStylesheets().add(Bundled.asset("window.css").toExternalForm());
    }

    private static void loadFonts() {
        for (String weight : List.of("Regular", "SemiBold")) {
            try (InputStream in = TextStyle.openInter(weight)) {
                Font.loadFont(in, 13);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    void loadIcon() {
        stage.getIcons().setAll(new Image(Bundled.asset("icon.png").toExternalForm()));
    }

    void addOverViews(Node... strips) {
        centre.getChildren().addAll(0, List.of(strips));
    }

    /** In place of the blank. */
    void addUnderViews(Node... bars) {
        centre.getChildren().retainAll(dashboard);
        centre.getChildren().addAll(bars);
    }

    /** From the lowest to the topmost. */
    void cover(Node... layers) {
        root.getChildren().addAll(layers);
    }

    /** A presentation fills the screen, with no bars at its top and bottom. */
    void followPresenting(BooleanProperty presenting) {
        stage.setFullScreenExitHint("");
        centre.styleProperty()
                .bind(Bindings.createStringBinding(
                        () -> presenting.get()
                                ? "-fx-font-size: " + Math.round(getHeight() / PRESENTED_LINES) + "px;"
                                : "",
                        presenting,
                        heightProperty()));
        stage.fullScreenProperty().subscribe((before, full) -> presenting.set(full && presenting.get()));
        presenting.subscribe(now -> {
            Stream.of(getTop(), getBottom()).forEach(node -> Controls.setShown(node, !now));
            pseudoClassStateChanged(PRESENTING, now);
            stage.setFullScreen(now);
            dashboard.requestFocus();
        });
    }
}
