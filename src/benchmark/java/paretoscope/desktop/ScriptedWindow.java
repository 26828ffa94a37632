package paretoscope.desktop;

import static paretoscope.desktop.WatchedWindow.act;
import static paretoscope.desktop.WatchedWindow.ask;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TabPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import paretoscope.Runs;
import paretoscope.desktop.files.Opener;
import paretoscope.desktop.model.ExplorerModel;
import paretoscope.desktop.settings.Preferences;
import paretoscope.desktop.settings.PreferencesFile;
import paretoscope.preset.Preset;
import paretoscope.workspace.RecoveryStore;

/** The real window on the usual folders, worked through its controls from another thread. */
final class ScriptedWindow {
    final ScriptedDialogs dialogs;
    final Preferences preferences = new Preferences(PreferencesFile.usual(Runs.CATALOGUE));
    final ExplorerModel model;
    final Stage stage;
    final MainWindow window;

    ScriptedWindow(Preset preset, Path folder) {
        dialogs = new ScriptedDialogs(folder);
        Platform.startup(() -> {});
        model = ask(() -> new ExplorerModel(preset));
        stage = ask(Stage::new);
        window = ask(() ->
                new MainWindow(stage, model, dialogs, new RecoveryStore(RecoveryStore.usualFolder()), preferences));
        CompletableFuture<Opener> hasControls = new CompletableFuture<>();
        act(() -> {
            window.whenReady(hasControls::complete);
            window.show();
        });
        hasControls.join();
    }

    /** On the JavaFX thread: what a user could reach from this node down. */
    static Stream<Node> usable(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(node),
                node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(ScriptedWindow::usable)
                        : Stream.empty());
    }

    /** On the JavaFX thread: the items that can be chosen, also in the menus below. */
    static Stream<MenuItem> usable(List<? extends MenuItem> items) {
        return items.stream()
                .filter(item -> item.isVisible() && !item.isDisable() && !(item instanceof SeparatorMenuItem))
                .flatMap(item -> item instanceof Menu menu ? usable(menu.getItems()) : Stream.of(item));
    }

    /** On the JavaFX thread, in any window. */
    static Optional<Node> find(String id) {
        return Window.getWindows().stream()
                .flatMap(each -> usable(each.getScene().getRoot()))
                .filter(node -> id.equals(node.getId()))
                .findFirst();
    }

    /** On the JavaFX thread. */
    Stream<MenuItem> menuItems() {
        return usable(((MenuBar) stage.getScene().lookup(".menu-bar")).getMenus());
    }

    /** Whether there was such a button. */
    boolean press(String id) {
        return ask(() -> {
            Optional<Node> button = find(id);
            button.ifPresent(found -> ((ButtonBase) found).fire());
            return button.isPresent();
        });
    }

    /** Whether the menus had such an item. */
    boolean choose(String text) {
        return ask(() -> {
            Optional<MenuItem> item =
                    menuItems().filter(each -> text.equals(each.getText())).findFirst();
            item.ifPresent(MenuItem::fire);
            return item.isPresent();
        });
    }

    void open(Path file) {
        dialogs.offered = file;
        choose("Open…");
        awaitFiles();
    }

    void showTab(String name) {
        act(() -> {
            TabPane sidebar = (TabPane) stage.getScene().lookup(".sidebar");
            sidebar.getTabs().stream()
                    .filter(tab -> tab.getText().equals(name) && !tab.isDisable())
                    .forEach(sidebar.getSelectionModel()::select);
        });
    }

    /** Whether the condition, which is asked on the JavaFX thread, came to hold within so many seconds. */
    boolean await(double seconds, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!ask(condition::getAsBoolean)) {
            if (System.nanoTime() - start > 1e9 * seconds) {
                return false;
            }
            WatchedWindow.sleep(0.1);
        }
        return true;
    }

    boolean awaitControl(double seconds, String id) {
        return await(seconds, () -> find(id).isPresent());
    }

    /** The action runs once the window has heard the end of all that it has given its file thread so far. */
    void afterFiles(Runnable action) {
        window.worker().run(() -> {}, action, cause -> {});
    }

    void awaitFiles() {
        CompletableFuture<Void> done = new CompletableFuture<>();
        act(() -> afterFiles(() -> done.complete(null)));
        done.join();
    }
}
