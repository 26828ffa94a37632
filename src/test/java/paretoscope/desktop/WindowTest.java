package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationExtension;
import org.testfx.util.WaitForAsyncUtils;
import paretoscope.Runs;
import paretoscope.core.Catalogue;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.files.Opener;
import paretoscope.desktop.model.ExplorerModel;
import paretoscope.desktop.plots.Painter;
import paretoscope.desktop.settings.Preferences;
import paretoscope.desktop.settings.PreferencesFile;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.ViewId;
import paretoscope.workspace.RecoveryStore;

/** The real window on the opening preset, with a robot at the controls and scripted answers to its dialogs. */
@ExtendWith(ApplicationExtension.class)
abstract class WindowTest {
    final FxRobot robot = new WindowRobot();
    final List<String> messages = new CopyOnWriteArrayList<>();
    volatile Path chosenFile;
    volatile String typedName = "";
    volatile Dialogs.Leaving leaving = Dialogs.Leaving.DISCARD;
    volatile boolean consenting;
    volatile boolean paying;
    volatile Dialogs.Conflict conflict = Dialogs.Conflict.CANCEL;
    volatile Path chosenCopy;
    final List<Path> conflicts = new CopyOnWriteArrayList<>();
    final List<String> costsAsked = new CopyOnWriteArrayList<>();
    final List<String> consentsAsked = new CopyOnWriteArrayList<>();
    final AtomicInteger timesAsked = new AtomicInteger();
    ExplorerModel model;
    MainWindow window;
    volatile Opener opener;
    Stage stage;

    @TempDir
    Path folder;

    @BeforeEach
    void openWindow() {
        opener = null;
        robot.interact(() -> {
            stage = new Stage();
            model = new ExplorerModel(Bundled.preset(catalogue(), Bundled.OPENING));
            if (!opensPlaying()) {
                model.playback().pause();
            }
            window = new MainWindow(
                    stage,
                    model,
                    new ScriptedDialogs(),
                    new RecoveryStore(recoveryFolder()),
                    new Preferences(settingsFile()));
            stage.setX(0);
            stage.setY(0);
            window.whenReady(made -> opener = made);
            window.show();
        });
        await(() -> shown() != null && opener != null);
    }

    @AfterEach
    void closeWindow() {
        robot.interact(stage::hide);
        assertThat(messages).as("unexpected dialogs").isEmpty();
    }

    /** As it does for a user. Otherwise it is paused, which spares the drawing and lets a test start from a known state. */
    boolean opensPlaying() {
        return false;
    }

    /** A test that loads a plug-in needs its own, or later tests would meet the plug-in's entries. */
    Catalogue catalogue() {
        return Runs.CATALOGUE;
    }

    PreferencesFile settingsFile() {
        return new PreferencesFile(Runs.CATALOGUE, folder.resolve("settings/settings.toml"));
    }

    Path recoveryFolder() {
        return folder.resolve("recovery");
    }

    Painter.Result shown() {
        return window.renderLoop().shown().get();
    }

