package paretoscope.view.question;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import paretoscope.preset.Framing;
import paretoscope.preset.Scene;
import paretoscope.preset.Voice;

/** A scene's last picture, as a scene of its own. */
final class Stills {
    /** A drawing that enters at this second is whole from the start. */
    private static final double LONG_AGO = -10;

    private Stills() {}

    /** It has no words and no sound. An explanation's steps are left to the caller, who knows how many there are. */
    static Scene endOf(Scene scene) {
        int last = scene.action().lastGeneration();
        List<Scene.Pose> poses = scene.camera();
        Scene still = scene.withCaption("")
                .withChapter("")
                .withVoice(Voice.NONE)
                .withAction(scene.action() instanceof Scene.Play ? new Scene.Play(last, last) : scene.action())
                .withCamera(poses.subList(Math.max(0, poses.size() - 1), poses.size()))
                .withAnnotations(scene.annotations().stream()
                        .filter(drawing ->
                                Objects.requireNonNullElse(drawing.leave(), scene.seconds()) >= scene.seconds())
                        .map(drawing -> drawing.during(LONG_AGO, null))
                        .toList());
        Map<String, List<Double>> zooms = scene.endZooms();
        if (zooms == null) {
            return still;
        }
        Map<String, List<Double>> numbers = new HashMap<>(scene.framingOrPlain().numbers());
        numbers.keySet().removeIf(name -> name.startsWith(Framing.ZOOM));
        numbers.putAll(zooms);
        return still.withEndZooms(null).withFraming(scene.framingOrPlain().withNumbers(Map.copyOf(numbers)));
    }

    /** At a step, from 0. */
    static Scene atStep(Scene scene, int step) {
        return scene.withAction(new Scene.Explain(scene.action().lastGeneration(), step + 1, step + 1));
    }
}
