package paretoscope.desktop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.controls.FocusHelp;
import paretoscope.desktop.controls.Sheet;
import paretoscope.desktop.controls.Shortcut;
import paretoscope.desktop.files.Exports;
import paretoscope.desktop.files.FileActions;
import paretoscope.desktop.files.RecentMenu;
import paretoscope.desktop.model.Editor;
import paretoscope.desktop.model.ExplorerModel;
import paretoscope.desktop.model.LessonPlayer;
import paretoscope.desktop.model.Playback;
import paretoscope.desktop.model.Pointing;
import paretoscope.desktop.model.Walkthrough;
import paretoscope.desktop.plots.Dashboard;
import paretoscope.desktop.pointing.PointerAndPen;
import paretoscope.desktop.setup.EvaluationActions;
import paretoscope.desktop.setup.StartActions;
import paretoscope.desktop.study.Studies;
import paretoscope.desktop.timeline.PlayControl;
import paretoscope.desktop.timeline.TimelineActions;
import paretoscope.desktop.tour.Tour;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.ViewId;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.view.Views;
import paretoscope.view.model.Viewpoint;

/** The menus, which are also the list of the window's keyboard shortcuts. */
final class MainMenu extends MenuBar {
    static final boolean ON_MAC = System.getProperty("os.name", "").startsWith("Mac");
    private static final boolean ON_WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

    private static final String NEEDS_RUNS = "needs-runs";

    private final ExplorerModel model;
    private final Sheet sheet;
    private final Tour tour;
    private final Map<MenuItem, KeyCombination> keys = new LinkedHashMap<>();

    MainMenu(ExplorerModel model, Actions actions) {
        this.model = model;
        sheet = actions.sheet();
        tour = actions.tour();
        FileActions files = actions.files();
        Exports exports = actions.exports();
        TimelineActions timeline = actions.timeline();
        Dialogs dialogs = actions.dialogs();
        setUseSystemMenuBar(ON_MAC);
        getMenus()
                .addAll(
                        menu(
                                "_File",
                                item("Open…", "Shortcut+O", actions.opener()::choose),
                                new RecentMenu(actions.preferences(), actions.opener()),
                                item("Save workspace", "Shortcut+S", () -> files.save(() -> {})),
                                item("Save workspace as…", "Shortcut+Shift+S", () -> files.saveAs(() -> {})),
                                item("Save preset…", "Shortcut+Shift+P", files::savePreset),
                                Controls.item("Save lesson as one file…", files::saveOneFile),
                                new SeparatorMenuItem(),
                                item("Export a figure…", "Shortcut+E", exports::chooseFigure),
                                item(
                                        "Copy as a picture",
                                        "Shortcut+Shift+C",
                                        () -> exports.copy(model.layout().visibleViews())),
                                needingRuns(Controls.item("Export this generation as CSV…", exports::exportPopulation)),
                                needingRuns(Controls.item("Export the series as CSV…", exports::exportSeries)),
                                needingRuns(
                                        Controls.item("Export branches or bands as CSV…", exports::chooseComparison)),
                                needingRuns(Controls.item(
                                        "Export the archive as CSV…", actions.evaluations()::exportArchive)),
                                forPrograms(Controls.item(
                                        "Export the program's calls as CSV…", actions.evaluations()::exportCalls)),
                                needingFrames(item("Record a video…", "Shortcut+R", actions.recording()::choose)),
                                needingFrames(Controls.item("Publish as a web page…", actions.publishing()::choose)),
                                new SeparatorMenuItem(),
                                item(ON_WINDOWS ? "Exit" : "Quit", "Shortcut+Q", actions.quit())),
                        editMenu(timeline, actions.editProblem()),
                        needingFrames(runMenu(timeline, actions.play(), actions.start(), actions.evaluations())),
                        viewMenu(),
                        lessonsMenu(actions),
                        studyMenu(actions.studies()),
                        menu(
                                "_Help",
                                Controls.item("Tour of the window", tour::start),
                                item("Shortcuts", "F1", this::showShortcuts),
                                item("Glossary", "Shortcut+G", this::showGlossary),
                                item("Describe the focused control", "Shift+F1", () -> FocusHelp.show(getScene())),
                                Controls.item(
                                        "About", () -> dialogs.showText("ParetoScope " + Bundled.version(), about()))));
    }

