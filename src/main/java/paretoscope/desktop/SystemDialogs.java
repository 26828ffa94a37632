package paretoscope.desktop;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The platform's file choosers and JavaFX's alerts. */
record SystemDialogs(Stage owner) implements Dialogs {

    @Override
    public Optional<Path> chooseToOpen(@Nullable Path near) {
        FileChooser chooser = chooser(near);
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter("Presets", "*.toml"),
                        new FileChooser.ExtensionFilter("All files", "*"));
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> chooseToSave(String suggestedName, @Nullable Path near) {
        FileChooser chooser = chooser(near);
        String extension = suggestedName.substring(suggestedName.lastIndexOf('.'));
        chooser.setInitialFileName(suggestedName);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(extension + " files", "*" + extension));
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
    }

    private static FileChooser chooser(@Nullable Path near) {
        FileChooser chooser = new FileChooser();
        Path folder = near == null ? null : near.toAbsolutePath().getParent();
        if (folder != null && Files.isDirectory(folder)) {
            chooser.setInitialDirectory(folder.toFile());
        }
        return chooser;
    }

    @Override
    public void showError(String heading, String message) {
        Label text = new Label(message);
        text.setWrapText(true);
        text.setPrefWidth(460);
        text.setMinHeight(Region.USE_PREF_SIZE);
        alert(Alert.AlertType.ERROR, heading, text).show();
    }

    @Override
    public void showText(String heading, List<List<String>> rows) {
        GridPane grid = new GridPane(18, 3);
        for (List<String> row : rows) {
            grid.addRow(grid.getRowCount(), row.stream().map(Label::new).toArray(Node[]::new));
        }
        alert(Alert.AlertType.INFORMATION, heading, grid).show();
    }

    private Alert alert(Alert.AlertType type, String heading, Node content) {
        Alert alert = new Alert(type);
        alert.initOwner(owner);
        alert.setTitle("ParetoScope");
        alert.setHeaderText(heading);
        alert.getDialogPane().setContent(content);
        return alert;
    }
}
