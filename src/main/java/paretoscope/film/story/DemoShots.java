package paretoscope.film.story;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import paretoscope.core.PortableMath;
import paretoscope.preset.Annotation;
import paretoscope.preset.Demo;
import paretoscope.preset.Framing;
import paretoscope.preset.Motion;
import paretoscope.preset.Sandbox;
import paretoscope.preset.Scene;
import paretoscope.view.model.Cue;
import paretoscope.view.model.Viewpoint;

/** Finds what a demo shows at an instant, from its keyframes and its motions. */
final class DemoShots {
    private DemoShots() {}

    /** The generation changes ten times a second at most, as in any scene, so that each change can fade. */
    static Shot of(Scene whole, Demo demo, double seconds, int stride) {
        int index = demo.keyframeAt(demo.recordedTime(seconds));
        double ticks = seconds * Shot.CHANGES_A_SECOND;
        double tick = Math.ceil(ticks);
        return new Shot(
                sceneAt(whole, demo, seconds),
                seconds,
                PortableMath.clamp(seconds / whole.seconds(), 0, 1),
                generationAt(demo, index, tick - 1, stride),
                generationAt(demo, index, tick, stride),
                ticks - tick + 1,
                demo);
    }

    static Scene sceneAt(Scene whole, Demo demo, double seconds) {
        Scene keyframe = demo.keyframes()
                .get(demo.keyframeAt(demo.recordedTime(seconds)))
                .scene();
        return keyframe.toldLike(whole)
                .withSeconds(whole.seconds())
                .withCast(keyframe.cast() == null ? whole.cast() : keyframe.cast());
    }

    /** In passing, it lands on a kept frame. Wherever the cursor rests, it is exact. */
    private static int generationAt(Demo demo, int keyframe, double tick, int stride) {
        int generation = cursorAt(demo, keyframe, tick);
        boolean passes = Math.abs(generation - cursorAt(demo, keyframe, tick - 1)) >= stride
                && Math.abs(generation - cursorAt(demo, keyframe, tick + 1)) >= stride;
        return passes ? generation - generation % stride : generation;
    }

    /** Never from the time of another keyframe, whose runs may be others. */
    private static int cursorAt(Demo demo, int index, double tick) {
        List<Demo.Keyframe> keyframes = demo.keyframes();
        double end = index + 1 < keyframes.size()
                ? Math.nextDown(keyframes.get(index + 1).seconds())
                : Double.MAX_VALUE;
        double time = Math.max(
                keyframes.get(index).seconds(), Math.min(demo.recordedTime(tick / Shot.CHANGES_A_SECOND), end));
        int furthest = keyframes.get(index).scene().action().lastGeneration();
        List<Double> cursor = demo.valuesAt(Demo.GENERATION, time);
        return cursor.isEmpty() ? furthest : (int) PortableMath.clamp(Math.rint(cursor.get(0)), 0, furthest);
    }

    static int step(Demo demo, double time) {
        List<Double> step = demo.valuesAt(Demo.STEP, time);
        return step.isEmpty() ? 0 : (int) Math.rint(step.get(0));
    }

    /** With the camera, the zooms and whatever else is dragged as they were at a time. */
    static Viewpoint moved(Demo demo, double time, Viewpoint base) {
        Map<String, List<Double>> numbers = new HashMap<>();
        Map<String, List<Double>> departure = new HashMap<>();
        double share = 1;
        Viewpoint moved = base;
        for (Map.Entry<String, Motion> motion : new TreeMap<>(demo.motions()).entrySet()) {
            String name = motion.getKey();
            Motion.Stretch stretch = motion.getValue().stretchAt(time);
            // A plot's own ranges are known only when it is drawn, so the way from or to them is left as a travel.
            boolean travels = name.startsWith(Framing.ZOOM)
                    && stretch.from().size() != stretch.to().size();
            departure.put(name, stretch.values());
            numbers.put(name, travels ? stretch.to() : stretch.values());
            share = travels ? stretch.share() : share;
            moved = Framing.isChoice(name) ? moved.withChoice(name, stretch.values()) : moved;
        }
        Viewpoint now = Viewpoint.fromNumbers(numbers);
        return moved.withCamera(numbers.containsKey(Demo.CAMERA) ? now.camera() : base.camera())
                .withZooms(now.zooms())
                .comingFrom(Viewpoint.fromNumbers(departure).zooms(), share);
    }

    /** A stroke grows under the pointer as it was drawn, and not at the even pace of other scenes' strokes. */
    static Cue penned(Demo demo, double time, Cue cue) {
        List<Double> pen = demo.valuesAt(Demo.PEN, time);
        List<Cue.Drawn> drawings = new ArrayList<>();
        for (Cue.Drawn drawn : cue.drawings()) {
            Annotation stroke = drawn.annotation();
            if (stroke.kind() != Annotation.Kind.STROKE) {
                drawings.add(drawn);
                continue;
            }
            boolean grows = !pen.isEmpty() && Math.abs(demo.recordedTime(stroke.enter()) - pen.get(0)) < 0.001;
            int points = (int) Math.min(stroke.places().size(), grows ? Math.rint(pen.get(1)) : Integer.MAX_VALUE);
            if (points > 1) {
                drawings.add(new Cue.Drawn(
                        stroke.withPlaces(stroke.places().subList(0, points)), 1, drawn.opacity(), false));
            }
        }
        return cue.withDrawings(drawings);
    }

    static Sandbox moved(Demo demo, double time, Sandbox sandbox) {
        return sandbox.withReference(pointAt(demo, time, 0, sandbox.reference()))
                .withPoints(IntStream.range(0, sandbox.points().size())
                        .mapToObj(
                                i -> pointAt(demo, time, i + 1, sandbox.points().get(i)))
                        .toList());
    }

    private static Sandbox.Point pointAt(Demo demo, double time, int number, Sandbox.Point otherwise) {
        List<Double> values = demo.valuesAt(Demo.SANDBOX_POINT + number, time);
        return values.isEmpty() ? otherwise : new Sandbox.Point(values.get(0), values.get(1));
    }
}