    private Menu studyMenu(Studies studies) {
        CheckMenuItem ensemble = keyed(new CheckMenuItem("Many seeds, live"), "V", model.evidence()::toggleEnsemble);
        model.evidence().property().subscribe(evidence -> ensemble.setSelected(evidence.hasEnsemble()));
        return menu(
                "_Study",
                needingRuns(ensemble),
                needingRuns(item("Which value is best?", "P", model.layout()::toggleResponse)),
                new SeparatorMenuItem(),
                needingRuns(item("Repeat over 30 seeds", "Shortcut+Shift+R", studies::repeatOverSeeds)),
                needingRuns(Controls.item("Plan a study from this set-up", studies::planSetUp)),
                Controls.item("Open a plan or study…", studies::open),
                item("Show the study", "Shortcut+Shift+Y", studies::showWindow));
    }

    /** Disabled while only front files are on show. A log plays as a run does, so there the item says why it is. */
    private <T extends MenuItem> T needingRuns(T item) {
        String text = item.getText();
        model.editor().setupProperty().subscribe(setup -> {
            item.setDisable(!setup.hasRuns());
            item.setText(setup.hasRuns() || !setup.hasLogs() ? text : text + " (a log has no algorithm)");
        });
        item.getProperties().put(NEEDS_RUNS, true);
        return item;
    }

    /** Disabled while there is only a still picture. */
    private <T extends MenuItem> T needingFrames(T item) {
        if (item instanceof Menu menu) {
            menu.getItems().stream()
                    .filter(each -> !each.getProperties().containsKey(NEEDS_RUNS))
                    .forEach(this::needingFrames);
        }
        model.editor().setupProperty().subscribe(setup -> item.setDisable(!setup.isPlayable()));
        return item;
    }

    /** Out of sight for any other problem. */
    private MenuItem forPrograms(MenuItem item) {
        model.editor()
                .setupProperty()
                .subscribe(setup ->
                        item.setVisible(ExternalProblem.behind(setup.problem()).isPresent()));
        return item;
    }

    private Menu lessonsMenu(Actions actions) {
        LessonPlayer lesson = model.lesson();
        Pointing pointing = model.plots().pointing();
        MenuItem wipe = item("Wipe the pen's strokes", PointerAndPen.WIPE_KEY, pointing::wipe);
        // With nothing to wipe, the key is the table's.
        pointing.strokes().subscribe(strokes -> wipe.setDisable(strokes.isEmpty()));
        return menu(
                "_Lessons",
                item("Gallery…", "Shortcut+L", actions.course()::openGallery),
                item("Play the lesson", "Shift+F5", () -> lesson.show(0)),
                item("Present", "F5", lesson::present),
                new SeparatorMenuItem(),
                item("Next scene", "Page Down", lesson::advance),
                item("Previous scene", "Page Up", () -> lesson.move(-1)),
                item("Leave the lesson", "Esc", lesson::leave),
                new SeparatorMenuItem(),
                item("Pointer", PointerAndPen.POINTER_KEY, () -> pointing.toggle(Pointing.Tool.POINTER)),
                item("Pen", PointerAndPen.PEN_KEY, () -> pointing.toggle(Pointing.Tool.PEN)),
                wipe,
                new SeparatorMenuItem(),
                item("Record a live demo", "Shortcut+Shift+D", actions.demos()::toggle));
    }

    private Menu editMenu(TimelineActions timeline, Runnable editProblem) {
        Editor editor = model.editor();
        BooleanProperty customising = model.runs().customising().wanted();
        MenuItem undo = item("Undo", "Shortcut+Z", editor::undo);
        MenuItem redo = item("Redo", ON_WINDOWS ? "Shortcut+Y" : "Shortcut+Shift+Z", editor::redo);
        editor.documentProperty().subscribe(document -> {
            undo.setDisable(!editor.canUndo());
            redo.setDisable(!editor.canRedo());
        });
        return menu(
                "_Edit",
                undo,
                redo,
                new SeparatorMenuItem(),
                needingRuns(item(
                        "Tweak from here or the start",
                        "F",
                        () -> model.tweaks()
                                .fromStart()
                                .set(!model.tweaks().fromStart().get()))),
                needingRuns(item("New seed", "N", editor::newSeed)),
                needingFrames(item("Add a bookmark…", "B", timeline::addBookmark)),
                needingRuns(item("Choose the next run", "R", model.runs()::focusNext)),
                needingRuns(item("Customise the run", "U", () -> customising.set(!customising.get()))),
                new SeparatorMenuItem(),
                item("Your own problem…", "Shortcut+P", editProblem),
                item(
                        "Choose a design",
                        "C",
                        () -> model.plots()
                                .setChoosing(!model.plots().shortlist().isOn())));
    }

