package paretoscope.desktop.words;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.plots.Painter;
import paretoscope.desktop.studio.Studio;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.view.text.LiveValues;

/** The live values that the window has for a scene: those at the cursor if its runs are on screen, and otherwise only names. */
public final class SceneValues {
    private SceneValues() {}

    /** Of the scene on show, with whatever a student has changed. The supplier may be called on any thread. */
    public static Supplier<LiveValues> onShow(Studio studio, Scene scene) {
        Setup setup = studio.editor().setup();
        Painter.Result shown = studio.shown().get();
        return () -> of(setup, scene.run(), shown);
    }

    /** Of the scene that is being edited. */
    static Supplier<LiveValues> chosen(Studio studio) {
        Setup usual = studio.editor().document().setup();
        Optional<Scene> scene = studio.scenes().scene();
        Painter.Result shown = studio.shown().get();
        return () -> of(
                scene.map(each -> each.staged(usual)).orElse(usual),
                scene.map(Scene::run).orElse(0),
                shown);
    }

    /** Tells of each new picture while a node is in a window, so that a closed sheet can be collected. */
    static void follow(Studio studio, Node node, Runnable listener) {
        // Unlike isNotNull(), a mapping is held by the property that it maps.
        studio.shown()
                .when(node.sceneProperty().map(scene -> true).orElse(false))
                .subscribe((before, after) -> listener.run());
    }

    private static LiveValues of(Setup setup, int focus, Painter.@Nullable Result shown) {
        LiveValues names = LiveValues.before(setup, focus);
        if (shown == null) {
            return names;
        }
        Setup drawn = shown.moment().setup();
        LiveValues now = LiveValues.at(shown.moment(), focus);
        // While a slider is dragged the picture lags a little, and the words go with the picture.
        return drawn.hasSameTaskAs(setup)
                        && drawn.hasSameAlgorithmsAs(setup)
                        && now.setNames().size() >= names.setNames().size()
                ? now
                : names;
    }
}
