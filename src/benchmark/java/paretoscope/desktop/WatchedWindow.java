package paretoscope.desktop;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;
import paretoscope.Runs;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.files.Opener;
import paretoscope.desktop.model.ExplorerModel;
import paretoscope.desktop.plots.Pulses;
import paretoscope.desktop.settings.Preferences;
import paretoscope.desktop.settings.PreferencesFile;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.Layout;
import paretoscope.preset.Preset;
import paretoscope.preset.ViewId;
import paretoscope.timeline.Exploration;
import paretoscope.workspace.RecoveryStore;

/** The real window, driven from another thread. */
final class WatchedWindow {
    private static final List<ViewId> FOUR_VIEWS =
            List.of(ViewId.FRONT, ViewId.VARIABLES, ViewId.DIVERSITY, ViewId.INDICATORS);

    final ExplorerModel model;
    final Stage stage;
    final MainWindow window;

    /** Whatever a dialog or an uncaught exception had to say. */
    final List<String> errors = new CopyOnWriteArrayList<>();

    WatchedWindow() throws IOException {
        Thread.setDefaultUncaughtExceptionHandler((thread, e) -> errors.add(e + " at " + e.getStackTrace()[0]));
        Dialogs dialogs = (Dialogs) java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Dialogs.class}, (proxy, method, args) -> {
                    errors.add(Arrays.toString(args));
                    return null;
                });
        Path folder = Files.createTempDirectory("paretoscope-benchmark");
        RecoveryStore store = new RecoveryStore(folder.resolve("recovery"));
        Preferences preferences = new Preferences(new PreferencesFile(Runs.CATALOGUE, folder.resolve("settings.toml")));
        Pulses.askForEnough();
        Platform.startup(() -> {});
        model = ask(() -> new ExplorerModel(Bundled.preset(Runs.CATALOGUE, Bundled.OPENING)));
        stage = ask(Stage::new);
        window = ask(() -> new MainWindow(stage, model, dialogs, store, preferences));
        CompletableFuture<Opener> hasControls = new CompletableFuture<>();
        act(() -> {
            window.whenReady(hasControls::complete);
            window.show();
        });
        hasControls.join();
    }

    /** With four views, and playing as fast as the optimizer goes. */
    static Preset atFullSpeed(Preset preset) {
        return preset.withLayout(preset.layout().withViews(FOUR_VIEWS).withSpeed(Layout.UNLIMITED));
    }

    static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    static void act(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    static void sleep(double seconds) {
        try {
            Thread.sleep((long) (1000 * seconds));
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static double processorSeconds() {
        return ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class)
                        .getProcessCpuTime()
                / 1e9;
    }

    int reached() {
        return ask(
                () -> window.renderLoop().computed().map(Exploration::reached).orElse(0));
    }

    /** The share of a core that the process uses once the picture is still. */
    double idleShare() {
        while (!ask(window.renderLoop()::isIdle)) {
            sleep(0.2);
        }
        sleep(2);
        double before = processorSeconds();
        sleep(3);
        return (processorSeconds() - before) / 3;
    }

    /** The least of several, since a collection is skipped while the renderer's native code holds an array. */
    static long liveMegabytes() {
        long least = Long.MAX_VALUE;
        for (int attempt = 0; attempt < 8; attempt++) {
            sleep(0.05);
            ManagementFactory.getMemoryMXBean().gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least >> 20;
    }
}
