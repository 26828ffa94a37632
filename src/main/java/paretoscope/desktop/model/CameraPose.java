package paretoscope.desktop.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Names;
import paretoscope.preset.Framing;
import paretoscope.preset.Scene;
import paretoscope.view.draw.Camera;
import paretoscope.view.model.Viewpoint;

/**
 * Where a scene's camera starts or ends.
 *
 * @param cube null where there is none, or the scene leaves it as it is
 * @param zooms named as in a {@link Framing}
 */
public record CameraPose(Scene.@Nullable Pose cube, Map<String, List<Double>> zooms) {
    private static final double ORBIT_DEGREES = 70;

    /** A plot whose area changes by less than this share is panned, not zoomed. */
    private static final double SAME_AREA = 0.02;

    private static final Scene.Pose USUAL = poseOf(Camera.DEFAULT);

    public static CameraPose startOf(Scene scene) {
        return new CameraPose(
                scene.camera().isEmpty() ? null : scene.camera().get(0),
                zoomsIn(scene.framingOrPlain().numbers()));
    }

    public static CameraPose endOf(Scene scene) {
        return new CameraPose(
                scene.camera().isEmpty()
                        ? null
                        : scene.camera().get(scene.camera().size() - 1),
                Objects.requireNonNullElse(scene.endZooms(), startOf(scene).zooms));
    }

    public static CameraPose onScreen(Viewpoint viewpoint, boolean hasCube) {
        return new CameraPose(
                hasCube ? poseOf(viewpoint.camera()) : null,
                zoomsIn(halted(viewpoint).toNumbers()));
    }

    /**
     * Stopped where its moves have got to. A plot on its way to or from its own ranges, which only a picture knows, takes the
     * nearer end.
     */
    static Viewpoint halted(Viewpoint viewpoint) {
        Map<String, Viewpoint.Zoom> zooms = new HashMap<>(viewpoint.zooms());
        for (Viewpoint.Travel travel : viewpoint.travels()) {
            Map<String, Viewpoint.Zoom> reached = new HashMap<>(travel.share() < 0.5 ? travel.from() : zooms);
            travel.from().forEach((plot, from) -> {
                Viewpoint.Zoom to = zooms.get(plot);
                if (to != null && travel.share() > 0) {
                    reached.put(
                            plot,
                            new Viewpoint.Zoom(
                                    from.horizontal().towards(to.horizontal(), travel.share()),
                                    from.vertical().towards(to.vertical(), travel.share())));
                }
            });
            zooms.clear();
            zooms.putAll(reached);
        }
        return viewpoint.withZooms(Map.copyOf(zooms));
    }

    static Scene.Pose poseOf(Camera camera) {
        return new Scene.Pose(
                Math.rint(camera.azimuth()), Math.rint(camera.elevation()), Math.rint(100 * camera.zoom()) / 100);
    }

    private static Map<String, List<Double>> zoomsIn(Map<String, List<Double>> numbers) {
        return numbers.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(Framing.ZOOM))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public static boolean movesIn(Scene scene) {
        return !startOf(scene).equals(endOf(scene));
    }

    /** A scene that moves keeps its end, and one that holds still holds this. */
    public Scene asStartOf(Scene scene) {
        return moving(scene, this, movesIn(scene) ? endOf(scene) : this);
    }

    public Scene asEndOf(Scene scene) {
        return moving(scene, startOf(scene), this);
    }

    public CameraPose orbited() {
        Scene.Pose from = Objects.requireNonNullElse(cube, USUAL);
        return new CameraPose(new Scene.Pose(from.azimuth() + ORBIT_DEGREES, from.elevation(), from.zoom()), zooms);
    }

    private static Scene moving(Scene scene, CameraPose start, CameraPose end) {
        Scene.Pose first = Objects.requireNonNullElse(start.cube, USUAL);
        Scene.Pose last = Objects.requireNonNullElse(end.cube, first);
        Scene turned = scene.withCamera(
                        start.cube == null && end.cube == null
                                ? List.of()
                                : first.equals(last) ? List.of(first) : List.of(first, last))
                .withEndZooms(end.zooms.equals(start.zooms) ? null : end.zooms);
        if (scene.framing() == null && start.zooms.isEmpty() && end.zooms.isEmpty()) {
            return turned;
        }
        Map<String, List<Double>> numbers = new HashMap<>(scene.framingOrPlain().numbers());
        numbers.keySet().removeIf(name -> name.startsWith(Framing.ZOOM));
        numbers.putAll(start.zooms);
        return turned.withFraming(scene.framingOrPlain().withNumbers(Map.copyOf(numbers)));
    }

    /** Such as "turns the cube by 70° and zooms in on the front". */
    public static String describe(Scene scene) {
        CameraPose start = startOf(scene);
        CameraPose end = endOf(scene);
        List<String> moves = new ArrayList<>();
        if (start.cube != null && end.cube != null) {
            long turn = Math.round(Math.abs(end.cube.azimuth() - start.cube.azimuth()));
            long rise = Math.round(end.cube.elevation() - start.cube.elevation());
            if (turn > 0) {
                moves.add("orbits by " + turn + "°");
            }
            if (rise != 0) {
                moves.add((rise > 0 ? "rises by " : "sinks by ") + Math.abs(rise) + "°");
            }
            if (end.cube.zoom() != start.cube.zoom()) {
                moves.add(end.cube.zoom() > start.cube.zoom() ? "moves closer" : "moves away");
            }
        }
        TreeSet<String> plots = new TreeSet<>(start.zooms.keySet());
        plots.addAll(end.zooms.keySet());
        for (String plot : plots) {
            List<Double> from = start.zooms.get(plot);
            List<Double> to = end.zooms.get(plot);
            if (!Objects.equals(from, to)) {
                moves.add(verbFor(from, to) + nameOf(plot.substring(Framing.ZOOM.length())));
            }
        }
        return moves.isEmpty() ? "holds still" : Names.listed(moves);
    }

    /** A plot without a zoom shows everything. */
    private static String verbFor(@Nullable List<Double> from, @Nullable List<Double> to) {
        double growth = from == null ? 0 : to == null ? Double.POSITIVE_INFINITY : areaOf(to) / areaOf(from);
        return growth < 1 - SAME_AREA ? "zooms in on " : growth > 1 + SAME_AREA ? "zooms out of " : "pans across ";
    }

    private static double areaOf(List<Double> ends) {
        return (ends.get(1) - ends.get(0)) * (ends.get(3) - ends.get(2));
    }

    private static String nameOf(String plot) {
        return switch (plot) {
            case "front", "matrix", Viewpoint.VARIABLES_PLOT -> "the " + plot;
            case "parallel" -> "the parallel coordinates";
            default -> "the plot of " + plot;
        };
    }
}
