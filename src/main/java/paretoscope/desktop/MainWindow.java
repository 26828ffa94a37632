package paretoscope.desktop;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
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
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import paretoscope.files.Bundled;
import paretoscope.files.RecoveryStore;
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

    MainWindow(Stage stage, ExplorerModel model, Dialogs dialogs, RecoveryStore store) {
        this.stage = stage;
        this.model = model;
        loadFonts();

        dashboard = new Dashboard(model);
        projector = new Projector(
                model, dashboard, failure -> dialogs.showError("The run was paused", Background.describe(failure)));
        FileWorker worker = new FileWorker();
        files = new FileActions(model, dialogs, worker, projector::computed);
        Recovery recovery = new Recovery(model, files, worker, store, dialogs);
        TimelineActions timeline = new TimelineActions(model, dialogs);
        MainMenu menu = new MainMenu(model, files, timeline, dialogs, this::quit);
        VBox.setVgrow(dashboard, Priority.ALWAYS);
        VBox centre = new VBox(recovery.banner(), dashboard, underViews());
        centre.getStyleClass().add("stage-area");
        centre.setMinSize(0, 0);
        BorderPane root =
                new BorderPane(centre, topBar(menu), null, new TransportBar(model, timeline), sidebar(dialogs));
        Scene scene = new Scene(root);
        scene.getStylesheets().add(Bundled.asset("window.css").toExternalForm());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, menu::claimKey);
        model.theme().subscribe(theme -> {
            Application.setUserAgentStylesheet(
                    (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            root.pseudoClassStateChanged(DARK, theme == Theme.DARK);
        });
        files.file().subscribe(file -> retitle());
        model.editor().unsaved().subscribe(unsaved -> retitle());
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setScene(scene);
        stage.getIcons().setAll(new Image(Bundled.asset("icon.png").toExternalForm()));
        stage.outputScaleXProperty().subscribe(scale -> dashboard.requestLayout());
        stage.setOnHidden(event -> {
            projector.shutDown();
            model.walkthrough().pause();
            recovery.shutDown();
            worker.shutDown();
        });
    }

    private void quit() {
        files.afterLeaving(stage::close);
    }

    private void retitle() {
        Path file = files.file().get();
        stage.setTitle((model.editor().unsaved().get() ? "• " : "") + (file == null ? "" : file.getFileName() + " – ")
                + "ParetoScope");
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
            arrangement.setDisable(setup.runs().size() + setup.branches().size() == 1);
        });
        menu.setMinWidth(322);
        HBox bar = Controls.row(menu, title, description, arrangement, theme);
        bar.getStyleClass().add("top-bar");
        return bar;
    }

    private Node sidebar(Dialogs dialogs) {
        VBox sections = new VBox(new ProblemPane(model), new RunsPane(model, dialogs), new ParametersPane(model));
        sections.getStyleClass().add("sections");
        ScrollPane sidebar = new ScrollPane(sections);
        sidebar.getStyleClass().add("sidebar");
        sidebar.setFitToWidth(true);
        sidebar.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return sidebar;
    }

    /** The caption, or the controls of an explanation. */
    private Node underViews() {
        Label caption = Controls.label("", "caption");
        caption.setId("caption");
        WalkthroughBar steps = new WalkthroughBar(model);
        projector.shown().subscribe(result -> {
            caption.setText(result == null ? "" : result.caption());
            steps.setVisible(result != null && result.explanation() != null);
            caption.setVisible(!steps.isVisible());
        });
        StackPane both = new StackPane(caption, steps);
        both.setAlignment(Pos.CENTER_LEFT);
        return both;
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
