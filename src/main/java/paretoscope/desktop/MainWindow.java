package paretoscope.desktop;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import paretoscope.files.Bundled;
import paretoscope.run.Layout;
import paretoscope.run.Preset;
import paretoscope.view.draw.Theme;
import paretoscope.view.draw.Type;

/** Puts the window together. */
final class MainWindow {
    private static final PseudoClass DARK = PseudoClass.getPseudoClass("dark");

    private final Stage stage;
    private final ExplorerModel model;
    private final FileActions files;
    private final Projector projector;
    private final Dashboard dashboard;

    MainWindow(Stage stage, ExplorerModel model, Dialogs dialogs) {
        this.stage = stage;
        this.model = model;
        loadFonts();
        files = new FileActions(model, dialogs);
        dashboard = new Dashboard(model);
        projector = new Projector(
                model, dashboard, failure -> dialogs.showError("The run was paused", Background.describe(failure)));
        MainMenu menu = new MainMenu(model, files, dialogs, stage::close);
        VBox.setVgrow(dashboard, Priority.ALWAYS);
        VBox centre = new VBox(dashboard, caption());
        centre.getStyleClass().add("stage-area");
        centre.setMinSize(0, 0);
        BorderPane root = new BorderPane(centre, topBar(menu), null, new TransportBar(model), sidebar());
        Scene scene = new Scene(root);
        scene.getStylesheets().add(Bundled.asset("window.css").toExternalForm());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, menu::claimKey);
        model.theme().subscribe(theme -> {
            Application.setUserAgentStylesheet(
                    (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            root.pseudoClassStateChanged(DARK, theme == Theme.DARK);
        });
        files.file()
                .subscribe(
                        file -> stage.setTitle(file == null ? "ParetoScope" : file.getFileName() + " – ParetoScope"));
        stage.setScene(scene);
        stage.getIcons().setAll(new Image(Bundled.asset("icon.png").toExternalForm()));
        stage.outputScaleXProperty().subscribe(scale -> dashboard.requestLayout());
        stage.setOnHidden(event -> {
            projector.shutDown();
            files.shutDown();
        });
    }

    private static void loadFonts() {
        for (String weight : List.of("Regular", "SemiBold")) {
            try (InputStream in = Type.openInter(weight)) {
                Font.loadFont(in, 13);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private Node topBar(MainMenu menu) {
        Label title = Controls.label("", "preset-title");
        title.setMaxWidth(380);
        Label description = Controls.grown(Controls.label("", "field-title"));
        description.setPrefWidth(0);
        description.setTooltip(Controls.tooltip(""));
        Button arrangement = Controls.iconButton(
                "arrangement", Feather.COLUMNS, "Overlay or small multiples (M)", model::toggleArrangement);
        Button theme = Controls.iconButton("theme", Feather.MOON, "Light or dark (T)", model::toggleTheme);
        model.theme().subscribe(now -> theme.setGraphic(new FontIcon(now == Theme.DARK ? Feather.SUN : Feather.MOON)));
        model.setupProperty().subscribe(setup -> {
            Preset preset = setup.preset();
            title.setText((preset.title().isBlank() ? setup.problem().name() : preset.title()).replaceAll("\\s+", " "));
            description.setText(
                    (preset.description().isBlank() ? preset.problem().type().summary() : preset.description())
                            .replaceAll("\\s+", " "));
            description.getTooltip().setText(description.getText());
            arrangement.setGraphic(new FontIcon(
                    preset.layout().arrangement() == Layout.Arrangement.OVERLAY ? Feather.COLUMNS : Feather.LAYERS));
            arrangement.setDisable(setup.runs().size() == 1);
        });
        menu.setMinWidth(274);
        HBox bar = Controls.row(menu, title, description, arrangement, theme);
        bar.getStyleClass().add("top-bar");
        return bar;
    }

    private Node sidebar() {
        VBox sections = new VBox(new ProblemPane(model), new RunsPane(model), new ParametersPane(model));
        sections.getStyleClass().add("sections");
        ScrollPane sidebar = new ScrollPane(sections);
        sidebar.getStyleClass().add("sidebar");
        sidebar.setFitToWidth(true);
        sidebar.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return sidebar;
    }

    private Node caption() {
        Label caption = Controls.label("", "caption");
        caption.setId("caption");
        projector.shown().subscribe(result -> caption.setText(result == null ? "" : result.caption()));
        return caption;
    }

    FileActions files() {
        return files;
    }

    Projector projector() {
        return projector;
    }

    void show() {
        javafx.geometry.Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(1400, screen.getWidth()));
        stage.setHeight(Math.min(850, screen.getHeight()));
        // Under some Linux window managers JavaFX 21 opens at 200 × 200 (JDK-8316423). A passing minimum prevents that.
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        PauseTransition release = new PauseTransition(Duration.seconds(0.5));
        release.setOnFinished(event -> {
            stage.setMinWidth(0);
            stage.setMinHeight(0);
        });
        stage.show();
        release.play();
        dashboard.requestFocus();
    }
}