    /** While an explanation is on screen, the plain keys move through its steps. */
    private Runnable either(Runnable forGenerations, Runnable forSteps) {
        return () -> (model.layout().isExplaining() ? forSteps : forGenerations).run();
    }

    private void playOrPause(PlayControl play) {
        LessonPlayer lesson = model.lesson();
        if (lesson.scene().isEmpty()) {
            either(play::toggle, model.walkthrough()::toggle).run();
        } else if (lesson.presenting().get()) {
            // A clicker sends Space to move on.
            lesson.advance();
        } else {
            play.toggle();
        }
    }

    private Menu runMenu(
            TimelineActions timeline, PlayControl play, StartActions start, EvaluationActions evaluations) {
        Playback playback = model.playback();
        Walkthrough steps = model.walkthrough();
        return menu(
                "_Run",
                item("Play or pause", "Space", () -> playOrPause(play)),
                item("Step on", "Right", either(() -> playback.step(1), () -> steps.move(1))),
                item("Step back", "Left", either(() -> playback.step(-1), () -> steps.move(-1))),
                item("Restart", "Home", either(playback::restart, steps::startOver)),
                item(
                        "Go to the end",
                        "End",
                        either(
                                () -> playback.pauseAt(model.setup().generations()),
                                () -> steps.goTo(steps.lastStep()))),
                item("Faster", "Shortcut+Up", () -> playback.multiplySpeed(2)),
                item("Slower", "Shortcut+Down", () -> playback.multiplySpeed(0.5)),
                new SeparatorMenuItem(),
                needingRuns(item("Explain this generation", "E", model.layout()::toggleExplanation)),
                item("Next generation", "Shift+Right", () -> playback.step(1)),
                item("Previous generation", "Shift+Left", () -> playback.step(-1)),
                item("Go to generation", "G", () -> Platform.runLater(getScene().lookup("#generation")::requestFocus)),
                item("Next bookmark or edit", "Shortcut+Right", () -> timeline.jumpToMark(1)),
                item("Previous bookmark or edit", "Shortcut+Left", () -> timeline.jumpToMark(-1)),
                new SeparatorMenuItem(),
                item("Loop from here", "I", timeline::loopFromHere),
                item("Loop up to here", "O", timeline::loopToHere),
                item("Stop looping", "L", timeline::stopLooping),
                new SeparatorMenuItem(),
                startMenu(start),
                needingRuns(Controls.item("Go on for longer…", start::goOnForLonger)),
                forPrograms(Controls.item("Retry the failed calls", evaluations::retryFailed)));
    }

    private Menu startMenu(StartActions start) {
        MenuItem rows = Controls.item("The rows chosen in the table of designs", start::fromRows);
        model.plots()
                .viewpoint()
                .subscribe(viewpoint -> rows.setDisable(!viewpoint.shortlist().isOn()));
        Menu menu = menu(
                "Start from",
                Controls.item("The designs in a file or a workspace…", start::fromFile),
                Controls.item("This generation", start::fromGeneration),
                rows);
        return needingRuns(menu);
    }

    private Menu viewMenu() {
        Menu menu = menu("_View");
        for (ViewId view : Dashboard.choosable(model.setup())) {
            CheckMenuItem item = new CheckMenuItem(view.title());

            Runnable update = () -> {
                item.setSelected(model.layout().views().contains(view));
                item.setDisable(!Views.fits(view, model.setup()));
            };
            // The last view stays, and so must its tick.
            Runnable toggle = () -> {
                model.layout().toggleView(view);
                update.run();
            };
            item.setOnAction(event -> toggle.run());
            int digit = menu.getItems().size() + 1;
            if (digit <= 9) {
                keyed(item, "Shortcut+" + digit, toggle);
            }
            model.editor().setupProperty().subscribe(setup -> update.run());
            model.runs().focus().subscribe(focus -> update.run());
            menu.getItems().add(item);
        }
        menu.getItems()
                .addAll(
                        item(
                                "Views that suit the run",
                                "Shortcut+0",
                                () -> model.layout().setViews(List.of())),
                        new SeparatorMenuItem(),
                        item("Sandbox", "X", model.layout()::toggleSandbox),
                        new SeparatorMenuItem(),
                        item("Overlay or small multiples", "M", model.layout()::toggleArrangement),
                        item(
                                "Reset zoom and camera",
                                "Z",
                                () -> model.plots()
                                        .viewpoint()
                                        .set(Viewpoint.DEFAULT.withShortlist(
                                                model.plots().shortlist()))),
                        item("Light or dark", "T", model::toggleTheme));
        return menu;
    }

