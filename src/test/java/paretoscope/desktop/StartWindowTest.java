package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.desktop.files.Opener;
import paretoscope.desktop.model.ExplorerModel;
import paretoscope.desktop.settings.Preferences;
import paretoscope.files.preset.Bundled;
import paretoscope.workspace.RecoveryStore;

/** The first seconds, in which the window has its views but not yet its controls. */
class StartWindowTest extends WindowTest {
    private final Stage[] second = new Stage[1];

    private MainWindow openSecond(Consumer<Opener> whenReady) {
        return onFxThread(() -> {
            second[0] = new Stage();
            MainWindow other = new MainWindow(
                    second[0],
                    new ExplorerModel(Bundled.preset(Runs.CATALOGUE, Bundled.OPENING)),
                    opener.dialogs(),
                    new RecoveryStore(folder.resolve("second")),
                    new Preferences(settingsFile()));
            other.whenReady(whenReady);
            other.show();
            return other;
        });
    }

    @Test
    void theViewsKeepTheirPlaceWhenTheControlsArrive() {
        AtomicBoolean hasControls = new AtomicBoolean();
        List<Bounds> places = new CopyOnWriteArrayList<>();
        MainWindow other = openSecond(unused -> hasControls.set(true));
        robot.interact(() -> second[0].getScene().addPostLayoutPulseListener(() -> {
            Node view = second[0].getScene().lookup("#view-indicators");
            places.add(view.localToScene(view.getLayoutBounds()));
        }));
        await(() -> hasControls.get() && other.renderLoop().shown().get() != null);
        robot.interact(second[0]::hide);
        Bounds last = places.get(places.size() - 1);
        assertThat(places).hasSizeGreaterThan(5).allSatisfy(place -> {
            assertThat(place.getMinX()).isCloseTo(last.getMinX(), within(2.0));
            assertThat(place.getMaxY()).isCloseTo(last.getMaxY(), within(2.0));
        });
    }

    @Test
    void aWindowClosedAtOnceMakesNoControlsAndRemembersItsSize() {
        AtomicBoolean hasControls = new AtomicBoolean();
        robot.interact(() -> {
            openSecond(unused -> hasControls.set(true));
            second[0].setWidth(777);
            second[0].hide();
        });
        // Longer than a window waits for its first picture before it makes its controls.
        robot.sleep(1600);
        assertThat(settingsFile().read().size().width()).isEqualTo(777);

        // They then take as many pulses as those of another window.
        closeWindow();
        openWindow();
        assertThat(hasControls).isFalse();
    }
}
