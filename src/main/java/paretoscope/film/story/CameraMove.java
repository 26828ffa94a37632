package paretoscope.film.story;

import java.util.List;
import java.util.Map;
import paretoscope.core.PortableMath;
import paretoscope.preset.Scene;
import paretoscope.view.draw.Camera;
import paretoscope.view.model.Viewpoint;

/** The way from a scene's first pose to its last, and to the first from wherever the scene before has left the camera. */
public final class CameraMove {
    private static final double ARRIVAL_SECONDS = 0.9;

    private CameraMove() {}

    /** How long the change from the scene before takes. It is part of the scene's own length. */
    public static double arrivalSeconds(Scene scene) {
        return Math.min(ARRIVAL_SECONDS, scene.seconds() / 4);
    }

    static Viewpoint during(Scene scene, double share, Viewpoint base) {
        Viewpoint moved = base;
        List<Scene.Pose> poses = scene.camera();
        if (!poses.isEmpty()) {
            moved = base.withCamera(
                    cameraOf(poses.get(0)).towards(cameraOf(poses.get(poses.size() - 1)), PortableMath.eased(share)));
        }
        Map<String, List<Double>> end = scene.endZooms();
        return end == null
                ? moved
                : moved.withZooms(Viewpoint.fromNumbers(end).zooms())
                        .comingFrom(
                                Viewpoint.fromNumbers(scene.framingOrPlain().numbers())
                                        .zooms(),
                                PortableMath.eased(share));
    }

    /** A share of the way from where the scene before ended. The cube turns the shorter way round. */
    public static Viewpoint arriving(Viewpoint from, Viewpoint to, double share) {
        if (share >= 1) {
            return to;
        }
        Camera start = from.camera();
        double turns = Math.rint((to.camera().azimuth() - start.azimuth()) / 360);
        return to.withCamera(start.orbited(360 * turns, 0).towards(to.camera(), PortableMath.eased(share)))
                .comingFrom(from.zooms(), PortableMath.eased(share));
    }

    private static Camera cameraOf(Scene.Pose pose) {
        return new Camera(pose.azimuth(), pose.elevation(), pose.zoom());
    }
}