    private static Menu menu(String title, MenuItem... items) {
        return new Menu(title, null, items);
    }

    private MenuItem item(String text, String keys, Runnable action) {
        return keyed(new MenuItem(text), keys, action);
    }

    private <T extends MenuItem> T keyed(T item, String combination, Runnable action) {
        KeyCombination pressed = KeyCombination.keyCombination(combination);
        // The menu bar of macOS would take plain keys away from text fields.
        if (!ON_MAC || pressed.getShortcut() == KeyCombination.ModifierValue.DOWN) {
            item.setAccelerator(pressed);
        }
        item.setOnAction(event -> action.run());
        keys.put(item, pressed);
        return item;
    }

    void listenTo(javafx.scene.Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::claimKey);
        keys.forEach((item, pressed) -> {
            if (item.getAccelerator() == null) {
                scene.getAccelerators().put(pressed, () -> {
                    if (!item.isDisable()) {
                        item.fire();
                    }
                });
            }
        });
    }

    /**
     * Gives shortcuts first claim on a key, so that Space plays even after a click on a button. A text field, or a
     * control that was reached by keyboard, keeps its keys.
     */
    private void claimKey(KeyEvent event) {
        if (sheet.isVisible()) {
            if (event.getCode() == KeyCode.ESCAPE && !isInOpenList(event)) {
                event.consume();
                sheet.close();
            }
            return;
        }
        if (event.getCode() == KeyCode.ESCAPE
                && !isInOpenList(event)
                && !(event.getTarget() instanceof TextInputControl)
                && escapeTour()) {
            event.consume();
            return;
        }
        if (event.getTarget() instanceof TextInputControl
                || (event.getTarget() instanceof TableView<?> && event.getCode().isNavigationKey())
                || (event.getTarget() instanceof Control control && control.isFocusVisible())) {
            return;
        }
        keys.entrySet().stream()
                .filter(entry -> !entry.getKey().isDisable() && entry.getValue().match(event))
                .map(Map.Entry::getKey)
                .findFirst()
                .ifPresent(item -> {
                    event.consume();
                    item.fire();
                });
    }

    private static boolean isInOpenList(KeyEvent event) {
        return event.getTarget() instanceof ComboBox<?> box && box.isShowing();
    }

    /** Returns whether the key is used up. An Esc that leaves a lesson is no answer to the offer of a tour. */
    private boolean escapeTour() {
        if (tour.isRunning()) {
            tour.end();
            return true;
        }
        if (model.lesson().scene().isEmpty() && !model.lesson().presenting().get()) {
            tour.withdrawOffer();
        }
        return false;
    }

    /** A sheet that is open may hold what the user has typed, so it stays. */
    private void showGlossary() {
        if (!sheet.isVisible()) {
            GlossarySheet.open(sheet);
        }
    }

    private void showShortcuts() {
        if (sheet.isVisible()) {
            return;
        }
        Map<String, List<Shortcut>> groups = new LinkedHashMap<>();
        for (Menu menu : getMenus()) {
            groups.put(
                    menu.getText().replace("_", ""),
                    menu.getItems().stream()
                            .filter(keys::containsKey)
                            .map(item -> new Shortcut(
                                    item.getText().replace("…", ""),
                                    Shortcut.textOf(Objects.requireNonNull(keys.get(item)))))
                            .toList());
        }
        ShortcutSheet.open(sheet, groups);
    }

    private static List<List<String>> about() {
        return List.of(
                List.of("VSD-MOEA", "Chacón Castillo, Segura and Coello Coello"),
                List.of(
                        "CoGDE-MOEA",
                        "Menchaca-Méndez, Montero, Miguel Antonio, Zapotecas-Martínez, Coello Coello and Riff"),
                List.of("CRS⁺-EMOA", "Falcón-Cardona, Coello Coello and Emmerich"),
                List.of("Licence", "MIT"));
    }
}
