package paretoscope.film.story;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.PortableMath;
import paretoscope.preset.Demo;
import paretoscope.preset.Framing;
import paretoscope.preset.Sandbox;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.view.Views;
import paretoscope.view.demo.DemoOverlay;
import paretoscope.view.demo.PlacedView;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Rect;
import paretoscope.view.explanation.Veil;
import paretoscope.view.model.Cue;
import paretoscope.view.model.Viewpoint;

/**
 * A scene at one instant. The window and the recorder both show this.
 *
 * @param scene in a demo, the keyframe in force, with the demo's own words, slide and drawings
 * @param earlier the generation that is fading out; the same as {@code generation} when nothing is
 * @param blend how far that has gone, from 0 to 1
 */
public record Shot(
        Scene scene,
        double seconds,
        double share,
        int earlier,
        int generation,
        double blend,
        @Nullable Demo demo) {
    /** Faster than this, generations are skipped, so that each change has a few frames in which to fade. */
    static final double CHANGES_A_SECOND = 10;

    private static final double LONGEST_FADE_SECONDS = 0.35;
    /** A range ends this long before its scene, at most, so that the result can be seen. */
    private static final double HOLD_SECONDS = 1.5;

    /** The stride is that of the kept frames, on which a fast range lands. */
    public static Shot of(Scene scene, double seconds, int stride) {
        if (scene.demo() != null) {
            return DemoShots.of(scene, scene.demo(), seconds, stride);
        }
        double share = PortableMath.clamp(seconds / scene.seconds(), 0, 1);
        if (!(scene.action() instanceof Scene.Play play) || play.from() == play.to()) {
            return new Shot(
                    scene,
                    seconds,
                    share,
                    scene.action().lastGeneration(),
                    scene.action().lastGeneration(),
                    1,
                    null);
        }
        double playing = scene.seconds() - Math.min(HOLD_SECONDS, 0.2 * scene.seconds());
        int changes = (int) PortableMath.clamp(playing * CHANGES_A_SECOND, 1, play.to() - play.from());
        double place = PortableMath.clamp(seconds / playing, 0, 1) * changes;
        int change = (int) Math.ceil(place);
        double blend = change == 0 ? 1 : (place - change + 1) * Math.max(1, playing / changes / LONGEST_FADE_SECONDS);
        return new Shot(
                scene,
                seconds,
                share,
                generationAt(play, change - 1, changes, stride),
                generationAt(play, change, changes, stride),
                Math.min(1, blend),
                null);
    }

    /** The {@link #scene} of a shot at that time, which tells whose runs have the stride. */
    public static Scene sceneAt(Scene scene, double seconds) {
        return scene.demo() == null ? scene : DemoShots.sceneAt(scene, scene.demo(), seconds);
    }

    private static int generationAt(Scene.Play play, int change, int changes, int stride) {
        int span = play.to() - play.from();
        int generation = play.from() + (int) ((long) Math.max(0, change) * span / changes);
        return change < changes && span / changes >= stride
                ? Math.max(play.from(), generation - generation % stride)
                : generation;
    }

    /** The step from 0, in an explanation of so many. */
    public int step(int stepCount) {
        if (demo != null) {
            return Math.min(stepCount - 1, DemoShots.step(demo, demo.recordedTime(seconds)));
        }
        if (!(scene.action() instanceof Scene.Explain explain)) {
            return 0;
        }
        // A veiled explanation ends at its question.
        int last = (Veil.of(scene) == null ? Math.min(explain.lastStep(), stepCount) : stepCount) - 1;
        int first = explain.firstStep() == explain.lastStep() ? last : Math.min(explain.firstStep() - 1, last);
        return Math.min(last, first + (int) (share * (last - first + 1)));
    }

    /** The given viewpoint, with the scene's layers and sandbox, and its framing, evidence and camera where it has them. */
    public Viewpoint viewpoint(Viewpoint base) {
        Framing framing = scene.framing();
        return moved(framing == null ? base : base.framed(framing))
                .withLayers(scene.layers())
                .withSandbox(sandbox())
                .withEvidence(scene.evidence() == null ? base.evidence() : scene.evidence());
    }

    /** The given viewpoint, where the scene's camera has got to. */
    public Viewpoint moved(Viewpoint base) {
        return demo == null
                ? CameraMove.during(scene, share, base)
                : DemoShots.moved(demo, demo.recordedTime(seconds), base);
    }

    /** The scene's own, if it has one, with its points where a demo has dragged them. */
    public @Nullable Sandbox sandbox() {
        Sandbox sandbox = scene.sandbox();
        return demo == null || sandbox == null ? sandbox : DemoShots.moved(demo, demo.recordedTime(seconds), sandbox);
    }

    /** A demo's pointer and controls, last of all, in the units of a page. The room is that of the views. */
    public void drawDemo(Pen pen, Rect room, Map<ViewId, PlacedView> views) {
        if (demo != null) {
            DemoOverlay.draw(pen, demo, demo.recordedTime(seconds), generation, room, views);
        }
    }

    public Cue cue() {
        Cue cue = Cue.of(scene, seconds);
        return demo == null ? cue : DemoShots.penned(demo, demo.recordedTime(seconds), cue);
    }

    /** The scene's slide if it has one, and beside it the views that it names. */
    public static List<ViewId> viewsOf(Scene scene, Setup setup) {
        if (scene.slide() == null) {
            return plotsOf(scene, setup);
        }
        boolean alone = scene.views().isEmpty() && scene.sandbox() == null && scene.action() instanceof Scene.Play;
        return Stream.concat(Stream.of(ViewId.SLIDE), alone ? Stream.of() : plotsOf(scene, setup).stream())
                .toList();
    }

    /** The scene's views that the setup can fill, or else the preset's. */
    private static List<ViewId> plotsOf(Scene scene, Setup setup) {
        if (scene.sandbox() != null && (scene.views().isEmpty() || scene.action() instanceof Scene.Explain)) {
            return List.of(ViewId.SANDBOX);
        }
        if (scene.action() instanceof Scene.Explain) {
            return List.of(ViewId.EXPLANATION);
        }
        List<ViewId> own =
                scene.views().stream().filter(view -> Views.fits(view, setup)).toList();
        return own.isEmpty() ? Views.shownFor(setup, scene.run()) : own;
    }
}