    /** The generous limit only ends a test that hangs. */
    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> onFxThread(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("the window never got there; dialogs: " + messages, e);
        }
    }

    <T> T onFxThread(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, query);
    }

    /** Pauses at a generation and waits until it is on screen and still. */
    void settleAt(int generation) {
        robot.interact(() -> model.playback().pauseAt(generation));
        settle();
    }

    void settle() {
        await(() -> {
            window.renderLoop().hurry();
            return window.renderLoop().isIdle();
        });
    }

    void openLesson(String id) {
        robot.clickOn("_Lessons").clickOn("Gallery…");
        awaitNode("#lesson-" + id);
        robot.interact(() -> robot.lookup("#lesson-" + id).queryButton().requestFocus());
        robot.type(KeyCode.ENTER);
        // Its first scene may have a set-up of its own.
        String title = Bundled.preset(Runs.CATALOGUE, id).title();
        await(() -> shown().order().exploration().setup().preset().title().equals(title));
    }

    void chooseProblem(String id) {
        robot.clickOn("#problem").write(id).type(KeyCode.ENTER);
    }

    void enter(String field, String text) {
        robot.clickOn(field);
        robot.interact(() -> robot.lookup(field).queryTextInputControl().selectAll());
        robot.write(text).type(KeyCode.ENTER);
    }

    /** Without the keyboard. */
    void setText(String field, String text) {
        robot.interact(() -> robot.lookup(field).queryTextInputControl().setText(text));
    }

    /** Without the pointer, which would miss a button that is still moving. */
    void press(String button) {
        robot.interact(() -> robot.lookup(button).queryButton().fire());
    }

    void awaitNode(String query) {
        await(() -> robot.lookup(query).tryQuery().isPresent());
    }

    /** Until the jobs that it has now are done. */
    void awaitFileThread() {
        AtomicBoolean done = new AtomicBoolean();
        robot.interact(() -> window.worker().run(() -> {}, () -> done.set(true), cause -> {}));
        await(done::get);
    }

    void saveWorkspace() {
        AtomicBoolean saved = new AtomicBoolean();
        robot.interact(() -> window.files().save(() -> saved.set(true)));
        await(saved::get);
    }

    void awaitText(String query, String part) {
        await(() -> robot.lookup(query)
                .tryQueryAs(Labeled.class)
                .filter(label -> label.getText().contains(part))
                .isPresent());
    }

    String textOf(String query) {
        return onFxThread(() -> robot.lookup(query).queryLabeled().getText());
    }

    Painter.Picture picture(ViewId view) {
        return onFxThread(() -> shown().pictures().stream()
                .filter(picture -> picture.panel().view() == view)
                .findFirst()
                .orElseThrow());
    }

    /** A point of a view's drawing, on the screen. */
    Point2D onScreen(ViewId view, double x, double y) {
        double scale = picture(view).panel().scale();
        return onFxThread(() -> robot.lookup("#view-" + view.id()).query().localToScreen(x * scale, y * scale));
    }

    private final class ScriptedDialogs implements Dialogs {
        @Override
        public Optional<Path> chooseToOpen(Path near) {
            return Optional.ofNullable(chosenFile);
        }

        @Override
        public Optional<Path> chooseToSave(String suggestedName, Path near) {
            return Optional.ofNullable(chosenFile);
        }

        @Override
        public Optional<Path> chooseFolder() {
            return Optional.ofNullable(chosenFile);
        }

        @Override
        public Leaving askAboutUnsavedWork() {
            timesAsked.incrementAndGet();
            return leaving;
        }

        @Override
        public boolean askToGiveUpRecording() {
            timesAsked.incrementAndGet();
            return leaving != Leaving.STAY;
        }

        @Override
        public boolean askConsent(String action) {
            consentsAsked.add(action);
            return consenting;
        }

        @Override
        public boolean askToCallAgain(String reason) {
            costsAsked.add(reason);
            return paying;
        }

        @Override
        public Conflict askAboutChangedFile(Path file) {
            conflicts.add(file);
            chosenFile = chosenCopy;
            return conflict;
        }

        @Override
        public Optional<String> askText(String heading, String suggestion) {
            return Optional.of(typedName);
        }

        @Override
        public void showError(String heading, String message) {
            messages.add(heading + ": " + message);
        }

        @Override
        public void showText(String heading, List<List<String>> rows) {
            messages.add(heading + ": " + rows);
        }
    }

    <T> void choose(String box, T item) {
        robot.interact(() -> robot.lookup(box).<T>queryComboBox().setValue(item));
    }

    void chooseOption(String query, String name) {
        robot.interact(() -> {
            ComboBox<Object> box = robot.lookup(query).queryComboBox();
            box.setValue(box.getItems().stream()
                    .filter(option -> option.toString().equals(name))
                    .findFirst()
                    .orElseThrow());
        });
    }

    boolean isShown(String query) {
        return onFxThread(() -> robot.lookup(query)
                .tryQuery()
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .isPresent());
    }

    /** Chooses an item of the menu bar, wherever it is. */
    void fire(String text) {
        robot.interact(
                () -> itemsIn(robot.lookup(".menu-bar").queryAs(MenuBar.class).getMenus())
                        .filter(item -> text.equals(item.getText()) && item.isVisible() && !item.isDisable())
                        .findFirst()
                        .orElseThrow()
                        .fire());
    }

    private static Stream<MenuItem> itemsIn(List<? extends MenuItem> items) {
        return items.stream().flatMap(item -> item instanceof Menu menu ? itemsIn(menu.getItems()) : Stream.of(item));
    }
}
